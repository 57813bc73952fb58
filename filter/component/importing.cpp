#include "component/importing.hpp"

#include "review/marks.hpp"
#include "review/origin.hpp"
#include "review/session.hpp"
#include "writer/emitter.hpp"

namespace cuneiform::component {

std::vector<std::string> importPages(pipeline::Prepared prepared,
                                     const std::vector<files::Folder>& folders,
                                     writer::Target& target,
                                     const writer::Reference<css::text::XTextRange>& insertAt,
                                     bool highlighted, Backdrop backdrop) {
    writer::emit(prepared.document, target, insertAt);
    if (target.inserting()) {
        // Inserted text shares its sheets with the user's own.
        std::ranges::for_each(prepared.records,
                              [](doubts::PageRecord& record) { record.sheet = 0; });
    }
    review::rememberOrigins(target, review::appendRecords(target, prepared.records), folders);
    if (highlighted) {
        review::highlight(target, true);
    }
    if (backdrop == Backdrop::printed) {
        review::Scans scans(target);
        for (const std::size_t page : review::showScans(target, prepared.records, scans, true)) {
            target.warn("no scan of " + prepared.records[page].source + " was found beside it");
        }
    } else if (backdrop == Backdrop::onScreen && !target.inserting()) {
        review::Session::of(target)->setScanShown(true);
    }
    std::vector<std::string> warnings = std::move(prepared.document.warnings);
    warnings.insert(warnings.end(), target.warnings().begin(), target.warnings().end());
    if (!target.inserting()) {
        review::storeWarnings(target, warnings);
    }
    return warnings;
}

} // namespace cuneiform::component
