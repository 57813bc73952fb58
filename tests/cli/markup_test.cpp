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

TEST(theReadmesWayFromAScannedPdfWorks) {
    const Desk desk("from-a-scan");
    const std::string command =
        desk.run("grep '^    build/edconvert scan.pdf' '" SOURCE_DIR "/README.md'");
    desk.run("ln -s '" BUILD_DIR "' build; pngtopnm '" SOURCE_DIR "/samples/two-columns.png' | "
             "pnmtotiff -xresolution 300 -yresolution 300 >scan.tif; tiff2pdf -z -o scan.pdf "
             "scan.tif; rm scan.tif");
    CHECK_CONTAINS(desk.run(command.substr(0, command.rfind("\nexit"))), "exit 0");
    CHECK_CONTAINS(desk.run("unzip -p scan.docx word/document.xml | sed 's/<[^>]*>//g'"),
                   "The railway reached");
}

} // namespace
} // namespace cuneiform::test
