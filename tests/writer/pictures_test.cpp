#include "support/loaded.hpp"

#include <com/sun/star/awt/XBitmap.hpp>
#include <com/sun/star/text/TextContentAnchorType.hpp>
#include <com/sun/star/text/VertOrientation.hpp>

namespace cuneiform::test {
namespace {

/// The colours printed near the top left and bottom right corners of a page's only picture,
/// which is two inches square and stands at the one-inch margins.
std::vector<int> cornersOf(const Loaded& loaded) {
    const std::string render = "pdftoppm -r 20 -W 1 -H 1 '" + loaded.saveAs("pdf").string() + "' ";
    std::vector<int> colours;
    for (const char* place : {"-x 24 -y 24", "-x 56 -y 56"}) {
        const std::string image = outputOf(render + place);
        int colour = 0;
        for (const char channel : image.substr(image.size() - 3)) {
            colour = colour << 8 | (static_cast<unsigned char>(channel) > 127 ? 0xFF : 0);
        }
        colours.push_back(colour);
    }
    return colours;
}

std::vector<int> cornersOf(int type, const Packed& data) {
    const Loaded loaded(EdFile().open().line().picture(type, data, 2880, 2880).endLine());
    CHECK_EQUAL(loaded.warnings(), "");
    return cornersOf(loaded);
}

TEST(pictures) {
    checkBeforeAndAfterSaving(dataFile("pictures"), [](const Loaded& loaded) {
        std::vector<int> orientations;
        for (const Item& picture : loaded.pictures()) {
            CHECK_EQUAL(picture.number("AnchorType"),
                        css::text::TextContentAnchorType_AS_CHARACTER);
            CHECK_EQUAL(picture.twips("Width"), 1830);
            CHECK_EQUAL(picture.twips("Height"), 1200);
            CHECK_EQUAL(
                query<css::awt::XBitmap>(picture.get<writer::Object>("Graphic"))->getSize().Width,
                61);
            orientations.push_back(picture.number("VertOrient"));
        }
        using namespace css::text::VertOrientation;
        CHECK_EQUAL(orientations, {TOP, CENTER, BOTTOM, TOP, TOP});
        CHECK_EQUAL(loaded.pictures().at(4).name(), "Picture 5");
        CHECK_EQUAL(loaded.paragraph("4-bit").outline(), {"4-bit ", "", " middle"});
    });
}

TEST(bitmapsOfEveryKindAreUpright) {
    constexpr int red = 0xFF0000;
    constexpr int blue = 0x0000FF;
    // Two pixels square, with a red top row and a blue bottom row.
    const std::vector<Packed> kinds{
        dibHeader(2, 2, 1, 0, {red, blue}).i32({0xC0, 0}),
        dibHeader(2, 2, 4, 0, {red, blue}).i32({0x11, 0}),
        dibHeader(2, 2, 8, 0, {red, blue}).i32({0x0101, 0}),
        dibHeader(2, -2, 8, 0, {red, blue}).i32({0, 0x0101}),
        dibHeader(2, 2, 16, 0, {}).u16({0x1F, 0x1F, 0x7C00, 0x7C00}),
        dibHeader(2, 2, 16, 3, {0xF800, 0x7E0, 0x1F}).u16({0x1F, 0x1F, 0xF800, 0xF800}),
        dibHeader(2, 2, 24, 0, {}).u8({255, 0, 0, 255, 0, 0, 0, 0, 0, 0, 255, 0, 0, 255, 0, 0}),
        dibHeader(2, 2, 32, 0, {}).i32({blue, blue, red, red}),
        dibHeader(2, 2, 8, 1, {red, blue}).u8({2, 1, 0, 0, 2, 0, 0, 1}),
        dibHeader(2, 2, 4, 2, {red, blue}).u8({2, 0x11, 0, 0, 2, 0, 0, 1}),
        Packed().i32({12}).u16({2, 2, 1, 1}).u8({0, 0, 255, 255, 0, 0}).i32({0xC0, 0}),
    };
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        CPPUNIT_ASSERT_EQUAL_MESSAGE("kind " + show(i), show(std::vector{red, blue}),
                                     show(cornersOf(1, kinds[i])));
    }
}

TEST(metafileIsDrawn) {
    Packed wmf;
    wmf.u16({1, 9, 0x300}).i32({40}).u16({1}).i32({7}).u16({0});
    wmf.i32({5}).u16({0x020B, 0, 0}).i32({5}).u16({0x020C, 100, 100});            // the window
    wmf.i32({7}).u16({0x02FC, 0}).i32({0xFF}).u16({0}).i32({4}).u16({0x012D, 0}); // a red brush
    wmf.i32({7}).u16({0x041B, 50, 50, 0, 0}).i32({3}).u16({0}); // a square, and the end
    CHECK_EQUAL(cornersOf(2, wmf), {0xFF0000, 0xFFFFFF});
}

TEST(brokenAndMissingPicturesLeaveLabelledPlaceholders) {
    EdFile file;
    file.open()
        .line()
        .picture(1, Packed().text("junk"), 3000, 1000)
        .font(0x10007)
        .text(" ")
        .endLine();
    checkBeforeAndAfterSaving(file, [](const Loaded& loaded) {
        const Item broken = loaded.frame("Picture 0 has a broken bitmap header");
        CHECK_EQUAL(broken.twips("Width"), 3000);
        CHECK_EQUAL(broken.twips("Height"), 1000);
        CHECK_EQUAL(loaded.frame("Picture 7 is missing").name(), "Missing Picture 2");
        CHECK_CONTAINS(loaded.warnings(), "picture 7 is missing");
    });
}

} // namespace
} // namespace cuneiform::test
