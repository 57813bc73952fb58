#include "support/command.hpp"
#include "support/medley_file.hpp"
#include "support/press.hpp"

#include <com/sun/star/drawing/XDrawPagesSupplier.hpp>
#include <com/sun/star/drawing/XShape.hpp>
#include <com/sun/star/lang/Locale.hpp>
#include <com/sun/star/style/LineSpacing.hpp>
#include <com/sun/star/style/TabStop.hpp>

namespace cuneiform::test {
namespace {

using namespace medley;

/// Opened by its content alone.
struct Opened : Loaded {
    explicit Opened(const Node& node)
        : Loaded(writeFile("LETTER" + std::to_string(++count) + "#54dd3e", node.bytes())) {}

    Item page() const { return style("PageStyles", "Standard"); }

    /// What is printed in a part of a page, in points.
    std::string printedIn(int x, int y, int width, int height, int sheet = 1) const {
        return outputOf("pdftotext -raw -f " + show(sheet) + " -l " + show(sheet) + " -x " +
                        show(x) + " -y " + show(y) + " -W " + show(width) + " -H " + show(height) +
                        " '" + saveAs("pdf").string() + "' -");
    }

    Items shapes() const {
        const auto all = query<css::container::XIndexAccess>(
            query<css::drawing::XDrawPagesSupplier>(document())->getDrawPages()->getByIndex(0));
        Items found;
        for (int i = 0; i < all->getCount(); ++i) {
            if (const Item item{all->getByIndex(i).get<writer::Object>()};
                item.name().starts_with("Area")) {
                found.push_back(item);
            }
        }
        return found;
    }

    static inline int count = 0;
};

Node blackArt(Shape shape, const Box& box) {
    return area(shape, forArt, box)
        .add(art(box, std::vector<std::uint8_t>((box.bottom - box.top) * std::size_t{1} *
                                                (box.right - box.left) / 4)));
}

TEST(paperMarginsAndGutter) {
    const Opened opened(
        document({paragraph("a")})
            .put(191, Packed().i32({0x8000, 0x18000, 0xC000, 0x14000, 0x4000, 0x80000, 0xA0000})));
    CHECK_EQUAL(opened.filterName(), "Medley Document");
    std::vector<int> lengths;
    for (const char* name : {"TopMargin", "BottomMargin", "LeftMargin", "RightMargin",
                             "GutterMargin", "Width", "Height"}) {
        lengths.push_back(opened.page().twips(name));
    }
    CHECK_EQUAL(lengths, {720, 2160, 1080, 1800, 360, 11520, 14400});
}

TEST(aCondensedPageHasPixelsOfHalfTheHeight) {
    const Node sheet = page(1).put(17, Packed().u16({648}));
    const Opened opened(file()
                            .put(215, Packed().i32({22 << 16}))
                            .put(700, Packed().u16({1}))
                            .add(sheet)
                            .add(Node(sheet).add(blackArt(rectangle, {72, 80, 144, 160})))
                            .add(paragraph("a")));
    CHECK_EQUAL(opened.page().twips("Height"), 15840);
    CHECK_EQUAL(opened.pictures().at(0).twips("Height"), 1440);
}

TEST(pageNumbers) {
    const Opened opened(document({paragraph("one", 0x80), paragraph("two")})
                            .put(528, Packed().text("Even"))
                            .put(576, Packed().u8({3}).text("Odd"))
                            .put(690, Packed().u16({22}).u8({1, 9}).u16({6, 36})));
    CHECK_EQUAL(opened.printedIn(0, 740, 612, 20), "Odd 7\n\f");
    CHECK_EQUAL(opened.printedIn(0, 740, 612, 20, 2), "Even 8\n\f");
    CHECK_EQUAL(
        Item{opened.page().get<writer::Object>("FooterText")}.children()[0].children()[0].string(
            "CharFontName"),
        "Courier New");
    CHECK(!Opened(document({paragraph("a")})).page().flag("FooterIsOn"));
}

TEST(paragraphsAndRulers) {
    const Packed ruler = Packed().u8({8, 16, 12, 4}).u16({0x0010, 0x0520, 0x0A30, 0x0F40});
    const Opened opened(
        document({paragraph("left\tx", 0, ruler).put(27, Packed().u8({1, 2, 4, 5})),
                  paragraph("right", 1), paragraph("centre", 2), paragraph("full", 3)}));
    const Item first = opened.paragraph("left");
    std::vector<int> values;
    for (const char* name : {"ParaLeftMargin", "ParaRightMargin", "ParaFirstLineIndent",
                             "ParaTopMargin", "ParaBottomMargin"}) {
        values.push_back(first.twips(name));
    }
    CHECK_EQUAL(values, {720, 1440, 360, 160, 200});
    CHECK_EQUAL(twipsOf(first.get<css::style::LineSpacing>("ParaLineSpacing").Height), 120);
    const auto stops = first.get<uno::Sequence<css::style::TabStop>>("ParaTabStops");
    values.clear();
    for (const css::style::TabStop& stop : writer::itemsOf(stops)) {
        values.insert(values.end(), {twipsOf(stop.Position), stop.Alignment, stop.FillChar});
    }
    CHECK_EQUAL(values, {720, 0, ' ', 2160, 2, '.', 3600, 1, '-', 5040, 3, '_'});
    CHECK_EQUAL(std::vector({opened.paragraph("right").number("ParaAdjust"),
                             opened.paragraph("centre").number("ParaAdjust"),
                             opened.paragraph("full").number("ParaAdjust")}),
                {1, 3, 2});
}

TEST(characterFormats) {
    const Opened opened(
        document({paragraph("caf\x8E \xDB"
                            "5 les\x1Esons No.\x1F"
                            "7 \xA6 " +
                            font(3, 31, 18) + "all" + font(20, 0, 12, 2) + "up" +
                            font(20, 0, 12, 3) + "down" + font(0xFFFE, 0, 8) + "system")}));
    const Item text = opened.body().children()[0];
    CHECK_CONTAINS(text.text(), "café ¤5 les\u00ADsons No.\u00A07 ¶ ");
    const Item all = text.child("all");
    CHECK(all.flag("CharContoured") && all.flag("CharShadowed") &&
          all.number("CharUnderline") == 1 && all.number("CharPosture") == 2 &&
          all.get<float>("CharWeight") == 150);
    CHECK_EQUAL(all.string("CharFontName"), "Arial");
    CHECK_EQUAL(all.get<float>("CharHeight"), 18);
    CHECK(text.child("up").number("CharEscapement") > 0 &&
          text.child("down").number("CharEscapement") < 0);
    CHECK_EQUAL(text.child("system").get<float>("CharHeight"), 12);
}

TEST(wordsOfTheDictionaryAreNotChecked) {
    const Opened opened(
        document({paragraph("The Zorblat and zorblats."), dictionary({"zorblat"})}));
    const Item text = opened.body().children()[0];
    CHECK_EQUAL(text.outline(), {"The ", "Zorblat", " and zorblats."});
    CHECK(text.child("Zorblat").get<css::lang::Locale>("CharLocale").Language == "zxx");
    CHECK(text.child("The").get<css::lang::Locale>("CharLocale").Language == "en");
}

TEST(textWrapsRoundArtByItsContour) {
    const Opened opened(
        document({paragraph(prose(500), 3)}, page(1).add(blackArt(oval, {36, 80, 180, 400}))));
    const Item picture = opened.pictures().at(0);
    CHECK_EQUAL(
        std::vector({picture.twips("HoriOrientPosition"), picture.twips("VertOrientPosition"),
                     picture.twips("Width"), picture.twips("Height")}),
        {1440, 1440, 5760, 5760});
    CHECK_EQUAL(opened.printedIn(200, 200, 176, 176), "\f");
    CHECK(opened.printedIn(146, 146, 35, 30).size() > 2);
}

TEST(brokenArtLeavesAPlaceholder) {
    const Opened opened(
        document({paragraph("a")},
                 page(1).add(area(oval, forArt, {0, 0, 36, 80}).add(art({0, 0, 36, 80}, {1, 2})))));
    CHECK_EQUAL(opened.frames().at(0).text(), "Picture 0 is cut short");
}

TEST(pageNumbersSurviveAbsurdMargins) {
    const Opened opened(document({paragraph("a")})
                            .put(195, Packed().i32({90 << 16}))
                            .put(576, Packed().text("Odd"))
                            .put(696, Packed().u16({900})));
    CHECK_EQUAL(opened.printedPages(), {"a\nOdd 1\n"});
}

TEST(eachShapeHasItsBorder) {
    const Node grouped = area(group, forArt, {}, true)
                             .add(area(rectangle, forArt, {0, 0, 36, 80}))
                             .add(area(rounded, forArt, {0, 160, 36, 240}));
    const Opened opened(document(
        {paragraph("a")}, page(1)
                              .add(grouped)
                              .add(area(oval, forArt, {72, 240, 108, 400}))
                              .add(polygonArea(forArt, {144, 320, 144, 480, 216, 400}, true))));
    Strings kinds;
    for (const Item& each : opened.shapes()) {
        const auto shape = query<css::drawing::XShape>(each.object);
        const std::string kind = each.string("UINameSingular");
        kinds.push_back(kind.substr(0, kind.find(' ')) + " " + show(each.number("LineStyle")) +
                        " at " + show(each.twips("HoriOrientPosition")) + " by " +
                        show((twipsOf(shape->getSize().Width) + 5) / 10 * 10));
    }
    CHECK_EQUAL(kinds, {"Square 1 at 0 by 1440", "rounded 1 at 2880 by 1440",
                        "Ellipse 0 at 4320 by 2880", "Polygon 1 at 5760 by 2880"});
    CHECK_EQUAL(opened.shapes()[1].twips("CornerRadius"), 360);
}

TEST(textRunsThroughAreasInThePagesOrder) {
    for (const int direction : {1, 2}) {
        Node sheet = page(1, direction);
        for (const Box& box :
             {Box{72, 280, 80, 520}, {0, 280, 8, 520}, {72, 0, 80, 240}, {0, 0, 8, 240}}) {
            sheet.add(area(rectangle, forText, box));
        }
        const Opened opened(document({paragraph("one"), paragraph("two"), paragraph("three"),
                                      paragraph("four"), paragraph("five"), paragraph("six")},
                                     sheet));
        CHECK_EQUAL(opened.printedIn(320, 70, 220, 20), direction == 1 ? "three\n\f" : "two\n\f");
        CHECK_EQUAL(opened.frames().at(0).string("ChainNextName"), "Text Area 2");
        CHECK_CONTAINS(joined(opened.printedPages()), "six");
    }
}

TEST(textKeepsInsideAnOvalAndOffArtInItsArea) {
    const Node sheet = page(1)
                           .add(area(oval, forText, {0, 0, 144, 520}))
                           .add(area(rectangle, forText, {150, 0, 324, 520}))
                           .add(blackArt(rectangle, {162, 160, 198, 360}));
    const Opened opened(document({paragraph(prose(480), 3)}, sheet));
    CHECK_EQUAL(opened.printedIn(72, 72, 60, 30), "\f");
    CHECK_EQUAL(opened.printedIn(220, 400, 170, 64), "\f");
    CHECK(opened.printedIn(72, 400, 130, 64).size() > 30);
}

TEST(globalAreasRepeatUnlessHidden) {
    const Opened opened(file()
                            .add(page(0).add(blackArt(rectangle, {0, 0, 36, 80})))
                            .add(page(1))
                            .add(page(2).put(26, Packed().u8({1})))
                            .add(page(3).add(blackArt(rectangle, {654 + 72, 160, 654 + 108, 240})))
                            .add(paragraph("a", 0x80))
                            .add(paragraph("b", 0x80))
                            .add(paragraph("c")));
    std::vector<int> places;
    for (const Item& picture : opened.pictures()) {
        places.insert(places.end(),
                      {picture.number("AnchorPageNo"), picture.twips("VertOrientPosition")});
    }
    CHECK_EQUAL(places, {1, 0, 3, 0, 3, 2880});
}

TEST(aPageBreakLeavesTheRestOfTheAreasEmpty) {
    const Node columns = page(0)
                             .add(area(rectangle, forText, {0, 0, 324, 240}))
                             .add(area(rectangle, forText, {0, 280, 324, 520}));
    CHECK_EQUAL(Opened(file()
                           .add(columns)
                           .add(page(1))
                           .add(page(2))
                           .add(paragraph("one", 0x80))
                           .add(paragraph("two")))
                    .printedPages(),
                {"one\n", "two\n"});
}

TEST(edconvertConvertsAndDumpsTheSample) {
    const Desk desk("medley");
    desk.put("in/NEWSLETTER", bytesOf(SOURCE_DIR "/samples/NEWSLETTER"));
    CHECK_CONTAINS(desk.run("edconvert --to pdf in && pdfinfo NEWSLETTER.pdf"),
                   "Pages:           2\n");
    CHECK_CONTAINS(desk.run("edconvert --dump in/NEWSLETTER"), R"("text":"The Harbour Lantern")");
}

} // namespace
} // namespace cuneiform::test
