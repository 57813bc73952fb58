#include "support/loaded.hpp"

#include <com/sun/star/style/DropCapFormat.hpp>
#include <com/sun/star/text/HoriOrientation.hpp>
#include <com/sun/star/text/RelOrientation.hpp>
#include <com/sun/star/text/SizeType.hpp>
#include <com/sun/star/text/WritingMode2.hpp>

namespace cuneiform::test {
namespace {

using namespace css::text;
using namespace css::text::RelOrientation;

std::vector<int> placeOf(const Item& frame) {
    return {frame.number("HoriOrientRelation"), frame.twips("HoriOrientPosition"),
            frame.number("VertOrientRelation"), frame.twips("VertOrientPosition")};
}

TEST(frames) {
    checkBeforeAndAfterSaving(dataFile("frames"), [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.frames().size(), 6);
        CHECK_EQUAL(loaded.body().children().size(), 4);
        const Item page = loaded.frame("page-relative");
        CHECK_EQUAL(placeOf(page), {PAGE_FRAME, 720, PAGE_FRAME, 500});
        CHECK_EQUAL(page.twips("Width"), 3000);
        CHECK_EQUAL(page.number("SizeType"), SizeType::MIN);
        CHECK_EQUAL(page.twips("LeftMargin"), 120);
        CHECK_EQUAL(page.twips("BottomMargin"), 60);
        CHECK_EQUAL(page.name(), "Frame 1");
        CHECK_EQUAL(page.string("FrameStyleName"), "OCR Frame");
        CHECK(page.border("TopBorder").empty());
        const Item margin = loaded.frame("margin-relative");
        CHECK_EQUAL(placeOf(margin), {PAGE_PRINT_AREA, 5000, PAGE_PRINT_AREA, 3000});
        CHECK_EQUAL(margin.number("SizeType"), SizeType::MIN);
        CHECK_EQUAL(margin.twips("Height"), 1500);
        const Item right = loaded.frame("right exact");
        CHECK_EQUAL(right.number("HoriOrient"), HoriOrientation::RIGHT);
        CHECK_EQUAL(right.number("HoriOrientRelation"), PAGE_PRINT_AREA);
        CHECK_EQUAL(right.number("SizeType"), SizeType::FIX);
        CHECK_EQUAL(right.twips("Height"), 900);
        const Item centred = loaded.frame("centred");
        CHECK_EQUAL(centred.number("HoriOrient"), HoriOrientation::CENTER);
        CHECK_EQUAL(centred.number("HoriOrientRelation"), FRAME);
        CHECK_EQUAL(centred.number("VertOrientRelation"), FRAME);
        CHECK_EQUAL(centred.twips("VertOrientPosition"), 400);
        CHECK_EQUAL(centred.border("TopBorder"), {0, 15});
        const Item anchor{query<XTextContent>(centred.object)->getAnchor()};
        CHECK(anchor.children().at(0).text().starts_with("the flood"));
        CHECK_EQUAL(loaded.frame("text runs up").number("WritingMode"), WritingMode2::BT_LR);
        CHECK_EQUAL(loaded.frame("text runs down").number("WritingMode"), WritingMode2::TB_RL);
        const auto dropCap =
            loaded.paragraph("Drop cap").get<css::style::DropCapFormat>("DropCapFormat");
        CHECK_EQUAL(dropCap.Lines, 3);
        CHECK_EQUAL(dropCap.Count, 1);
    });
}

TEST(framesSurviveWordFormats) {
    const Loaded loaded(dataFile("frames"), "layout=stated");
    for (const char* format : {"docx", "doc"}) {
        const std::string printed = joined(Loaded(loaded.saveAs(format)).printedPages());
        for (const char* text : {"page-relative", "margin-relative", "right exact", "centred"}) {
            CHECK_CONTAINS(printed, text);
        }
    }
}

TEST(frameHoldsParagraphsAndAPictureWithinItsBorderSpace) {
    EdFile file;
    file.frame({.borderSpace = 100}).paragraph("one").open().line();
    file.picture(1, dibHeader(1, 1, 24, 0, {}).i32({0}))
        .endLine()
        .paragraph("two")
        .endFrame()
        .paragraph("body");
    checkBeforeAndAfterSaving(file, [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.frame("one").outline(), {"one", "", "two"});
        CHECK_EQUAL(loaded.frame("one").twips("LeftBorderDistance"), 100);
        CHECK_EQUAL(loaded.pictures().size(), 1);
    });
}

TEST(frameOfOnePictureIsAFloatingPicture) {
    EdFile file;
    file.frame({.x = 700, .y = 300, .width = 1440}).open().line();
    file.picture(1, dibHeader(1, 1, 24, 0, {}).i32({0})).endLine().endFrame().paragraph("body");
    checkBeforeAndAfterSaving(file, [](const Loaded& loaded) {
        CHECK(loaded.frames().empty());
        CHECK_EQUAL(placeOf(loaded.pictures().at(0)), {FRAME, 700, FRAME, 300});
    });
}

TEST(frameWithNoParagraphAfterItIsStillShown) {
    const Loaded loaded(EdFile().frame().paragraph("alone").endFrame());
    CHECK_EQUAL(loaded.printedPages(), {"alone\n"});
}

} // namespace
} // namespace cuneiform::test
