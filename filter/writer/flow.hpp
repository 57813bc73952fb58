#pragma once

#include "model/document.hpp"
#include "writer/styles.hpp"
#include "writer/target.hpp"

#include <com/sun/star/text/XText.hpp>
#include <com/sun/star/text/XTextAppend.hpp>

#include <optional>

namespace cuneiform::writer {

class Lists;
class Notes;
class Pictures;

/// What every block of a page is written with.
struct Context {
    Target& target;
    const Styles& styles;
    Pictures& pictures;
    Lists& lists;
    Notes& notes;
    std::optional<model::Twips> sectionMargin; ///< the left one, if it is not the page style's
};

/// Writes blocks, one after another, into one text: the body, a section, a frame or a cell.
/// It always stands in a last, open paragraph, and tables and sections go in before that.
class Flow {
public:
    /// @param start in an empty paragraph
    Flow(const Reference<css::text::XText>& text, const Reference<css::text::XTextRange>& start);

    /// Fills a new frame or cell.
    static void fill(const Object& text, const model::Blocks& blocks, const Context& context);

    void write(const model::Blocks& blocks, const Context& context);

    /// A page break for the next paragraph or table.
    void breakBefore(Properties properties) { break_ = std::move(properties); }

    void breakColumn(const Context& context);

    /// Writes a paragraph of almost no height, where Writer needs one and the file has none.
    void holdPlace(const Context& context);

    /// Puts in a section, and returns the flow inside it.
    Flow insertSection(const Object& section);

    /// Ends the text. Only a document needs a paragraph after its last table.
    void close(bool endsDocument);

private:
    enum class Last : std::uint8_t { nothing, paragraph, table, section };

    void write(const model::Paragraph& paragraph, const Context& context);
    void write(std::u16string_view text, const Properties& properties);
    void write(const model::Table& table, const Context& context);
    void beginParagraph(const Properties& properties);
    void anchorFrames(const Context& context);
    void finishParagraph();

    Reference<css::text::XText> text_;
    Reference<css::text::XTextAppend> append_;
    Reference<css::text::XTextRange> cursor_;
    Last last_ = Last::nothing;
    std::optional<Properties> openParagraph_; ///< set once the open paragraph is in use
    bool bare_ = false; ///< the open paragraph has no format that text could take on
    Properties break_;
    bool opensColumn_ = false;                ///< the next paragraph or table does
    bool breaksColumn_ = false;               ///< the open paragraph does
    bool hasFrames_ = false;                  ///< the open paragraph
    Properties restart_;                      ///< of the open paragraph's numbering
    std::vector<const model::Frame*> frames_; ///< waiting for their anchor
};

} // namespace cuneiform::writer
