#include "support/loaded.hpp"

#include <com/sun/star/style/LineSpacing.hpp>
#include <com/sun/star/style/LineSpacingMode.hpp>
#include <com/sun/star/style/ParagraphAdjust.hpp>
#include <com/sun/star/table/BorderLineStyle.hpp>
#include <com/sun/star/table/ShadowFormat.hpp>

namespace cuneiform::test {
namespace {

using namespace css::style;
using namespace css::table::BorderLineStyle;

std::vector<int> indentsOf(const Item& paragraph) {
    return {paragraph.twips("ParaFirstLineIndent"), paragraph.twips("ParaLeftMargin"),
            paragraph.twips("ParaRightMargin")};
}

std::vector<int> spacingOf(const Item& paragraph) {
    const auto spacing = paragraph.get<LineSpacing>("ParaLineSpacing");
    return {spacing.Mode,
            spacing.Mode == LineSpacingMode::PROP ? spacing.Height : twipsOf(spacing.Height)};
}

TEST(paragraphs) {
    checkBeforeAndAfterSaving(dataFile("paragraphs"), [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.paragraph("left").number("ParaAdjust"), ParagraphAdjust_LEFT);
        CHECK_EQUAL(loaded.paragraph("right").number("ParaAdjust"), ParagraphAdjust_RIGHT);
        CHECK_EQUAL(loaded.paragraph("centre").number("ParaAdjust"), ParagraphAdjust_CENTER);
        CHECK_EQUAL(loaded.paragraph("justified").number("ParaAdjust"), ParagraphAdjust_BLOCK);
        CHECK_EQUAL(indentsOf(loaded.paragraph("first720")), {720, 0, 0});
        CHECK_EQUAL(indentsOf(loaded.paragraph("hanging")), {-360, 720, 0});
        CHECK_EQUAL(indentsOf(loaded.paragraph("outdent")), {0, -360, 0});
        CHECK_EQUAL(indentsOf(loaded.paragraph("both1440")), {0, 1440, 1440});
        CHECK_EQUAL(loaded.paragraph("before240").twips("ParaTopMargin"), 240);
        CHECK_EQUAL(loaded.paragraph("before240").twips("ParaBottomMargin"), 360);
        CHECK_EQUAL(loaded.paragraph("left").twips("ParaBottomMargin"), 0);
        CHECK_EQUAL(spacingOf(loaded.paragraph("left")), {LineSpacingMode::PROP, 100});
        CHECK_EQUAL(spacingOf(loaded.paragraph("atleast400")), {LineSpacingMode::MINIMUM, 400});
        CHECK_EQUAL(spacingOf(loaded.paragraph("exact220")), {LineSpacingMode::FIX, 220});
        CHECK_EQUAL(spacingOf(loaded.paragraph("double")), {LineSpacingMode::PROP, 200});
        CHECK(!loaded.paragraph("keep ").flag("ParaSplit") &&
              !loaded.paragraph("keep ").flag("ParaKeepTogether"));
        CHECK(loaded.paragraph("keepnext").flag("ParaSplit") &&
              loaded.paragraph("keepnext").flag("ParaKeepTogether"));
        CHECK_EQUAL(loaded.paragraph("grey25").number("ParaBackColor"), 0xBFBFBF);
        const Strings texts = loaded.body().outline();
        CHECK_EQUAL(Strings(texts.begin() + 15, texts.end()),
                    {"hard\nline\nbreaks", "", "after an empty paragraph"});
        CHECK_EQUAL(loaded.warnings(), "");
    });
}

TEST(paragraphBorders) {
    checkBeforeAndAfterSaving(dataFile("paragraph-borders"), [](const Loaded& loaded) {
        for (const char* side : {"LeftBorder", "RightBorder", "TopBorder", "BottomBorder"}) {
            CHECK_EQUAL(loaded.paragraph("single").border(side), {SOLID, 20});
            CHECK_EQUAL(loaded.paragraph("shadowed").border(side), {SOLID, 20});
            CHECK_EQUAL(loaded.paragraph("dotted").border(side), {DOTTED, 20});
            CHECK_EQUAL(loaded.paragraph("dashed").border(side), {DASHED, 20});
            CHECK_EQUAL(loaded.paragraph("double").border(side), {DOUBLE, 60});
            CHECK_EQUAL(loaded.paragraph("left75").border(side).empty(),
                        side != std::string("LeftBorder"));
        }
        const auto shadowOf = [&](const char* text) {
            return loaded.paragraph(text)
                .get<css::table::ShadowFormat>("ParaShadowFormat")
                .Location;
        };
        CHECK_EQUAL(shadowOf("shadowed"), css::table::ShadowLocation_BOTTOM_RIGHT);
        CHECK_EQUAL(shadowOf("single"), css::table::ShadowLocation_NONE);
        CHECK_EQUAL(loaded.paragraph("left75").border("LeftBorder"), {SOLID, 75});
        CHECK(loaded.paragraph("joined one").flag("ParaIsConnectBorder"));
        CHECK(!loaded.paragraph("separate one").flag("ParaIsConnectBorder"));
        CHECK_EQUAL(loaded.paragraph("joined one").string("ParaStyleName"),
                    loaded.paragraph("joined two").string("ParaStyleName"));
    });
}

TEST(lastParagraphOfATextTakesShadingToo) {
    const Loaded loaded(EdFile().paragraph("the longer one").paragraph("last", {.shading = 5000}));
    CHECK_EQUAL(loaded.paragraph("last").number("ParaBackColor"), 0x808080);
}

TEST(ruleIsAnEmptyParagraphWithItsOwnHeight) {
    EdFile file;
    file.paragraph("text").open({.topBorder = 1}).line().body.u8({0x0D, 6}).u16({1});
    checkBeforeAndAfterSaving(file, [](const Loaded& loaded) {
        const Item rule = loaded.body().children().at(1);
        CHECK_EQUAL(rule.border("TopBorder"), {SOLID, 4});
        CHECK_EQUAL(rule.get<float>("CharHeight"), 3);
    });
}

} // namespace
} // namespace cuneiform::test
