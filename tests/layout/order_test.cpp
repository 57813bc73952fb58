#include "model/walk.hpp"
#include "support/press.hpp"
#include "support/property.hpp"
#include "support/test.hpp"
#include "support/texts.hpp"

#include <random>

namespace cuneiform::test {
namespace {

using namespace model;
using layout::Mode;

/// A title, two columns, a line across the page, and two more columns.
Press article(unsigned seed, const PageSpec& page = {}) {
    Press press(page);
    press.line("Winter Accounts of the Harbour Office", {.baseline = 1800, .points = 24});
    double top = 2600;
    for (unsigned band = 0; band < 2; ++band) {
        double bottom = top;
        for (unsigned column = 0; column < 2; ++column) {
            Setting at{.x = 1440 + 4700.0 * column,
                       .baseline = top,
                       .points = 10,
                       .justifyTo = 5740 + 4700.0 * column};
            for (unsigned each = 0; each < 2; ++each) {
                at.baseline = press.paragraph(prose(60, seed + 4 * band + 2 * column + each), at);
            }
            bottom = std::max(bottom, at.baseline);
        }
        if (band == 0) {
            press.line("What the Second Winter Brought to the Quays",
                       {.baseline = bottom + 600, .points = 20});
        }
        top = bottom + 1200;
    }
    return press;
}

std::string readingOf(unsigned seed) {
    Strings parts{"Winter Accounts of the Harbour Office"};
    for (unsigned each = 0; each < 8; ++each) {
        parts.push_back(prose(60, seed + each));
    }
    parts.insert(parts.begin() + 5, "What the Second Winter Brought to the Quays");
    return joined(parts, " ");
}

/// Where a column ends with a full line, either cut into paragraphs is right.
std::string wordsOf(Document document, Mode mode = Mode::editable) {
    Strings texts = textsOf(layout::layOut(std::move(document), mode, layout::standardMetrics()));
    std::erase(texts, "");
    std::string words = joined(texts, " ");
    std::ranges::replace_if(
        words, [](char each) { return each == '\n' || each == '\t'; }, ' ');
    words.erase(std::unique(words.begin(), words.end(),
                            [](char one, char next) { return one == ' ' && next == ' '; }),
                words.end());
    return words;
}

TEST(columnsAreReadBandByBandInEveryLayout) {
    for (const Mode mode : {Mode::editable, Mode::exact, Mode::plain}) {
        CHECK_EQUAL(wordsOf(article(1).file.read(), mode), readingOf(1));
    }
}

TEST(theEnginesParagraphsAndTheirOrderHaveNoSay) {
    checkProperty(
        [](unsigned seed) {
            Document document = article(seed % 1000).file.read();
            std::vector<Line> lines;
            forEachParagraph(document, [&](const Paragraph& paragraph) {
                std::ranges::copy(paragraph.lines, std::back_inserter(lines));
            });
            std::minstd_rand random(seed);
            std::ranges::shuffle(lines, random);
            Blocks flow;
            for (Line& line : lines) {
                if (flow.empty() || random() % 3 == 0) {
                    flow.push_back({Paragraph{}});
                }
                flow.back().as<Paragraph>()->lines.push_back(std::move(line));
            }
            document.pages[0].sections[0].flows = {flow};
            RC_ASSERT(wordsOf(document) == readingOf(seed % 1000));
        },
        15);
}

TEST(skewAndResolutionChangeNoWord) {
    checkProperty(
        [](unsigned seed) {
            Document document =
                article(seed % 1000, {.incline = static_cast<int>(seed % 121) - 60}).file.read();
            const int dpi = 200 + 100 * static_cast<int>(seed % 5);
            Scan& scan = document.pages[0].scan;
            scan.horizontalDpi = scan.verticalDpi = dpi;
            scan.width = scan.width * dpi / 300;
            scan.height = scan.height * dpi / 300;
            forEachParagraph(document, [&](Paragraph& paragraph) {
                forEachRun(paragraph, [&](Run& run) {
                    for (Glyph& glyph : run.glyphs) {
                        for (auto* side :
                             {&glyph.box.x, &glyph.box.y, &glyph.box.width, &glyph.box.height}) {
                            *side = (*side * dpi + 150) / 300;
                        }
                    }
                });
            });
            RC_ASSERT(wordsOf(document) == readingOf(seed % 1000));
        },
        15);
}

Press withSpecks(Press press, unsigned seed, int count) {
    std::minstd_rand random(seed);
    const auto upTo = [&](int most) { return static_cast<int>(random() % most); };
    for (int i = 0; i < count; ++i) {
        const int x = upTo(2) == 0 ? 20 + upTo(140) : 2320 + upTo(140);
        press.file.open()
            .line()
            .box(x, upTo(3400), 3 + upTo(6), 3 + upTo(6))
            .text(std::string(1, ".,'~i"[upTo(5)]), 60)
            .endLine();
    }
    return press;
}

TEST(specksInTheMarginsAreLeftOut) {
    checkProperty(
        [](unsigned seed) {
            RC_ASSERT(wordsOf(withSpecks(article(seed % 1000), seed, 30).file.read()) ==
                      readingOf(seed % 1000));
        },
        15);
}

TEST(specksAreReportedAndLowerTheConfidence) {
    const Document clean = article(1).laidOut();
    const Document dirty = withSpecks(article(1), 1, 200).laidOut();
    CHECK_EQUAL(clean.remarks, {});
    CHECK(clean.pages[0].findings.leftOut.empty());
    CHECK(dirty.pages[0].findings.leftOut.size() > 100);
    CHECK(dirty.pages[0].findings.confidence < clean.pages[0].findings.confidence);
}

TEST(smallPrintIsNoRowOfDots) {
    Press press;
    press.paragraph(prose(60), {.points = 20, .justifyTo = 10400});
    press.line("common measures are never worse", {.baseline = 9000, .points = 8});
    CHECK_EQUAL(textsOf(press.laidOut()).back(), "common measures are never worse");
}

TEST(anAddressIsReadBeforeTheKeysBesideIt) {
    const Strings address{"The Village Bakery", "Mill Lane", "Sample Town", "Northshire"};
    const Strings keys{"Invoice:", "20458", "Order:", "17326", "Boxes:", "140", "Weight:", "30"};
    Press press;
    for (std::size_t row = 0; row < address.size(); ++row) {
        const double baseline = 2000 + 300 * static_cast<double>(row);
        press.line(address[row], {.baseline = baseline})
            .line(keys[2 * row], {.x = 6500, .baseline = baseline})
            .line(keys[2 * row + 1], {.x = 8500, .baseline = baseline});
    }
    std::string text;
    std::ranges::for_each(paragraphTextsOf(press.laidOut()),
                          [&](const std::string& each) { text += each + ' '; });
    std::ranges::replace(text, '\n', ' ');
    CHECK_EQUAL(text, "The Village Bakery Mill Lane Sample Town Northshire Invoice: 20458 Order: "
                      "17326 Boxes: 140 Weight: 30 ");
}

} // namespace
} // namespace cuneiform::test
