#include "layout/rebuilding.hpp"

#include "layout/found_regions.hpp"
#include "layout/structure/lists.hpp"
#include "layout/typesetting/backdrops.hpp"
#include "layout/typesetting/paper.hpp"
#include "layout/typesetting/running_text.hpp"
#include "layout/typesetting/typesetting.hpp"
#include "layout/verdict.hpp"

namespace cuneiform::layout {

using namespace model;

namespace {

void setPlain(const Structure& structure, std::vector<Frame> unplacedFrames, Page& page) {
    Rect content;
    std::size_t lines = 0;
    for (const BandContent& band : structure.bands) {
        for (const ColumnContent& column : band.columns) {
            content.include(column.box());
            for (const Element& element : column.elements) {
                lines += element.text() != nullptr ? element.text()->lines.size() : 1;
            }
        }
    }
    Blocks blocks = runningTextOf(structure);
    for (Frame& frame : unplacedFrames) {
        blocks.push_back({std::move(frame)});
    }
    const Paper paper = choosePaper(page, content, lines);
    page.sections = {
        {.setup = {.paper = paper.size, .landscape = paper.size.width > paper.size.height},
         .startsSheet = true,
         .flows = {std::move(blocks)}}};
    page.scan.left = Twips::nearest(paper.left);
    page.scan.top = Twips::nearest(paper.top);
}

/// Moves the running lines from the scan to the paper, and ends the text above the footer and
/// under the notes.
void placeFurniture(Page& page, double textBottom, Span notes, double pitch) {
    for (std::optional<RunningLine>* line : {&page.furniture.header, &page.furniture.footer}) {
        for (RunningPart& part : *line ? std::span((*line)->parts) : std::span<RunningPart>()) {
            part.x += page.scan.left;
        }
        if (*line) {
            (*line)->baseline += page.scan.top;
        }
    }
    PageSetup setup = page.sections.front().setup;
    const auto marginUnder = [&](double y) {
        return setup.paper.height - page.scan.top - Twips::nearest(y);
    };
    if (!notes.empty()) {
        setup.margins.bottom = std::max(marginUnder(notes.to + pitch / 4), 0_tw);
        // Writer then carries the rest of a long note over, and not the text.
        setup.noteRoom = Twips::nearest(notes.length() + 1.2 * pitch);
    }
    if (const std::optional<RunningLine>& footer = page.furniture.footer) {
        const Twips own = setup.paper.height - footer->baseline + footer->size();
        const Twips spare = notes.empty() ? marginUnder(textBottom + 1.3 * pitch) : own;
        setup.margins.bottom = std::max(
            {setup.margins.bottom * (page.sections.back().balanced && notes.empty() ? 0 : 1),
             std::min(own, spare), std::min(own, footer->size() * 5 / 4 + 310_tw)});
    }
    for (Section& section : page.sections) {
        section.setup.margins.bottom = setup.margins.bottom;
        section.setup.noteRoom = setup.noteRoom;
    }
}

/// Text that came out longer than on the scan takes the footer down with it, on a longer sheet.
void makeRoomAboveFooter(Page& page, double textBottom) {
    const PageSetup& setup = page.sections.front().setup;
    const Twips lacking =
        Twips::nearest(textBottom) + page.scan.top + setup.margins.bottom - setup.paper.height;
    if (std::optional<RunningLine>& footer = page.furniture.footer; footer && lacking > 0_tw) {
        footer->baseline += lacking;
        for (Section& section : page.sections) {
            section.setup.paper.height += lacking;
        }
    }
}

} // namespace

std::vector<std::string> rebuildFromBoxes(Page& page, Analysis& analysis, Mode mode, Book& book,
                                          const FontMetrics& metrics, const Host& host) {
    // The stages point into the page's text until the new sections are made.
    Evidence& evidence = *analysis.evidence;
    Structure& structure = analysis.structure;
    const std::optional<std::string>& warning = analysis.numberWarning;
    const FoundRegions found(structure, evidence);
    const Span notes = analysis.notes =
        book.takeNotes(structure, page, warning || page.followsGap, mode == Mode::editable);
    page.findings.regions = found.list(page, analysis.runningLines, notes);
    book.imposeBodyType(structure);
    if (mode != Mode::exact) {
        findLists(structure.paragraphs());
    }
    if (host.inspect) {
        host.inspect(page, analysis);
    }
    if (mode != Mode::plain && host.showsFrames && !host.inserting) {
        std::ranges::move(backdropsOf(structure, notes, evidence),
                          std::back_inserter(evidence.unplacedFrames));
    }
    page.pictures = std::move(evidence.pictures);
    Verdict verdict(evidence, structure);
    if (mode == Mode::plain) {
        setPlain(structure, std::move(evidence.unplacedFrames), page);
    } else {
        double bottom = 0;
        for (const ColumnContent& column : structure.bands.back().columns) {
            bottom = std::max(bottom, column.box().y.to);
        }
        const Tally tally = typeset(std::move(structure), std::move(evidence.unplacedFrames),
                                    mode == Mode::exact, page, metrics);
        verdict.add(tally);
        placeFurniture(page, bottom, notes, evidence.pitch);
        makeRoomAboveFooter(
            page, tally.bottom - bottom > evidence.pitch ? tally.bottom + 3 * evidence.pitch : 0);
    }
    page.findings.confidence = verdict.confidence();
    std::vector<std::string> remarks = verdict.remarks();
    if (warning) {
        remarks.insert(remarks.begin(), *warning);
    }
    return remarks;
}

} // namespace cuneiform::layout
