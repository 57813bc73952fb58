#include "layout/layout.hpp"

#include "layout/block_bounds.hpp"
#include "layout/native.hpp"
#include "layout/plain.hpp"
#include "layout/scan/from_boxes.hpp"
#include "layout/sheet_bounds.hpp"
#include "layout/styles.hpp"

namespace cuneiform::layout {

model::Document layOut(model::Document document, Mode mode, const FontMetrics& metrics) {
    Corrections corrections;
    for (model::Page& page : document.pages) {
        makeNative(page);
        const bool measured = mode != Mode::stated && rebuildFromBoxes(page, mode, metrics);
        // Only the file's own values are worth a warning.
        Corrections unreported;
        if (mode == Mode::plain) {
            makePlain(page);
        }
        boundSheets(page, corrections);
        boundPictures(page, corrections);
        boundBlocks(page, metrics, measured ? unreported : corrections);
    }
    addDamageNotice(document);
    for (model::Page& page : document.pages) {
        growToFit(page, metrics);
    }
    corrections.reportTo(document.warnings);
    assignStyles(document);
    return document;
}

} // namespace cuneiform::layout
