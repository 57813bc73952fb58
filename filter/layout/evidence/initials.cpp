#include "layout/evidence/initials.hpp"

#include "layout/geometry/rect_index.hpp"
#include "model/letters.hpp"
#include <utility>

namespace cuneiform::layout {
namespace {

/// In ems of the text beside it: a capital two lines deep is more, and no ordinary letter is.
constexpr double leastHeight = 1.45;
constexpr double mostHeight = 12;
constexpr double furthestText = 1.5;

/// The line's first letter, if it is far taller than the text.
std::optional<Letter> initialOf(const TextLine& line, double em) {
    const Letter& first = line.words.front().letters.front();
    const bool alone = line.words.size() == 1 && line.words.front().letters.size() == 1;
    const double height = first.ink.y.length() / (alone ? em : line.size);
    const bool tall = height > leastHeight && height < mostHeight && !first.picture;
    const char16_t character = first.glyph.character;
    return tall && model::isLetter(character) && !model::startsPair(character)
               ? std::optional(first)
               : std::nullopt;
}

/// Where the line's text starts, leaving out an initial.
double textStartOf(const TextLine& line, const Letter& initial) {
    for (const Word& word : line.words) {
        for (const Letter& letter : word.letters) {
            if (!letter.ink.empty() && letter.glyph.box != initial.glyph.box) {
                return letter.ink.x.from;
            }
        }
    }
    return -std::numeric_limits<double>::infinity();
}

/// The lines that start just right of the letter, from the top.
std::vector<TextLine*> linesBeside(const Letter& initial, TextLines& lines, const RectIndex& index,
                                   double em) {
    const Rect& ink = initial.ink;
    std::vector<TextLine*> beside;
    for (const std::size_t each :
         index.meeting({{ink.x.to, ink.x.to + 2 * furthestText * em}, ink.y})) {
        TextLine& line = lines[each];
        const double gap = textStartOf(line, initial) - ink.x.to;
        if (gap > -line.size / 2 && gap < furthestText * line.size &&
            ink.y.length() > leastHeight * line.size) {
            beside.push_back(&line);
        }
    }
    std::ranges::sort(beside, {}, &TextLine::baseline);
    return beside;
}

void removeFirstLetter(TextLine& line, const FontMetrics& metrics) {
    std::vector<Letter>& letters = line.words.front().letters;
    letters.erase(letters.begin());
    measure(line.words.front(), metrics);
    if (line.words.front().box.empty()) {
        line.words.erase(line.words.begin());
    }
    if (!line.words.empty()) {
        line = lineOf(std::move(line.words), line.stated);
    }
}

/// An initial that is a word of its own, such as "A", has a space between it and its line.
void prepend(Letter initial, TextLine& first, const TextLine& second) {
    constexpr double leastBlank = 0.15; // ems
    Word& word = first.words.front();
    word.initial = std::exchange(initial.ink, {});
    if (first.box.x.from - second.box.x.from > leastBlank * first.size) {
        word.letters.insert(word.letters.begin(), word.blank);
    }
    word.letters.insert(word.letters.begin(), initial);
}

} // namespace

void attachInitials(TextLines& lines, double em, const FontMetrics& metrics) {
    const RectIndex index(boxesOf(lines, &TextLine::core));
    for (TextLine& line : lines) {
        const std::optional<Letter> initial = initialOf(line, em);
        if (!initial) {
            continue;
        }
        const std::vector<Letter>& own = line.words.front().letters;
        const std::vector<TextLine*> beside = linesBeside(*initial, lines, index, em);
        if (beside.size() >= 2 && (own.size() == 1 || !own[1].ink.empty()) &&
            beside[0]->words.front().initial.empty()) {
            removeFirstLetter(line, metrics);
            prepend(*initial, *beside[0], *beside[1]);
        }
    }
    std::erase_if(lines, [](const TextLine& line) { return line.words.empty(); });
}

} // namespace cuneiform::layout
