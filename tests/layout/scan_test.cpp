#include "support/canvas.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

constexpr double scanWidth = 11904;
constexpr double scanHeight = 16838;

/// A column of text on the left, from 3000 down to about 7000, and a wide paragraph from 9500.
Press textBesideAGap() {
    Press press;
    press.paragraph(prose(110, 1), {.baseline = 3200, .justifyTo = 5600});
    press.paragraph(prose(60, 2), {.baseline = 9500, .justifyTo = 10400});
    return press;
}

void addFilesPicture(Press& press, const PixelBox& box) {
    press.file.open().line().box(box.x, box.y, box.width, box.height);
    press.file.picture(1, dibHeader(1, 1, 1, 0, {0, 0xFFFFFF}).i32({0})).endLine();
}

/// Of those that the page shows, the narrowest first.
std::vector<Size> pictureSizesOf(const Document& document) {
    std::vector<Size> sizes;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        if (const std::optional<int> number = solePicture(paragraph)) {
            sizes.push_back(document.pages.at(0).pictures.at(*number).size);
        }
    });
    std::ranges::sort(sizes, {}, &Size::width);
    return sizes;
}

std::string boldTextOf(const Document& document) {
    std::u16string text;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        forEachRun(paragraph, [&](const Run& run) {
            for (const Glyph& glyph : run.glyphs) {
                text.append(run.format.bold ? 1 : 0, glyph.character);
            }
        });
    });
    return toUtf8(text);
}

TEST(theScannersLidIsNoPicture) {
    Canvas scan;
    scan.outline({0, scanWidth}, {0, scanHeight}, 1000);
    CHECK(pictureSizesOf(scan.layOut(textBesideAGap())).empty());
}

TEST(theShadowBetweenFacingPagesIsNoPicture) {
    Press press;
    press.paragraph(prose(250, 1), {.justifyTo = 5200});
    press.paragraph(prose(250, 2), {.x = 6700, .justifyTo = 10460});
    CHECK(pictureSizesOf(Canvas().fill({5500, 6400}, {0, scanHeight}).layOut(press)).empty());
}

TEST(aPhotographThatBleedsOffThePageIsKept) {
    const std::vector<Size> sizes =
        pictureSizesOf(Canvas().fill({6200, scanWidth}, {3000, 7000}).layOut(textBesideAGap()));
    CHECK_EQUAL(sizes.size(), 1U);
    CHECK(sizes[0].width.value >= 10400 - 6200);
    CHECK_NEAR(sizes[0].height.real(), 4000, 250);
}

TEST(inkThatRunsRoundTextIsCutIntoPictures) {
    Canvas scan;
    scan.fill({1440, 7500}, {1900, 2700}).fill({6200, 7500}, {2700, 8500});
    const std::vector<Size> sizes = pictureSizesOf(scan.layOut(textBesideAGap()));
    CHECK_EQUAL(sizes.size(), 2U);
    CHECK_NEAR(sizes[0].width.real(), 1300, 250);
    CHECK(sizes[1].height.value < 1100);
}

TEST(aPictureOfWhichTheFileHasPartsIsMadeWhole) {
    Press press = textBesideAGap();
    addFilesPicture(press, {1350, 650, 300, 300});
    addFilesPicture(press, {1700, 1000, 400, 400});
    const std::vector<Size> sizes =
        pictureSizesOf(Canvas().fill({6200, 10400}, {3000, 7000}).layOut(press));
    CHECK_EQUAL(sizes.size(), 1U);
    CHECK_NEAR(sizes[0].width.real(), 4200, 250);
    CHECK_NEAR(sizes[0].height.real(), 4000, 250);
}

TEST(aPictureThatTheFileHasWholeIsNotCutAgain) {
    Press press = textBesideAGap();
    addFilesPicture(press, {1290, 625, 875, 835});
    const Document document = Canvas().fill({6200, 10400}, {3000, 7000}).layOut(press);
    CHECK_EQUAL(pictureSizesOf(document).size(), 1U);
    CHECK_EQUAL(document.pages[0].pictures.size(), 1U);
    CHECK_EQUAL(document.pages[0].pictures.begin()->second.pixelWidth, 1);
}

TEST(theGroundOfAShadedHeadingIsNoPicture) {
    Press press = textBesideAGap();
    press.file.open({.shading = 10000});
    press.nextLine("Work in Progress", {.x = 4400, .baseline = 2100, .points = 20});
    const Document document = Canvas().fill({1440, 10400}, {1500, 2400}).layOut(press);
    CHECK(pictureSizesOf(document).empty());
    CHECK_EQUAL(paragraphTextsOf(document).at(0), "Work in Progress");
}

TEST(aDarkCornerIsLeftOutAndAnEmblemInACornerKept) {
    Press press = textBesideAGap();
    addFilesPicture(press, {5, 3300, 200, 200});
    const Document worn = Canvas().fill({0, 950}, {15850, scanHeight}).layOut(press);
    CHECK(pictureSizesOf(worn).empty());
    CHECK_EQUAL(worn.remarks, {"1 picture of a dark corner of the scan was left out"});
    CHECK_EQUAL(pictureSizesOf(Canvas().fill({300, 700}, {16100, 16500}).layOut(press)).size(), 1U);
}

TEST(labelsOnAPictureStayOutOfTheColumnBesideIt) {
    Press press = textBesideAGap();
    for (const double baseline : {3800, 4100}) {
        press.line("Since the peak", {.x = 5950, .baseline = baseline});
    }
    const Document document = Canvas().fill({5850, 10400}, {3000, 7000}).layOut(press);
    CHECK_EQUAL(std::ranges::count(paragraphTextsOf(document), prose(110, 1)), 1);
    std::size_t labels = 0;
    for (const Frame& frame : blocksOf<Frame>(document)) {
        labels += textOf(*frame.blocks.at(0).as<Paragraph>()).starts_with(u"Since the") ? 1 : 0;
    }
    CHECK_EQUAL(labels, 1U);
}

TEST(theBulgeOfAPictureAmongProseIsLeftOutAndASmallPictureKept) {
    const auto picturesWith = [](bool large) {
        Press press;
        press.file.open();
        for (int line = 0; line < 12; ++line) {
            press.nextLine("the miller carried a sack of barley over",
                           {.baseline = 3200.0 + 300 * line,
                            .justifyTo = line > 1 && line < 10 ? 5400.0 : 6300.0});
        }
        if (large) {
            addFilesPicture(press, {1360, 600, 800, 900});
        }
        return pictureSizesOf(Canvas().fill({5700, 6400}, {3650, 6000}).layOut(press));
    };
    CHECK_EQUAL(picturesWith(true).size(), 1U);
    CHECK_NEAR(picturesWith(true).at(0).width.real(), 3840, 10);
    CHECK_NEAR(picturesWith(false).at(0).width.real(), 700, 250);
}

TEST(theScanShowsBoldThatTheEngineMissed) {
    Press press;
    press.line("Harbour dues", {.baseline = 1500});
    press.line("Winter storms closed the quay for a month that year", {.baseline = 2200});
    press.paragraph(prose(120), {.baseline = 2900, .justifyTo = 10400});
    const double runIn = (1440 + Press::widthOf("Winter storms", {})) / 4.8;
    const auto boldWith = [&](int stem) {
        return boldTextOf(Canvas()
                              .print(press,
                                     [&](const PixelBox& box) {
                                         return box.y < 350 || (box.y < 500 && box.x < runIn) ? stem
                                                                                              : 4;
                                     })
                              .layOut(press));
    };
    CHECK_EQUAL(boldWith(7), "Harbour duesWinter storms");
    CHECK_EQUAL(boldWith(5), "");
}

TEST(largeLightTypeIsNotBold) {
    Press press;
    press.line("Harbour dues", {.baseline = 2200, .points = 72});
    press.paragraph(prose(120), {.baseline = 3200, .justifyTo = 10400});
    const auto boldWith = [&](int stem) {
        return boldTextOf(
            Canvas()
                .print(press, [&](const PixelBox& box) { return box.y < 500 ? stem : 4; })
                .layOut(press));
    };
    CHECK_EQUAL(boldWith(25), "");
    CHECK_EQUAL(boldWith(45), "Harbour dues");
}

} // namespace
} // namespace cuneiform::test
