#include "edits/revisions.hpp"
#include "exports/scanned/markup.hpp"
#include "model/walk.hpp"
#include "pipeline/prepare.hpp"
#include "readers/markup/reader.hpp"
#include "record/encoding.hpp"
#include "support/chinese_page.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

Document chineseAsRead(const std::string& otherElements = "") {
    return markup::read(bytesIn(roughChinesePage(otherElements)));
}

TEST(roughBoxesGiveOneSizeAndWholeParagraphs) {
    const Document document = pipeline::prepare(chineseAsRead(), {}).document;
    CHECK_EQUAL(paragraphTextsOf(document), chineseParagraphs);
    forEachParagraph(document, [](const Paragraph& paragraph) {
        forEachRun(paragraph, [](const Run& run) { CHECK_EQUAL(run.format.size, 12_pt); });
    });
}

TEST(theStrokesOfSignsAreNoRules) {
    const auto rulesWith = [](int y) {
        const Document document =
            pipeline::prepare(chineseAsRead(hocrBox("ocr_separator", {400, y, 1600, y + 3})), {})
                .document;
        return std::ranges::count_if(blocksOf<Paragraph>(document), [](const Paragraph& paragraph) {
            return anyVisible(paragraph.format.borders);
        });
    };
    CHECK_EQUAL(rulesWith(600), 0);
    CHECK_EQUAL(rulesWith(950), 1);
}

TEST(reviewKnowsEachSignAndMarksOnlyTheDoubtfulOne) {
    const record::PageRecord page = pipeline::prepare(chineseAsRead(), {}).records.at(0);
    CHECK_EQUAL(page.doubts.size(), 1U);
    CHECK_EQUAL(page.doubts.at(0).word.text, u"门");
    const record::PlacedWord& word = page.words.at(23);
    CHECK_EQUAL(word.text, u"把");
    CHECK(word.gap == record::Gap::none);
    CHECK(word.box == PixelBox{452, 580, 45, 46});
    CHECK(record::decode(record::encode(page)).value_or(record::PageRecord{}).words == page.words);
}

TEST(aStretchThatWasStoredAsOneWordIsPartedAtItsSigns) {
    const record::PageRecord stored{
        .words = {
            {u"水车还在，转", {100, 50, 200, 40}, record::Gap::paragraph, {100, 130, 80, 40}, 5}}};
    CHECK(record::decode(record::encode(stored)).value_or(stored).words ==
          std::vector<record::PlacedWord>{{u"水", {100, 50, 40, 40}, record::Gap::paragraph},
                                          {u"车", {140, 50, 40, 40}, record::Gap::none},
                                          {u"还", {180, 50, 40, 40}, record::Gap::none},
                                          {u"在，", {220, 50, 40, 40}, record::Gap::none},
                                          {u"转", {100, 130, 80, 40}, record::Gap::none}});
}

TEST(editsOfSignsSurviveANewLayout) {
    const Strings edited{"河边的老磨坊已经有两百多年了每到秋天农民都把麦子送到这里来",
                         "磨成面粉 再用小船运到城里去卖给门口的铺子。" + chineseParagraphs[1]};
    pipeline::Earlier earlier{pipeline::prepare(chineseAsRead(), {}).records};
    for (const std::string& paragraph : edited) {
        edits::addWordsOf(fromUtf8(paragraph), earlier.text.words);
    }
    std::ranges::for_each(earlier.text.words,
                          [](edits::TypedWord& word) { word.opensText = false; });
    const pipeline::Prepared result = pipeline::prepare(chineseAsRead(), {}, {}, &earlier);
    CHECK_EQUAL(paragraphTextsOf(result.document), edited);
    CHECK(result.losses.empty());
}

TEST(editsFindTheirSignsThoughTheStoredBoxesAreRough) {
    pipeline::Earlier earlier{pipeline::prepare(chineseAsRead(), {}).records};
    std::ranges::for_each(earlier.records.at(0).words,
                          [](record::PlacedWord& word) { word.box.x += 9; });
    const Strings edited{chineseParagraphs[0],
                         "后来镇上通了电磨坊就停了下来只有水车还在转动孩子们常来看。"};
    for (const std::string& paragraph : edited) {
        edits::addWordsOf(fromUtf8(paragraph), earlier.text.words);
    }
    CHECK_EQUAL(paragraphTextsOf(pipeline::prepare(chineseAsRead(), {}, {}, &earlier).document),
                edited);
}

TEST(anExportGivesEachSignItsPlaceAndNoBlank) {
    const std::vector records = pipeline::prepare(chineseAsRead(), {}).records;
    exports::Manuscript manuscript;
    for (const std::string& text : chineseParagraphs) {
        manuscript.passages.push_back({.stretches = {{fromUtf8(text)}}});
    }
    const exports::ScanPages placed = exports::scanPagesOf(manuscript, records);
    const std::vector<exports::ScanLine>& lines = placed.pages.at(0).blocks.at(0).lines;
    CHECK_EQUAL(lines.size(), 3U);
    CHECK(lines.at(1).words.at(1).box == records.at(0).words.at(23).box);
    CHECK_EQUAL(exports::altoOf(placed.pages, manuscript).find("<SP/>"), std::string::npos);
}

TEST(aPageThatNamesNoLanguageGetsThatOfItsScript) {
    const auto languageOfPage = [](const std::string& text) {
        return markup::read(bytesIn(hocrPage(hocrBox("ocr_line", {300, 300, 700, 345}, text))))
            .pages.at(0)
            .language;
    };
    CHECK_EQUAL(languageOfPage("नदी के किनारे"), "hi-IN");
    CHECK_EQUAL(languageOfPage("ริม แม่น้ำ"), "th-TH");
    CHECK_EQUAL(languageOfPage("მდინარის პირას"), "ka-GE");
}

} // namespace
} // namespace cuneiform::test
