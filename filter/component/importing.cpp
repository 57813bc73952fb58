#include "component/importing.hpp"

#include "component/regions_export.hpp"

#include "layout/account/telling.hpp"
#include "model/walk.hpp"
#include "review/dialogs/phrases.hpp"
#include "review/panel/info_bar.hpp"
#include "review/regions/typed_reading.hpp"
#include "review/service/marks.hpp"
#include "review/service/origin.hpp"
#include "review/service/session.hpp"
#include "review/service/spelling.hpp"
#include "writer/emitter.hpp"
#include "writer/fonts.hpp"

#include <future>

namespace cuneiform::component {

namespace {

/// Damage comes before any other warning.
void announce(const writer::Target& target, const std::string& warning,
              const std::vector<pipeline::Outcome>& outcomes) {
    const auto damaged = std::ranges::find_if(
        outcomes, [](const pipeline::Outcome& each) { return !each.error.empty(); });
    if (damaged == outcomes.end()) {
        review::announceWarning(target, warning, false);
    } else {
        review::announceWarning(target, files::fileNameOf(damaged->url) + ": " + damaged->error,
                                true);
    }
}

} // namespace

std::vector<std::string> importPages(pipeline::Binder& binder, Destination destination,
                                     review::Progress& progress) {
    constexpr double layoutShare = 0.2;
    writer::Target& target = destination.target;
    // An engine may have taken most of the bar.
    double done = std::max(readingShare, progress.reached());
    const double rest = 1 - done;
    const auto afterPage = [&] {
        progress.reach(done += rest * layoutShare / static_cast<double>(binder.pageCount()));
    };

    std::optional<pipeline::Earlier> earlier;
    if (destination.earlier.is()) {
        earlier = {review::loadRecords({target.context(), destination.earlier, true}),
                   review::readTyped(writer::partsOf(destination.earlier->getText()), false).text};
    }
    target.forWord = destination.format.isWords;
    pipeline::Prepared prepared =
        binder.bind({.inserting = target.inserting(),
                     .showsFrames = destination.format.keepsFrames,
                     .showsNotes = destination.format.keepsNotes,
                     .forWord = target.forWord,
                     .afterPage = afterPage,
                     .isSpeltRight = review::spellingCheckOf(target.context()),
                     .hasFont = writer::fontCheckOf(target.context()),
                     .lineHeightOf = writer::lineHeightGaugeOf(target.context())},
                    earlier ? &*earlier : nullptr);

    for (const edits::Loss& loss : prepared.losses) {
        target.warn(writer::fromOffice(review::Phrases(target.context())(loss.what, loss.detail)));
    }
    if (target.inserting()) {
        // Inserted text shares its sheets with the user's own.
        std::ranges::for_each(prepared.records,
                              [](record::PageRecord& record) { record.sheet = 0; });
    }
    // While Writer takes the text.
    auto encoded = std::async([&] { return review::encodeRecords(prepared.records); });
    double paragraphs = 0;
    forEachParagraph(prepared.document,
                     [&](const model::Paragraph& /*paragraph*/) { ++paragraphs; });
    target.afterParagraph = [&] { progress.reach(done += rest * (1 - layoutShare) / paragraphs); };
    writer::emit(prepared.document, target, destination.insertAt);
    target.afterParagraph = {};
    const std::size_t corrected =
        review::correctMarks(target, prepared.corrections, destination.format.keepsChanges);
    if (!prepared.keepsMarks && !target.inserting() && review::hasMarkStyle(target)) {
        review::removeMarkStyle(target);
    }
    review::rememberOrigins(target, review::appendRecords(target, encoded.get()), binder.folders(),
                            binder.options().scans);
    if (destination.regionsFolder) {
        exportRegions(target, prepared.records, *destination.regionsFolder);
    }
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
    if (destination.seen && !target.inserting() && !warnings.empty()) {
        announce(target, warnings.front(), binder.outcomes());
    } else if (destination.seen && !target.inserting()) {
        std::size_t doubtful = 0;
        for (const record::PageRecord& record : prepared.records) {
            doubtful += record.doubts.size();
        }
        review::announceDoubts(target, doubtful - std::min(doubtful, corrected));
    }
    std::ranges::move(prepared.document.remarks, std::back_inserter(warnings));
    if (!target.inserting()) {
        std::vector<std::string> lines = warnings;
        for (std::size_t page = 0; page < prepared.document.pages.size(); ++page) {
            std::ranges::move(
                layout::linesFor(prepared.document.pages[page].findings.leftOut, page + 1),
                std::back_inserter(lines));
        }
        review::storeWarnings(target, lines);
    }
    return warnings;
}

} // namespace cuneiform::component
