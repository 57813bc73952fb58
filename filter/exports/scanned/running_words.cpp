#include "exports/scanned/running_words.hpp"

#include "edits/revisions.hpp"
#include "model/likeness.hpp"
#include "record/words.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>

namespace cuneiform::exports {

namespace {

using Words = std::vector<record::PlacedWord>;

/// Empty if none is alike.
std::u16string lineMostLike(const Words& read, const std::u16string& folio,
                            const std::set<std::u16string>& lines) {
    std::u16string text;
    std::ranges::for_each(read, [&](const record::PlacedWord& word) { text += word.text; });
    std::u16string best;
    double most = 0;
    for (std::u16string line : lines) {
        boost::replace_all(line, std::u16string{model::anchorCharacter}, folio);
        if (const double likeness =
                model::readAlike(line, text) ? model::likenessOf(line, text) : 0;
            likeness > most) {
            most = likeness;
            best = std::move(line);
        }
    }
    return best;
}

/// A word that has gone leaves its box to the one before, which most often has taken it in.
Words corrected(const Words& read, const std::u16string& line) {
    std::vector<edits::TypedWord> typed;
    edits::addWordsOf(line, typed);
    std::vector<edits::Loss> ignored;
    Words words;
    for (const std::optional<edits::Revision>& revision :
         edits::revisionsOf(record::partedAtSigns(read), typed, true, ignored)) {
        if (revision && !revision->typed.empty()) {
            words.push_back({edits::textOf(revision->typed), revision->read.box});
        } else if (revision && !words.empty() &&
                   revision->read.box.x - words.back().box.x - words.back().box.width <
                       words.back().box.height) {
            words.back().box = unionOf(words.back().box, revision->read.box);
        }
    }
    return words;
}

} // namespace

Words withRunningLinesCorrected(const record::PageRecord& page,
                                const std::set<std::u16string>& lines) {
    Words words = page.besideText;
    for (const model::ScanRegion& region : page.regions) {
        if (region.kind != model::ScanRegion::Kind::header &&
            region.kind != model::ScanRegion::Kind::footer) {
            continue;
        }
        const auto own =
            std::stable_partition(words.begin(), words.end(), [&](const record::PlacedWord& word) {
                return !record::holdsCentreOf(region.box, word.box);
            });
        Words read(own, words.end());
        std::ranges::stable_sort(read, {},
                                 [](const record::PlacedWord& word) { return word.box.x; });
        if (const std::u16string line = lineMostLike(read, page.folio, lines); !line.empty()) {
            words.erase(own, words.end());
            std::ranges::move(corrected(read, line), std::back_inserter(words));
        }
    }
    return words;
}

} // namespace cuneiform::exports
