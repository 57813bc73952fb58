#include "ocr/logical_order.hpp"

#include "model/letters.hpp"

#include <algorithm>

namespace cuneiform::ocr {
namespace {

using namespace model;

bool runsBack(const ReadWord& word) {
    return std::ranges::any_of(word.letters, isRightToLeft, &ReadLetter::character);
}

/// Reverses each stretch from one item that is wanted to the last such before one that stops it.
template <class Items, class IsWanted, class Stops>
void reverseStretches(Items& items, IsWanted isWanted, Stops stops) {
    for (auto first = std::ranges::find_if(items, isWanted); first != items.end();) {
        const auto stop = std::find_if(first, items.end(), stops);
        const auto end = std::find_if(std::make_reverse_iterator(stop),
                                      std::make_reverse_iterator(first), isWanted)
                             .base();
        std::reverse(first, end);
        first = std::find_if(stop, items.end(), isWanted);
    }
}

/// Figures and Latin letters run from the left in any word.
void turnRound(ReadWord& word) {
    constexpr std::u16string_view brackets = u"()[]{}«»";
    std::ranges::reverse(word.letters);
    reverseStretches(
        word.letters,
        [](const ReadLetter& each) {
            return isLetterOrDigit(each.character) &&
                   (isDigit(each.character) || !isRightToLeft(each.character));
        },
        [](const ReadLetter& each) {
            return isRightToLeft(each.character) && !isDigit(each.character);
        });
    // The ligature of lam and alef is given in reading order already. That shows only after the
    // article, where two alefs cannot meet.
    const auto isAlef = [](const ReadLetter& each) {
        return std::u16string_view(u"اأإآ").find(each.character) != std::u16string_view::npos;
    };
    for (std::size_t at = 2; at < word.letters.size(); ++at) {
        if (word.letters[at - 2].character == u'ا' && isAlef(word.letters[at - 1]) &&
            word.letters[at].character == u'ل') {
            std::swap(word.letters[at - 1], word.letters[at]);
        }
    }
    for (ReadLetter& letter : word.letters) {
        const std::size_t at = brackets.find(letter.character);
        letter.character = at < brackets.size() ? brackets[at ^ 1U] : letter.character;
    }
}

} // namespace

void putInLogicalOrder(ReadLine& line) {
    const auto isLatin = [](const ReadWord& word) {
        return !runsBack(word) &&
               std::ranges::any_of(word.letters, isLetter, &ReadLetter::character);
    };
    const auto back = std::ranges::count_if(line.words, runsBack);
    const bool fromTheRight = back > 0 && back >= std::ranges::count_if(line.words, isLatin);
    for (ReadWord& word : line.words) {
        if (runsBack(word) || (fromTheRight && !isLatin(word))) {
            turnRound(word);
        }
    }
    if (fromTheRight) {
        std::ranges::reverse(line.words);
        reverseStretches(line.words, isLatin, runsBack);
    } else {
        reverseStretches(line.words, runsBack, isLatin);
    }
}

Writing writingOf(const ReadPage& page) {
    std::array<std::size_t, 3> letters{};
    for (const ReadParagraph& paragraph : page.paragraphs) {
        for (const ReadLine& line : paragraph.lines) {
            for (const ReadWord& word : line.words) {
                // One sign is square, whichever way its line runs.
                const bool square = isUnspaced(word.letters.front().character);
                const bool down = square && line.box.height() > 1.5 * line.box.width();
                const auto count =
                    std::ranges::count_if(word.letters, isLetter, &ReadLetter::character);
                letters.at(static_cast<std::size_t>(
                    down ? Writing::downwards
                         : (runsBack(word) ? Writing::fromTheRight : Writing::fromTheLeft))) +=
                    square && !down && line.box.width() < 1.5 * line.box.height() ? 0 : count;
            }
        }
    }
    return static_cast<Writing>(std::ranges::max_element(letters) - letters.begin());
}

} // namespace cuneiform::ocr
