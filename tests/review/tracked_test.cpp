#include "review/service/text_places.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/document/XRedlinesSupplier.hpp>

namespace cuneiform::test {
namespace {

/// A page whose changes are recorded.
struct Tracked : Reviewed {
    Tracked() : Reviewed(SOURCE_DIR "/tests/data/markup/tracked.hocr") {
        Properties().set("RecordChanges", true).applyTo(document());
    }

    review::Range placeOf(const std::u16string& word) const {
        return review::findWord({office().context(), document(), true}, word).at(0);
    }

    Strings changes() const {
        Strings types;
        for (const writer::Object& each :
             writer::partsOf(query<css::document::XRedlinesSupplier>(document())->getRedlines())) {
            types.push_back(Item{each}.string("RedlineType"));
        }
        return types;
    }

    std::string sentenceOf(const Doubt& word) const {
        return writer::fromOffice(proofreading->getSentence(word));
    }
};

TEST(deletedTextIsNoPartOfAWordAndNoDoubt) {
    const Tracked page;
    CHECK_EQUAL(page.words(), {"harbonr", "ledgcr", "bcat"});
    page.review->settle(page.doubts().at(0), "harbour");
    page.doubts().at(1).Range->setString({});
    CHECK_EQUAL(page.words(), {"ledgcr"});
    CHECK_EQUAL(page.changes(), {"Delete", "Insert", "Delete"});
    CHECK(page.sentenceOf(page.doubts().at(0))
              .starts_with("The harbour master kept a small green ‹ledgcr› on"));
    const Doubt word = page.proofreading->getWordAt(page.placeOf(u"harbour"));
    CHECK_EQUAL(writer::fromOffice(word.Text), "harbour");
    CHECK_EQUAL(word.Boxes[0].X, 384);
}

TEST(aDoubtThatIsPartlyDeletedIsOneWord) {
    const Tracked page;
    const auto letter =
        page.document()->getText()->createTextCursorByRange(page.doubts().at(0).Range->getStart());
    letter->goRight(5, false);
    letter->goRight(1, true);
    letter->setString({});
    CHECK_EQUAL(page.words(), {"harbor", "ledgcr", "bcat"});
    page.review->settle(page.doubts().at(0), "harbor");
    CHECK_EQUAL(page.words(), {"ledgcr", "bcat"});
    CHECK_EQUAL(page.changes(), {"Delete"});
}

TEST(markingAndAcceptingAreNotTracked) {
    const Tracked page;
    page.proofreading->refine();
    CHECK_EQUAL(std::ranges::count(page.words(), "larnps"), 1);
    page.review->settle(page.doubts().at(0), "harbonr");
    CHECK_EQUAL(page.words().at(0), "ledgcr");
    page.review->removeReviewData();
    CHECK_EQUAL(page.changes(), {});
    CHECK(Item{page.document()}.flag("RecordChanges"));
}

TEST(aLetterOfTwoUnitsIsSelectedWithItsWord) {
    const Tracked page;
    for (const std::u16string word : {u"𠮷nobody", u"town"}) {
        const Doubt found = page.proofreading->getWordAt(page.placeOf(word)->getEnd());
        CHECK_EQUAL(writer::fromOffice(found.Range->getString()), model::toUtf8(word));
    }
    page.review->settle(page.proofreading->getWordAt(page.placeOf(u"𠮷nobody")),
                        writer::toOffice("𠮷one"));
    CHECK_CONTAINS(page.sentenceOf(page.proofreading->getWordAt(page.placeOf(u"town"))),
                   "so that 𠮷one in the ‹town› would");
}

} // namespace
} // namespace cuneiform::test
