#pragma once

#include "writer/flow.hpp"
#include "writer/lists.hpp"
#include "writer/notes.hpp"
#include "writer/page_styles.hpp"

namespace cuneiform::writer {

/// What the page style of the page's first sheet must say.
model::PageSetup firstSheetOf(const model::Page& page);

/// Writes pages into the body: sheets as page styles, and columns and own margins as sections.
class SectionWriter {
public:
    SectionWriter(Target& target, const Styles& styles, Flow& body)
        : target_(target), styles_(styles), body_(body), pageStyles_(target) {}

    void write(const model::Page& page);

    /// Writes a page of one sheet that has its style already.
    /// @param start the page break before it
    void write(const model::Page& page, const Properties& start);
    void finish() const { pageStyles_.finish(); }

private:
    void beginSheet(const model::PageSetup& setup, const model::Page& page);
    void write(const model::Section& section, const model::PageSetup& sheet,
               const Context& context);

    Target& target_;
    const Styles& styles_;
    Flow& body_;
    PageStyles pageStyles_;
    Lists lists_{target_};
    Notes notes_{target_};
    model::PageSetup sheet_;
    Properties start_;
    bool firstSheet_ = true;
    bool evenOnTheRight_ = false;

    model::Folio folio_{0}; ///< of the last sheet
};

} // namespace cuneiform::writer
