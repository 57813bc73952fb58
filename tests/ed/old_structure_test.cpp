#include "layout/layout.hpp"
#include "support/old_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

const Blocks& firstFlow(const Document& document) {
    return document.pages.at(0).sections.at(0).flows.at(0);
}

TEST(linesComeInAnyOrder) {
    OldFile file;
    file.fragment().fragment().line(1).text("last");
    file.remark(5, 0).remark(24, 300).remark(22, 8).text("second");
    file.record({0x0D, 0, 0, 0}).remark(22, 3).remark(5, 0).text("first");
    CHECK_EQUAL(textsOf(file.read()), {"first second", "last"});
}

TEST(fictitiousLinesGoAndBrokenOnesStayWhole) {
    const OldFile file = oneLine()
                             .text("one")
                             .remark(3, 0)
                             .remark(1, 340)
                             .remark(2, 20)
                             .record({0x0D, 0, 0, 0})
                             .remark(4, 0)
                             .text("line")
                             .remark(16, 0)
                             .record({0x0D, 0, 0, 0})
                             .text("ghost")
                             .line(0)
                             .text("next");
    CHECK_EQUAL(textsOf(file.read()), {"one line next"});
    CHECK_EQUAL(paragraphsOf(file.read())[0].lines.size(), 2);
}

TEST(bracketsMakeColumnsHoweverFragmentsAreNumbered) {
    for (const auto& [left, right] : {std::pair{1, 3}, {0, 1}}) {
        OldFile file;
        file.bracket(0x9000)
            .remark(21, 2)
            .fragment(6, 300, 300, 600)
            .bracket(0xA000)
            .fragment(6, 1000, 300, 900)
            .bracket(0xB000)
            .line(left)
            .text("left")
            .line(right)
            .text("right");
        const Section section = file.read().pages[0].sections.at(0);
        CHECK(section.columns == std::vector<Column>{{2880_tw, 480_tw}, {4320_tw, 0_tw}});
        CHECK_EQUAL(textOf(*section.flows.at(1).at(0).as<Paragraph>()), u"right");
    }
}

TEST(flagsGiveIndentsCentringVerseAndBullets) {
    OldFile file;
    file.fragment(6).fragment(8).fragment(0x82).fragment(2);
    file.line(0, 1)
        .remark(8, 75)
        .text("prose")
        .line(1)
        .text("centred")
        .line(2)
        .text("roses are")
        .line(2)
        .text("red");
    file.line(3, 2).text("oats").line(3, 2).text("- rye");
    const auto paragraphs = paragraphsOf(file.read());
    CHECK_EQUAL(textsOf(file.read()), {"prose", "centred", "roses are\nred", "• oats", "- rye"});
    CHECK(paragraphs[0].format ==
          ParagraphFormat{.alignment = Alignment::justified, .firstLineIndent = 360_tw});
    CHECK_EQUAL(paragraphs[1].format.alignment, Alignment::centre);
}

TEST(aBulletLineMayStartWithBlanks) {
    CHECK_EQUAL(textsOf(oneLine().remark(6, 2).text(" - rye").read()), {" - rye"});
    CHECK_EQUAL(textsOf(oneLine().remark(6, 2).text(" ").read()), {"•"});
}

TEST(withoutFlagsGeometryGivesParagraphs) {
    OldFile file;
    file.fragment(6);
    int baseline = 300;
    for (const auto& [x, text] : {std::pair{375, "One and"}, {300, "two."}, {375, "Three."}}) {
        file.line(0)
            .remark(24, x)
            .remark(25, 1800 - x)
            .remark(26, baseline += 50)
            .remark(27, 20)
            .text(text);
    }
    CHECK_EQUAL(textsOf(file.read()), {"One and two.", "Three."});
}

TEST(aHugeLetterIsADropCap) {
    const Document document =
        layout::layOut(oneLine().remark(7, 2 | 8).text("O").line(0).text("nce").read(),
                       layout::Mode::stated, layout::standardMetrics());
    CHECK_EQUAL(textsOf(document), {"Once"});
    CHECK(paragraphsOf(document)[0].dropCap.has_value());
}

OldFile fourCells() {
    OldFile file;
    for (int i = 0; i < 4; ++i) {
        file.fragment(2, 300 + i % 2 * 600, 300 + i / 2 * 100, 500).remark(14, 10 + i);
    }
    for (int i = 0; i < 4; ++i) {
        file.line(i).text(std::string(1, static_cast<char>('a' + i)));
    }
    return file;
}

TEST(headerAndListRecordsMakeATableAndBordersFindTheirCells) { // 0x16, 0x17, 0x18
    OldFile file =
        fourCells().record({0x17, 2, 8, 0, 0, 0, 1, 0}).record({0x18, 2, 8, 0, 2, 0, 3, 0});
    file.body.u8({0x16, 8})
        .u16({1100, 300, 385})
        .u8({0x16, 8})
        .u16({1100, 300, 900})
        .u8({0x16, 1})
        .u16({600, 1500, 300});
    const Document document = file.read();
    const Table& table = *firstFlow(document).at(0).as<Table>();
    CHECK_EQUAL(table.rows.size(), 2);
    CHECK(table.rows[0].header && !table.rows[1].header);
    CHECK_EQUAL(textOf(*table.rows[1].cells.at(1).blocks.at(0).as<Paragraph>()), u"d");
    CHECK(table.rows[0].cells[1].borders.bottom.visible() &&
          !table.rows[0].cells[1].borders.top.visible());
    CHECK_EQUAL(paragraphsOf(document).size(), 6); // with a level and an upright rule
}

TEST(aGridMayHave16BitNumbers) {
    OldFile file = fourCells().extension(0x100, Packed().u16({3, 3, 0, 0, 280, 280}));
    file.extension(0x101, Packed().u16({0, 600, 1200}))
        .extension(0x102, Packed().u16({0, 100, 200}))
        .extension(0x103, Packed().u16({10, 10, 12, 13}));
    const Document document = file.read();
    const Table& table = *firstFlow(document).at(0).as<Table>();
    CHECK_EQUAL(table.rows[0].cells.size(), 1);
    CHECK_EQUAL(table.rows[1].cells.at(0).rightEdge - table.rows[1].leftEdge, 2880_tw);
    CHECK_EQUAL(textsOf(document), {"a", "c", "d", "b"});
}

TEST(aGridThatDoesNotAddUpLosesNoText) {
    const Document document = fourCells()
                                  .extension(0x100, Packed().i32({60000, 60000, 0, 0, 0, 0}))
                                  .extension(0x103, Packed().i32({10}))
                                  .read();
    CHECK_EQUAL(textsOf(document), {"a", "b", "c", "d"});
    CHECK_CONTAINS(document.warnings.at(0), "a table's description is incomplete");
}

Packed pictureHeader(const std::string& name, int type, int depth, int dataBytes = 0) {
    Packed header =
        Packed().i32({dataBytes}).u16({300, 600, 2, 2, 300, 6}).u8({depth, type}).text(name);
    header.bytes.resize(50);
    return header;
}

TEST(rawPicturesBecomeBitmapsFromTheTopDown) {
    const Packed pixels = Packed().u8({0x40, 1, 2, 3, 4, 5, 0x80, 6, 7, 8, 9, 10});
    for (const auto& [type, depth] : {std::pair{0, 1}, {1, 8}, {2, 24}}) {
        std::string asked;
        const Document document =
            oneLine()
                .text("a")
                .extension(0x201, pictureHeader("..\\..\\x/P.RAW", type, depth))
                .read({.pictureFile = [&](const std::string& name) {
                    asked = name;
                    return pixels.bytes;
                }});
        CHECK_EQUAL(asked, "P.RAW");
        const std::vector<std::uint8_t>& bmp = document.pages[0].pictures.at(0).file;
        CHECK_EQUAL(int{bmp.at(bmp.size() - (depth == 24 ? 8 : 4))}, 0x40);
    }
}

TEST(aCtpFileHoldsItsPictures) {
    Packed ctp = Packed().text("CT Picture");
    ctp.bytes.pop_back();
    ctp.raw(pictureHeader("", 1, 8, 12)).i32({0, 0, 0});
    const Document document =
        oneLine()
            .text("a")
            .extension(0x200, Packed().text("page.ctp"))
            .read({.pictureFile = [&](const std::string& /*name*/) { return ctp.bytes; }});
    CHECK_EQUAL(document.pages[0].pictures.at(0).pixelWidth, 2);
    CHECK_EQUAL(document.warnings, {});
}

TEST(picturesThatCannotBeShownSayWhy) {
    const auto warningFor = [](int type, const std::string& content) {
        return oneLine()
            .text("a")
            .extension(0x201, pictureHeader("p", type, 1))
            .read({.pictureFile =
                       [&](const std::string& /*name*/) {
                           return std::vector<std::uint8_t>(content.begin(), content.end());
                       }})
            .warnings.at(0);
    };
    CHECK_CONTAINS(warningFor(68, ""), "picture 0 (p) is missing");
    CHECK_CONTAINS(warningFor(10, "packed"), "is compressed");
    CHECK_CONTAINS(warningFor(68, "<svg xmlns='http://www.w3.org/2000/svg'/>"), "is not an image");
}

} // namespace
} // namespace cuneiform::test
