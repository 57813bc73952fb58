#include "component/importing.hpp"

#include "model/walk.hpp"
#include "review/marks.hpp"
#include "review/origin.hpp"
#include "review/session.hpp"
#include "writer/emitter.hpp"

namespace cuneiform::component {

std::vector<std::string> importPages(pipeline::Binder& binder, Destination destination,
                                     review::Progress& progress) {
    constexpr double layoutShare = 0.2;
    writer::Target& target = destination.target;
    double done = readingShare;
    const auto afterPage = [&] {
        progress.reach(done += layoutShare / static_cast<double>(binder.folders().size()));
    };
    pipeline::Prepared prepared = binder.bind({target.inserting(), afterPage});
    double paragraphs = 0;
    forEachParagraph(prepared.document,
                     [&](const model::Paragraph& /*paragraph*/) { ++paragraphs; });
    target.afterParagraph = [&] {
        progress.reach(done += (1 - readingShare - layoutShare) / paragraphs);
    };
    writer::emit(prepared.document, target, destination.insertAt);
    target.afterParagraph = {};
    if (target.inserting()) {
        // Inserted text shares its sheets with the user's own.
        std::ranges::for_each(prepared.records,
                              [](doubts::PageRecord& record) { record.sheet = 0; });
    }
    review::rememberOrigins(target, review::appendRecords(target, prepared.records),
                            binder.folders());
    if (destination.highlighted) {
        review::highlight(target, true);
    }
    if (destination.backdrop == Backdrop::printed) {
        review::Scans scans(target);
        for (const std::size_t page : review::showScans(target, prepared.records, scans, true)) {
            target.warn("no scan of " + prepared.records[page].source + " was found beside it");
        }
    } else if (destination.backdrop == Backdrop::onScreen && !target.inserting()) {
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
