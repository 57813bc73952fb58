#include "support/command.hpp"
#include "support/press.hpp"
#include "support/reviewed.hpp"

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

TEST(reviewWorksAcrossTheBook) {
    const Desk desk("review");
    desk.put("1.ed", EdFile().open().line().text("a ").text("first", 10));
    desk.put("2.ed", bytesOf(sampleFile("worn-copy")));
    CHECK_CONTAINS(desk.run("edconvert --book book.odt ."), "exit 0");
    writeFile("worn-copy.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
    const Reviewed book(desk.folder / "book.odt");
    CHECK_EQUAL(book.doubts().size(), 13);
    CHECK_EQUAL(book.doubts()[1].Page, 2);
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
