#include "pipeline/prepare.hpp"
#include "proof/readings.hpp"
#include "readers/ed/reader.hpp"
#include "record/encoding.hpp"
#include "support/ed_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;
using Words = std::vector<std::u16string>;

record::PageRecord recordOf(const Document& document, const std::string& options = "") {
    return pipeline::prepare(document, pipeline::parseOptions(options)).records.at(0);
}

Words wordsOf(const EdFile& file, const std::string& options = "") {
    Words words;
    for (const record::Doubt& doubt : recordOf(file.read(), options).doubts) {
        words.push_back(doubt.word.text);
    }
    return words;
}

TEST(aWordIsDoubtfulBelowTheThresholdOrWhenUnread) {
    EdFile file;
    file.open()
        .line()
        .text("sure (b")
        .text("a", 98)
        .text("d), ")
        .text("edge", 100)
        .text(" un~ead")
        .text(" ", 0)
        .text("end");
    CHECK_EQUAL(wordsOf(file), {u"bad", u"un~ead"});
    CHECK_EQUAL(wordsOf(file, "threshold=101"), {u"bad", u"edge", u"un~ead"});
    CHECK_EQUAL(wordsOf(file, "threshold=0"), {u"un~ead"});
    CHECK_EQUAL(wordsOf(file, "doubts=off"), {});
}

TEST(confidencesThatNeverVaryAreNotReal) {
    CHECK_EQUAL(wordsOf(EdFile().open().line().text("all at zero", 0)), {});
    CHECK(recordOf(ed::read(bytesOf(sampleFile("letter")))).doubts.empty());
}

TEST(theNoticeOfDamageIsNotDoubtful) {
    EdFile file;
    file.paragraph("kept").body.u8({0x13, 9});
    CHECK(file.read().damage.has_value());
    CHECK_EQUAL(wordsOf(file), {});
}

TEST(aHyphenatedWordIsOneDoubtWithABoxOnEachLine) {
    EdFile file;
    file.open()
        .line()
        .text("the ")
        .box(900, 100, 60, 30)
        .text("les", 40)
        .style(24, 2)
        .text("-")
        .style(24, 0)
        .endLine();
    file.line().box(100, 150, 20, 30).text("s").box(120, 160, 50, 30).text("on.").endLine();
    const record::Doubt doubt = recordOf(file.read()).doubts.at(0);
    CHECK_EQUAL(doubt.word.text, u"les\u00ADson");
    CHECK_EQUAL(doubt.confidence, 40);
    CHECK(doubt.boxes == std::vector<PixelBox>{{900, 100, 60, 30}, {100, 150, 70, 40}});
}

TEST(readingsComeLikeliestFirst) {
    EdFile file;
    file.open()
        .line()
        .glyph({{'b', 90}, {'h', 80}, {'k', 20}})
        .text("a")
        .glyph({{'t', 250}, {'l', 200}});
    CHECK_EQUAL(proof::otherReadingsOf(recordOf(file.read()).doubts.at(0), 9),
                {u"bal", u"hat", u"kat", u"hal", u"kal"});
}

TEST(blocksAreTheEnginesColumnsInOrder) {
    const auto blocks = recordOf(ed::read(bytesOf(sampleFile("two-columns")))).blocks;
    CHECK_EQUAL(blocks.size(), 3);
    CHECK(blocks[0].y.to < blocks[1].y.from && blocks[1].x.to < blocks[2].x.from);
}

// Documents that users have saved hold this very form.
const char* const version1 =
    R"({"blocks":[[10,20,30,40]],"doubts":[["b\u0430t","the ","",4,90,[[1,2,3,4]],[[0,"h",80,90]]]],)"
    R"("paper":[11906,16838],"scan":{"corner":[5,6],"dpi":[300,200],"name":"a.tif","page":2,"size":[2480,3508],"skew":0.25},"sheet":1,"source":"a.ed","version":1})";

TEST(storedDataOfVersion1IsReadAndWrittenUnchanged) {
    const record::PageRecord page = record::decode(version1).value();
    CHECK(page.doubts.at(0) ==
          record::Doubt{{u"bаt", u"the ", u"", 4}, 90, {{1, 2, 3, 4}}, {{0, u"h", 80, 90}}});
    CHECK_EQUAL(page.scan.verticalDpi, 200);
    CHECK_EQUAL(record::encode(page), version1);
}

TEST(storedWordsComeBackWithOrWithoutBoxes) {
    for (const model::PixelBox box : {model::PixelBox{}, model::PixelBox{1, 2, 300, 40}}) {
        const record::PageRecord page{
            .words = {{u"ёж\"", box}, {u"a\uFFFF", {}, record::Gap::line}}};
        const std::string stored = record::encode(page);
        CHECK(record::decode(stored).value_or(record::PageRecord{}).words == page.words);
        CHECK_CONTAINS(stored, "a\\uFFFF");
        CHECK_EQUAL(stored.find("boxes") == std::string::npos, box.empty());
    }
}

TEST(storedDataIsNotTrusted) {
    const auto with = [](const std::string& old, const std::string& replacement) {
        std::string text = version1;
        return record::decode(text.replace(text.find(old), old.size(), replacement));
    };
    CHECK_EQUAL(with("a.tif", "../../secret.tif").value().scan.name, "secret.tif");
    CHECK(!with("\"version\":1", "\"version\":2") && !with("[1,2,3,4]", "[1]") && !with("{", ""));
}

} // namespace
} // namespace cuneiform::test
