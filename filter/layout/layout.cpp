#include "layout/layout.hpp"

#include "layout/block_bounds.hpp"
#include "layout/book/flowing.hpp"
#include "layout/book/outline.hpp"
#include "layout/book/sharing.hpp"
#include "layout/evidence/upright.hpp"
#include "layout/fixed_pitch.hpp"
#include "layout/line_boxes.hpp"
#include "layout/linked_areas.hpp"
#include "layout/long_table.hpp"
#include "layout/notice.hpp"
#include "layout/picture_bounds.hpp"
#include "layout/plain.hpp"
#include "layout/rebuilding.hpp"
#include "layout/resolution.hpp"
#include "layout/sheet_bounds.hpp"
#include "layout/styles.hpp"
#include "layout/writer_forms.hpp"

namespace cuneiform::layout {

namespace {

using namespace model;

void rebuild(Document& document, std::size_t index, Mode mode, Book& book,
             const FontMetrics& metrics, const Host& host) {
    Page& page = document.pages[index];
    const std::string lead = document.pages.size() > 1 ? page.source + ": " : "";
    const auto scan = fittedTo(page.scan, host.scanOf ? host.scanOf(page, index) : nullptr);
    if (const auto warning = correctResolution(page, scan.get(), metrics)) {
        document.warnings.push_back(lead + *warning);
    }
    sizePictures(page);
    for (const std::string& remark :
         rebuildFromBoxes(page, index, mode, scan.get(), book, metrics)) {
        document.remarks.push_back(lead + remark);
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
    for (Page& page : document.pages) {
        const bool measured = mode != Mode::stated && hasTrustworthyBoxes(page);
        if (measured) {
            rebuild(document, &page - document.pages.data(), form, book, metrics, host);
            measuredPages.push_back(&page);
        } else {
            sizePictures(page);
            if (!page.givenRegions.empty()) {
                document.remarks.push_back(
                    "the regions of " + page.source +
                    " were not used, since it was not laid out from its boxes");
            }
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
