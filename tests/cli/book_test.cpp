#include "support/command.hpp"
#include "support/press.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/text/XBookmarksSupplier.hpp>
#include <com/sun/star/text/XFootnote.hpp>
#include <com/sun/star/text/XFootnotesSupplier.hpp>

namespace cuneiform::test {
namespace {

TEST(pagesAreBoundInNaturalOrderOnTheirOwnPaper) {
    const Desk desk("order");
    desk.put("page10.ed", EdFile().paragraph("Ten."));
    desk.put("page2.ed", EdFile({.width = 8391, .height = 11906}).paragraph("Two."));
    desk.put("Page1.ed", EdFile().paragraph("One."));
    desk.put("page3.ed", std::vector<std::uint8_t>{});
    const std::string output = desk.run("edconvert --book book.docx *.ed");
    CHECK_CONTAINS(output, "page3.ed: failed: byte 0: the file is empty");
    CHECK_CONTAINS(output, "exit 1");
    const Loaded book(desk.folder / "book.docx");
    CHECK_EQUAL(book.printedPages(), {"One.\n", "Two.\n", "Ten.\n"});
    CHECK_NEAR(book.pageStyleOf(book.paragraph("Two")).twips("Width"), 8391, 1);
}

TEST(pagesShareStylesAndStayAsTheyAreAlone) {
    const Desk desk("styles");
    Strings alone;
    for (const std::string name :
         {"letter", "magazine", "mixed-sections", "two-columns", "worn-copy"}) {
        desk.put("in/" + name + ".ed", bytesOf(sampleFile(name)));
        alone.push_back(Loaded(sampleFile(name)).printedPages().at(0));
    }
    CHECK_CONTAINS(desk.run("edconvert --book book.fodt in"), "exit 0");
    CHECK_EQUAL(Loaded(desk.folder / "book.fodt").printedPages(), alone);
    CHECK(desk.read("book.fodt").find("OCR Page") == std::string::npos);
}

Strings notesOf(const Loaded& book) {
    const auto notes = query<css::text::XFootnotesSupplier>(book.document())->getFootnotes();
    Strings all;
    for (int i = 0; i < notes->getCount(); ++i) {
        const auto note = notes->getByIndex(i).get<uno::Reference<css::text::XFootnote>>();
        all.push_back(writer::fromOffice(note->getAnchor()->getString()) + " " +
                      Item{note}.text().substr(0, 11));
    }
    return all;
}

TEST(aBookHasHeadsNumbersAndNotesOnItsOwnPages) {
    const Desk desk("kept");
    CHECK_CONTAINS(desk.run("edconvert --book book.odt '" SOURCE_DIR "/tests/data/book'"),
                   "exit 0");
    const Loaded book(desk.folder / "book.odt");
    const Strings pages = book.printedPages();
    CHECK_EQUAL(pages.size(), 6U);
    CHECK(pages[0].starts_with("The Long Winter") && pages[0].ends_with("21\n"));
    CHECK(pages[1].starts_with("22 THE HARBOUR BOOKS"));
    CHECK(pages[2].starts_with("THE LONG WINTER 23"));
    CHECK(book.body().text().find("HARBOUR BOOKS") == std::string::npos);
    CHECK_EQUAL(notesOf(book).size(), 10U);
    CHECK_EQUAL(notesOf(book)[2], "3 A reader wh");
    CHECK_CONTAINS(book.body().text(), "compare their notes.1 Timber");
}

TEST(aBookThatStartsOnAnEvenPageKeepsEachHeadOnItsSide) {
    const Desk desk("even");
    CHECK_CONTAINS(
        desk.run("edconvert --book book.odt '" SOURCE_DIR "/tests/data/book'/page[2-6].ed"),
        "exit 0");
    const Strings pages = Loaded(desk.folder / "book.odt").printedPages();
    CHECK(pages.at(0).starts_with("22 THE HARBOUR BOOKS"));
    CHECK(pages.at(1).starts_with("THE LONG WINTER 23"));
}

TEST(flowingPagesAreOneTextWithTheirStartsNamed) {
    const Desk desk("flow");
    for (const std::string format : {"odt", "docx"}) {
        CHECK_CONTAINS(desk.run("edconvert --options pages=flow --book book." + format +
                                " '" SOURCE_DIR "/tests/data/book'"),
                       "exit 0");
        const Loaded book(desk.folder / ("book." + format));
        CHECK_CONTAINS(book.paragraph("Work began in March").text(),
                       "drawings and letters from any period");
        CHECK_EQUAL(notesOf(book).size(), 10U);
        CHECK_EQUAL(book.paragraph("Ships and Cargo").number("OutlineLevel"), 1);
        CHECK(!book.paragraph("Ships and Cargo").string("PageDescName").empty());
        CHECK_EQUAL(query<css::text::XBookmarksSupplier>(book.document())
                        ->getBookmarks()
                        ->getElementNames()
                        .getLength(),
                    6);
    }
    CHECK_CONTAINS(desk.run("edconvert --options pages=flow --book book.pdf '" SOURCE_DIR
                            "/tests/data/book' && pdftotext -raw book.pdf -"),
                   "\fShips and Cargo\n");
    const Loaded book(desk.folder / "book.odt");
    const auto start = query<css::text::XBookmarksSupplier>(book.document())
                           ->getBookmarks()
                           ->getByName("Page 22")
                           .get<uno::Reference<css::text::XTextContent>>();
    const auto words = book.document()->getText()->createTextCursorByRange(start->getAnchor());
    words->goRight(12, true);
    CHECK_EQUAL(writer::fromOffice(words->getString()), "letters from");
    CHECK_CONTAINS(desk.run("edconvert --options pages=flow --book book.txt '" SOURCE_DIR
                            "/tests/data/book' && cat book.txt"),
                   "A reader who turns the pages today can follow the trade of the whole coast "
                   "from one season to the next.\n");
}

TEST(reviewWorksAcrossTheBook) {
    const Desk desk("review");
    desk.put("1.ed", EdFile().open().line().text("a ").text("flrst", 10));
    desk.put("2.ed", bytesOf(sampleFile("worn-copy")));
    CHECK_CONTAINS(desk.run("edconvert --book book.odt ."), "exit 0");
    writeFile("worn-copy.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
    const Reviewed book(desk.folder / "book.odt");
    CHECK_EQUAL(book.words().at(0), "flrst");
    CHECK_EQUAL(book.doubts().at(1).Page, 2);
    CHECK_EQUAL(book.doubts().back().Page, 2);
    CHECK(book.review->getCutOut(book.doubts()[1]).is());
}

EdFile concatenated(const std::vector<EdFile>& pages) {
    EdFile all = pages.front();
    for (std::size_t i = 1; i < pages.size(); ++i) {
        all.body.raw({pages[i].bytes()});
    }
    return all;
}

TEST(plainJoinsWhatRunsOverAPagesEnd) {
    const EdFile book = concatenated({EdFile().paragraph("It was a long win-").paragraph("17"),
                                      EdFile().paragraph("ter, and the"),
                                      EdFile().paragraph("river froze.").paragraph("Spring came."),
                                      EdFile().paragraph("so it ends.")});
    CHECK_EQUAL(
        Loaded(book, "layout=plain").body().outline(),
        {"It was a long win\u00ADter, and the river froze.", "17", "Spring came.", "so it ends."});
    CHECK_EQUAL(Loaded(book, "layout=editable").printedPages().size(), 4);
}

TEST(listsShareAStyleButNotTheirNumbers) {
    const auto pageOf = [](const std::string& first, const std::string& second) {
        return Press().line(first, {}).line(second, {.baseline = 2300}).file;
    };
    const Loaded book(concatenated({pageOf("1. Barley", "2. Oats"), pageOf("7. Millet", "8. Rye")}),
                      "layout=editable");
    CHECK_EQUAL(book.paragraph("Rye").string("ListLabelString"), "8.");
    CHECK_EQUAL(book.paragraph("Rye").string("NumberingStyleName"),
                book.paragraph("Oats").string("NumberingStyleName"));
}

} // namespace
} // namespace cuneiform::test
