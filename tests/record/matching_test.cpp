#include "record/matching.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

/// Words in [brackets] are marked.
std::vector<record::Occurrence> marksIn(std::u16string text) {
    std::vector<std::pair<std::size_t, std::size_t>> places;
    for (std::size_t start = 0; (start = text.find(u'[')) != std::u16string::npos;) {
        const std::size_t end = text.erase(start, 1).find(u']');
        text.erase(end, 1);
        places.emplace_back(start, end - start);
    }
    std::vector<record::Occurrence> marks;
    marks.reserve(places.size());
    for (const auto& [start, length] : places) {
        marks.push_back(record::occurrenceIn(text, start, length, 0));
    }
    return marks;
}

std::vector<int> match(const std::u16string& imported, const std::u16string& edited) {
    const auto stored = marksIn(imported);
    std::vector<const record::Occurrence*> pointers;
    std::ranges::transform(stored, std::back_inserter(pointers), [](auto& each) { return &each; });
    std::vector<int> indices;
    for (const auto& index : record::matchWords(marksIn(edited), pointers)) {
        indices.push_back(index ? static_cast<int>(*index) : -1);
    }
    return indices;
}

TEST(equalWordsAreToldApartByTheirNeighbours) {
    CHECK_EQUAL(
        match(u"over [tbe] hill and under [tbe] bridge", u"Some new words. under [tbe] bridge"),
        {1});
}

TEST(equalSentencesAreToldApartByTheirPlace) {
    const std::u16string sentence =
        u"The miller carried a heavy sack of [oats] over the frozen fields at dawn. ";
    const std::u16string settled =
        u"The miller carried a heavy sack of oats over the frozen fields at dawn. ";
    CHECK_EQUAL(match(sentence + sentence + sentence, settled + sentence + settled), {1});
}

TEST(movedAndEditedWordsAreFound) {
    CHECK_EQUAL(
        match(u"first [one] here. second [tvvo] there.", u"second [tvvo] there. first [one] here."),
        {1, 0});
    CHECK_EQUAL(
        match(u"first [one] here. second [tvvo] there.", u"first one here. second [two] there."),
        {1});
}

TEST(aWordThatWasNeverImportedMatchesNothing) {
    CHECK_EQUAL(match(u"first [one] here", u"quite [other] text"), {-1});
}

} // namespace
} // namespace cuneiform::test
