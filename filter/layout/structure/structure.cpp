#include "layout/structure/structure.hpp"

#include "layout/evidence/figures/own_text.hpp"
#include "layout/geometry/rect_index.hpp"
#include "layout/structure/cell_text.hpp"
#include "layout/structure/column_edges.hpp"
#include "layout/structure/hyphens.hpp"
#include "layout/structure/insets.hpp"
#include "layout/structure/paragraphs.hpp"
#include "layout/structure/pitches.hpp"
#include "layout/structure/roles.hpp"
#include "layout/structure/shapes.hpp"
#include "layout/structure/type_fitting.hpp"
#include "layout/tables/grid.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

std::vector<const TextLine*> linesOf(const Regions& regions) {
    std::vector<const TextLine*> lines;
    const auto add = [&](const RegionColumn& column) {
        for (const Region& region : column) {
            for (const TextLine& line : region.lines) {
                lines.push_back(&line);
            }
            for (const GridCell& cell :
                 region.grid ? std::span(region.grid->cells) : std::span<const GridCell>()) {
                for (const TextLine& line : cell.lines) {
                    lines.push_back(&line);
                }
            }
        }
    };
    for (const RegionBand& band : regions.bands) {
        std::ranges::for_each(band.columns, add);
    }
    add(regions.floats);
    return lines;
}

/// Each region of text is one paragraph, for now.
ColumnContent contentOf(std::span<const Region> regions, const TypeFitter& fitter,
                        const FontMetrics& metrics) {
    ColumnContent column;
    for (const Region& region : regions) {
        if (region.grid) {
            column.elements.push_back(
                {textTableOf(region.grid, fitter, metrics), region.zone, region.moved});
            continue;
        }
        if (region.block) {
            column.elements.push_back({Figure{region.box, fitter.withFittedText(*region.block)},
                                       region.zone, region.moved});
            continue;
        }
        TextParagraph text;
        for (const TextLine& line : region.lines) {
            text.lines.push_back(fitter.measure(line));
        }
        column.elements.push_back({std::move(text), region.zone, region.moved});
    }
    return column;
}

/// A tint that one paragraph fills, across its column, is that paragraph's shading.
void shadeBands(Structure& structure, const Evidence& evidence) {
    const double em = evidence.bodySize;
    for (ColumnContent* column : structure.columns()) {
        for (Element& element : column->elements) {
            const Rect box = element.box();
            const auto tint = std::ranges::find_if(evidence.tints, [&](const Tint& each) {
                return each.box.holdsCentreOf(box) &&
                       each.box.y.length() < box.y.length() + 1.6 * em &&
                       std::abs(each.box.x.length() - column->x.length()) < 2 * em;
            });
            if (element.text() != nullptr && !column->outline && tint != evidence.tints.end()) {
                element.text()->form.format.shading = tint->shading();
            }
        }
    }
}

/// Whether fixed pitch means program text here. It does not in a typescript, which has much prose
/// in it.
bool isCodeKnown(const Evidence& evidence) {
    constexpr std::size_t linesToOne = 3;
    const auto typewritten = std::ranges::count_if(evidence.lines, [](const TextLine& line) {
        return isInFixedPitch(line) && readsAsProse(line) &&
               line.text().find_first_of(u"={}<>_$#|") == std::u16string::npos;
    });
    return evidence.typeSource == TypeSource::fonts &&
           typewritten * linesToOne < evidence.lines.size();
}

/// Gives floating text the border that its region has.
void enclose(ColumnContent& column, const Region& region, bool codeIsKnown, double em) {
    if (!region.border) {
        return;
    }
    column.outline = {region.box, *region.border, region.shading};
    // A program's lines end where they like, and show nothing of the box's margin.
    if (codeIsKnown && std::ranges::all_of(region.lines, isInFixedPitch)) {
        column.x.to = std::max(column.x.to,
                               region.box.x.to - std::min(column.x.from - region.box.x.from, em));
    }
}

void divideIntoParagraphs(ColumnContent& column, const std::vector<Rect>& floats,
                          bool codeIsKnown) {
    for (Element& element : std::exchange(column.elements, {})) {
        if (element.text() == nullptr) {
            column.elements.push_back(std::move(element));
            continue;
        }
        MeasuredLines& lines = element.text()->lines;
        std::ranges::move(setMeasures(lines, column.x, floats), std::back_inserter(column.insets));
        for (TextParagraph& paragraph : findParagraphs(std::move(lines), codeIsKnown)) {
            paragraph.column = column.x;
            column.elements.push_back({std::move(paragraph), element.zone, element.moved});
        }
    }
}

} // namespace

std::size_t TextParagraph::weight() const {
    std::size_t weight = 0;
    for (const MeasuredLine& line : lines) {
        weight += line.weight;
    }
    return weight;
}

Rect TextParagraph::box() const {
    Rect box;
    for (const MeasuredLine& line : lines) {
        box.include(line.box);
    }
    return box;
}

Rect Element::box() const {
    if (table() != nullptr) {
        return table()->grid->box();
    }
    return text() != nullptr ? text()->box() : figure()->box;
}

Rect ColumnContent::box() const {
    Rect box{x, {}};
    for (const Element& element : elements) {
        box.y.include(element.box().y);
    }
    return box;
}

std::vector<ColumnContent*> Structure::columns() {
    std::vector<ColumnContent*> all;
    for (BandContent& band : bands) {
        for (ColumnContent& column : band.columns) {
            all.push_back(&column);
        }
    }
    for (ColumnContent& column : floats) {
        all.push_back(&column);
    }
    return all;
}

std::vector<TextParagraph*> Structure::paragraphs() {
    std::vector<TextParagraph*> all;
    for (ColumnContent* column : columns()) {
        for (Element& element : column->elements) {
            if (element.text() != nullptr) {
                all.push_back(element.text());
            }
        }
    }
    return all;
}

Structure findStructure(const Regions& regions, const Evidence& evidence, const Upright& upright,
                        const Lexicon& lexicon, const FontMetrics& metrics) {
    const TypeFitter fitter(linesOf(regions), evidence.typeSource, upright, metrics);
    Structure structure;
    for (const RegionBand& band : regions.bands) {
        BandContent& content = structure.bands.emplace_back(BandContent{{}, band.ruled});
        for (const RegionColumn& column : band.columns) {
            content.columns.push_back(contentOf(column, fitter, metrics));
        }
    }
    findColumnEdges(structure.bands);
    const bool codeIsKnown = isCodeKnown(evidence);
    const std::vector<Rect> floats = boxesOf(regions.floats, &Region::box);
    for (ColumnContent* column : structure.columns()) {
        divideIntoParagraphs(*column, floats, codeIsKnown);
    }
    for (const Region& region : regions.floats) {
        ColumnContent& column =
            structure.floats.emplace_back(contentOf({&region, 1}, fitter, metrics));
        column.x = edgesOf(column);
        enclose(column, region, codeIsKnown, evidence.bodySize);
        divideIntoParagraphs(column, {}, codeIsKnown);
    }
    const std::vector<TextParagraph*> paragraphs = structure.paragraphs();
    fitter.fit(paragraphs);
    findPitches(paragraphs);
    findShapes(paragraphs, metrics);
    findRoles(structure, evidence);
    shadeBands(structure, evidence);
    for (std::size_t i = 0; i < paragraphs.size(); ++i) {
        settleHyphens(*paragraphs[i], lexicon);
        if (i > 0 && runsOn(*paragraphs[i - 1], *paragraphs[i])) {
            settleHyphen(paragraphs[i - 1]->lines.back(), paragraphs[i]->lines.front(), lexicon);
        }
    }
    for (ColumnContent* column : structure.columns()) {
        for (Element& element : column->elements) {
            for (std::optional<TextParagraph>& cell :
                 element.table() != nullptr ? std::span(element.table()->cells)
                                            : std::span<std::optional<TextParagraph>>()) {
                if (cell) {
                    settleHyphens(*cell, lexicon);
                }
            }
        }
    }
    return structure;
}

} // namespace cuneiform::layout
