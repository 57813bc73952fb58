#include "model/fonts.hpp"
#include "pipeline/prepare.hpp"
#include "readers/markup/reader.hpp"
#include "support/markup_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

Document laidOutHocr(const std::string& elements,
                     const std::string& properties = "scan_res 300 300") {
    return pipeline::prepare(markup::read(bytesIn(hocrPage(elements, properties))), {}).document;
}

const CharFormat& firstFormatOf(const Document& document) {
    return document.pages[0]
        .sections[0]
        .flows[0]
        .at(0)
        .as<Paragraph>()
        ->lines.at(0)
        .runs.at(0)
        .format;
}

TEST(boxesOfLinesAreEnough) {
    const Document document =
        laidOutHocr(hocrLine("The keeper of the light rang the big bell each night and", 300, 300) +
                    hocrLine("the ships kept clear.", 300, 360));
    CHECK_EQUAL(paragraphTextsOf(document),
                {"The keeper of the light rang the big bell each night and the ships kept clear."});
    CHECK_NEAR(firstFormatOf(document).size.points(), 12, 0.5);
    CHECK_NEAR(document.pages[0].sections[0].setup.margins.left.real(), 1440, 30);
}

TEST(aMissingOrAbsurdResolutionComesFromThePaperAndTheType) {
    for (const char* properties : {"ppageno 0", "scan_res 70 70", "scan_res 72 72"}) {
        CHECK(laidOutHocr(hocrLine("Any plain line of type", 300, 300), properties)
                  .pages[0]
                  .sections[0]
                  .setup.paper == a4);
    }
    const std::string doubled =
        "<div class='ocr_page' title='bbox 0 0 3600 5400'>" +
        hocrBox("ocr_line", {600, 600, 2000, 685}, "Any plain line of type") + "</div>";
    CHECK_EQUAL(markup::read(bytesIn(doubled)).pages[0].scan.verticalDpi, 600);
}

TEST(statedRolesAreStrongHints) {
    const std::string cells = hocrLine("Oats", 300, 900) + hocrLine("dry", 1200, 900) +
                              hocrLine("Barley", 300, 960) + hocrLine("wet", 1200, 960);
    const std::string text = hocrLine("Harvest Notes", 300, 300);
    CHECK_EQUAL(paragraphRolesOf(laidOutHocr(text + cells)), std::vector(3, Role::body));
    const std::vector<Role> roles = paragraphRolesOf(
        laidOutHocr("<h2>" + text + "</h2>" + hocrBox("ocr_table", {290, 890, 1500, 1020}, cells)));
    CHECK_EQUAL(roles.size(), 5U);
    CHECK_EQUAL(roles.front(), Role::heading);
    CHECK_EQUAL(roles.back(), Role::tableText);
}

TEST(theWidthsOfWordsShowTypewriting) {
    for (const Typeface typeface : {Typeface::fixedPitch, Typeface::serif}) {
        std::string words;
        for (int line = 0; line < 3; ++line) {
            int x = 300;
            for (const char* word : {"little", "women", "will", "mow", "its", "warm", "hill"}) {
                const int width =
                    static_cast<int>(Press::widthOf(word, {.face = {typeface}}) / 4.8) - 3;
                words += hocrBox("ocrx_word",
                                 {x, 300 + 60 * line + (word[0] == 'w' || word[0] == 'm' ? 11 : 0),
                                  x + width, 334 + 60 * line},
                                 word);
                x += width + 25;
            }
        }
        CHECK_EQUAL(firstFormatOf(laidOutHocr(words)).font.name, standardFont(typeface).name);
    }
}

TEST(rightToLeftAndChineseTextKeepTheirOrder) {
    const auto word = [](int x, const char* text) {
        return hocrBox("ocrx_word", {x, 300, x + 100, 336}, text);
    };
    const auto line = [](const std::string& words) {
        return hocrBox("ocr_line", {300, 300, 1200, 345}, words);
    };
    const Document hebrew =
        laidOutHocr(line(word(540, "שלום") + word(420, "עולם") + word(300, "טוב")));
    CHECK_EQUAL(paragraphTextsOf(hebrew), {"שלום עולם טוב"});
    CHECK(hebrew.pages[0].sections[0].flows[0][0].as<Paragraph>()->format.rightToLeft);
    CHECK_EQUAL(hebrew.warnings, {});
    CHECK_EQUAL(paragraphTextsOf(laidOutHocr(line(
                    word(300, "They") + word(420, "said") + word(660, "שלום") + word(540, "עולם") +
                    word(780, "that") + word(900, "whole") + word(1020, "night")))),
                {"They said שלום עולם that whole night"});
    CHECK_EQUAL(paragraphTextsOf(laidOutHocr(line(word(300, "你好") + word(420, "世界")) +
                                             line(word(300, "再见")))),
                {"你好世界再见"});
}

} // namespace
} // namespace cuneiform::test
