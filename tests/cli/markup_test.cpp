#include "support/command.hpp"
#include "support/markup_file.hpp"
#include "support/reviewed.hpp"

namespace cuneiform::test {
namespace {

std::vector<std::uint8_t> markupSample(const char* suffix) {
    return bytesOf(sampleFile("two-columns").replace_extension(suffix));
}

TEST(bothFormatsAreFoundByContentAndLaidOut) {
    for (const auto& [sample, name, filter] : {std::tuple("hocr", "a.hocr", "hOCR Document"),
                                               {"hocr", "b.html", "hOCR Document"},
                                               {"hocr", "c.xhtml", "hOCR Document"},
                                               {"hocr", "d.xml", "hOCR Document"},
                                               {"xml", "e.xml", "ALTO Document"},
                                               {"xml", "f", "ALTO Document"}}) {
        const Loaded page(writeFile(name, markupSample(sample)));
        CHECK_EQUAL(page.filterName(), filter);
        CHECK_EQUAL(page.sections().at(0).columns(9000).size(), 3U);
        CHECK_EQUAL(page.paragraph("Notes for Readers").string("ParaStyleName"), "Heading 1");
        CHECK_EQUAL(page.printedPages().size(), 1U);
    }
}

TEST(ordinaryHtmlAndXmlAreLeftToTheOffice) {
    const Loaded page(writeFile(
        "plain.html", bytesIn("<html><body><p>About ocr_page and <b>alto</b></p></body></html>")));
    CHECK_CONTAINS(page.filterName(), "HTML");
    CHECK_EQUAL(
        Loaded(writeFile("plain.xml", bytesIn("<?xml version='1.0'?><choir><alto/></choir>")))
            .filterName(),
        "Text");
}

TEST(aPageInSeveralFormatsIsConvertedOnce) {
    const Desk desk("formats-of-a-page");
    const auto alto = [](const std::string& word) {
        return bytesIn("<alto><Page><TextBlock><TextLine><String CONTENT='" + word +
                       "'/></TextLine></TextBlock></Page></alto>");
    };
    desk.put("in/a.ed", EdFile().paragraph("ed"));
    for (const char* name : {"in/a.hocr", "in/b.html"}) {
        desk.put(name, bytesIn(hocrPage(hocrLine("hocr", 300, 300))));
    }
    for (const char* name : {"in/a.xml", "in/b.xml", "in/c.alto.xml"}) {
        desk.put(name, alto("alto"));
    }
    desk.put("in/index.html", bytesIn("<html><p>A list</p></html>"));
    CHECK_CONTAINS(desk.run("edconvert --to txt --out-dir out in"), "exit 0");
    CHECK_EQUAL(desk.list("out"), "a.txt b.txt c.txt ");
    CHECK_EQUAL(desk.run("cat out/* | tr -cd a-z"), "edhocraltoexit 0\n");
}

TEST(theReadmesWayFromAnImageWorks) {
    const Desk desk("from-an-image");
    const std::string commands =
        desk.run("grep -A1 '^    tesseract ' '" SOURCE_DIR "/README.md' | sed 's/#.*//'");
    desk.run("ln -s '" SOURCE_DIR "/samples' '" BUILD_DIR "' .");
    CHECK_CONTAINS(desk.run(commands.substr(0, commands.rfind("\nexit"))), "exit 0");
    CHECK_CONTAINS(Loaded(desk.folder / "page.odt").body().text(), "The railway reached");
}

} // namespace
} // namespace cuneiform::test
