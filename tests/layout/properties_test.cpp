#include "model/walk.hpp"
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

} // namespace
} // namespace cuneiform::test
