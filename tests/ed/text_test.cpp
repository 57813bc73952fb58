#include "readers/ed/reader.hpp"
#include "support/ed_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

CharFormat formatOf(const EdFile& file, std::size_t run = 0) {
    return paragraphsOf(file.read()).at(0).lines.at(0).runs.at(run).format;
}

TEST(keepsBoxesAlternativesAndTheScan) {
    const Document document = ed::read(bytesOf(sampleFile("letter")));
    const Page& page = document.pages.at(0);
    CHECK_EQUAL(page.scan.name, "letter.png");
    CHECK_EQUAL(page.scan.horizontalDpi, 300);
    CHECK_EQUAL(page.scan.width, 2481);
    CHECK_EQUAL(page.scan.height, 3507);
    CHECK_EQUAL(page.scan.pageNumber, 1);
    const std::vector<Glyph> glyphs = paragraphsOf(document).at(0).lines.at(0).runs.at(0).glyphs;
    CHECK(glyphs.at(0).box == PixelBox{1389, 282, 26, 30});
    CHECK(glyphs.at(3).box.empty());
    CHECK_EQUAL(glyphs.at(5).character, u'o');
    CHECK_EQUAL(glyphs.at(5).confidence, 252);
    CHECK_EQUAL(glyphs.at(5).alternativeCount, 1);
    CHECK(page.recognition.alternatives.at(glyphs.at(5).firstAlternative) == Reading{u'a', 190});
    CHECK(document.warnings.empty());
}

TEST(skewIsSigned) {
    CHECK_EQUAL(EdFile({.incline = -32}).read().pages.at(0).scan.skew, -1.0 / 64);
}

TEST(firstReadingWinsOverTheMostConfident) {
    EdFile file;
    file.open().line().body.u8({'a', 1, 'b', 254});
    CHECK_EQUAL(textsOf(file.read()), {"a"});
}

TEST(fontWithoutCharsetTakesTheLanguagesCodePage) {
    const std::vector<std::pair<int, std::string>> letters{
        {0, "ø"}, {3, "ш"}, {22, "ш"}, {19, "ř"}, {25, "ų"}, {24, "ų"}, {20, "ř"}};
    for (const auto& [language, letter] : letters) {
        CHECK_EQUAL(textsOf(EdFile({.language = language, .charset = 1}).paragraph("\xF8").read()),
                    {letter});
    }
    CHECK_EQUAL(textsOf(EdFile({.language = 27, .charset = 1}).paragraph("\xF0").read()), {"ğ"});
}

TEST(chosenCodePageAppliesOnlyWhereTheFontNamesNone) {
    CHECK_EQUAL(textsOf(ed::read(EdFile({.charset = 1}).paragraph("\xA0").bytes(), {866})), {"а"});
    CHECK_EQUAL(textsOf(ed::read(EdFile({.charset = 204}).paragraph("\xE0").bytes(), {866})),
                {"а"});
}

TEST(dosMacAndSymbolCharsets) {
    CHECK_EQUAL(textsOf(EdFile({.language = 3, .charset = 255}).paragraph("\x80").read()), {"А"});
    CHECK_EQUAL(textsOf(EdFile({.charset = 77}).paragraph("\x80").read()), {"Ä"});
    CHECK_EQUAL(textsOf(EdFile({.charset = 2}).paragraph("a").read()), {"\uF061"});
}

TEST(noByteBecomesAControlCharacter) {
    CHECK_EQUAL(textsOf(EdFile().paragraph("\x7F\x81").read()), {"\uFFFD\uFFFD"});
}

TEST(thePagesMarkIsAnUnreadGlyphAndTheDegreeByteABullet) {
    const Document document = EdFile().paragraph("\xB0~").read();
    CHECK_EQUAL(textsOf(document), {"•~"});
    const std::vector<Glyph> glyphs = paragraphsOf(document)[0].lines[0].runs[0].glyphs;
    CHECK(!glyphs[0].unrecognised && glyphs[1].unrecognised);
}

TEST(theEnginesOwnCodesDependOnTheLanguage) {
    const auto read = [](int language, int charset) {
        return textsOf(EdFile({.language = language, .charset = charset})
                           .paragraph("\xA0\xAA\xAC\xB0\xB9")
                           .read())
            .at(0);
    };
    CHECK_EQUAL(read(0, 0), "\u00A0ª¬•№");
    CHECK_EQUAL(read(5, 0), "¿ª¬•№");
    CHECK_EQUAL(read(2, 0), "\u00A0Œœ•№");
    CHECK_EQUAL(read(11, 238), "\u00A0Ş¬•ą");
    CHECK_EQUAL(read(8, 204), "\u00A0Є¬•№");
}

TEST(threeGlyphDashIsOneDashInEveryCodePage) {
    for (const int charset : {0, 204, 238}) {
        CHECK_EQUAL(textsOf(EdFile({.charset = charset}).paragraph("a \xE2\x80\x94 b").read()),
                    {"a — b"});
    }
}

TEST(aDashThatLostItsLastByteIsStillOne) {
    EdFile file;
    file.open()
        .line()
        .text("a ")
        .box(100, 100, 46, 5)
        .text("\xE2")
        .box(0, 0, 0, 0)
        .text("\x80 b")
        .endLine();
    CHECK_EQUAL(textsOf(file.read()), {"a — b"});
    CHECK_EQUAL(textsOf(EdFile().paragraph("\xE2\x80 b").read()), {"— b"});
}

TEST(cyrillicGlyphsTakeThePagesLanguage) {
    const std::vector<std::pair<int, std::string>> tags{
        {8, "uk-UA"}, {9, "sr-RS"}, {22, "bg-BG"}, {0, "ru-RU"}};
    for (const auto& [language, tag] : tags) {
        EdFile file({.language = language, .charset = 204});
        file.body.u8({0x0F, 3});
        CHECK_EQUAL(formatOf(file.paragraph("\xE0")).language, tag);
    }
}

TEST(spacesDoNotSplitRuns) {
    EdFile file({.language = 1});
    file.open().line().text("a").body.u8({0x0F, 255, ' ', 0, 0x0F, 1});
    CHECK_EQUAL(paragraphsOf(file.text("b").read())[0].lines[0].runs.size(), 1);
}

TEST(shiftRaisesUntilTheLevelIsRestored) {
    EdFile file;
    file.open().line().body.u8({4, 16}).u16({-10}).u8({'a', 254, 5, 24, 'b', 254, 3, 30, 'c', 254});
    CHECK_EQUAL(formatOf(file, 0).raise, -48_tw);
    CHECK_EQUAL(formatOf(file, 0).size, 8_pt);
    CHECK_EQUAL(formatOf(file, 1).raise, 0_tw);
    CHECK_EQUAL(formatOf(file, 1).size, 12_pt);
    CHECK_EQUAL(formatOf(file, 2).size, 15_pt);
}

TEST(styleWordOfAllOnesIsUnset) {
    CHECK(formatOf(EdFile().style(24, 0xFFFF).paragraph("a")) == CharFormat{});
}

TEST(solidShadingMakesTextWhite) {
    CHECK(formatOf(EdFile().paragraph("a", {.shading = 10000})).colour == white);
}

} // namespace
} // namespace cuneiform::test
