#include "edits/doubt_pairing.hpp"
#include "edits/revisions.hpp"
#include "edits/tracing.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

/// Words in [brackets] are marked, and "|" ends a paragraph.
struct MarkedText {
    explicit MarkedText(std::u16string_view written) {
        std::size_t offset = 0;
        for (std::size_t from = 0, to = 0; from < written.size(); from = to + 1) {
            to = std::min(written.find(u'|', from), written.size());
            std::u16string text(written.substr(from, to - from));
            std::vector<std::pair<std::size_t, std::size_t>> places;
            for (std::size_t start = 0; (start = text.find(u'[')) != std::u16string::npos;) {
                const std::size_t end = text.erase(start, 1).find(u']');
                text.erase(end, 1);
                places.emplace_back(start, end - start);
            }
            const auto first = std::ssize(words);
            edits::addWordsOf(text, words);
            for (const auto& [start, length] : places) {
                const auto word = std::ranges::find(words.begin() + first, words.end(), start,
                                                    &edits::TypedWord::number);
                marks.emplace_back(word - words.begin(),
                                   record::occurrenceIn(text, start, length, offset));
            }
            offset += text.size();
        }
    }

    /// Each word's box has its number for x.
    record::PageRecord record() const {
        record::PageRecord page;
        for (const edits::TypedWord& word : words) {
            page.words.push_back(
                {word.text(), {static_cast<std::uint16_t>(page.words.size()), 0, 1, 1}, word.gap});
        }
        for (const auto& [word, occurrence] : marks) {
            page.doubts.push_back({occurrence, 0, {page.words[word].box}});
        }
        return page;
    }

    std::vector<edits::TypedWord> words;
    std::vector<std::pair<std::size_t, record::Occurrence>> marks;
};

/// -1 for a new word.
std::vector<int> originsIn(std::u16string_view imported, std::u16string_view edited) {
    std::vector<int> numbers;
    for (const auto& origin :
         edits::originsOf(MarkedText(imported).record().words, MarkedText(edited).words)) {
        numbers.push_back(origin ? static_cast<int>(*origin) : -1);
    }
    return numbers;
}

/// Which stored doubt each mark gets. It must be the same in a document of the first release.
/// @param hasOwnNeighbours so it must also be the same with no boxes
std::vector<int> doubtsIn(std::u16string_view imported, std::u16string_view edited,
                          bool hasOwnNeighbours = true) {
    std::vector pages{MarkedText(imported).record()};
    const MarkedText now(edited);
    const auto paired = [&] {
        const std::vector<record::PlacedWord> read = edits::knownWordsOf(pages[0]);
        const auto origins = edits::originsOf(read, now.words);
        std::vector<edits::MarkedWord> marks;
        for (const auto& [word, occurrence] : now.marks) {
            const std::optional<std::size_t>& origin = origins[word];
            marks.push_back({occurrence.text});
            if (origin) {
                marks.back().origin = {0, &read[*origin],
                                       *origin > 0 ? std::u16string_view(read[*origin - 1].text)
                                                   : u""};
            }
        }
        std::vector<int> numbers;
        for (const edits::StoredDoubt& stored : edits::doubtsOf(marks, pages)) {
            numbers.push_back(stored.doubt != nullptr
                                  ? static_cast<int>(stored.doubt - pages[0].doubts.data())
                                  : -1);
        }
        return numbers;
    };
    std::vector<int> numbers = paired();
    pages[0].words.clear();
    pages[0].storesWords = false;
    CHECK_EQUAL(paired(), numbers);
    if (hasOwnNeighbours) {
        std::ranges::for_each(pages[0].doubts, [](record::Doubt& doubt) { doubt.boxes.clear(); });
        CHECK_EQUAL(paired(), numbers);
    }
    return numbers;
}

TEST(aRetypedWordKeepsItsOriginAndANewOneHasNone) {
    CHECK_EQUAL(originsIn(u"the wall and the pier, too", u"the old wall and the quay, too"),
                {0, -1, 1, 2, 3, 4, 5});
}

TEST(paragraphsThatChangedPlacesAreTracedWithTheirCorrections) {
    CHECK_EQUAL(originsIn(u"a b c d|one two three four five six|e f g h",
                          u"e F g h|one two three four five six|a b c d"),
                {10, 11, 12, 13, 4, 5, 6, 7, 8, 9, 0, 1, 2, 3});
    CHECK_EQUAL(originsIn(u"Title|one two three four", u"one two three four|Title"),
                {1, 2, 3, 4, 0});
}

TEST(aWordDeletedHereAndTypedThereWasNotMoved) {
    CHECK_EQUAL(
        originsIn(u"over the hills and far away we go", u"over hills and far away the we go"),
        {0, 2, 3, 4, 5, -1, 6, 7});
}

TEST(equalMarksAreToldApartByTheirNeighbours) {
    CHECK_EQUAL(
        doubtsIn(u"over [tbe] hill and under [tbe] bridge", u"Some new words. under [tbe] bridge"),
        {1});
}

TEST(equalSentencesAreToldApartByTheirPlace) {
    const std::u16string sentence =
        u"The miller carried a heavy sack of [oats] over the frozen fields at dawn. ";
    const std::u16string settled =
        u"The miller carried a heavy sack of oats over the frozen fields at dawn. ";
    CHECK_EQUAL(doubtsIn(sentence + sentence + sentence, settled + sentence + settled, false), {1});
}

TEST(marksThatWereMovedOrEditedOrBothKeepTheirDoubts) {
    const std::u16string imported = u"the first [one] is here. second [tvvo] there.";
    CHECK_EQUAL(doubtsIn(imported, u"second [tvvo] there. the first [one] is here."), {1, 0});
    CHECK_EQUAL(doubtsIn(imported, u"the first one is here. second [two] there."), {1});
    CHECK_EQUAL(doubtsIn(imported, u"second [two] there. the first [one] is here."), {1, 0});
    CHECK_EQUAL(doubtsIn(imported, u"[tvvo] the first [one] is here. second there."), {1, 0});
}

TEST(aMarkThatNowReadsAsASettledWordKeepsItsOwnDoubt) {
    CHECK_EQUAL(doubtsIn(u"[the] hill is far and over [tbe] bridge",
                         u"the hill is far and over [the] bridge"),
                {1});
}

TEST(aMarkOnANewWordHasNoDoubt) {
    CHECK_EQUAL(doubtsIn(u"first [one] here", u"first one here and [more]"), {-1});
}

} // namespace
} // namespace cuneiform::test
