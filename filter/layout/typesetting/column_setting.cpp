#include "layout/typesetting/column_setting.hpp"

#include "layout/metrics/extent.hpp"
#include "layout/tables/grid.hpp"
#include "layout/typesetting/copyfitting.hpp"
#include "layout/typesetting/table_setting.hpp"
#include "layout/typesetting/word_placing.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::layout {

using namespace model;

namespace {

/// In pitches. A smaller gap on the scan is none, and a smaller drift is left for a gap to absorb.
constexpr double leastGap = 0.12;
constexpr double mostDrift = 0.3;

bool isCell(const TextParagraph& text) {
    return text.form.role == Role::tableText || text.form.role == Role::tableHeading;
}

double topBorderOf(const ParagraphFormat& format) {
    return (format.borders.top.thickness() + format.padding.top).real();
}
double bottomBorderOf(const ParagraphFormat& format) {
    return (format.borders.bottom.thickness() + format.padding.bottom).real();
}

void placePicture(Paragraph& paragraph, Picture& picture, const Rect& box, Span column) {
    constexpr double centredWithin = 100;
    constexpr double rounding = 2;
    picture.onBaseline = VerticalAlignment::bottom;
    picture.size.width = std::clamp(Twips::nearest(column.length() - rounding), 1_tw,
                                    std::max(picture.size.width, 1_tw));
    const double left = std::max(box.x.from - column.from, 0.0);
    const double right = std::max(column.to - box.x.to, 0.0);
    paragraph.format = {};
    if (std::abs(left - right) < centredWithin) {
        paragraph.format.alignment = Alignment::centre;
    } else {
        paragraph.format.leftIndent =
            Twips::nearest(std::min(left, column.length() - picture.size.width.real() - rounding));
    }
}

void placeTable(Table& table, const Rect& box, Span column) {
    const Row& first = table.rows.front();
    const bool boxIsText = first.cells.front().box.empty();
    const Twips wanted =
        Twips::nearest(box.x.from - column.from) - (boxIsText ? first.cellPadding : 0_tw);
    table.moveRight(wanted - std::ranges::min(table.rows, {}, &Row::leftEdge).leftEdge);
}

/// Notes what each line takes, and where the insets now are.
void noteLines(const SetText& text, double top, double pitch, const ColumnContent& content,
               SetColumn& column) {
    for (std::size_t i = 0; i < text.lineCount; ++i, top += pitch) {
        const MeasuredLine& line = text.lines[std::min(i, text.lines.size() - 1)];
        column.taken.push_back({line.measure, {top, top + pitch}});
        for (std::size_t each = 0;
             each < content.insets.size() && line.measure.length() < content.x.length(); ++each) {
            if (const Rect& inset = content.insets[each];
                inset.y.widened(line.size / 4).holds(line.core().y.middle())) {
                column.insets[each].include({inset.x, {top + pitch / 2, top + pitch / 2 + 1}});
            }
        }
    }
}

} // namespace

Leading ColumnSetter::leadingOf(double pitch, const CharFormat& type) const {
    return exact_ ? fixedLeading(pitch) : growingLeading(pitch, type, metrics_);
}

double ColumnSetter::topOf(const SetText& text) const {
    return text.lines.front().baseline - leadingOf(text.source->pitch, text.source->type).ascent -
           topBorderOf(text.source->form.format);
}

double ColumnSetter::topOf(const ColumnContent& column) const {
    const TextParagraph* text = column.elements.front().text();
    return text != nullptr ? topOf({.source = text, .lines = text->lines})
                           : column.elements.front().box().y.from;
}

SetColumn ColumnSetter::set(const ColumnContent& content, double top) {
    SetColumn column{
        .x = content.x, .bottom = top, .insets = std::vector<Rect>(content.insets.size())};
    double scanBottom = top;
    for (const Element& element : content.elements) {
        const TextParagraph* text = element.text();
        if (text == nullptr) {
            element.table() != nullptr ? add(*element.table(), column)
                                       : add(*element.figure(), column);
            scanBottom = element.box().y.to;
            continue;
        }
        for (SetText& part : exact_ ? placeWords(*text, content.x, metrics_)
                                    : std::vector{copyfit(*text, page_, metrics_)}) {
            add(std::move(part), scanBottom, content, column);
        }
        scanBottom =
            text->lines.back().baseline + text->pitch - leadingOf(text->pitch, text->type).ascent;
    }
    std::erase_if(column.insets, [](const Rect& inset) { return inset.empty(); });
    return column;
}

/// The paragraph's usual leading, unless that would leave its last line plainly out of place.
Leading ColumnSetter::leadingToEndInPlace(const SetText& text, double top) const {
    constexpr double tightest = 0.8; // ems
    constexpr double loosest = 1.15; // pitches
    const TextParagraph& source = *text.source;
    const Leading usual = leadingOf(source.pitch, source.type);
    const auto steps = static_cast<double>(text.lineCount - 1);
    const double late = top + usual.ascent + steps * usual.pitch - text.lines.back().baseline;
    const double tolerated = exact_ ? (steps > 0 ? twipsPerPoint : 1)
                                    : mostDrift * std::min(usual.pitch, (14_pt).real());
    if (std::abs(late) < tolerated || (late < 0 && (exact_ || steps < 2))) {
        return usual;
    }
    const double pitch = usual.pitch - late / (steps + (exact_ ? usual.ascent / usual.pitch : 1));
    const double least =
        std::min(usual.pitch, (steps > 0 && !exact_ ? 1 : tightest) * source.type.size.real());
    return leadingOf(std::clamp(pitch, least, loosest * usual.pitch), source.type);
}

void ColumnSetter::add(SetText text, double scanBottom, const ColumnContent& content,
                       SetColumn& column) {
    const double mostLateness = exact_ ? 0.7 : 1.2; // pitches
    const double pitch = text.source->pitch;
    const double missing = topOf(text) - column.bottom;
    if (missing < -mostLateness * pitch && text.source->lines.size() == 1 &&
        !isCell(*text.source) && !column.blocks.empty() && text.paragraph.anchors.empty()) {
        // It stands beside what is above it, and would push all the rest down.
        text.fallback = Fallback::frame;
        SetColumn own{.x = column.x, .bottom = topOf(text)};
        add(std::move(text), own.bottom, {}, own);
        column.displaced.push_back(std::move(own));
        return;
    }
    count(text);
    ParagraphFormat& format = text.paragraph.format;
    // In a row, a small space would set one cell lower than its neighbours.
    const double unnoticed = isCell(*text.source) ? mostDrift : leastGap;
    if (exact_ || topOf(text) - scanBottom > unnoticed * pitch || missing > 2 * mostDrift * pitch) {
        format.spaceBefore = std::max(tidy_(std::max(missing, 0.0)), 0_tw);
    }
    const double top = column.bottom + format.spaceBefore.real();
    const Leading leading = leadingToEndInPlace(text, top + topBorderOf(format));
    format.lineSpacing = leading.spacing;
    forEachRun(text.paragraph, [&](const Run& run) {
        if (run.picture && exact_) {
            format.lineSpacing.rule = LineSpacing::Rule::atLeast;
        }
    });
    noteLines(text, top + topBorderOf(format), leading.pitch, content, column);
    const double bottom = top + topBorderOf(format) +
                          leading.pitch * static_cast<double>(text.lineCount) +
                          bottomBorderOf(format);
    column.blocks.push_back({{std::move(text.paragraph)},
                             text.source,
                             std::exchange(column.bottom, bottom),
                             {top, bottom},
                             leading.pitch});
}

void ColumnSetter::add(const Figure& figure, SetColumn& column) {
    Blocks own{figure.block};
    const Twips space = Twips::nearest(std::max(figure.box.y.from - column.bottom, 0.0));
    std::optional<double> height;
    if (auto* table = own.front().as<Table>()) {
        placeTable(*table, figure.box, column.x);
        table->spaceBefore = space;
    } else if (auto* paragraph = own.front().as<Paragraph>()) {
        if (const std::optional<int> number = figure.picture()) {
            Picture& picture = page_.pictures.at(*number);
            placePicture(*paragraph, picture, figure.box, column.x);
            height = (space + picture.size.height).real();
        } else if (isEmpty(*paragraph)) {
            paragraph->format = {.lineSpacing = LineSpacing::exactly(1_pt),
                                 .borders = paragraph->format.borders};
            if (!paragraph->ruleBox.empty()) {
                paragraph->format.leftIndent =
                    std::max(tidy_(figure.box.x.from - column.x.from), 0_tw);
                paragraph->format.rightIndent =
                    std::max(tidy_(column.x.to - figure.box.x.to), 0_tw);
            }
        }
        paragraph->format.spaceBefore = space;
        paragraph->format.spaceAfter = {};
    }
    const Span y{column.bottom + space.real(),
                 column.bottom +
                     (height ? *height : Extent(page_, metrics_).heightOf(own, column.x.length()))};
    column.taken.push_back({column.x, y});
    column.blocks.push_back(
        {std::move(own.front()), nullptr, std::exchange(column.bottom, y.to), y, y.length()});
}

void ColumnSetter::add(const TextTable& table, SetColumn& column) {
    const Twips space = Twips::nearest(std::max(table.grid->rowEdges.front() - column.bottom, 0.0));
    const double top = column.bottom + space.real();
    SetTable set =
        setTable(table, column.x.from, top, exact_, [&](const TextParagraph& text, double cellTop) {
            // A row that starts late is set as if it did not, so that its text stays in it.
            const ColumnContent content{text.column, {{text}}};
            const double start = std::min(cellTop, topOf(content) + mostDrift * text.pitch);
            SetColumn own = this->set(content, start);
            SetCell cell{.bottom = own.bottom + cellTop - start};
            for (SetBlock& each : own.blocks) {
                cell.blocks.push_back(std::move(each.block));
            }
            return cell;
        });
    set.table.spaceBefore = space;
    const Span y{top, set.bottom};
    column.taken.push_back({column.x, y});
    column.blocks.push_back(
        {{std::move(set.table)}, nullptr, std::exchange(column.bottom, y.to), y, y.length()});
}

void ColumnSetter::count(const SetText& text) {
    double letters = 0;
    for (const MeasuredLine& line : text.lines) {
        letters += static_cast<double>(line.weight);
    }
    tally_.letters += letters;
    tally_.stray += letters * text.strayShare;
    if (text.fallback != Fallback::none) {
        ++tally_.fallbacks[text.fallback].paragraphs;
        tally_.fallbacks[text.fallback].letters += letters;
    }
}

} // namespace cuneiform::layout
