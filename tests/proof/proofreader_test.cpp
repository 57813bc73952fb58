#include "model/letters.hpp"
#include "model/text.hpp"
#include "proof/marking.hpp"
#include "record/locating.hpp"
#include "support/test.hpp"

#include <set>

namespace cuneiform::test {
namespace {

using model::toUtf8;
using proof::Standing;

/// The dictionary holds just the words of `right`.
proof::Vocabulary vocabularyOf(const std::u16string& right, const std::u16string& others,
                               const std::string& language = "en-US") {
    proof::Vocabulary dictionary({}, {});
    dictionary.add(right);
    proof::Vocabulary all(
        [dictionary](const std::u16string& word, const std::string& /*language*/) {
            return std::optional(dictionary.countOf(word) > 0);
        },
        {language});
    all.add(right + u' ' + others);
    return all;
}

const char16_t* const english =
    u"the wall was wet when we went with the wind which was wild and the public saw a town";
const char16_t* const misread = u"rvall rvet rvhen rvith rvind torvn publick Narvaez Narvaez Ochus";

TEST(aWordIsJudgedByItsShapeTheDictionaryAndItsRecurrence) {
    const proof::Proofreader reader(vocabularyOf(english, misread));
    CHECK(reader.standingOf(u"(wind),") == Standing::vouchedFor);
    CHECK(reader.standingOf(u"Narvaez") == Standing::vouchedFor);
    CHECK(reader.standingOf(u"Ochus") == Standing::unknown);
    CHECK(reader.standingOf(u"Public") == Standing::unknown);
    CHECK(reader.standingOf(u"1528") == Standing::unknown);
    for (const char16_t* word :
         {u"rvall", u"wa1l", u"waLl", u"AVe", u"WAll", u"w\u0430ll", u"wall-rvet"}) {
        CHECK(reader.standingOf(word) == Standing::suspect);
    }
    for (const char16_t* word : {u"MPs", u"WALL", u"McKay", u"MacLeod"}) {
        CHECK(!proof::isMisshapen(word));
    }
    CHECK(reader.areOneWord(u"wh", u"ich,"));
    CHECK(!reader.areOneWord(u"the", u"wall"));
}

TEST(theDocumentsConfusionsRankSuggestionsInTheWordsOwnCase) {
    const proof::Proofreader reader(vocabularyOf(english, misread));
    CHECK_EQUAL(toUtf8(reader.suggest(u"“Rvild,", {}).at(0)), "“Wild,");
    CHECK_EQUAL(toUtf8(reader.suggest(u"RVAS", {}).at(0)), "WAS");
    CHECK_EQUAL(toUtf8(reader.suggest(u"thewall", {}).at(0)), "the wall");
}

TEST(aCorrectionTeachesItsConfusion) {
    proof::Proofreader reader(vocabularyOf(u"hall hall wall wind", u""));
    CHECK_EQUAL(toUtf8(reader.suggest(u"xall", {}).at(0)), "hall");
    reader.learn(u"xind", u"wind");
    CHECK_EQUAL(toUtf8(reader.suggest(u"xall", {}).at(0)), "wall");
}

TEST(sureCorrectionsLeaveNamesNumbersAndOldSpelling) {
    const proof::Proofreader reader(
        vocabularyOf(std::u16string(english) + u" music logic topic magic",
                     std::u16string(misread) + u" musick logick topick magick"));
    CHECK(reader.sureCorrectionOf(u"torvn,") == u"town,");
    for (const char16_t* word : {u"Rvall", u"ol", u"publick", u"1rvall", u"wall"}) {
        CHECK(!reader.sureCorrectionOf(word));
    }
}

TEST(russianIsLearntLikewise) {
    const proof::Proofreader reader(vocabularyOf(u"было рыба сыр мыло быстро дым",
                                                 u"бьшо мьшо рьгба сьгр бьгстро дьгм", "ru-RU"));
    CHECK(reader.standingOf(u"рьгба") == Standing::suspect);
    CHECK(reader.sureCorrectionOf(u"бьгстро") == u"быстро");
    CHECK_EQUAL(toUtf8(reader.suggest(u"Мьгло", {}).at(0)), "Мыло");
}

TEST(withNoDictionaryRecurrenceAndShapeStillCount) {
    proof::Vocabulary words(
        [](const auto& /*word*/, const auto& /*language*/) { return std::optional<bool>(); },
        {"lt-LT"});
    words.add(u"uostas uostas uostas laivas");
    const proof::Proofreader reader(words);
    CHECK_EQUAL(reader.vocabulary().missingDictionary(), "lt-LT");
    CHECK(reader.standingOf(u"uostas") == Standing::vouchedFor);
    CHECK(reader.standingOf(u"laivas") == Standing::unknown);
    CHECK(reader.standingOf(u"u0stas") == Standing::suspect);
}

TEST(theThresholdCountsForEveryWord) {
    CHECK(!proof::isDoubtful(Standing::vouchedFor, 50, 100));
    CHECK(proof::isDoubtful(Standing::vouchedFor, 50, 200));
    CHECK(proof::isDoubtful(Standing::unknown, 99, 100));
    CHECK(!proof::isDoubtful(Standing::unknown, 100, 100));
    CHECK(!proof::isDoubtful(Standing::suspect, 50, 0));
}

TEST(aWordIsShownInItsSentence) {
    CHECK_EQUAL(
        toUtf8(record::sentenceAround(u"It fell. Then the ", u"pier", u" went. So ends it.")),
        "Then the ‹pier› went.");
}

} // namespace
} // namespace cuneiform::test
