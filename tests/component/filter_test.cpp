#include "support/loaded.hpp"

namespace cuneiform::test {
namespace {

std::vector<std::uint8_t> textFile(const std::string& text) {
    return {text.begin(), text.end()};
}

TEST(detectionGoesByContent) {
    for (const char* name :
         {"a.ed", "a.fed", "a.cf", "b.ED", "none", "моя страница 1.Ed", "a.doc"}) {
        const Loaded loaded(writeFile(name, EdFile().paragraph("found").bytes()));
        CHECK_EQUAL(loaded.filterName(), "CuneiForm ED");
        CHECK_EQUAL(loaded.body().text(), "found");
    }
}

TEST(otherFormatsAreLeftAlone) {
    CHECK_EQUAL(Loaded(writeFile("script.ed", textFile("\n1,$s/old/new/g\nw\nq\n# an ed script\n")))
                    .filterName(),
                "Text");
    CHECK_EQUAL(
        Loaded(writeFile("main.cf", textFile("\n# settings\nmyhostname = example\n"))).filterName(),
        "Text");
    CHECK_EQUAL(Loaded(writeFile("rich.ed", textFile("{\\rtf1 hello}"))).filterName(),
                "Rich Text Format");
    const auto word = bytesOf(Loaded(dataFile("charsets")).saveAs("doc"));
    CHECK_EQUAL(Loaded(writeFile("word.ed", word)).filterName(), "MS Word 97");
}

TEST(headlessConversionNeedsNoFlag) {
    writeFile("letter.ed", bytesOf(sampleFile("letter")));
    for (const std::string format : {"odt", "docx", "doc", "pdf", "txt"}) {
        runHeadless("--convert-to " + format + " letter.ed");
        const std::filesystem::path result = scratch() / ("letter." + format);
        const std::string text = format == "pdf" ? outputOf("pdftotext '" + result.string() + "' -")
                                                 : Loaded(result).body().text();
        CHECK_CONTAINS(text, "The Long Winter");
    }
}

TEST(unreadableFileFailsAloneWithItsCause) {
    std::vector<std::uint8_t> bytes = EdFile().paragraph("a").bytes();
    writeFile("good.ed", bytes);
    bytes.resize(50);
    writeFile("bad.ed", bytes);
    CHECK_CONTAINS(runHeadless("--convert-to txt bad.ed good.ed"),
                   "bad.ed: error: byte 38: the file ends inside an extension");
    CHECK(!exists(scratch() / "bad.txt") && exists(scratch() / "good.txt"));
}

TEST(damagedFileOpensWithAVisibleNotice) {
    std::vector<std::uint8_t> bytes = bytesOf(sampleFile("two-columns"));
    bytes.resize(bytes.size() / 2);
    for (const char* options :
         {"layout=stated", "layout=editable", "layout=exact", "layout=plain"}) {
        const Loaded loaded(writeFile("cut.ed", bytes), options);
        CHECK_CONTAINS(loaded.printedPages().at(0), "A reader who turns");
        CHECK_CONTAINS(loaded.printedPages().at(0), "The rest of this file could not be read");
        const Item notice = loaded.body().children().back();
        CHECK_EQUAL(notice.string("ParaStyleName"), "OCR Notice");
        CHECK_CONTAINS(notice.text(), loaded.warnings().substr(0, loaded.warnings().find('\n')));
    }
}

TEST(wrongOptionsAreRefusedWithTheRightOnes) {
    writeFile("page.ed", EdFile().paragraph("a").bytes());
    CHECK_CONTAINS(runHeadless("'--infilter=CuneiForm ED:layout=wide' --convert-to txt page.ed"),
                   "\"wide\" is not a value of layout; use one of editable, exact, stated, plain");
    CHECK_CONTAINS(runHeadless("'--infilter=CuneiForm ED:colour=red' --convert-to txt page.ed"),
                   "\"colour\" is not an option; use one of layout, ");
    CHECK(!exists(scratch() / "page.txt"));
}

TEST(optionsReachTheReader) {
    const Loaded loaded(EdFile({.charset = 1}).paragraph("\xA4\xA0"),
                        " layout = plain , codepage=866,");
    CHECK_EQUAL(loaded.body().text(), "да");
}

} // namespace
} // namespace cuneiform::test
