#include "layout/rebuilding.hpp"

#include "layout/structure/lists.hpp"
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
    const Paper paper =
        choosePaper(Upright(page.scan).scanSize(), page.sections.front().setup, content, lines);
    page.sections = {
        {.setup = {.paper = paper.size, .landscape = paper.size.width > paper.size.height},
         .startsSheet = true,
         .flows = {std::move(blocks)}}};
    page.scan.left = Twips::nearest(paper.left);
    page.scan.top = Twips::nearest(paper.top);
}

} // namespace

std::vector<std::string> rebuildFromBoxes(Page& page, Mode mode, const ScanImage* image,
                                          const Lexicon& lexicon, const FontMetrics& metrics) {
    // The stages point into the page's text until the new sections are made.
    Evidence evidence = gatherEvidence(page, image, metrics);
    const Regions regions = findRegions(evidence);
    const Upright upright(page.scan);
    Structure structure = findStructure(regions, upright, lexicon, metrics);
    if (mode != Mode::exact) {
        findLists(structure.paragraphs());
    }
    page.pictures = std::move(evidence.pictures);
    Verdict verdict(evidence, structure);
    if (mode == Mode::plain) {
        setPlain(structure, std::move(evidence.unplacedFrames), page);
    } else {
        verdict.add(typeset(std::move(structure), std::move(evidence.unplacedFrames),
                            mode == Mode::exact, page, metrics));
    }
    page.layoutConfidence = verdict.confidence();
    return verdict.remarks();
}

} // namespace cuneiform::layout
