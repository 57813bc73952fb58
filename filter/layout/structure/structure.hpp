#pragma once

#include "layout/geometry/upright.hpp"
#include "layout/regions/regions.hpp"
#include "layout/weighing/choice.hpp"

#include <map>

namespace cuneiform::layout {

struct MeasuredLine : TextLine {
    Span pen;     ///< from its first glyph's origin to the end of its last
    Span measure; ///< its column, less any inset or drop cap beside it
    bool hardEnd = false;
    bool endsInsideWord = false;
    std::vector<std::size_t> tabs; ///< the words that follow one; a last leader has none

    double leftOffset() const { return pen.from - measure.from; }
    double rightOffset() const { return measure.to - pen.to; }
};

using MeasuredLines = std::vector<MeasuredLine>;

struct TextParagraph {
    MeasuredLines lines; ///< never empty
    Span column;
    model::Paragraph form;      ///< its format, role, label and drop cap; it has no lines
    model::CharFormat type;     ///< the font, size, width and letter spacing of its text
    bool typeIsSettled = false; ///< by the book, so the page may not change it
    /// Of a PDF's words in a font of another kind, such as program text among prose.
    std::map<model::Font, model::CharFormat> otherTypes;
    double pitch = 0;
    bool roleIsGiven = false;
    double leastWidth = 0; ///< of a cell: what its indents must leave

    std::size_t weight() const;
    Rect box() const;
};

struct TextTable {
    std::shared_ptr<const Grid> grid;
    double padding = 0;                              ///< at each side of a cell
    std::vector<std::optional<TextParagraph>> cells; ///< as in the grid
};

struct Element {
    std::variant<TextParagraph, Figure, TextTable> content;
    const Zone* zone = nullptr; ///< the given one that it comes from
    Offset moved;               ///< from its place on the scan

    TextTable* table() { return std::get_if<TextTable>(&content); }
    const TextTable* table() const { return std::get_if<TextTable>(&content); }

    TextParagraph* text() { return std::get_if<TextParagraph>(&content); }
    const TextParagraph* text() const { return std::get_if<TextParagraph>(&content); }
    const Figure* figure() const { return std::get_if<Figure>(&content); }
    Rect box() const;
};

/// The rules round a box, and its tint.
struct Outline {
    Rect box;
    model::Border border;
    model::Shading shading;
};

struct ColumnContent {
    Span x;
    std::vector<Element> elements; ///< never empty
    /// What its lines keep out of. Top and bottom lie in the middle of a line.
    std::vector<Rect> insets;
    std::optional<Outline> outline;

    Rect box() const;
};

struct BandContent {
    std::vector<ColumnContent> columns;
    bool ruled = false;
};

struct Structure {
    std::vector<BandContent> bands;
    std::vector<ColumnContent> floats;
    std::vector<Choice> choices; ///< one for each paragraph that might have been a heading

    /// In reading order, then the floats.
    std::vector<ColumnContent*> columns();
    std::vector<TextParagraph*> paragraphs();
};

class Lexicon;

Structure findStructure(const Regions& regions, const Evidence& evidence, const Upright& upright,
                        const Lexicon& lexicon, const FontMetrics& metrics);

} // namespace cuneiform::layout
