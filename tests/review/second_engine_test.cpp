#include "review/service/paragraph_text.hpp"
#include "review/service/text_places.hpp"
#include "support/command.hpp"
#include "support/ledger.hpp"
#include "support/reviewed.hpp"
#include "writer/undo.hpp"

#include <com/sun/star/io/IOException.hpp>
#include <com/sun/star/lang/IllegalArgumentException.hpp>
#include <com/sun/star/util/XCloseable.hpp>

namespace cuneiform::test {
namespace {

writer::Target wholeOf(const Loaded& loaded) {
    return {office().context(), loaded.document(), true};
}

/// With its tracked changes accepted.
std::string readingOf(const writer::Target& target) {
    std::string text;
    review::readParagraphs(target, [&](const review::ParagraphText& each) {
        text += model::toUtf8(each.text()) + "\n";
    });
    return text;
}

Doubt doubtOn(const Reviewed& loaded, const char* text) {
    const std::vector<Doubt> all = loaded.doubts();
    const auto found = std::ranges::find(all, writer::toOffice(text), &Doubt::Text);
    CPPUNIT_ASSERT_MESSAGE(text, found != all.end());
    return *found;
}

Doubt secondShedIn(const Reviewed& book) {
    return book.proofreading->getWordAt(review::findWord(wholeOf(book), u"shecl").at(1));
}

std::string failureOf(const std::function<void()>& call) {
    try {
        call();
    } catch (const uno::Exception& error) {
        return writer::fromOffice(error.Message);
    }
    return "";
}

TEST(aSecondReadingClearsMarksAndMakesThemAndLeavesTheUsersWorkAlone) {
    const Reviewed page(besideItsScan("worn-copy"));
    page.proofreading->refine();
    page.review->settle(doubtOn(page, "shecl"), "hut");
    page.review->settle(doubtOn(page, "Minter"), "Minter");
    const Strings before = page.words();
    const std::string text = page.body().text();
    const auto result = page.scans->readWithSecondEngine("tesseract", "auto", false);
    CHECK_EQUAL(page.body().text(), text);
    CHECK_EQUAL(std::vector({result.Cleared, result.Corrected, result.UnreadPages}), {2, 0, 0});
    const Strings after = page.words();
    for (const char* gone : {"harbour", "are", "hut", "Minter"}) {
        CHECK_EQUAL(std::ranges::count(after, gone), 0);
    }
    for (const auto& [read, printed] :
         {std::pair{"tool", "took"}, {"v as", "was"}, {"[.ocal", "Local"}, {"Fach", "Each"}}) {
        CHECK_EQUAL(stringsOf(page.review->suggest(doubtOn(page, read))).at(0), printed);
    }
    const Reviewed saved(page.saveAs("odt"));
    CHECK_EQUAL(stringsOf(saved.review->suggest(doubtOn(saved, "v as"))).at(0), "was");
    writer::undoManagerOf(wholeOf(page))->undo();
    CHECK_EQUAL(page.words(), before);
}

TEST(itsSureReadingsBecomeTrackedChangesInOneStep) {
    const Reviewed page(besideItsScan("worn-copy"));
    const std::string text = page.body().text();
    CHECK(page.scans->readWithSecondEngine("tesseract", "eng", true).Corrected >= 8);
    for (const char* right : {"the customs shed.", "The Long Winter", "Each page", "Few of these",
                              "the port was closed", "lamp from the pier"}) {
        CHECK_CONTAINS(readingOf(wholeOf(page)), right);
    }
    CHECK_CONTAINS(page.body().text(), "MinterWinter");
    CHECK(!Item{page.document()}.flag("RecordChanges"));
    writer::undoManagerOf(wholeOf(page))->undo();
    CHECK_EQUAL(page.body().text(), text);
}

TEST(russianIsReadAgainInRussian) {
    besideItsScan("russian-columns");
    CHECK_EQUAL(
        outputOf(
            "cd '" + scratch().string() +
            "' && tesseract russian-columns.png russian -l rus hocr 2>/dev/null && "
            "sed -i -E '0,/>лет/s//>лес/' russian.hocr && grep -o '>лес' russian.hocr | head -1"),
        ">лес\n");
    const Reviewed page(scratch() / "russian.hocr");
    page.proofreading->refine();
    CHECK_EQUAL(std::ranges::count(page.words(), "лес"), 0); // it is a word too
    page.scans->readWithSecondEngine("auto", "auto", false);
    CHECK_EQUAL(stringsOf(page.review->suggest(doubtOn(page, "лес"))).at(0), "лет");
}

TEST(whatIsMissingForAReadingIsNamed) {
    const Reviewed lonely(writeFile("no-scan.ed", ledgerPage().file.bytes()));
    CHECK_EQUAL(failureOf([&] { lonely.scans->readWithSecondEngine("auto", "auto", false); }),
                "No scan of no-scan.ed was found.");
    CHECK_EQUAL(failureOf([&] {
                    lonely.tools->readRegion(1, {"text", {280, 780, 900, 140}, false, {}, {}},
                                             "auto", "auto", true);
                }),
                "No scan of no-scan.ed was found.");
    const Reviewed page(besideItsScan("worn-copy"));
    CHECK_CONTAINS(failureOf([&] { page.scans->readWithSecondEngine("tesseract", "yor", false); }),
                   "tesseract-ocr-yor");
    CHECK_CONTAINS(failureOf([&] { page.scans->readWithSecondEngine("abacus", "auto", false); }),
                   "tesseract");
    CHECK_EQUAL(failureOf([&] {
                    page.tools->readRegion(1, {"text", {300, 2900, 900, 300}, false, {}, {}},
                                           "auto", "auto", true);
                }),
                "The engine found no text in this region.");
}

TEST(aRegionThatIsReadAgainIsStoredAndNeedsNoEngineAfterwards) {
    const Reviewed page(besideItsScan("worn-copy"));
    page.review->settle(doubtOn(page, "shecl"), "shed");
    const std::string text = page.body().text();
    const css::awt::Rectangle word = doubtOn(page, "Minter").Boxes[0];
    CHECK_EQUAL(stringsOf(page.tools->readRegion(
                    1, {"heading", {300, word.Y - 20, 1900, word.Height + 50}, false, {}, {}},
                    "tesseract", "auto", false)),
                {});
    CHECK_EQUAL(page.body().text(), replaced(text, "Minter", "Winter"));
    CHECK_EQUAL(writer::fromOffice(page.scans->getWordOnScan(1, {word.X + 9, word.Y + 9}).Text),
                "Winter");

    const Reviewed saved(page.saveAs("odt"));
    CHECK_EQUAL(stringsOf(saved.regions->applyRegions(1, saved.regions->getRegions(1), false)), {});
    CHECK_EQUAL(saved.body().text(), page.body().text());
    const auto plain = saved.scans->reopen("layout=plain", true);
    CHECK_CONTAINS(Item{plain->getText()}.text(), "customs shed.\nThe Long Winter");
    query<css::util::XCloseable>(plain)->close(true);

    writer::undoManagerOf(wholeOf(page))->undo();
    CHECK_EQUAL(page.body().text(), text);
}

TEST(aPixelOfTheScanLeadsToItsWordWhateverWasTyped) {
    const Reviewed book(ledgerBook("clicked.ed"));
    const Doubt second = secondShedIn(book);
    const css::awt::Point inWord(second.Boxes[0].X + 5, second.Boxes[0].Y + 5);
    const auto sentenceAt = [&](int page) {
        const Doubt word = book.scans->getWordOnScan(page, inWord);
        return word.Range.is() ? writer::fromOffice(book.proofreading->getSentence(word)) : "";
    };
    CHECK(review::startTogether(book.scans->getWordOnScan(2, inWord).Range, second.Range));
    book.review->settle(second, "barn");
    CHECK_EQUAL(sentenceAt(2), "Second the nets were hung in the ‹barn›");
    CHECK_EQUAL(sentenceAt(3), "Second the nets were hung in the ‹shecl›");
    book.document()->getText()->insertControlCharacter(
        book.scans->getWordOnScan(3, inWord).Range->getStart(), 0, false);
    CHECK_EQUAL(sentenceAt(3), "‹shecl›");
    book.scans->getWordOnScan(1, inWord).Range->setString("");
    CHECK_EQUAL(sentenceAt(1), "");
    CHECK(!book.scans->getWordOnScan(2, {5, 5}).Range.is());
    CHECK(!book.scans->getWordOnScan(9, inWord).Range.is());
}

TEST(aBookThatWasProofreadByPageFlowsWithItsCorrections) {
    const Reviewed book(ledgerBook("flowed.ed"));
    book.review->settle(secondShedIn(book), "barn");
    const auto flowing = book.scans->reopen("pages=flow", true);
    const writer::Target target(office().context(), flowing, true);
    CHECK_EQUAL(review::loadRecords(target).at(1).sheet, 0);
    CHECK_CONTAINS(readingOf(target), "in May.\nSecond the nets were hung in the barn");

    query<css::util::XCloseable>(flowing)->close(true);
    CHECK_CONTAINS(failureOf([&] { book.scans->reopen("pages=some", true); }), "flow");
}

TEST(cellsAreMergedAndSplitEachInOneStep) {
    const Reviewed page(besideItsScan("ruled-merges"));
    const auto cells = [&] { return writer::cellsOf(page.tables().at(0).object).size(); };
    const std::size_t before = cells();
    CHECK_EQUAL(page.tools->getMergedCells(1).getLength(), 3);
    CHECK_EQUAL(stringsOf(page.tools->mergeCells(1, {900, 920, 300, 0}, false)), {});
    CHECK_EQUAL(page.tables().at(0).cell("B3").text(), "412 385");
    CHECK_EQUAL(cells(), before - 1);
    CHECK_EQUAL(stringsOf(page.regions->applyRegions(1, page.regions->getRegions(1), false)), {});
    CHECK_EQUAL(page.tools->getMergedCells(1).getLength(), 4);
    CHECK_EQUAL(stringsOf(page.tools->splitCells(1, {900, 700, 9, 9}, false)), {});
    CHECK_EQUAL(page.tables().at(0).cell("B1").text() + "|" + page.tables().at(0).cell("C1").text(),
                "Arrivals by|season");
    writer::undoManagerOf(wholeOf(page))->undo();
    CHECK_EQUAL(page.tables().at(0).cell("B1").text(), "Arrivals by season");
    CHECK_EQUAL(failureOf([&] {
                    page.tools->splitCells(1, {400, 1180, 9, 9}, false);
                }),
                "the box reaches into no merged cell");
    const auto size = Item{page.tools->getPagePicture(1)}.get<css::awt::Size>("SizePixel");
    CHECK_NEAR(1.0 * size.Height / size.Width, 297.0 / 210, 0.01);
}

TEST(theRegionsOfEveryChangedFileAreSaved) {
    const Desk desk("changed-pages");
    for (const auto& [name, opening] : {std::pair{"p1.ed", "Once upon a time it snowed."},
                                        {"p2.ed", "We had luck in May."},
                                        {"p3.ed", "Thrice the bell rang."}}) {
        std::filesystem::copy(writeFile(name, ledgerPage(opening).file.bytes()), desk.folder);
    }
    CHECK_CONTAINS(desk.run("edconvert --book book.odt ."), "exit 0");
    const Reviewed book(writeFile("three.odt", bytesOf(desk.folder / "book.odt")));
    CHECK_EQUAL(
        stringsOf(book.regions->applyToPages(
            {"table", {tableBox.x, tableBox.y, tableBox.width, tableBox.height}, false, {}, {}},
            writer::sequenceOf<sal_Int32>({1, 3}), false)),
        {});
    CHECK_EQUAL(stringsOf(book.tools->saveChangedRegions()),
                {writer::fromOffice(cli::urlOf(scratch() / "p1.regions.json")),
                 writer::fromOffice(cli::urlOf(scratch() / "p3.regions.json"))});
    CHECK_EQUAL(Loaded(scratch() / "p3.ed").tables().size(), 1U);
}

} // namespace
} // namespace cuneiform::test
