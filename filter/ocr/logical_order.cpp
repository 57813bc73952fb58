#include "ocr/logical_order.hpp"

#include "model/letters.hpp"

#include <algorithm>

#include <memory>
#include <unicode/ubidi.h>
#include <unicode/uchar.h>

namespace cuneiform::ocr {
namespace {

using namespace model;

bool runsBack(const ReadWord& word) {
    return std::ranges::any_of(word.letters, isRightToLeft, &ReadLetter::character);
}

/// For each place in reading order, which of the characters as they are seen stands there. Those
/// that were mirrored in print, such as brackets, are turned back.
std::vector<std::int32_t> readingOrderOf(std::u16string& seen, bool fromTheRight) {
    const auto length = static_cast<std::int32_t>(seen.size());
    const std::unique_ptr<UBiDi, decltype(&ubidi_close)> bidi(ubidi_open(), ubidi_close);
    std::vector<std::int32_t> order(seen.size());
    UErrorCode fault = U_ZERO_ERROR;
    const std::u16string text = seen; // which the library points into
    ubidi_setReorderingMode(bidi.get(), UBIDI_REORDER_INVERSE_LIKE_DIRECT);
    ubidi_setPara(bidi.get(), text.data(), length, fromTheRight ? 1 : 0, nullptr, &fault);
    ubidi_getVisualMap(bidi.get(), order.data(), &fault);
    if (U_FAILURE(fault)) {
        throw std::bad_alloc();
    }
    for (std::int32_t at = 0; at < length; ++at) {
        if (ubidi_getLevelAt(bidi.get(), at) % 2 == 1) {
            seen[at] = static_cast<char16_t>(u_charMirror(seen[at]));
        }
    }
    // The two halves of one character stay in their order.
    for (std::size_t at = 1; at < order.size(); ++at) {
        if (order[at - 1] == order[at] + 1 && startsPair(seen[order[at]])) {
            std::swap(order[at - 1], order[at]);
        }
    }
    return order;
}

/// The ligature of lam and alef is given in reading order already, and so is now reversed. That
/// shows only after the article, where two alefs cannot meet.
void mendLamAlef(std::vector<ReadLetter>& letters) {
    for (std::size_t at = 2; at < letters.size(); ++at) {
        if (letters[at - 2].character == u'ا' &&
            std::u16string_view(u"اأإآ").find(letters[at - 1].character) !=
                std::u16string_view::npos &&
            letters[at].character == u'ل') {
            std::swap(letters[at - 1], letters[at]);
        }
    }
}

} // namespace

void putInLogicalOrder(ReadLine& line) {
    const auto back = std::ranges::count_if(line.words, runsBack);
    if (back == 0) {
        return;
    }
    const auto latin = std::ranges::count_if(line.words, [](const ReadWord& word) {
        return !runsBack(word) &&
               std::ranges::any_of(word.letters, isLetter, &ReadLetter::character);
    });
    std::u16string seen;
    std::vector<std::pair<ReadWord*, const ReadLetter*>>
        owners; // of each character; null for a blank
    for (ReadWord& word : line.words) {
        for (const ReadLetter& letter : word.letters) {
            owners.emplace_back(&word, &letter);
        }
        owners.emplace_back();
        seen += textOf(word.letters) + u' ';
    }
    // Brackets round several words go to the other end of them, and each word keeps its box.
    std::vector<ReadWord> read;
    std::vector<ReadLetter> letters;
    const ReadWord* owner = nullptr;
    const auto close = [&] {
        if (!letters.empty()) {
            mendLamAlef(letters);
            read.emplace_back(*std::exchange(owner, nullptr)).letters = std::exchange(letters, {});
        }
    };
    seen.pop_back();
    for (const std::int32_t at : readingOrderOf(seen, back >= latin)) {
        const auto [word, letter] = owners[at];
        if (word == nullptr) {
            close();
            continue;
        }
        owner = owner == nullptr || isLetterOrDigit(seen[at]) ? word : owner;
        letters.emplace_back(*letter).character = seen[at];
    }
    close();
    line.words = std::move(read);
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
