#include "edits/removal.hpp"
#include "pipeline/prepare.hpp"
#include "support/ledger.hpp"
#include "support/property.hpp"
#include "support/texts.hpp"

#include <regex>
#include <sstream>

namespace cuneiform::test {
namespace {

using namespace model;

/// Paragraphs with blanks between their words. A word that ends in "?" is marked.
edits::TypedText typed(const Strings& paragraphs) {
    edits::TypedText text;
    for (const std::string& paragraph : paragraphs) {
        std::istringstream words(paragraph);
        record::Gap gap = record::Gap::paragraph;
        for (std::string word; words >> word;) {
            const bool marked = word.ends_with('?');
            edits::TypedWord& added = text.words.emplace_back(
                edits::TypedWord{.gap = std::exchange(gap, record::Gap::blank)});
            for (const char16_t letter : fromUtf8(word.substr(0, word.size() - (marked ? 1 : 0)))) {
                added.letters.push_back({letter, marked});
            }
        }
    }
    return text;
}

pipeline::Prepared rebuilt(const Strings& paragraphs, const std::vector<ScanRegion>& regions = {}) {
    Document page = ledgerPage().file.read();
    const pipeline::Earlier earlier{pipeline::prepare(page, {}).records, typed(paragraphs)};
    page.pages[0].givenRegions = regions;
    return pipeline::prepare(std::move(page), {}, {}, &earlier);
}

const Strings ledger{"First the boats came in with the tide.",
                     "Second the nets were hung in the shecl?", "Herring salted", "Plaice smoked",
                     "Third the men went home to their beds."};

TEST(editsFollowTheirWordsIntoAnotherLayout) {
    const pipeline::Prepared result = rebuilt(
        {"The boats came in", "with the spring tide.", "Second the nets were hung in the shed",
         "Herrings salted", "Fresh Plaice dried", "Third the men? went home."},
        {{ScanRegion::Kind::text, thirdBox}, {ScanRegion::Kind::table, tableBox}});
    CHECK_EQUAL(paragraphTextsOf(result.document),
                {"The boats came in", "with the spring tide.",
                 "Second the nets were hung in the shed", "Third the men went home.", "Herrings",
                 "salted", "Fresh Plaice", "dried"});
    std::u16string marked;
    forEachParagraph(result.document, [&](const Paragraph& paragraph) {
        for (const Portion& portion : portionsOf(paragraph)) {
            marked += portion.doubtful ? portion.text : u"";
        }
    });
    CHECK_EQUAL(marked, u"men");
    CHECK(result.losses.empty());
}

TEST(joinedParagraphsStayJoined) {
    CHECK_EQUAL(
        paragraphTextsOf(
            rebuilt({ledger[0] + " " + ledger[1], ledger[2], ledger[3], ledger[4]}).document)
            .at(0),
        "First the boats came in with the tide. Second the nets were hung in the shecl");
}

TEST(onlyAnEditThatHasNoPlaceIsALoss) {
    const std::vector<ScanRegion> noise{{ScanRegion::Kind::noise, secondBox}};
    CHECK(rebuilt(ledger, noise).losses.empty());
    CHECK(rebuilt(
              {ledger[0], "Second the nets were hung in the shed", ledger[2], ledger[3], ledger[4]},
              noise)
              .losses == std::vector<edits::Loss>{{"The text “%1” has no place.", "shed"}});
}

TEST(theWordsThatNoiseRemovesAreThoseThatStillStand) {
    const Strings edited{ledger[0], "Second the nets were in the old shed", ledger[2], ledger[3],
                         ledger[4]};
    const auto removedBy = [&](ScanRegion::Kind kind) {
        return edits::wordsRemoved(pipeline::prepare(ledgerPage().file.read(), {}).records.at(0),
                                   typed(edited),
                                   rebuilt(edited, {{kind, secondBox}}).document.pages.at(0));
    };
    CHECK_EQUAL(removedBy(ScanRegion::Kind::noise),
                {u"Second", u"the", u"nets", u"were", u"in", u"the", u"old", u"shed"});
    CHECK_EQUAL(removedBy(ScanRegion::Kind::heading), {});
}

TEST(anyEditsOfWordsComeBackInTheSameLayout) {
    checkProperty([](const std::vector<std::pair<std::uint8_t, std::uint8_t>>& changes) {
        Strings paragraphs = ledger;
        for (const auto& [place, kind] :
             std::span(changes).first(std::min<std::size_t>(changes.size(), 6))) {
            std::string& text = paragraphs.at(place % paragraphs.size());
            const std::size_t at = std::min(text.find(' ', place % text.size()), text.size());
            const std::array<std::string, 4> news{" the", "s", " two words", ""};
            text.replace(at, kind % 4 == 3 ? text.find(' ', at + 1) - at : 0, news.at(kind % 4));
        }
        const auto plain = [](const Strings& all) {
            std::string text = joined(all, " ");
            std::ranges::replace(text, '\t', ' ');
            return std::regex_replace(text + " ", std::regex("\\?? +"), " ");
        };
        return plain(paragraphTextsOf(rebuilt(paragraphs).document)) == plain(paragraphs);
    });
}

} // namespace
} // namespace cuneiform::test
