#include "pipeline/prepare.hpp"
#include "readers/markup/reader.hpp"
#include "support/ed_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

Document readFixture(const std::string& name) {
    return markup::read(bytesOf(SOURCE_DIR "/tests/data/markup/" + name));
}

TEST(pageXmlGivesItsOrderRolesTypeAndConfidences) {
    const Document read = readFixture("mill.page.xml");
    CHECK_EQUAL(read.pages.at(0).scan.name, "mill.png");
    CHECK_EQUAL(read.pages[0].scan.horizontalDpi, 300);
    const pipeline::Prepared prepared = pipeline::prepare(read, {});
    CHECK_EQUAL(paragraphTextsOf(prepared.document), {"Mills", "Grain arrives by cart."});
    CHECK_EQUAL(paragraphRolesOf(prepared.document), {Role::heading, Role::body});
    CHECK(paragraphsOf(read).at(0).lines.at(0).runs.at(0).format.bold ||
          paragraphsOf(read).at(1).lines.at(0).runs.at(0).format.bold);
    CHECK_EQUAL(prepared.records.at(0).doubts.size(), 1U);
    CHECK_EQUAL(prepared.records[0].doubts[0].word.text, u"cart");
}

TEST(abbyyXmlGivesItsLettersTypeAndDoubts) {
    const Document read = readFixture("mill.abbyy.xml");
    CHECK_EQUAL(paragraphTextsOf(read), {"Old mill"});
    const Run run = paragraphsOf(read).at(0).lines.at(0).runs.at(0);
    CHECK(run.format.italic);
    CHECK_EQUAL(run.format.size, 12_pt);
    CHECK_EQUAL(run.format.language.substr(0, 2), "de");
    CHECK(run.glyphs.at(1).box == PixelBox{338, 500, 12, 35});
    const pipeline::Prepared prepared = pipeline::prepare(read, {});
    CHECK_EQUAL(prepared.records.at(0).doubts.size(), 1U);
    CHECK_EQUAL(prepared.records[0].doubts[0].word.text, u"mill");
}

} // namespace
} // namespace cuneiform::test
