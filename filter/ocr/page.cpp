#include "ocr/page.hpp"

#include "files/ascii.hpp"
#include "files/code_pages.hpp"
#include "model/fonts.hpp"
#include "model/letters.hpp"
#include "model/text.hpp"

namespace cuneiform::ocr {

using namespace model;

namespace {

bool isWhite(char16_t character) {
    return character == u' ' || within(character, u'\t', u'\r') ||
           within(character, 0x2028, 0x2029);
}

/// Unicode has controls where Windows has quotes and dashes, and no text means the controls.
char16_t withoutControl(char16_t character) {
    return within(character, 0x80, 0x9F)
               ? files::CodePage::get(1252)[static_cast<std::uint8_t>(character)]
               : character;
}

/// Controls, and the signs that stand for objects in the model and in Writer.
bool isForbidden(char16_t character) {
    return character < u' ' || within(character, 0x7F, 0x9F) || character == 0xFEFF ||
           (character >= 0xFFF9 && character != 0xFFFD);
}

} // namespace

std::vector<ReadLetter> lettersOf(std::string_view utf8, const ReadLetter& form) {
    std::vector<ReadLetter> letters;
    for (const char16_t written : fromUtf8(utf8)) {
        const char16_t character = withoutControl(written);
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
    for (const ReadLetter& letter : letters) {
        if (letter.character != u' ') {
            (open ? words.back() : words.emplace_back()).letters.push_back(letter);
        }
        open = letter.character != u' ';
    }
    // Stops and blanks are narrow, which matters only where a row of dots shares a word's box.
    const bool led =
        std::ranges::count(letters, u'.', &ReadLetter::character) * 4 > std::ssize(letters) &&
        words.size() > 4;
    const double widthOfStop = led ? 0.5 : 1;
    const auto widthOf = [&](const ReadWord& word) {
        const auto stops =
            static_cast<double>(std::ranges::count(word.letters, u'.', &ReadLetter::character));
        return static_cast<double>(word.letters.size()) - stops * (1 - widthOfStop);
    };
    double all = -widthOfStop;
    std::ranges::for_each(words, [&](const ReadWord& word) { all += widthOf(word) + widthOfStop; });
    double left = box.left;
    for (ReadWord& word : words) {
        const double step = box.width() / all;
        word.box = {left, box.top, left + step * widthOf(word), box.bottom};
        word.boxIsShare = box.empty() || words.size() > 1;
        left = word.box.right + widthOfStop * step;
    }
    return words;
}

std::u16string textOf(std::span<const ReadLetter> letters) {
    std::u16string text(letters.size(), u' ');
    std::ranges::transform(letters, text.begin(), &ReadLetter::character);
    return text;
}

std::vector<std::span<ReadLetter>> charactersOf(std::span<ReadLetter> letters) {
    std::vector<std::span<ReadLetter>> characters;
    for (; !letters.empty(); letters = letters.subspan(characters.back().size())) {
        characters.push_back(
            letters.first(letters.size() > 1 && endsPair(letters[1].character) ? 2 : 1));
    }
    return characters;
}

void addVariant(std::span<ReadLetter> letters, std::string_view utf8, double confidence) {
    std::u16string text = textOf(lettersOf(utf8, {}));
    text.erase(text.find_last_not_of(u' ') + 1).erase(0, text.find_first_not_of(u' '));
    if (!letters.empty() && !text.empty() && text != textOf(letters)) {
        letters.front().variants.push_back({std::move(text), confidence, letters.size()});
    }
}

Box boundsOf(const std::vector<double>& polygon) {
    Box box;
    for (std::size_t at = 0; at + 1 < polygon.size(); at += 2) {
        box.include({polygon[at], polygon[at + 1], polygon[at] + 1, polygon[at + 1] + 1});
    }
    return box;
}

void addLine(ReadLine line, ReadParagraph& paragraph) {
    if (line.box.empty()) {
        std::ranges::for_each(line.words,
                              [&](const ReadWord& word) { line.box.include(word.box); });
    }
    if (!line.words.empty()) {
        paragraph.lines.push_back(std::move(line));
    }
}

std::optional<Colour> inkOf(std::uint32_t rgb) {
    constexpr unsigned blackest = 48; // print's black is seldom 0 on a screen
    constexpr unsigned palest = 200;
    const std::array parts{rgb >> 16U & 0xFFU, rgb >> 8U & 0xFFU, rgb & 0xFFU};
    return std::ranges::max(parts) < blackest ||
                   (2 * parts[0] + 5 * parts[1] + parts[2]) / 8 > palest
               ? std::nullopt
               : std::optional(Colour{rgb});
}

std::optional<Colour> inkOfReversed(double bgr) {
    const auto bits = static_cast<std::uint32_t>(std::clamp(bgr, 0.0, 1.0 * 0xFFFFFF));
    return inkOf((bits & 0xFFU) << 16U | (bits & 0xFF00U) | bits >> 16U);
}

Font fontNamed(std::string_view name) {
    const std::string lower = files::lowerCase(name);
    const auto hasAny = [&](std::initializer_list<const char*> parts) {
        return std::any_of(parts.begin(), parts.end(),
                           [&](const char* part) { return lower.find(part) != std::string::npos; });
    };
    if (hasAny({"courier", "mono", "fixed", "typewriter", "consol", "cmtt", "menlo", "sourcecode",
                "sftt", "cmsltt", "cmitt", "cursor", "nimbusmon"})) {
        return standardFont(Typeface::fixedPitch);
    }
    return standardFont(
        lower.starts_with("inter") ||
                hasAny({"sans",    "arial",    "helvetica", "verdana",   "tahoma",     "calibri",
                        "myriad",  "frutiger", "univers",   "gill",      "lato",       "roboto",
                        "segoe",   "futura",   "gothic",    "trebuchet", "montserrat", "cmss",
                        "avenir",  "gotham",   "grotes",    "nimbussan", "arimo",      "carlito",
                        "poppins", "proxima",  "ubuntu",    "aptos",     "candara",    "corbel",
                        "heros",   "sfss"})
            ? Typeface::sans
            : Typeface::serif);
}

} // namespace cuneiform::ocr
