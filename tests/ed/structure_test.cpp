#include "readers/ed/reader.hpp"
#include "support/ed_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

Blocks bodyOf(const EdFile& file) {
    return file.read().pages.at(0).sections.at(0).flows.at(0);
}

TEST(shortExtensionLeavesDefaults) {
    EdFile file;
    file.fragment(8).structure.extension(0x304, Packed().i32({360}).u16({7}));
    const ParagraphFormat format = paragraphsOf(file.read()).at(0).format;
    CHECK(format == ParagraphFormat{.alignment = Alignment::centre, .firstLineIndent = 360_tw});
}

TEST(longAndUnknownExtensionsAreSkipped) {
    EdFile file;
    Packed longer = Packed().i32({5000, 6000, 100, 200, 300, 400}).u8({1, 2});
    file.structure.extension(0x301, longer.text("from a newer writer"));
    file.structure.extension(0x777, Packed().text("short"))
        .extension(0x8777, Packed().text("long"));
    const Document document = file.paragraph("kept").read();
    CHECK_EQUAL(textsOf(document), {"kept"});
    CHECK_EQUAL(document.pages[0].language, "fr-FR");
    CHECK(document.pages[0].sections[0].setup.margins ==
          Sides<Twips>{100_tw, 200_tw, 300_tw, 400_tw});
    CHECK(document.warnings.empty());
}

TEST(typeOfAllOnesIsAParagraph) {
    CHECK_EQUAL(textsOf(EdFile().paragraph("a", {.type = 0xFFFF}).read()), {"a"});
}

TEST(unsetBorderWidthIsFourTwips) {
    const Document document = EdFile().paragraph("", {.topBorder = 1}).read();
    CHECK(paragraphsOf(document).at(0).format.borders.top == Border{BorderStyle::single, 4_tw});
}

TEST(cellBoxIsXWidthYHeight) {
    const Blocks body = bodyOf(EdFile().table().row().cell(900).paragraph("a").endTable());
    CHECK(body.at(0).as<Table>()->rows[0].cells[0].box == PixelBox{10, 30, 20, 40});
}

TEST(missingBracketsAreSuppliedAndStrayOnesIgnored) {
    EdFile file;
    file.endTable().endFrame().paragraph("a").frame().cell(900).paragraph("b").endFrame();
    const Blocks body = bodyOf(file.paragraph("c").table().paragraph("d"));
    CHECK_EQUAL(body.size(), 4);
    CHECK(body[1].as<Frame>()->blocks.at(0).as<Table>() != nullptr);
    CHECK_EQUAL(textsOf(file.read()), {"a", "b", "c", "d"});
}

TEST(lineOfNoParagraphIsKept) {
    EdFile file;
    file.paragraph("a").body.u8({1, 5}).u16({999});
    const Document document = file.text("stray").endLine().read();
    CHECK_EQUAL(textsOf(document), {"a", "stray"});
    CHECK_CONTAINS(joined(document.warnings), "belongs to no paragraph");
}

TEST(concatenatedFilesAreSuccessivePages) {
    Packed both{EdFile().paragraph("one").bytes()};
    const Document document =
        ed::read(both.raw({EdFile({.language = 1}).paragraph("two").bytes()}).bytes);
    CHECK_EQUAL(textsOf(document), {"one", "two"});
    CHECK_EQUAL(document.pages.at(1).language, "de-DE");
}

} // namespace
} // namespace cuneiform::test
