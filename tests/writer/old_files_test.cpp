#include "support/old_file.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/awt/FontUnderline.hpp>
#include <com/sun/star/style/TabStop.hpp>

namespace cuneiform::test {
namespace {

namespace fs = std::filesystem;

constexpr std::array layouts{"layout=editable", "layout=exact", "layout=stated", "layout=plain"};

TEST(bracketTable) {
    for (const char* layout : layouts) {
        const Loaded loaded(dataFile("old/bracket-table"), layout);
        CHECK_EQUAL(loaded.body().outline(), {"Above the table", "[Table1]", "Below the table"});
        CHECK_EQUAL(loaded.tables()[0].cell("C3").text(), "row2col2");
    }
}

TEST(gridTable) {
    for (const char* layout : layouts) {
        const Loaded loaded(dataFile("old/grid-table"), layout);
        const Item table = loaded.tables().at(0);
        CHECK_EQUAL(table.cell("A1").text(), "tall");
        CHECK_EQUAL(table.cell("A1").number("RowSpan"), 2);
        CHECK_EQUAL(table.cell("B1").text(), "wide");
        CHECK_EQUAL(table.cell("C3").text(), "e");
        CHECK(!table.cell("C3").border("RightBorder").empty());
    }
}

TEST(rareTags) {
    for (const char* layout : {"layout=editable", "layout=stated"}) {
        const Reviewed loaded(dataFile("old/rare-tags"), layout);
        CHECK_EQUAL(loaded.body().outline(), {"plain underlined plain", "x2 H2O", "one\ttwo\tthree",
                                              "half space", "skipped records", ""});
        CHECK_EQUAL(loaded.paragraph("plain").child("underlined").number("CharUnderline"),
                    css::awt::FontUnderline::SINGLE);
        CHECK(loaded.paragraph("x2").children().at(1).number("CharEscapement") > 0);
        CHECK(loaded.paragraph("x2").children().at(3).number("CharEscapement") < 0);
        CHECK_NEAR(twipsOf(loaded.paragraph("one")
                               .get<uno::Sequence<css::style::TabStop>>("ParaTabStops")[0]
                               .Position),
                   2880, 30);
        CHECK(!loaded.body().children().back().border("TopBorder").empty());
        CHECK_EQUAL(stringsOf(loaded.doubts().at(0).Readings),
                    {"halfspace", "half spa ce", "halfspa ce"});
    }
}

TEST(unknownTag) {
    const Strings outline = Loaded(dataFile("old/unknown-tag")).body().outline();
    CHECK_EQUAL(outline.at(0), "kept text");
    CHECK_CONTAINS(outline.at(1), "byte 260: the record tag 0x1A is not defined");
}

TEST(oldPagesReadLikeTheirTwins) {
    for (const std::string name : {"russian-columns", "worn-copy"}) {
        const Loaded old(dataFile("old/" + name));
        CHECK_EQUAL(old.body().outline(), Loaded(sampleFile(name)).body().outline());
        CHECK_EQUAL(old.warnings(), "");
    }
    CHECK_CONTAINS(Loaded(dataFile("old/book-page")).body().text(), "history les\u00ADsons");
    CHECK_EQUAL(Loaded(dataFile("old/unequal-columns")).sections().size(), 1);
}

TEST(picturesComeOnlyFromTheFilesOwnFolder) {
    const fs::path real = SOURCE_DIR "/tests/data/old/magazine";
    const auto found = [] { return Loaded(dataFile("old/magazine")).pictures().size(); };
    CHECK_CONTAINS(Loaded(dataFile("old/magazine")).frames().at(0).text(), "(PIC0.BMP) is missing");
    fs::create_directory_symlink(real, scratch() / "magazine");
    CHECK_EQUAL(found(), 0);
    fs::create_directory(scratch() / "MAGAZINE");
    fs::create_symlink(real / "pic0.bmp", scratch() / "MAGAZINE/PIC0.BMP");
    CHECK_EQUAL(found(), 0);
    fs::copy(real / "pic0.bmp", scratch() / "MAGAZINE/Pic0.bmp");
    CHECK_EQUAL(found(), 1);
}

TEST(aBitmapThatTheOfficeRefusesLeavesAPlaceholder) {
    std::vector<std::uint8_t> bitmap = bytesOf(SOURCE_DIR "/tests/data/old/magazine/pic0.bmp");
    bitmap.at(26) = 7; // planes
    fs::create_directory(scratch() / "planes");
    writeFile("planes/PIC0.BMP", bitmap);
    const Loaded loaded(writeFile("planes.ed", bytesOf(dataFile("old/magazine"))));
    CHECK_EQUAL(loaded.frames().at(0).text(), "Picture 0 cannot be decoded");
    CHECK_EQUAL(loaded.warnings(), "picture 0 cannot be decoded");
}

TEST(theOfficeDecodesEachListedType) {
    Packed pcx = Packed().u8({0x0A, 5, 1, 1}).u16({0, 0, 7, 0, 300, 300});
    pcx.bytes.resize(65);
    pcx.u8({1}).u16({2, 1}).bytes.resize(128);
    const Packed gif = Packed()
                           .u8({'G', 'I', 'F', '8', '7', 'a'})
                           .u16({1, 1})
                           .u8({0x80, 0, 0, 0, 0, 0, 255, 255, 255, ','})
                           .u16({0, 0, 1, 1})
                           .u8({0, 2, 2, 0x44, 1, 0, ';'});
    const fs::path pdf = Loaded(dataFile("charsets")).saveAs("pdf");
    fs::create_directory(scratch() / "types");
    outputOf("cd '" + scratch().string() +
             "/types'; for kind in jpeg tiff; do pdftoppm -r 20 -singlefile -$kind '" +
             pdf.string() + "' p; done");
    writeFile("types/p.pcx", pcx.u8({0x55, 0}).bytes);
    writeFile("types/p.gif", gif.bytes);
    OldFile file = oneLine().text("text");
    for (const auto& [type, name] :
         {std::pair{65, "p.tif"}, {66, "p.gif"}, {67, "p.pcx"}, {70, "p.jpg"}}) {
        Packed header = Packed()
                            .i32({0})
                            .u16({300, (type - 63) * 300, 200, 200, 300, 0})
                            .u8({0, type})
                            .text(name);
        file.extension(0x201, header);
    }
    const Loaded loaded(writeFile("types.ed", file.bytes()));
    CHECK_EQUAL(loaded.warnings(), "");
    CHECK_EQUAL(loaded.pictures().size(), 4);
}

} // namespace
} // namespace cuneiform::test
