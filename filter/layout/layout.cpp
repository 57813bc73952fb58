#include "layout/layout.hpp"

#include "layout/block_bounds.hpp"
#include "layout/book.hpp"
#include "layout/evidence/upright.hpp"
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

model::Document layOut(model::Document document, Mode mode, const FontMetrics& metrics,
                       const Host& host) {
    noteDamage(document);
    Corrections corrections;
    Corrections unreported; // only the file's own values are worth a warning
    std::vector<model::Page*> measuredPages;
    const Lexicon lexicon(document, host.isSpeltRight);
    for (model::Page& page : document.pages) {
        useWriterForms(page);
        const bool measured = mode != Mode::stated && hasTrustworthyBoxes(page);
        if (measured) {
            const std::string lead = document.pages.size() > 1 ? page.source + ": " : "";
            const auto scan =
                host.scanOf ? host.scanOf(page, &page - document.pages.data()) : nullptr;
            if (const auto warning = correctResolution(page, scan.get(), metrics)) {
                document.warnings.push_back(lead + *warning);
            }
            sizePictures(page);
            for (const std::string& remark :
                 rebuildFromBoxes(page, mode, scan.get(), lexicon, metrics)) {
                document.remarks.push_back(lead + remark);
            }
        } else {
            sizePictures(page);
        }
        if (mode == Mode::plain) {
            dropAreas(page);
            makePlain(page);
        } else if (measured) {
            measuredPages.push_back(&page);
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
    if (measuredPages.size() > 1) {
        if (mode == Mode::editable) {
            shareMeasures(measuredPages);
        }
        shareMargins(measuredPages);
    }
    if (!host.inserting) {
        precedeLongTable(document.pages.front(), metrics);
    }
    corrections.reportTo(document.remarks);
    assignStyles(document);
    return document;
}

} // namespace cuneiform::layout
