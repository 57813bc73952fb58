#include "markup/read_page.hpp"

#include "markup/tree.hpp"
#include "model/fonts.hpp"
#include "model/letters.hpp"
#include "model/text.hpp"

namespace cuneiform::markup {

using namespace model;

namespace {

bool isWhite(char16_t character) {
    return character == u' ' || within(character, u'\t', u'\r') ||
           within(character, 0x2028, 0x2029) || character == 0x85;
}

/// Controls, and the signs that stand for objects in the model and in Writer.
bool isForbidden(char16_t character) {
    return character < u' ' || within(character, 0x7F, 0x9F) || character == 0xFEFF ||
           (character >= 0xFFF9 && character != 0xFFFD);
}

} // namespace

std::vector<ReadLetter> lettersOf(std::string_view utf8, const ReadLetter& form) {
    std::vector<ReadLetter> letters;
    for (const char16_t character : fromUtf8(utf8)) {
        const bool blank = isWhite(character);
        if (blank ? letters.empty() || letters.back().character != u' ' : !isForbidden(character)) {
            letters.push_back(form);
            letters.back().character = blank ? u' ' : character;
        }
    }
    return letters;
}

std::vector<ReadWord> wordsOf(const std::vector<ReadLetter>& letters, const Box& box) {
    std::vector<ReadWord> words;
    bool open = false;
    double count = -1;
    for (const ReadLetter& letter : letters) {
        if (letter.character != u' ') {
            count += open ? 1 : 2;
            (open ? words.back() : words.emplace_back()).letters.push_back(letter);
        }
        open = letter.character != u' ';
    }
    double left = box.left;
    for (ReadWord& word : words) {
        const double step = box.width() / count;
        word.box = {left, box.top, left + step * static_cast<double>(word.letters.size()),
                    box.bottom};
        left = word.box.right + step;
    }
    return words;
}

Font fontNamed(std::string_view name) {
    const std::string lower = lowerCase(name);
    const auto hasAny = [&](std::initializer_list<const char*> parts) {
        return std::any_of(parts.begin(), parts.end(),
                           [&](const char* part) { return lower.find(part) != std::string::npos; });
    };
    if (hasAny({"courier", "mono", "fixed", "typewriter"})) {
        return standardFont(Typeface::fixedPitch);
    }
    return standardFont(hasAny({"sans", "arial", "helvetica", "verdana", "tahoma", "calibri"})
                            ? Typeface::sans
                            : Typeface::serif);
}

} // namespace cuneiform::markup
