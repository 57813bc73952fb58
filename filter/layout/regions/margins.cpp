#include "layout/regions/margins.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

namespace cuneiform::layout {
namespace {

using Lines = std::vector<const TextLine*>;

/// Whether numbers, from the top, rise by the lines between them, beside text that runs on.
bool countLines(const Lines& numbers, const Lines& all, const RectIndex& index,
                const Evidence& evidence) {
    constexpr std::size_t fewest = 3;
    constexpr double furthestText = 8; // ems
    std::size_t inStep = 0;
    std::size_t runningOn = 0;
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        const int rise =
            numberOf(numbers[i]->text()).value_or(0) - numberOf(numbers[i - 1]->text()).value_or(0);
        const double rows = (numbers[i]->baseline - numbers[i - 1]->baseline) / evidence.pitch;
        inStep += rise > 0 && std::abs(rows - rise) < 0.5 + rise / 5.0 ? 1 : 0;
        const Rect beside{numbers[i]->box.x.widened(furthestText * evidence.bodySize),
                          numbers[i]->core().y};
        runningOn +=
            std::ranges::any_of(index.meeting(beside),
                                [&](std::size_t each) {
                                    return all[each]->words.size() > fewest &&
                                           (rise % 5 == 0 || startsInLowerCase(*all[each]));
                                })
                ? 1
                : 0;
    }
    return numbers.size() >= fewest && inStep * 3 >= (numbers.size() - 1) * 2 &&
           runningOn * 2 >= numbers.size();
}

} // namespace

Lines takeLineNumbers(Lines& lines, const Evidence& evidence) {
    constexpr std::size_t longestNumber = 4;
    const auto couldBe = [](const TextLine* line) {
        return line->words.size() == 1 && line->words[0].letters.size() <= longestNumber;
    };
    Span text;
    for (const TextLine* line : lines) {
        text.include(line->words.size() > longestNumber ? line->box.x : Span{});
    }
    const RectIndex index(boxesOf(lines, &TextLine::core));
    for (const bool left : {true, false}) {
        const auto inMargin = [&](const TextLine* line) {
            return couldBe(line) &&
                   (left ? line->box.x.to < text.from : line->box.x.from > text.to);
        };
        Lines margin;
        std::ranges::copy_if(lines, std::back_inserter(margin), inMargin);
        if (countLines(margin, lines, index, evidence)) {
            std::erase_if(lines, inMargin);
            return margin;
        }
    }
    return {};
}

BlockGroup takeFacingPage(BlockGroup& blocks, const Evidence& evidence) {
    constexpr double widestScrap = 7; // ems
    constexpr double edgeZone = 1.5;
    const double em = evidence.bodySize;
    Span text;
    for (const TextBlock* block : blocks) {
        text.include(block->box.x.length() > widestScrap * em ? block->box.x : Span{});
    }
    const Span inner = evidence.sheet.x.widened(-edgeZone * em);
    std::size_t atLeft = 0;
    std::size_t atRight = 0;
    for (const TextBlock* block : blocks) {
        const auto words = std::ranges::count_if(
            block->lines, [](const TextLine* line) { return !isNumeric(*line); });
        atLeft += block->box.x.from < inner.from && block->box.x.to < text.from - em ? words : 0;
        atRight += block->box.x.to > inner.to && block->box.x.from > text.to + em ? words : 0;
    }
    const auto isScrap = [&](const TextBlock* block) {
        return !text.empty() &&
               ((atLeft > 0 &&
                 block->box.x.to < std::min(text.from - em, inner.from + widestScrap * em)) ||
                (atRight > 0 &&
                 block->box.x.from > std::max(text.to + em, inner.to - widestScrap * em)));
    };
    BlockGroup scraps;
    std::ranges::copy_if(blocks, std::back_inserter(scraps), isScrap);
    std::erase_if(blocks, isScrap);
    return scraps;
}

} // namespace cuneiform::layout
