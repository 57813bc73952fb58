#include "support/command.hpp"
#include "support/markup_file.hpp"
#include "support/pdf_file.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/util/XReplaceable.hpp>

namespace cuneiform::test {
namespace {

void putSample(const Desk& desk, const std::string& name) {
    for (const char* suffix : {".ed", ".png"}) {
        desk.put(name + suffix, bytesOf(SOURCE_DIR "/samples/" + name + suffix));
    }
}

/// "print.pdf", its scan "page.jpg", and "scan.pdf", which is that with Tesseract's layer of text.
void putScannedPdf(const Desk& desk) {
    desk.put("print.pdf",
             pdfOf({PdfPage().text("Of the Mill", 72, 90, "Bold", 20).prose(130).content()}));
    desk.run("pdftoppm -r 200 -gray -jpeg -singlefile print.pdf page && tesseract page.jpg scan "
             "pdf 2>/dev/null");
}

void replaceInText(const Loaded& document, const char* wrong, const char* right) {
    const auto replaceable = query<css::util::XReplaceable>(document.document());
    const auto search = replaceable->createReplaceDescriptor();
    search->setSearchString(writer::toOffice(wrong));
    search->setReplaceString(writer::toOffice(right));
    CHECK_EQUAL(replaceable->replaceAll(query<css::util::XSearchDescriptor>(search)), 1);
}

TEST(aReviewedDocumentGivesItsCorrectionsBack) {
    const Desk desk("giving-back");
    putScannedPdf(desk);
    {
        const Reviewed document(desk.folder / "scan.pdf", "layout=editable");
        Properties().set("RecordChanges", true).applyTo(document.document());
        replaceInText(document, "barley", "ячменя");
        replaceInText(document, "frozen ", "");
        desk.put("scan.odt", bytesOf(document.saveAs("odt")));
    }
    CHECK_CONTAINS(desk.run("edconvert --to searchable-pdf scan.odt 2>&1"),
                   "the result would replace scan.pdf, which the document was made from");
    CHECK_CONTAINS(
        desk.run(
            "edconvert --to searchable-pdf --out-dir out scan.odt && qpdf --check out/scan.pdf"),
        "exit 0");
    const std::string text = desk.run("pdftotext -raw out/scan.pdf -");
    CHECK_CONTAINS(text, "a sack of ячменя over the fields");
    CHECK(text.find("barley") == std::string::npos && text.find("miller") == text.rfind("miller"));
    CHECK_CONTAINS(desk.run("pdfimages -j out/scan.pdf image && cmp image-000.jpg page.jpg"),
                   "exit 0");
    CHECK_CONTAINS(desk.run("qpdf --json --json-key=outlines out/scan.pdf"),
                   "\"title\": \"Of the Mill\"");
    const auto leftOf = [&](const std::string& file, const std::string& word) {
        return std::stod(
            desk.run("pdftotext -bbox " + file + " - | grep '>" + word + "<' | cut -d'\"' -f2"));
    };
    CHECK_NEAR(leftOf("out/scan.pdf", "ячменя"), leftOf("print.pdf", "barley"), 2);
    CHECK_CONTAINS(
        desk.run("edconvert --to hocr scan.odt && grep -o 'x_wconf 100\">ячменя<' scan.hocr"),
        "exit 0");
}

TEST(aPictureThatADocumentLinksIsNotFetched) {
    const Desk desk("linked");
    desk.put("elsewhere/secret.png", bytesOf(SOURCE_DIR "/samples/letter.png"));
    desk.put(
        "in/linked.fodt",
        bytesIn(
            R"(<?xml version="1.0"?><office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" )"
            R"(xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" xmlns:xlink="http://www.w3.org/1999/xlink" office:mimetype="application/vnd.oasis.opendocument.text">)"
            R"(<office:body><office:text><text:p>Words<draw:frame draw:name="Far" text:anchor-type="as-char"><draw:image xlink:href="file://)" +
            (desk.folder / "elsewhere/secret.png").string() +
            R"("/></draw:frame></text:p></office:text></office:body></office:document>)"));
    CHECK_CONTAINS(desk.run("edconvert --to md in/linked.fodt 2>&1"),
                   "the picture \"Far\" cannot be read, and is left out");
    CHECK_EQUAL(desk.read("linked.md"), "Words\n");
}

TEST(aScanGoesIntoThePdfAsItIsCoded) {
    const Desk desk("coding");
    putSample(desk, "letter");
    const std::string same =
        "edconvert --to searchable-pdf letter.ed >/dev/null && pdftotext letter.pdf - | grep -c "
        "committee && pdfimages -list letter.pdf | awk 'NR == 3 { print $9 }' && "
        "test $(stat -c %s letter.pdf) -lt $(($(cat letter.png letter.tif 2>/dev/null | wc -c) + "
        "8000))";
    CHECK_EQUAL(desk.run(same), "1\nimage\nexit 0\n");
    desk.run("pdfimages -png letter.pdf own && pngtopnm letter.png | pnmtotiff -g4 -rowsperstrip "
             "9999 >letter.tif && rm letter.png");
    CHECK_EQUAL(desk.run(same), "1\nccitt\nexit 0\n");
    CHECK_CONTAINS(desk.run("pdfimages -png letter.pdf fax && cmp own-000.png fax-000.png"),
                   "exit 0");
    CHECK_CONTAINS(
        desk.run("rm letter.tif letter.pdf; edconvert --to searchable-pdf letter.ed 2>&1"),
        "page 1: its scan was not found");
    CHECK(!exists(desk.folder / "letter.pdf"));
}

TEST(anEpubIsValidAndHoldsPicturesTablesHeadingsAndPageNumbers) {
    const Desk desk("epub");
    putSample(desk, "wrapped-picture");
    putSample(desk, "ruled-merges");
    std::vector<std::string> pages;
    for (const char* number : {"41", "42"}) {
        pages.push_back(PdfPage()
                            .text("Mills", 72, 100, "Bold", 20)
                            .prose(130)
                            .text(number, 290, 800)
                            .content());
    }
    desk.put("z.pdf", pdfOf(pages));
    CHECK_CONTAINS(desk.run("edconvert --book book.epub ruled-merges.ed wrapped-picture.ed z.pdf"),
                   "exit 0");
    CHECK_CONTAINS(desk.run("java -jar /usr/share/java/epubcheck.jar book.epub 2>&1"),
                   "No errors or warnings detected");
    const std::string all = desk.run("unzip -p book.epub '*.xhtml'");
    for (const char* part : {"<img src=\"picture1.", "<th", "colspan=\"",
                             "<h1 id=", "epub:type=\"page-list\"", "title=\"42\""}) {
        CHECK_CONTAINS(all, part);
    }
}

TEST(tablesBecomeSheetsAndMarkdownTables) {
    const Desk desk("sheets");
    PdfPage page;
    page.prose(100)
        .text("Crop", 72, 190, "Bold")
        .text("Sacks", 250, 190, "Bold")
        .text("Note", 380, 190, "Bold");
    page.text("Oats", 72, 208)
        .text("1,200", 250, 208)
        .text("=SUM\\(A1\\)", 380, 208)
        .text("Rye", 72, 226)
        .text("12.50", 250, 226)
        .text("<b>", 380, 226);
    desk.put(
        "crops.pdf",
        pdfOf({page.text("Wheat", 72, 244).text("7", 250, 244).text("a | b", 380, 244).content()}));
    CHECK_CONTAINS(desk.run("edconvert --to xlsx crops.pdf 2>&1"),
                   "XLSX holds only the tables, and leaves out 1 paragraph");
    CHECK_EQUAL(desk.run("/usr/bin/python3 -c \"import openpyxl; print([(c.value, c.data_type) for "
                         "c in openpyxl.load_workbook('crops.xlsx').active[2]])\""),
                "[('Oats', 's'), (1200, 'n'), ('=SUM(A1)', 's')]\nexit 0\n");
    desk.run("edconvert --to md crops.pdf");
    CHECK_CONTAINS(desk.read("crops.md"),
                   "| **Crop** | **Sacks** | **Note** |\n| --- | --- | --- |\n| Oats | 1,200 | "
                   "\\=SUM(A1) |\n| Rye | 12.50 | \\<b\\> |\n| Wheat | 7 | a \\| b |\n");
}

TEST(runningLinesAndLabelsAreAtTheirPlacesEvenInFlowingText) {
    const Desk desk("places");
    std::vector<std::string> pages;
    for (const char* number : {"41", "42", "43"}) {
        PdfPage page;
        page.text("Mills of the Valley", 72, 50, "Italic", 9)
            .text(number, 520, 50, "Times", 9)
            .prose(100);
        pages.push_back(page.text("1.", 72, 190)
                            .text("Open the gate", 90, 190)
                            .text("2.", 72, 204)
                            .text("Turn the wheel", 90, 204)
                            .content());
    }
    desk.put("book.pdf", pdfOf(pages));
    CHECK_CONTAINS(desk.run("edconvert --to alto --options pages=flow book.pdf"), "exit 0");
    CHECK_EQUAL(desk.run("grep -A2 '<TopMargin>' book.xml | grep -o 'CONTENT=\"4.\"' | tr -d "
                         "'\\n'; grep -c 'CONTENT=\"2\\.\".*CONTENT=\"wheel\"' book.xml"),
                "CONTENT=\"41\"CONTENT=\"42\"CONTENT=\"43\"3\nexit 0\n");
    // A correction in the header is one on each page.
    CHECK_EQUAL(
        desk.run("edconvert --to fodt book.pdf >/dev/null && sed 's/of the Valley/of the Alley/' "
                 "book.fodt >edited.fodt && " +
                 headlessOffice() +
                 " --convert-to odt edited.fodt >/dev/null 2>&1 && edconvert --to hocr edited.odt "
                 ">/dev/null && grep -oE '>(Valley|Alley|42)<' edited.hocr | tr -d '\\n'"),
        ">Alley<>Alley<>42<>Alley<exit 0\n");
}

TEST(aDocumentOfTheFirstReleaseTakesItsPlacesFromItsSource) {
    const Desk desk("first-release");
    desk.put("old.odt", bytesOf(SOURCE_DIR "/tests/data/released/worn-copy.odt"));
    CHECK_CONTAINS(desk.run("edconvert --to hocr old.odt"),
                   "put the file that it was made from beside it");
    putSample(desk, "worn-copy");
    CHECK_CONTAINS(desk.run("edconvert --to hocr old.odt && edconvert --to hocr worn-copy.ed"),
                   "exit 0");
    const auto boxOf = [&](const std::string& file) {
        return desk.run("grep -oE 'bbox [0-9 ]+;[^>]*>Volunteers' " + file + " | cut -d';' -f1");
    };
    CHECK(boxOf("old.hocr").starts_with("bbox "));
    CHECK_EQUAL(boxOf("old.hocr"), boxOf("worn-copy.hocr"));
}

TEST(theOfficesOwnPdfAndEpubStayItsOwn) {
    const Desk desk("own-filters");
    putSample(desk, "letter");
    const std::string arguments =
        " --outdir '" + desk.folder.string() + "' '" + (desk.folder / "letter.ed").string() + "'";
    CHECK_CONTAINS(runHeadless("--convert-to pdf" + arguments), "using filter : writer_pdf_Export");
    CHECK_CONTAINS(runHeadless("--convert-to epub" + arguments), "using filter : EPUB\n");
    CHECK_CONTAINS(runHeadless("--convert-to md:'Markdown Text'" + arguments),
                   "using filter : Markdown Text");
    CHECK_CONTAINS(desk.read("letter.md"), "committee");
}

TEST(aFoldersPdfsAndImagesAreInputsOnlyWithAll) {
    const Desk desk("all");
    desk.put("in/letter.ed", bytesOf(sampleFile("letter")));
    desk.put("in/letter.png", bytesOf(SOURCE_DIR "/samples/letter.png"));
    desk.put("in/typed.pdf", pdfOf({PdfPage().prose(100).content()}));
    desk.run("edconvert --out-dir some in; edconvert --all --to pdf --out-dir in in");
    CHECK_EQUAL(desk.list("some"), "letter.odt ");
    CHECK_EQUAL(desk.list("in"), "letter.ed letter.pdf letter.png typed-2.pdf typed.pdf ");
}

TEST(pdfsThatAreReadAheadKeepTheirOwnTextPicturesAndFaults) {
    const Desk desk("ahead");
    for (const std::string name : {"a", "c", "e"}) {
        desk.put(name + " 1.pdf", pdfOf({PdfPage()
                                             .text("Page " + name + " is here.", 72, 86)
                                             .prose(100)
                                             .fill(72, 200, 200, 100, "1 0 0")
                                             .content()}));
    }
    desk.run(
        "echo '%PDF-1.4 and no more' >b.pdf; qpdf --encrypt secret secret 256 -- 'a 1.pdf' d.pdf");
    const std::string said = desk.run("edconvert --jobs 1 --to fodt --out-dir out *.pdf 2>&1");
    CHECK_CONTAINS(said, "b.pdf: failed");
    CHECK_CONTAINS(said, "the PDF needs a password");
    CHECK_EQUAL(desk.list("out"), "a 1.fodt c 1.fodt e 1.fodt ");
    for (const std::string name : {"a", "c", "e"}) {
        CHECK_CONTAINS(desk.read("out/" + name + " 1.fodt"), "Page " + name + " is here.");
        CHECK_CONTAINS(desk.read("out/" + name + " 1.fodt"), "<draw:image");
    }
}

TEST(aRecognisedPageIsRebuiltAfterReopeningFromItsStoredReading) {
    const Desk desk("stored");
    putScannedPdf(desk);
    CHECK_CONTAINS(desk.run("edconvert page.jpg && rm page.jpg"), "exit 0");
    const Reviewed document(desk.folder / "page.odt");
    replaceInText(document, "barley", "oats");
    uno::Sequence<org::cuneiformed::Region> regions = document.regions->getRegions(1);
    CHECK_EQUAL(document.paragraph("Of the Mill").string("ParaStyleName"), "Heading 1");
    regions.getArray()[0].Kind = "caption";
    document.regions->applyRegions(1, regions, false);
    CHECK_EQUAL(document.paragraph("Of the Mill").string("ParaStyleName"), "Caption");
    CHECK_CONTAINS(document.body().text(), "a sack of oats over");
}

} // namespace
} // namespace cuneiform::test
