#include "edits/removal.hpp"

#include "edits/revisions.hpp"

#include <boost/algorithm/string/split.hpp>

namespace cuneiform::edits {

using namespace model;

namespace {

bool wasRunningText(const LeftOut& piece, const record::PageRecord& before) {
    return std::ranges::any_of(before.regions, [&](const ScanRegion& region) {
        return (region.kind == ScanRegion::Kind::header ||
                region.kind == ScanRegion::Kind::footer) &&
               record::holdsCentreOf(region.box, piece.box) &&
               std::ranges::none_of(before.words, [&](const record::PlacedWord& word) {
                   return record::holdsCentreOf(piece.box, word.box);
               });
    });
}

} // namespace

std::vector<std::u16string> wordsRemoved(const record::PageRecord& before, const TypedText& text,
                                         const Page& after) {
    std::vector<std::u16string> words;
    for (const LeftOut& piece : after.findings.leftOut) {
        if (wasRunningText(piece, before)) {
            std::vector<std::u16string> own;
            boost::split(own, piece.text, [](char16_t each) { return each == u' '; });
            words.insert(words.end(), own.begin(), own.end());
        }
    }
    std::vector<LeftOut> gone = after.findings.leftOut;
    std::ranges::copy_if(
        after.findings.besideText, std::back_inserter(gone), [&](const LeftOut& word) {
            return std::ranges::any_of(after.givenRegions, [&](const ScanRegion& region) {
                return region.kind == ScanRegion::Kind::picture &&
                       record::holdsCentreOf(region.box, word.box);
            });
        });
    std::vector<Loss> ignored;
    for (const std::optional<Revision>& revision :
         revisionsOf(before.words, text.words, before.storesWords, ignored)) {
        if (revision && std::ranges::any_of(gone, [&](const LeftOut& piece) {
                return record::holdsCentreOf(piece.box, revision->read.box);
            })) {
            std::ranges::transform(revision->typed, std::back_inserter(words), &TypedWord::text);
        }
    }
    return words;
}

} // namespace cuneiform::edits
