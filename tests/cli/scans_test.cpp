#include "support/command.hpp"
#include "support/faults.hpp"
#include "support/pdf_file.hpp"

#include <com/sun/star/awt/FontSlant.hpp>
#include <com/sun/star/style/CaseMap.hpp>
#include <nlohmann/json.hpp>

namespace cuneiform::test {
namespace {

/// A desk with a copy of the faulty files, each converted with the rest in one batch.
class FaultDesk : public Desk {
public:
    explicit FaultDesk(const std::string& name) : Desk(name) {
        copy(faultFile(""), folder, std::filesystem::copy_options::recursive);
    }

    void convert(const std::string& arguments) {
        run("edconvert --to txt --out-dir out --report report.json " + arguments);
        report_ = nlohmann::json::parse(read("report.json"));
    }

    nlohmann::json entryOf(const std::string& input) const {
        for (const nlohmann::json& entry : report_.at("files")) {
            if (entry.at("input") == input) {
                return entry;
            }
        }
        throw std::runtime_error(input + " is not in the report");
    }

    /// Those about scans, or about what was left out.
    std::string warningsOf(const std::string& input) const {
        std::string all;
        const nlohmann::json entry = entryOf(input);
        for (const std::string each : entry.at("warnings")) {
            all +=
                each.find("scan") < each.size() || each.find("left out") < each.size() ? each : "";
        }
        return all;
    }

    std::string textOf(const std::string& input) const { return read(entryOf(input).at("output")); }

private:
    nlohmann::json report_;
};

TEST(theRightPageOfTheRightScanIsFoundAndSetUpright) {
    FaultDesk desk("right-scans");
    desk.run("mkdir alto; mv p.alto.xml alto; cp scan-whole/p.jpg alto");
    desk.convert("one.hocr extra.hocr orient pagenr scan-whole scan-exif3 scan-exif6 alto "
                 "white-on-dark.hocr");
    for (const char* input :
         {"one.hocr", "extra.hocr", "orient/o3.hocr", "orient/o6.hocr", "pagenr/second.hocr",
          "scan-whole/p.hocr", "scan-exif3/p.hocr", "scan-exif6/p.hocr", "alto/p.alto.xml"}) {
        CHECK_EQUAL(desk.warningsOf(input), "");
    }
    for (const char* turned : {"orient/o3.hocr", "orient/o6.hocr"}) {
        CHECK_EQUAL(desk.textOf(turned), desk.textOf("one.hocr"));
    }
    for (const char* turned : {"scan-exif3/p.hocr", "scan-exif6/p.hocr"}) {
        CHECK_EQUAL(desk.textOf(turned), desk.textOf("scan-whole/p.hocr"));
    }
    // A newer office puts tabs between the cells of a row.
    std::string table = desk.textOf("white-on-dark.hocr");
    std::ranges::replace(table, '\t', '\n');
    CHECK_CONTAINS(table, "Crop\nPlace\nSacks\nPrice\n");
}

TEST(aScanThatIsWrongCutOrMissingIsNamedAndNotUsed) {
    FaultDesk desk("wrong-scans");
    desk.run("mkdir wrong cut apart; cp one.hocr wrong; cp scan-whole/p.jpg wrong/one.jpg; "
             "cp scan-whole/p.hocr cut; head -c 50000 scan-whole/p.jpg >cut/p.jpg; cp "
             "scan-whole/p.hocr one.hocr apart");
    desk.convert("both.xml wrong cut apart");
    CHECK_CONTAINS(desk.warningsOf("wrong/one.hocr"), "the scan one.jpg was not used");
    CHECK_EQUAL(desk.textOf("wrong/one.hocr"), desk.textOf("apart/one.hocr"));
    CHECK_CONTAINS(desk.warningsOf("both.xml"), "page 2: the scan one.tif was not used");
    CHECK_CONTAINS(desk.textOf("both.xml"), "fishermen");
    CHECK_CONTAINS(desk.warningsOf("cut/p.hocr"),
                   "the scan p.jpg is damaged, and was not used: byte 50000");
    CHECK_CONTAINS(desk.warningsOf("apart/p.hocr"), "the scan p.jpg was not found");
    desk.convert("--options scans=scan-whole apart");
    CHECK_EQUAL(desk.warningsOf("apart/p.hocr"), "");
}

TEST(eachFileOfAFolderIsConvertedOrReported) {
    FaultDesk desk("folder");
    desk.convert("folder zero-hole.xml");
    for (const char* input : {"folder/p1.xml", "folder/p5.xml.gz", "folder/p6.hocr.gz"}) {
        CHECK_CONTAINS(desk.textOf(input), "First the ships came");
    }
    CHECK_CONTAINS(desk.entryOf("folder/p2.xml").at("error"), "the file is empty");
    CHECK_CONTAINS(desk.entryOf("folder/p3.xml").at("error"), "XML that ends");
    CHECK_CONTAINS(desk.entryOf("folder/p4.xml").at("error"), "all zeros");
    CHECK(desk.entryOf("folder/p7.xml").at("status") == "converted");
    CHECK(desk.entryOf("zero-hole.xml").at("status") == "partial");
}

TEST(whatIsLeftOutIsInTheReportAndTheDocument) {
    FaultDesk desk("left-out");
    desk.run("sed -i \"s|</p>|<span class='ocr_line'><span class='ocrx_word' title='bbox 2300 3300 "
             "2306 3306; x_wconf 5'>,</span></span>&|\" c1-refs.hocr");
    desk.convert("c1-refs.hocr");
    CHECK_EQUAL(desk.entryOf("c1-refs.hocr").at("left_out").dump(),
                R"([{"box":[2300,3300,6,6],"page":1,"text":","}])");
    CHECK_CONTAINS(Loaded(desk.folder / "c1-refs.hocr").warnings(),
                   "left out of page 1: \",\" at [2300, 3300, 6, 6]");
}

TEST(aNameThatIsNotUtf8StaysUsable) {
    FaultDesk desk("names");
    desk.run("mkdir in; cp c1-refs.hocr in/caf$(printf '\\351').hocr");
    desk.convert("in");
    CHECK(desk.entryOf("in/caf\\xE9.hocr").at("status") == "converted");
    CHECK(desk.entryOf("in/caf\\xE9.hocr")
              .at("input_url")
              .get<std::string>()
              .ends_with("/in/caf%E9.hocr"));
    CHECK_CONTAINS(desk.read("out/caf\xE9.txt"), "ledger");
}

TEST(smallCapitalsOnAScanAreWritersOwn) {
    PdfPage page;
    page.text("H", 72, 100, "Times", 18).text("ISTORY", 85, 100, "Times", 14).prose(130);
    const std::string pdf = writeFile("capitals.pdf", pdfOf({page.content()}));
    outputOf("pdftoppm -r 300 -png -singlefile '" + pdf + "' '" + pdf + "'; tesseract '" + pdf +
             ".png' '" + pdf + "' hocr 2>&1");
    const Loaded loaded(pdf + ".hocr");
    CHECK_EQUAL(loaded.paragraph("History").children().at(0).get<sal_Int16>("CharCaseMap"),
                css::style::CaseMap::SMALLCAPS);
    CHECK_EQUAL(loaded.paragraph("The miller").children().at(0).get<sal_Int16>("CharCaseMap"),
                css::style::CaseMap::NONE);
}

TEST(complexScriptsGetTheirWeightPostureAndSize) {
    const Loaded page(faultFile("bold-hebrew.hocr"), "layout=stated");
    const Item word = page.paragraph("ספר").children().at(0);
    for (const std::string script : {"Complex", "Asian"}) {
        CHECK_EQUAL(word.get<float>(("CharWeight" + script).c_str()), 150);
        CHECK_EQUAL(word.get<float>(("CharHeight" + script).c_str()), 20);
        CHECK(word.get<css::awt::FontSlant>(("CharPosture" + script).c_str()) ==
              css::awt::FontSlant_ITALIC);
    }
    const Loaded hindi(faultFile("size-hindi.hocr"), "layout=stated");
    const Item first = hindi.paragraph("नाव").children().at(0);
    CHECK_EQUAL(first.get<float>("CharHeightComplex"), 8);
}

} // namespace
} // namespace cuneiform::test
