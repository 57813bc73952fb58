#include "model/walk.hpp"
#include "support/canvas.hpp"
#include "support/press.hpp"
#include "support/property.hpp"

#include <random>

namespace cuneiform::test {
namespace {

using namespace model;

/// In sorted order, without the blanks that layout may add, and with list labels.
std::u16string charactersOf(const Document& document) {
    std::u16string all;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        if (const auto& item = paragraph.listItem) {
            all += item->prefix + item->suffix;
            all += item->label == ListItem::Label::arabic ? fromUtf8(std::to_string(item->number))
                                                          : u"";
        }
        all += textOf(paragraph);
    });
    std::erase_if(all, [](char16_t character) { return character <= u' '; });
    std::ranges::sort(all);
    return all;
}

/// Blocks thrown on the page anyhow: overlapping, in frames, in tables, with and without boxes.
Press jumble(unsigned seed) {
    std::minstd_rand random(seed);
    const auto upTo = [&](int most) { return static_cast<int>(random() % most); };
    Press press({.incline = upTo(80) - 40});
    for (int blocks = 1 + upTo(12); blocks > 0; --blocks) {
        Setting at{
            .x = 500.0 + upTo(7000), .baseline = 1000.0 + upTo(12000), .points = 7.0 + upTo(12)};
        at.justifyTo = at.x + 1500 + upTo(2500);
        const std::string text = prose(1 + upTo(40), seed + blocks);
        switch (upTo(7)) {
        case 0:
            press.file.frame({.flags = upTo(5)});
            press.paragraph(text, at);
            press.file.endFrame();
            break;
        case 1:
            press.file.table().row().cell(3000);
            press.paragraph(text, at);
            press.file.endTable();
            break;
        case 2:
            press.file.paragraph("lost");
            break;
        case 3:
            for (int item = 1; item < 4; ++item) {
                press.line(std::to_string(item) + ". Oats", {at.x, at.baseline + 300 * item});
            }
            break;
        default:
            press.paragraph(text, at, upTo(600) - 200);
        }
    }
    return press;
}

TEST(everyLayoutKeepsEveryCharacterOnce) {
    using layout::Mode;
    checkProperty([](unsigned seed) {
        const Press press = jumble(seed);
        const std::u16string expected = charactersOf(press.file.read());
        for (const Mode mode : {Mode::editable, Mode::exact, Mode::stated, Mode::plain}) {
            std::u16string lostOrGained;
            std::ranges::set_symmetric_difference(charactersOf(press.laidOut(mode)), expected,
                                                  std::back_inserter(lostOrGained));
            RC_ASSERT(toUtf8(lostOrGained) == "");
        }
    });
}

/// Bars and blots, some thin enough to pass for rules, which fall on the text too.
Canvas blotted(unsigned seed) {
    std::minstd_rand random(seed);
    const auto upTo = [&](int most) { return static_cast<double>(random() % most); };
    Canvas canvas;
    for (int blots = static_cast<int>(upTo(30)); blots > 0; --blots) {
        const double x = upTo(8000);
        const double y = upTo(12000);
        canvas.fill({x, x + 10 + upTo(blots % 3 == 0 ? 30 : 3000)},
                    {y, y + 10 + upTo(blots % 3 == 1 ? 30 : 3000)});
    }
    return canvas;
}

TEST(withAnyScanEachLetterIsInTheDocumentOrListedAsLeftOut) {
    checkProperty(
        [](unsigned seed) {
            Press press = jumble(seed);
            for (unsigned speck = 1; speck < 6; ++speck) {
                press.line("i", {.x = 300.0 + seed * speck % 11000,
                                 .baseline = 15000.0 + 200 * speck,
                                 .points = 3,
                                 .confidence = 20});
            }
            const Document document =
                layout::layOut(press.file.read(), layout::Mode::editable, layout::standardMetrics(),
                               blotted(seed).hostFor(seed % 3 == 0 ? jumble(seed + 1) : press));
            std::u16string kept = charactersOf(document);
            for (const LeftOut& piece : document.pages[0].findings.leftOut) {
                std::ranges::remove_copy(piece.text, std::back_inserter(kept), u' ');
            }
            const Furniture& furniture = document.pages[0].furniture;
            for (const std::optional<RunningLine>& line : {furniture.header, furniture.footer}) {
                for (const RunningPart& part : line.value_or(RunningLine{}).parts) {
                    std::ranges::remove_copy(part.text, std::back_inserter(kept), u' ');
                }
            }
            if (const std::optional<Folio>& folio = document.pages[0].folio;
                std::erase(kept, anchorCharacter) > 0 && folio) {
                kept += folio->text();
            }
            std::erase(kept, pictureCharacter);
            std::ranges::sort(kept);
            RC_ASSERT(toUtf8(kept) == toUtf8(charactersOf(press.file.read())));
        },
        24);
}

} // namespace
} // namespace cuneiform::test
