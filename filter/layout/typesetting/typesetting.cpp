#include "layout/typesetting/typesetting.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/upright.hpp"
#include "layout/typesetting/column_setting.hpp"
#include "layout/typesetting/copyfitting.hpp"
#include "layout/typesetting/frames.hpp"
#include "layout/typesetting/paper.hpp"
#include "layout/typesetting/word_placing.hpp"
#include "model/text.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

/// Such lines show no right margin, and text typed after them should not wrap at the longest.
bool hasOnlyLoneLines(const Structure& structure) {
    const std::vector<ColumnContent>& columns = structure.bands.front().columns;
    return structure.bands.size() == 1 && columns.size() == 1 &&
           std::ranges::all_of(columns.front().elements, [](const Element& element) {
               const TextParagraph* text = element.text();
               return text != nullptr && text->lines.size() == 1 &&
                      text->form.format.alignment == Alignment::left &&
                      text->form.format.shading.black == 0 &&
                      !anyVisible(text->form.format.borders);
           });
}

bool isBrief(std::span<const Element> elements) {
    constexpr std::size_t longestCaption = 160; // letters
    std::size_t weight = 0;
    for (const Element& element : elements) {
        weight += element.text() != nullptr    ? element.text()->weight()
                  : element.table() != nullptr ? longestCaption
                                               : 0;
    }
    return weight < longestCaption;
}

/// A picture and its caption float if they stand at the foot of a column, in the middle of a
/// sentence that goes on in the next one. Longer text is easier to edit where it is.
void floatInterruptions(Structure& structure) {
    for (BandContent& band : structure.bands) {
        for (std::size_t at = 1; at < band.columns.size(); ++at) {
            ColumnContent& column = band.columns[at - 1];
            const TextParagraph* rest = band.columns[at].elements.front().text();
            const auto start = std::find_if(column.elements.rbegin(), column.elements.rend(),
                                            [&](const Element& element) {
                                                return rest != nullptr &&
                                                       element.text() != nullptr &&
                                                       runsOn(*element.text(), *rest) &&
                                                       sentenceRunsOn(element.text()->lines.back(),
                                                                      rest->lines.front());
                                            })
                                   .base();
            if (start == column.elements.begin() || !isBrief({start, column.elements.end()}) ||
                start == column.elements.end() ||
                std::ranges::any_of(column.elements, [](const Element& element) {
                    return element.zone != nullptr;
                })) {
                continue;
            }
            ColumnContent foot{
                column.x,
                {std::make_move_iterator(start), std::make_move_iterator(column.elements.end())}};
            column.elements.erase(start, column.elements.end());
            structure.floats.push_back(std::move(foot));
        }
    }
}

std::vector<SetBand> setBands(const Structure& structure, ColumnSetter& setter) {
    std::vector<SetBand> bands;
    for (const BandContent& content : structure.bands) {
        double top = std::numeric_limits<double>::infinity();
        for (const ColumnContent& column : content.columns) {
            top = std::min(top, setter.topOf(column));
        }
        SetBand band{.top = bands.empty() ? top : bands.back().bottom(), .ruled = content.ruled};
        // Space before a paragraph would move only the first column, so it goes above the section.
        if (content.columns.size() > 1 && top - band.top >= twipsPerPoint) {
            band.gapAbove = std::round(top - band.top);
            band.top += band.gapAbove;
        }
        for (const ColumnContent& column : content.columns) {
            band.columns.push_back(setter.set(column, band.top));
        }
        bands.push_back(std::move(band));
    }
    return bands;
}

std::vector<SetColumn> setFloats(const Structure& structure, std::vector<SetBand>& bands,
                                 ColumnSetter& setter) {
    std::vector<SetColumn> floats;
    const auto takeDisplaced = [&](SetColumn& column) {
        std::ranges::move(std::exchange(column.displaced, {}), std::back_inserter(floats));
    };
    for (const ColumnContent& content : structure.floats) {
        SetColumn column = setter.set(content, setter.topOf(content));
        column.outline = content.outline;
        takeDisplaced(column);
        floats.push_back(std::move(column));
    }
    for (SetBand& band : bands) {
        std::ranges::for_each(band.columns, takeDisplaced);
    }
    return floats;
}

/// Columns keep their lengths best where nothing follows them, so a rule under the last ones
/// floats.
void floatLastRule(std::vector<SetBand>& bands, std::vector<SetColumn>& floats) {
    const auto isRule = [](const SetBlock& set) {
        return set.block.as<Paragraph>() != nullptr && isEmpty(*set.block.as<Paragraph>());
    };
    if (bands.size() > 1 && carriesSentenceOver(bands[bands.size() - 2]) &&
        bands.back().columns.size() == 1 &&
        std::ranges::all_of(bands.back().columns.front().blocks, isRule)) {
        floats.push_back(std::move(bands.back().columns.front()));
        bands.pop_back();
    }
}

/// Writer cannot be foreseen where it balances columns round frames.
bool wrapsRoundAny(const SetBand& band, const std::vector<PlacedFrame>& frames) {
    const Rect box{band.x(), {band.top, band.bottom()}};
    return std::ranges::any_of(
        frames, [&](const PlacedFrame& placed) { return placed.box.intersects(box); });
}

/// Five millimetres, which is about what a printer cannot reach.
constexpr Twips narrowestMargin = 290_tw;

/// A running line at the paper's very edge moves in if it can, so that the text need not move.
void bringWithinMargins(Furniture& furniture, Span text, Twips sheetHeight) {
    if (std::optional<RunningLine>& line = furniture.header) {
        line->baseline =
            std::max(line->baseline, std::min(narrowestMargin + line->size() * 5 / 4,
                                              Twips::nearest(text.from) - line->size()));
    }
    if (std::optional<RunningLine>& line = furniture.footer) {
        line->baseline =
            std::min(line->baseline, std::max(sheetHeight - narrowestMargin - line->size(),
                                              Twips::nearest(text.to) + line->size() * 3 / 2));
    }
}

/// A scan may be cut close to its text, but a sheet needs margins round it and its running lines.
Rect withMargins(Rect text, const Furniture& furniture) {
    for (const std::optional<RunningLine>& line : {furniture.header, furniture.footer}) {
        if (line) {
            text.y.include({(line->baseline - line->size() * 5 / 4).real(),
                            (line->baseline + line->size()).real()});
        }
    }
    return text.widened(narrowestMargin.real());
}

/// The paper, and the margins above and below.
PageSetup setupOf(const Paper& paper, Span text, bool fillsPage) {
    constexpr Twips spareLines = 600_tw; // in case Writer needs more than was foreseen
    constexpr Twips partOfALine = 60_tw;
    PageSetup setup{.paper = paper.size, .landscape = paper.size.width > paper.size.height};
    setup.margins.top = Twips::nearest(text.from + paper.top);
    const Twips below = paper.size.height - Twips::nearest(text.to + paper.top);
    setup.margins.bottom =
        std::max(fillsPage ? below - partOfALine
                           : std::min({setup.margins.top, Twips{twipsPerInch}, below - spareLines}),
                 std::clamp(below - partOfALine, 0_tw, narrowestMargin));
    return setup;
}

/// Writer shortens columns that fill the page by the space after the paragraph before them, so
/// there the gap is the space before a spacer.
void addGap(Twips gap, bool nextFillsPage, std::vector<Section>& sections) {
    Paragraph spacer = spacerOf(gap);
    if (nextFillsPage) {
        std::swap(spacer.format.spaceBefore, spacer.format.spaceAfter);
    }
    Blocks& flow = sections.back().flows.back();
    auto* last = flow.back().as<Paragraph>();
    if (last == nullptr || sections.back().columns.size() > 1) {
        sections.push_back({.setup = sections.back().setup,
                            .columns = {{sections.back().setup.textWidth(), {}}},
                            .flows = {Blocks{{std::move(spacer)}}}});
    } else if (nextFillsPage) {
        flow.push_back({std::move(spacer)});
    } else {
        last->format.spaceAfter = gap;
    }
}

std::vector<Section> sectionsOf(std::vector<SetBand> bands, const Paper& paper) {
    PageSetup setup = setupOf(paper, {bands.front().top, bands.back().bottom()},
                              bands.back().passage == Passage::atPageBottom);
    std::vector<Section> sections;
    for (SetBand& band : bands) {
        setup.margins.left = std::max(Twips::nearest(band.x().from + paper.left), 0_tw);
        setup.margins.right =
            std::max(paper.size.width - Twips::nearest(band.x().to + paper.left), 0_tw);
        const Twips gap = Twips::nearest(band.gapAbove);
        const bool last = &band == &bands.back();
        Section section = sectionOf(std::move(band), last);
        if (gap > 0_tw) {
            addGap(gap, !section.balanced, sections);
        }
        sections.push_back(std::move(section));
        sections.back().setup = setup;
    }
    sections.front().startsSheet = true;
    return sections;
}

void addStops(std::vector<SetBand>& bands, const Paper& paper) {
    for (SetBand& band : bands) {
        const double foot = &band == &bands.back()
                                ? (paper.size.height - narrowestMargin / 2).real() - paper.top
                                : band.bottom() - twipsPerPoint;
        for (const Rect& stop :
             band.passage == Passage::pastStops ? takeStops(band, foot) : std::vector<Rect>()) {
            Frame& frame =
                band.columns.front().blocks.front().frames.emplace_back(emptyFrameOf(stop).frame);
            frame.horizontalOrigin = Frame::HorizontalOrigin::page;
            frame.verticalOrigin = Frame::VerticalOrigin::page;
            frame.x = Twips::nearest(stop.x.from + paper.left);
            frame.y = Twips::nearest(stop.y.from + paper.top);
        }
    }
}

/// Their anchor only decides their place in reading order.
void fixToPage(std::vector<Frame> frames, const Paper& paper, Blocks& flow) {
    Blocks blocks;
    for (Frame& frame : frames) {
        frame.x += Twips::nearest(paper.left);
        frame.y += Twips::nearest(paper.top);
        blocks.push_back({std::move(frame)});
    }
    const auto firstText =
        std::ranges::find_if(flow, [](const Block& block) { return block.as<Table>() == nullptr; });
    flow.insert(firstText, std::make_move_iterator(blocks.begin()),
                std::make_move_iterator(blocks.end()));
}

} // namespace

Tally typeset(Structure structure, std::vector<Frame> unplacedFrames, bool exact, Page& page,
              const FontMetrics& metrics) {
    if (exact) {
        widenColumns(structure);
    } else {
        floatInterruptions(structure);
        fitSizes(structure.paragraphs(), page, metrics);
    }
    ColumnSetter setter(page, exact, metrics);
    std::vector<SetBand> bands = setBands(structure, setter);
    std::vector<SetColumn> floats = setFloats(structure, bands, setter);
    if (!exact) {
        floatLastRule(bands, floats);
    }
    std::vector<PlacedFrame> frames = framesOf(std::move(floats), bands, !exact);

    Rect content{{}, {bands.front().top, bands.back().bottom() + (exact ? 2_pt : 15_pt).real()}};
    std::size_t lines = 0;
    for (SetBand& band : bands) {
        band.passage = exact || wrapsRoundAny(band, frames)
                           ? Passage::byBreaks
                           : choosePassage(band, &band == &bands.back());
        if (!exact && band.passage == Passage::byBreaks && carriesSentenceOver(band)) {
            band.passage = Passage::pastStops;
        }
        content.x.include(band.x());
        lines += band.columns.front().taken.size();
    }
    // A PDF's own page is the sheet that its maker meant, however near its edge the text goes.
    if (!exact && page.recognition.typeSource != TypeSource::fonts) {
        bringWithinMargins(page.furniture, content.y, Upright(page.scan).scanSize().height);
        content = withMargins(content, page.furniture);
    }
    std::vector<Frame> fixed = std::move(unplacedFrames);
    std::ranges::for_each(fixed, [](Frame& frame) { frame.textWraps = false; });
    for (PlacedFrame& placed : frames) {
        content.include(placed.box);
        if (exact || !anchorToText(placed, bands)) {
            Frame& frame = fixed.emplace_back(std::move(placed.frame));
            frame.horizontalOrigin = Frame::HorizontalOrigin::page;
            frame.verticalOrigin = Frame::VerticalOrigin::page;
            // No text can reach it there, and in a DOCX the first line would jump from it down the
            // page.
            frame.textWraps = frame.textWraps && placed.box.y.to > bands.front().top;
            frame.x = Twips::nearest(placed.box.x.from);
            frame.y = Twips::nearest(placed.box.y.from);
        }
    }

    const Paper paper = choosePaper(page, content, lines);
    addStops(bands, paper);
    Tally tally = setter.tally();
    tally.bottom = bands.back().bottom();
    page.sections = sectionsOf(std::move(bands), paper);
    fixToPage(std::move(fixed), paper, page.sections.front().flows.front());
    if (Sides<Twips>& margins = page.sections.front().setup.margins; hasOnlyLoneLines(structure)) {
        margins.right = std::min(margins.right, margins.left);
    }
    page.resizeToFit = false;
    page.scan.left = Twips::nearest(paper.left);
    page.scan.top = Twips::nearest(paper.top);
    return tally;
}

} // namespace cuneiform::layout
