#include "layout/layout.hpp"

#include "layout/book/flowing.hpp"
#include "layout/book/outline.hpp"
#include "layout/book/sharing.hpp"
#include "layout/bounds/block_bounds.hpp"
#include "layout/bounds/long_table.hpp"
#include "layout/bounds/picture_bounds.hpp"
#include "layout/bounds/sheet_bounds.hpp"
#include "layout/boxes/fixed_pitch.hpp"
#include "layout/boxes/line_boxes.hpp"
#include "layout/boxes/resolution.hpp"
#include "layout/evidence/upright.hpp"
#include "layout/linked_areas.hpp"
#include "layout/lookahead.hpp"
#include "layout/notice.hpp"
#include "layout/plain.hpp"
#include "layout/rebuilding.hpp"
#include "layout/region_edits.hpp"
#include "layout/styles.hpp"
#include "layout/writer_forms.hpp"

namespace cuneiform::layout {

namespace {

using namespace model;

/// All that can be found of a page without the others.
struct Survey {
    std::shared_ptr<const ScanImage> scan; ///< which the evidence points into
    std::optional<std::string> warning;
    std::optional<Evidence> evidence; ///< none if the page keeps its stated layout
};

Survey survey(Page& page, std::shared_ptr<const ScanImage> image, const FontMetrics& metrics) {
    Survey found{fittedTo(page.scan, std::move(image))};
    found.warning = correctResolution(page, found.scan.get(), metrics);
    sizePictures(page);
    page.givenRegions = untangled(std::move(page.givenRegions), page.scan.skew);
    found.evidence = gatherEvidence(page, found.scan.get(), metrics);
    return found;
}

Lookahead<Survey> surveysOf(Document& document, Mode mode, const FontMetrics& metrics,
                            const Host& host) {
    return {document.pages.size(), host.threads,
            [&, mode](std::size_t index) -> std::function<Survey()> {
                Page& page = document.pages[index];
                if (mode == Mode::stated || !hasTrustworthyBoxes(page)) {
                    return [] { return Survey{}; };
                }
                // Only the caller's thread may ask the host.
                return [&page, &metrics, image = host.scanOf ? host.scanOf(page, index) : nullptr] {
                    return survey(page, image, metrics);
                };
            }};
}

void rebuild(Document& document, std::size_t index, Mode mode, Survey found, Book& book,
             const FontMetrics& metrics) {
    Page& page = document.pages[index];
    const std::string lead = document.pages.size() > 1 ? page.source + ": " : "";
    if (found.warning) {
        document.warnings.push_back(lead + *found.warning);
    }
    if (found.evidence) {
        for (const std::string& remark :
             rebuildFromBoxes(page, index, mode, std::move(*found.evidence), book, metrics)) {
            document.remarks.push_back(lead + remark);
        }
        return;
    }
    sizePictures(page);
    if (!page.givenRegions.empty()) {
        document.remarks.push_back(
            lead + "the regions were not used, since the page was not laid out from its boxes");
    }
}

/// Only a note that goes on overleaf needs a limit to its room.
void freeNoteRooms(std::vector<Page>& pages) {
    for (std::size_t at = 0; at < pages.size(); ++at) {
        const bool goesOn = at + 1 < pages.size() && !pages[at + 1].restOfNote.empty();
        for (Section& section : pages[at].sections) {
            section.setup.noteRoom = goesOn ? section.setup.noteRoom : 0_tw;
        }
    }
}

void unite(Document& document, const std::vector<Page*>& measured, Mode mode, const Host& host) {
    freeNoteRooms(document.pages);
    if (measured.size() > 1 && mode != Mode::plain) {
        if (mode == Mode::editable) {
            shareMeasures(measured);
        }
        shareMargins(measured);
    }
    if (measured.size() == 1 && host.sheet) {
        keepSheet(*host.sheet, *measured.front());
    }
    if (measured.size() > 1) {
        rankHeadings(document);
    }
    if (!measured.empty() && !host.inserting) {
        linkContents(document);
    }
    document.title = titleOf(document);
    if (host.flow) {
        setAsFlow(document);
    }
}

} // namespace

Document layOut(Document document, Mode mode, const FontMetrics& metrics, const Host& host) {
    noteDamage(document);
    for (Page& page : document.pages) {
        shareOutLineBoxes(page, metrics);
        if (page.boxesMayBeLoose && page.readsAcross) {
            findFixedPitch(page, metrics);
            trimLooseBoxes(page, metrics);
        }
        useWriterForms(page);
    }
    Corrections corrections;
    Corrections unreported; // only the file's own values are worth a warning
    std::vector<Page*> measuredPages;
    Book book(document, mode, host, metrics);
    const Mode form = host.flow ? Mode::plain : mode;
    Lookahead<Survey> surveys = surveysOf(document, mode, metrics, host);
    for (Page& page : document.pages) {
        Survey found = surveys.next();
        const bool measured = found.evidence.has_value();
        rebuild(document, &page - document.pages.data(), form, std::move(found), book, metrics);
        if (measured) {
            measuredPages.push_back(&page);
        }
        if (form == Mode::plain) {
            dropAreas(page);
            makePlain(page);
        }
        if (!host.showsFrames) {
            dropAreas(page);
            dissolveFrames(page);
        }
        boundSheets(page, corrections);
        boundPictures(page, corrections);
        boundBlocks(page, metrics, measured ? unreported : corrections);
        fillLinkedAreas(page, metrics);
        addNotice(page);
        growToFit(page, metrics);
        if (host.afterPage) {
            host.afterPage();
        }
    }
    unite(document, measuredPages, form, host);
    if (!host.inserting) {
        precedeLongTable(document.pages.front(), metrics);
    }
    corrections.reportTo(document.remarks);
    assignStyles(document);
    return document;
}

} // namespace cuneiform::layout
