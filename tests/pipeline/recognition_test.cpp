#include "pipeline/recognition.hpp"
#include "programs/running.hpp"
#include "support/markup_file.hpp"
#include "support/pdf_file.hpp"
#include "support/texts.hpp"

#include <boost/algorithm/string/join.hpp>
#include <fstream>

namespace cuneiform::test {
namespace {

using namespace model;

constexpr const char* firstWords = "The miller carried a sack of barley";

/// Runs a command in the scratch folder, where "page.pbm" is the top of a printed page.
std::filesystem::path madeFromScan(const std::string& name, const std::string& command) {
    writeFile("print.pdf", pdfOf({PdfPage().prose(60).content()}, "/CropBox[0 690 595 842]"));
    outputOf("(cd '" + scratch().string() +
             "' && pdftoppm -r 300 -cropbox -mono -singlefile print.pdf page && " + command +
             ") 2>&1");
    return scratch() / name;
}

std::string allTextOf(const Document& document) {
    return boost::join(paragraphTextsOf(document), "\n");
}

TEST(everyKindOfScanIsReadByTheEngine) {
    const char* tiff = "pnmtotiff -g4 -xresolution 300 -yresolution 300 page.pbm >a.tif";
    for (const auto& [name, command] : std::initializer_list<std::pair<std::string, std::string>>{
             {"page.pbm", "true"},
             {"a.tif", tiff},
             {"a.png", "pnmtopng page.pbm >a.png"},
             {"a.jp2", "pamdepth 255 page.pbm >a.pgm && opj_compress -i a.pgm -o a.jp2"},
             {"a.djvu", "cjb2 -dpi 300 page.pbm a.djvu"},
             {"a.pdf", tiff + std::string(" && tiff2pdf -o a.pdf a.tif")}}) {
        const Document document = preparedFrom(madeFromScan(name, command)).document;
        CHECK_CONTAINS(name + allTextOf(document), name + firstWords);
        CHECK_CONTAINS(document.remarks.at(0), "Tesseract read 1 page in the language eng");
    }
}

TEST(aTurnedScanIsSetUpright) {
    for (const char* turn : {"-r90", "-r180"}) {
        const Document document =
            preparedFrom(madeFromScan("turned.pbm",
                                      "pamflip " + std::string(turn) + " page.pbm >turned.pbm"))
                .document;
        CHECK_CONTAINS(allTextOf(document), firstWords);
    }
}

TEST(aDjvuTextLayerNeedsNoEngine) {
    const auto path = madeFromScan(
        "layer.djvu",
        "cjb2 -dpi 300 page.pbm layer.djvu && printf '%s\\n' 'select 1' set-txt '(page 0 0 2480 "
        "634 (line 300 372 900 420 (word 300 372 380 420 \"Own\") (word 390 372 500 420 \"layer\") "
        "(word 510 372 640 420 \"here\")))' . save | djvused layer.djvu");
    const Document document = preparedFrom(path, "pixels=ignore").document;
    CHECK_CONTAINS(allTextOf(document), "Own layer here");
    CHECK_EQUAL(document.pages[0].scan.reading, "");
    CHECK_CONTAINS(allTextOf(preparedFrom(path, "recognise=all").document), firstWords);
}

TEST(aStampOnAScanIsNotItsText) {
    writeFile("stamp.pdf", pdfOf({PdfPage().text("Case 12 Filed on Monday", 200, 15).content()},
                                 "/MediaBox[0 690 595 842]"));
    const auto path = madeFromScan(
        "stamped.pdf", "pnmtotiff -g4 -xresolution 300 -yresolution 300 page.pbm >s.tif && "
                       "tiff2pdf -o s.pdf s.tif && qpdf s.pdf --overlay stamp.pdf -- stamped.pdf");
    CHECK_CONTAINS(allTextOf(preparedFrom(path).document), firstWords);
    CHECK(allTextOf(preparedFrom(path, "recognise=none").document).find("miller") ==
          std::string::npos);
}

TEST(aPageWithNoTextStaysAPictureAndCostsOnlyItself) {
    const auto path =
        madeFromScan("two.tif", "pnmtotiff -g4 page.pbm >one.tif && pbmmake -black 900 600 | "
                                "pnmpad -white -left 200 -right 200 -top 200 -bottom 200 | "
                                "pnmtotiff -g4 >block.tif && tiffcp block.tif one.tif two.tif");
    const Document document = preparedFrom(path, "languages=eng").document;
    CHECK_EQUAL(document.pages.size(), 2U);
    CHECK_EQUAL(document.pages[0].pictures.size(), 1U);
    CHECK_EQUAL(document.warnings,
                {"page 1: kept as a picture, since Tesseract found no text on it"});
    CHECK_CONTAINS(allTextOf(document), firstWords);
}

TEST(aMissingLanguageOrProgramNamesItsPackage) {
    std::string message;
    try {
        preparedFrom(madeFromScan("page.pbm", "true"), "languages=chr");
    } catch (const pipeline::NothingRead& error) {
        message = error.what();
    }
    CHECK_CONTAINS(message, "it is in the package tesseract-ocr-chr");
    try {
        programs::run({"no-such-program", "its-package"}, {});
    } catch (const programs::Missing& error) {
        message = error.what();
    }
    CHECK_CONTAINS(message, "its-package");
}

TEST(aProgramThatOutlastsItsTimeIsEnded) {
    CPPUNIT_ASSERT_THROW(
        programs::run({"sleep", "coreutils"}, {"1000"}, {.limit = std::chrono::seconds(1)}),
        programs::Failure);
    CHECK_EQUAL(std::string(programs::require({"echo", "coreutils"}, {"$HOME; `id`"}).text()),
                "$HOME; `id`\n");
}

TEST(aProgramGetsNoneOfOurOpenFiles) {
    const std::ifstream held(writeFile("held", {'a'}));
    // The last is the folder that it lists.
    CHECK_EQUAL(std::string(programs::require({"ls", "coreutils"}, {"/proc/self/fd"}).text()),
                "0\n1\n2\n3\n");
}

TEST(allPagesStartFromTheLanguageOfTheFirstOnesHoweverEarlyTheyBegin) {
    PdfPage telling;
    for (const int baseline : {60, 74, 88}) {
        telling.text("Der M\\374ller tr\\344gt den Sack und ist nicht mit dem Wagen auf das Feld "
                     "gefahren, die Katze auch.",
                     72, baseline);
    }
    // Too short to tell its own language.
    const std::string brief = PdfPage().text(R"(Gr\374\337e aus K\366ln)", 72, 60).content();
    const auto pdf =
        writeFile("german.pdf", pdfOf({telling.content(), telling.content(), brief, brief, brief},
                                      "/CropBox[0 690 595 842]"));
    const Document document = preparedFrom(pdf, "recognise=all").document;
    CHECK_EQUAL(document.remarks.at(0), "Tesseract read 5 pages in the language deu");
    CHECK_EQUAL(paragraphTextsOf(preparedFrom(pdf, "recognise=all,layout=stated").document).at(2),
                "Grüße aus Köln");
}

TEST(aProgramThatStaysAnswersLineByLineUntilItFails) {
    programs::Conversation echo({"sed", "sed"}, {"-u", "/stop/Q3; /wait/d; s/$/!/"});
    CHECK_EQUAL(echo.ask("one", "!\n", {}), "one!\n");
    CHECK_EQUAL(echo.ask("two", "!\n", {}), "two!\n");
    CPPUNIT_ASSERT_THROW(echo.ask("stop", "!\n", {}), programs::Failure);
    programs::Conversation silent({"sed", "sed"}, {"d"});
    CPPUNIT_ASSERT_THROW(silent.ask("one", "\n", {.limit = std::chrono::seconds(0)}),
                         programs::Failure);
}

TEST(theStoredReadingGivesThePageAgain) {
    const pipeline::Prepared prepared = preparedFrom(madeFromScan("page.pbm", "true"));
    Document again;
    again.pages.push_back(pipeline::pageAsRecognised(prepared.records.at(0).scan, "page.pbm"));
    CHECK_EQUAL(allTextOf(pipeline::prepare(again, {}).document), allTextOf(prepared.document));
}

TEST(aSecondReadingMarksAndCorrectsWhatDiffersAndClearsWhatAgrees) {
    const auto path = madeFromScan(
        "page.hocr", "tesseract page.pbm page --dpi 300 hocr 2>/dev/null && sed -i -E "
                     "'s/>barley</>bar1ey</; s/x_wconf [0-9]+(.>frozen<)/x_wconf 5\\1/' page.hocr");
    const auto doubtsWith = [&](const std::string& options) {
        Strings doubts;
        const pipeline::Prepared prepared = preparedFrom(path, options);
        for (const record::Doubt& doubt : prepared.records.at(0).doubts) {
            doubts.push_back(toUtf8(doubt.word.text + u'>' + doubt.second));
        }
        return doubts;
    };
    CHECK_EQUAL(doubtsWith(""), {"frozen>"});
    CHECK_EQUAL(doubtsWith("second=tesseract"), {"bar1ey>barley"});
    CHECK_EQUAL(preparedFrom(path, "second=tesseract,correct=sure").corrections.at(u"bar1ey"),
                u"barley");
}

TEST(gapsAreFilledOnlyOnRequest) {
    const auto path =
        madeFromScan("page.hocr", "tesseract page.pbm page --dpi 300 hocr 2>/dev/null && sed -i -E "
                                  "'/>(barley|frozen)</d' page.hocr");
    const pipeline::Prepared plain = preparedFrom(path);
    CHECK_CONTAINS(boost::join(plain.document.remarks, "\n"),
                   "print that was not read is kept as 2 small pictures");
    CHECK_EQUAL(plain.records.at(0).doubts.at(0).word.text, u"of");
    const pipeline::Prepared filled = preparedFrom(path, "recognise=gaps");
    CHECK_CONTAINS(allTextOf(filled.document), "a sack of barley over the frozen fields while");
    CHECK_EQUAL(filled.document.remarks.at(0), "an engine added 2 words that the file lacks");
    CHECK(!filled.records[0].scan.gapsReading.empty());
}

} // namespace
} // namespace cuneiform::test
