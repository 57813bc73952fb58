#include "exports/figures.hpp"
#include "exports/markdown.hpp"
#include "exports/pdf/old_text.hpp"
#include "exports/scanned/markup.hpp"
#include "pipeline/prepare.hpp"
#include "readers/markup/reader.hpp"
#include "record/words.hpp"
#include "support/markup_file.hpp"
#include "support/property.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace exports;
using model::PixelBox;

Manuscript manuscriptOf(const Strings& paragraphs) {
    Manuscript manuscript;
    for (const std::string& text : paragraphs) {
        manuscript.passages.push_back({.stretches = {{model::fromUtf8(text)}}});
    }
    return manuscript;
}

/// Each word that results from editing "the old mill wheel turns" as "text@x+width".
Strings placesAfterEditing(const std::string& edited) {
    record::PageRecord page{.scan = {.width = 1000, .height = 1000}};
    for (const char16_t* word : {u"the", u"old", u"mill", u"wheel", u"turns"}) {
        page.words.push_back(
            {word, {static_cast<std::uint16_t>(100 + 100 * page.words.size()), 50, 80, 20}});
    }
    page.words.front().gap = record::Gap::paragraph;
    Manuscript manuscript = manuscriptOf({edited});
    const std::vector records{page};
    const ScanPages placed = scanPagesOf(manuscript, records);
    Strings places;
    for (const ScanWord& word : placed.pages.at(0).blocks.at(0).lines.at(0).words) {
        places.push_back(model::toUtf8(word.text) + '@' + show(word.box.x) + '+' +
                         show(word.box.width));
    }
    return places;
}

TEST(everyKindOfEditKeepsItsPlace) {
    CHECK_EQUAL(placesAfterEditing("the odd mill wheel turns").at(1), "odd@200+80");
    CHECK_EQUAL(placesAfterEditing("the mill wheel turns").at(1), "mill@300+80");
    CHECK_EQUAL(placesAfterEditing("the old millwheel turns").at(2), "millwheel@300+180");
    CHECK_EQUAL(
        placesAfterEditing("the old mill w heel turns"),
        {"the@100+80", "old@200+80", "mill@300+80", "w@400+13", "heel@426+54", "turns@500+80"});
    CHECK_EQUAL(placesAfterEditing("the old red mill wheel turns").at(2), "red@280+20");
}

TEST(textThatWasNeverPrintedIsReported) {
    const std::vector records{
        record::PageRecord{.words = {{u"mill", {10, 10, 80, 20}, record::Gap::paragraph}}}};
    Manuscript manuscript = manuscriptOf({"mill", "a remark that the editor has typed"});
    const ScanPages placed = scanPagesOf(manuscript, records);
    CHECK_EQUAL(placed.warnings, {"page 1: 7 words from \"a remark\" on have no place on the scan, "
                                  "and stand beside their neighbour"});
    CHECK_CONTAINS(hocrOf(placed.pages, manuscript), ">typed<");
    CPPUNIT_ASSERT_THROW(scanPagesOf(manuscript, {}), std::runtime_error);
}

TEST(aWordDividedOverTwoPagesHasABoxOnEach) {
    const std::vector records{
        record::PageRecord{.words = {{u"the", {10, 900, 60, 20}, record::Gap::paragraph},
                                     {u"bar\u00AD", {90, 900, 60, 20}}}},
        record::PageRecord{.words = {{u"ley", {10, 10, 50, 20}, record::Gap::paragraph},
                                     {u"grew", {80, 10, 70, 20}}}}};
    Manuscript manuscript = manuscriptOf({"the bar\u00ADley grew"});
    const std::string alto = altoOf(scanPagesOf(manuscript, records).pages, manuscript);
    CHECK_CONTAINS(
        alto,
        R"(CONTENT="bar" HPOS="90" VPOS="900" WIDTH="60" HEIGHT="20" WC="1" SUBS_TYPE="HypPart1" SUBS_CONTENT="barley"/><HYP)");
    CHECK_CONTAINS(
        alto,
        R"(CONTENT="ley" HPOS="10" VPOS="10" WIDTH="50" HEIGHT="20" WC="1" SUBS_TYPE="HypPart2")");
}

TEST(ourOwnHocrAndAltoReadBackAsTheSameDocument) {
    checkProperty(
        [] {
            Press press;
            Setting at{.justifyTo = 9000};
            for (int count = *rc::gen::inRange(1, 5); count > 0; --count) {
                at.baseline = press.paragraph(
                    prose(*rc::gen::inRange(25, 70), *rc::gen::arbitrary<unsigned>()) +
                        " <b> & \"so\".",
                    at);
            }
            const pipeline::Prepared first = pipeline::prepare(press.file.read(), {});
            Manuscript manuscript = manuscriptOf(paragraphTextsOf(first.document));
            const ScanPages placed = scanPagesOf(manuscript, first.records);
            for (const std::string& file :
                 {hocrOf(placed.pages, manuscript), altoOf(placed.pages, manuscript)}) {
                const pipeline::Prepared second =
                    pipeline::prepare(markup::read(bytesIn(file)), {});
                RC_ASSERT(paragraphTextsOf(second.document) == paragraphTextsOf(first.document));
                RC_ASSERT(std::ranges::equal(second.records.at(0).words, first.records.at(0).words,
                                             {}, &record::PlacedWord::box,
                                             &record::PlacedWord::box));
            }
        },
        20);
}

TEST(textIsNeverMarkdown) {
    const std::string text =
        markdownOf(manuscriptOf({"# 1 <b> | *x* [a](b)", "- minus", "1848. A year"})).bytes;
    CHECK_EQUAL(text, "\\# 1 \\<b\\> \\| \\*x\\* \\[a\\](b)\n\n\\- minus\n\n1848\\. A year\n");
}

TEST(aFigureIsANumberOnlyWhereThatIsCertain) {
    const auto valuesOf = [](const std::vector<std::u16string>& cells) {
        const FigureReader reader(cells);
        Strings values;
        for (const std::u16string& cell : cells) {
            values.push_back(reader.numberIn(cell).value_or(Number{"text"}).value);
        }
        return values;
    };
    CHECK_EQUAL(valuesOf({u"1,234", u"12", u"007", u"=1+1", u"", u"3."}),
                {"text", "12", "text", "text", "text", "text"});
    CHECK_EQUAL(valuesOf({u"1,234", u"−12.50"}), {"1234", "-12.50"});
    CHECK_EQUAL(valuesOf({u"1,234", u"1.000.000,5"}), {"1.234", "1000000.5"});
    CHECK_EQUAL(valuesOf({u"1,234", u"1,5", u"2.5"}), {"text", "1.5", "2.5"});
}

TEST(onlyTextThatCannotBeSeenIsRemoved) {
    CHECK_EQUAL(
        withoutHiddenText(
            "BT (under\\)) Tj ET /Im Do q BT 3 Tr [(a) 2 <62>] TJ ET Q BT (stamp Tj) Tj ET"),
        "BT ()Tj ET /Im Do q BT 3 Tr []TJ ET Q BT (stamp Tj) Tj ET");
    CHECK_EQUAL(withoutHiddenText("BI /W 1 ID 3 Tr (x) Tj\nEI BT (a) Tj (open"),
                "BI /W 1 ID 3 Tr (x) Tj\nEI BT (a) Tj (open");
}

} // namespace
} // namespace cuneiform::test
