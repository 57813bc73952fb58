#include "support/command.hpp"
#include "support/press.hpp"
#include "support/reviewed.hpp"
#include "support/test.hpp"

#include <com/sun/star/document/XRedlinesSupplier.hpp>

#include <future>
#include <set>

namespace cuneiform::test {
namespace {

using writer::fromOffice;

/// The engine is unsure of the second line, which is right, and sure of the third, which is not.
EdFile misreadPage() {
    Press press;
    press.line("The wall was wet when we went with the wind.", {});
    press.line("harbor lights", {.baseline = 3000, .confidence = 60});
    press.line("Our rvall got rvet rvhen out rvith that rvind near Ochus.", {.baseline = 4000});
    return press.file;
}

TEST(aPageIsWeighedAgainstTheDictionaryOnce) {
    const Reviewed page(misreadPage(), "layout=editable");
    CHECK_EQUAL(page.words(), {"harbor", "lights"});
    page.proofreading->refine();
    CHECK_EQUAL(page.words(), {"rvall", "rvet", "rvhen", "rvith", "rvind"});
    CHECK_EQUAL(page.doubts()[0].Boxes.getLength(), 1);
    CHECK_EQUAL(stringsOf(page.review->suggest(page.doubts()[3])).at(0), "with");
    page.review->settle(page.doubts()[0], "rvall");
    const Reviewed again(page.saveAs("odt"));
    again.proofreading->refine();
    CHECK_EQUAL(again.words(), {"rvet", "rvhen", "rvith", "rvind"});
}

TEST(doubtsAreGroupedByKind) {
    const Reviewed page(misreadPage(), "layout=editable");
    page.proofreading->refine();
    const org::cuneiformed::Kind kind = page.proofreading->getKinds()[0];
    CHECK_EQUAL(fromOffice(kind.Read + ">" + kind.Printed), "rv>w");
    CHECK_EQUAL(stringsOf(kind.Replacements), {"wall", "wet", "when", "with", "wind"});
}

TEST(anyWordHasItsPlaceAndSentence) {
    const Reviewed page(misreadPage(), "layout=editable");
    const auto cursor = page.document()->getText()->createTextCursor();
    cursor->goRight(6, false);
    const Doubt word = page.proofreading->getWordAt(query<css::text::XTextRange>(cursor));
    CHECK_EQUAL(fromOffice(page.proofreading->getSentence(word)),
                "The ‹wall› was wet when we went with the wind.");
    CHECK_NEAR(word.Boxes[0].X, (1440 + Press::widthOf("The ", {})) * 300 / 1440, 3);
}

TEST(aWordKeepsItsPlaceWhenItsParagraphIsJoinedToAnother) {
    Press press;
    press.line("They went to see the mil", {.baseline = 2000})
        .line("Ler came home by the road", {.baseline = 4000});
    const Reviewed page(press.file, "layout=editable");
    const auto cursor = page.document()->getText()->createTextCursor();
    const auto footOfWord = [&] {
        const css::awt::Rectangle box =
            page.proofreading->getWordAt(query<css::text::XTextRange>(cursor)).Boxes[0];
        return box.Y + box.Height;
    };
    cursor->goRight(24, false);
    CHECK_NEAR(footOfWord(), 2000 * 300.0 / 1440, 8);
    cursor->goRight(1, true);
    cursor->setString({});
    cursor->goRight(11, false);
    CHECK_NEAR(footOfWord(), 4000 * 300.0 / 1440, 8);
}

TEST(eachOfSeveralEqualCellsHasItsOwnPlace) {
    Press press;
    const Strings names{"Herring", "Plaice", "Haddock", "Whiting"};
    for (std::size_t row = 0; row < names.size(); ++row) {
        const double baseline = 2000 + 300 * static_cast<double>(row);
        press.line(names[row], {.baseline = baseline});
        press.line("12.50", {.x = 4800, .baseline = baseline})
            .line("12.50", {.x = 7200, .baseline = baseline});
    }
    const Reviewed page(press.file, "layout=editable");
    for (int row = 0; row < 4; ++row) {
        for (const auto& [column, x] : {std::pair("B", 1000), std::pair("C", 1500)}) {
            const auto cell = query<css::text::XTextRange>(
                page.tables().at(0).cell(column + show(row + 1)).object);
            const css::awt::Rectangle box = page.proofreading->getWordAt(cell->getStart()).Boxes[0];
            CHECK_NEAR(box.X, x, 8);
            CHECK_NEAR(box.Y + box.Height, (2000 + 300 * row) * 300.0 / 1440, 8);
        }
    }
}

TEST(severalCallersAtOnceGetWhatOneWould) {
    const Reviewed page(misreadPage(), "layout=editable");
    const auto work = [&] {
        page.proofreading->refine();
        std::set<std::string> answers;
        const Doubt word = page.proofreading->getWordAt(page.document()->getText()->getStart());
        for (int times = 0; times < 20; ++times) {
            Doubt other = word;
            other.Text = "rvith";
            answers.insert(stringsOf(page.review->suggest(other)).at(0));
            page.proofreading->getKinds();
        }
        return answers;
    };
    std::array<std::future<std::set<std::string>>, 4> callers;
    std::ranges::generate(callers, [&] { return std::async(std::launch::async, work); });
    for (auto& caller : callers) {
        CHECK_EQUAL(caller.get(), {"with"});
    }
    CHECK_EQUAL(page.words(), {"rvall", "rvet", "rvhen", "rvith", "rvind"});
}

TEST(sureCorrectionsAreTrackedWhereTheFormatAllows) {
    const Desk desk("sure");
    desk.put("page.ed", misreadPage());
    CHECK_CONTAINS(
        desk.run("edconvert --options correct=sure,doubts=off --to txt page.ed && cat page.txt"),
        "Our wall got wet when out with that wind near Ochus.");
    CHECK_CONTAINS(
        desk.run("edconvert --options correct=sure --report r.json page.ed && tr -d ' ' < r.json"),
        R"("corrected_words":5)");
    const Reviewed page(desk.folder / "page.odt");
    int changes = 0;
    for (const auto all = query<css::document::XRedlinesSupplier>(page.document())
                              ->getRedlines()
                              ->createEnumeration();
         all->hasMoreElements(); all->nextElement()) {
        ++changes;
    }
    CHECK_EQUAL(changes, 10);
    CHECK_EQUAL(page.words(), {});
    CHECK(!Item{page.document()}.flag("RecordChanges"));
}

TEST(aDoubtInAFootnoteIsListedWithItsPlace) {
    writeFile("footnotes.png", bytesOf(dataFile("cases/footnotes").replace_extension("png")));
    const std::vector<Doubt> doubts = Reviewed(dataFile("cases/footnotes")).doubts();
    const auto found =
        std::ranges::find(doubts, "fiood", [](const Doubt& each) { return fromOffice(each.Text); });
    CHECK(found != doubts.end() && found->Boxes.getLength() == 1);
}

TEST(aDocumentWithReviewDataOfTheFirstReleaseResumes) {
    writeFile("worn-copy.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
    const Reviewed page(SOURCE_DIR "/tests/data/released/worn-copy.odt");
    page.proofreading->refine();
    CHECK_EQUAL(page.doubts().size(), 12U);
    CHECK(page.review->getCutOut(page.doubts()[0]).is());
    CHECK(page.review->suggest(page.doubts()[0]).hasElements());
    page.review->settle(page.doubts()[0], "shed");
    CHECK_EQUAL(Reviewed(page.saveAs("odt")).doubts().size(), 11U);
}

} // namespace
} // namespace cuneiform::test
