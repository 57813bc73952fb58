#include "support/old_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

std::vector<Run> runsOf(const OldFile& file) {
    return paragraphsOf(file.read()).at(0).lines.at(0).runs;
}
std::string textIn(const OldFile& file, const ed::ReadOptions& options = {}) {
    return joined(textsOf(file.read(options)), "|");
}

TEST(theVersionExtensionOutweighsTheVersionWord) {
    std::vector<std::uint8_t> old = OldFile()
                                        .extension(0, Packed().text("\nVer 96.2 (C)"))
                                        .record({0x0B, 0, 0, 0})
                                        .text("a")
                                        .record({0x0D, 0, 0, 0})
                                        .text("b")
                                        .bytes();
    old[11] = 2000 % 256;
    old[12] = 2000 / 256;
    CHECK_EQUAL(textsOf(ed::read(old)), {"a b"});
    std::vector<std::uint8_t> recent = EdFile().paragraph("word", {.left = 700}).bytes();
    recent[11] = recent[12] = 0;
    CHECK_EQUAL(paragraphsOf(ed::read(recent))[0].format.leftIndent, 700_tw);
}

TEST(eitherBitMayEndAListOfReadings) {
    for (const int last : {0, 1}) {
        const OldFile file =
            oneLine(last).text("a").record({'b', 90 | (1 - last), 'h', 80 | last}).text("c");
        CHECK_EQUAL(textIn(file), "abc");
        CHECK(file.read().pages[0].recognition.alternatives == std::vector<Reading>{{u'h', 80}});
    }
}

TEST(boxFontAndSize) { // 0x00, 0x02, 0x03
    const auto runs = runsOf(oneLine()
                                 .record({0, 0, 20, 0, 10, 0, 30, 0, 40, 0})
                                 .record({2, 14, 2 | 4 | 16 | 64, 0})
                                 .text("a")
                                 .record({2, 14, 1 | 8 | 32, 0, 3, 9})
                                 .text("b"));
    CHECK(runs[0].glyphs[0].box == PixelBox{10, 20, 30, 40});
    CHECK(runs[0].format.bold && runs[0].format.italic &&
          runs[0].format.underline == Underline::single);
    CHECK_EQUAL(runs[0].format.font.name, "Arial");
    CHECK_EQUAL(runs[0].format.size, 14_pt);
    CHECK(runs[1].format == CharFormat{.size = 9_pt});
}

TEST(sizesAreHalfPointsWhenTheLinesSaySo) {
    CHECK_EQUAL(runsOf(oneLine().remark(27, 22).record({3, 22}).text("a"))[0].format.size, 11_pt);
    CHECK_EQUAL(runsOf(oneLine().remark(27, 44).record({3, 22}).text("a"))[0].format.size, 22_pt);
}

TEST(shiftAndLevel) { // 0x04, 0x05
    const auto runs = runsOf(oneLine()
                                 .record({4, 7, 14, 0})
                                 .text("a")
                                 .record({4, 7, 0xF8, 0xFF})
                                 .text("b")
                                 .record({4, 10, 5, 0})
                                 .text("c")
                                 .record({5, 10})
                                 .text("d"));
    CHECK_EQUAL(runs[0].format.script, Script::superscript);
    CHECK_EQUAL(runs[1].format.script, Script::subscript);
    CHECK(runs[2].format == CharFormat{.size = 10_pt, .raise = 24_tw});
    CHECK(runs[3].format == CharFormat{.size = 10_pt});
}

TEST(underlineAndWeight) { // 0x06
    const auto runs = runsOf(
        oneLine().record({6, 6}).text("a").record({6, 7, 6, 5}).text("b").record({6, 0}).text("c"));
    CHECK_EQUAL(runs[0].format.underline, Underline::single);
    CHECK(runs[1].format == CharFormat{.size = 10_pt, .bold = true, .italic = true});
    CHECK(runs[2].format == CharFormat{.size = 10_pt});
}

TEST(recordsThatShowNothingAreSkipped) { // 0x07, 0x10 in both lengths, 0x11, 0x12, 0x1C
    for (const int sizes : {16, 18}) {
        OldFile file = oneLine().text("a").record({7, 1, 0x10, 0});
        file.body.bytes.resize(file.body.bytes.size() + sizes, 0x19);
        file.record({0, 0, 0x19, 0, 0x19, 0, 0x19, 0, 0x19, 0})
            .record({0x11, 0, 0x12, 2})
            .extension(0xF001, Packed().text("debug"))
            .text("b");
        CHECK_EQUAL(textIn(file), "ab");
        CHECK(!file.read().damage);
    }
}

TEST(tabsUseTheTable) { // 0x08, 0x09
    const Paragraph paragraph = paragraphsOf(
        oneLine().record({9, 6, 44, 1, 88, 2}).text("a").record({8, 0}).text("b").read())[0];
    CHECK_EQUAL(textOf(paragraph), u"a\tb");
    CHECK(paragraph.format.tabStops == std::vector<TabStop>{{1440_tw}, {2880_tw}});
}

TEST(aHeaderStartsAnotherPage) { // 0x0A
    OldFile file = oneLine().text("one");
    file.body.raw({EdFile().paragraph("two").bytes()});
    CHECK_EQUAL(file.read().pages.size(), 2);
    CHECK_EQUAL(textIn(file), "one|two");
}

TEST(theOldestStructure) { // 0x0B, 0x0C, 0x0D, 0x0E, 0x15
    OldFile file;
    file.descriptors.u8({0x0B})
        .u16({300, 300, 60, 900})
        .u8({0, 18, 2 | 4, 0, 0})
        .u8({0x0B})
        .u16({500, 300, 400, 900})
        .u8({0, 10, 1, 0, 0});
    file.record({0x0B, 1, 40, 0, 0x0C, 3})
        .text("b")
        .record({0x0D, 0, 90, 0})
        .text("c")
        .record({0x0E, 0, 200, 0})
        .text("d")
        .record({0x0D, 0, 140, 0, 0x0C, 3})
        .text("e")
        .record({0x15, 0})
        .text("f")
        .record({0x0B, 0, 40, 0})
        .text("A");
    CHECK_EQUAL(textIn(file), "A|b c d|e|f");
    const CharFormat title = runsOf(file)[0].format;
    CHECK(title.bold && title.size == 18_pt && title.font.name == "Arial");
}

TEST(languagesHaveTheirOldNumbers) { // 0x0F
    const auto runs =
        runsOf(oneLine().record({0x0F, 11}).text("bl\xE5").record({0x0F, 1}).text("gr\xFCn"));
    CHECK_EQUAL(runs[0].format.language, "da-DK");
    CHECK_EQUAL(runs[1].format.language, "de-DE");
}

TEST(anUndefinedTagKeepsWhatCameBefore) {
    for (const int tag : {0x13, 0x14, 0x19, 0x1A, 0x1B}) {
        const Document document = oneLine().text("kept").record({tag}).text("lost").read();
        CHECK_EQUAL(textsOf(document), {"kept"});
        CHECK_EQUAL(document.damage.value().offset, oneLine().text("kept").bytes().size());
    }
}

TEST(accents) { // 0x1D
    CHECK_EQUAL(textIn(oneLine()
                           .text("a")
                           .record({0x1D, 'a'})
                           .text("b")
                           .record({0x1D, 'o'})
                           .text("u")
                           .record({0x1D, '\''})),
                "a\u0301bo\u0301u\u0301");
}

TEST(halfSpaces) { // 0x1E, 0x1F
    const std::vector<Glyph> glyphs =
        runsOf(oneLine().text("a").record({0x1F, 150}).text("b").record({0x1E, 75}).text("c"))[0]
            .glyphs;
    CHECK_EQUAL(glyphs.size(), 4);
    CHECK(!glyphs[0].unsureGap && glyphs[1].blank() && glyphs[1].unsureGap && glyphs[2].unsureGap);
}

TEST(theCodePageComesFromTheBytes) {
    const std::string dos =
        "\x8F\xAE\xA5\xA7\xA4 \xAF\xE0\xA8\xE8\xA5\xAB \xA2 \xA3\xAE\xE0\xAE\xA4";
    const std::string windows =
        "\xCF\xEE\xE5\xE7\xE4 \xEF\xF0\xE8\xF8\xE5\xEB \xE2 \xE3\xEE\xF0\xEE\xE4";
    for (const std::string& bytes : {dos, windows}) {
        for (const int language : {0, 3}) {
            const Document document = oneLine().record({0x0F, language}).text(bytes).read();
            CHECK_EQUAL(textsOf(document), {"Поезд пришел в город"});
            CHECK_EQUAL(document.pages[0].language, "ru-RU");
            CHECK_EQUAL(document.warnings, {});
        }
    }
    CHECK_EQUAL(textIn(oneLine().text("d\xE9j\xE0 caf\xE9 no_1")), "déjà café no_1");
}

TEST(theEnginesOwnAlphabetIsRecognised) {
    CHECK_EQUAL(textIn(oneLine().text("\xD7"
                                      "a \xB1ne o\xB4"
                                      "ce pa\xB5\xD8 _ 5\xB7\xB8")),
                "«a fine office part» — 5%");
    CHECK_EQUAL(textIn(oneLine().record({0x0F, 3}).text("\xD7\xA2\xE1\xC0 \xA8\xA4\xC0\xE2\xD8")),
                "«всё идёт»");
}

TEST(aCloseCallNamesTheOptionThatSettlesIt) {
    const OldFile file = oneLine().record({0x0F, 3}).text("\xE2\xE0");
    CHECK_CONTAINS(file.read().warnings.at(0), "try the option codepage=");
    CHECK_EQUAL(textIn(file, {.codePage = 866}), "тр");
    CHECK_EQUAL(textIn(file, {.codePage = 1251}), "ва");
    CHECK_EQUAL(file.read({.codePage = 866}).warnings, {});
    CHECK_EQUAL(textIn(oneLine().text("a_b"), {.enginesAlphabet = true}), "a—b");
}

TEST(printersHyphensAreToldFromRealOnes) {
    const auto broken = [](const std::string& head, const std::string& tail) {
        return textIn(oneLine().text(head).line(0).text(tail));
    };
    CHECK_EQUAL(broken("a les- ", "son"), "a les\u00ADson");
    CHECK_EQUAL(broken("a coal-mine, a coal-", "mine"), "a coal-mine, a coal-mine");
    CHECK_EQUAL(broken("Anglo-", "Saxon"), "Anglo-Saxon");
    CHECK_EQUAL(broken("1914-", "1918"), "1914-1918");
    CHECK_EQUAL(broken("well-", "known"), "well-known");
    CHECK_EQUAL(broken("so -", "then"), "so - then");
}

} // namespace
} // namespace cuneiform::test
