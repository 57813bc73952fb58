#include "layout/evidence/second_readings.hpp"

#include "layout/evidence/specks.hpp"
#include "layout/geometry/rect_index.hpp"

namespace cuneiform::layout {

namespace {

/// The same ink has the same boxes, though the engine may cut a blot anew.
bool isPartOf(const Word& word, const Word& other) {
    constexpr double leastShared = 0.9;
    const auto isInOther = [&](const Letter& letter) {
        return !letter.glyph.box.empty() &&
               std::ranges::any_of(other.letters, [&](const Letter& each) {
                   return each.glyph.box == letter.glyph.box;
               });
    };
    return word.letters.size() <= other.letters.size() &&
           word.box.x.overlap(other.box.x) > leastShared * word.box.x.length() &&
           std::ranges::count_if(word.letters, isInOther) * 2 >= std::ssize(word.letters);
}

/// Whether the lines are parts of one, and neither lies along the other.
bool meetEndToEnd(const Rect& one, const Rect& other) {
    return (one.x.from < other.x.from) == (one.x.to < other.x.to) && one.x.from != other.x.from;
}

} // namespace

void dropGrazedWords(Evidence& evidence) {
    constexpr double worthless = 50; // of 255
    constexpr double good = 150;
    const TextLines& lines = evidence.lines;
    const RectIndex index(boxesOf(lines, &TextLine::box));
    setAside(evidence, [&](std::size_t at) {
        const Rect& box = lines[at].box;
        return meanConfidenceOf(lines[at]) < worthless &&
               std::ranges::any_of(index.meeting(box), [&](std::size_t each) {
                   const TextLine& other = lines[each];
                   return other.weight > 2 * lines[at].weight &&
                          other.box.x.overlap(box.x) > 0.9 * box.x.length() &&
                          2 * other.box.y.overlap(box.y) >
                              std::min(other.box.y.length(), box.y.length()) &&
                          meanConfidenceOf(other) > good;
               });
    });
}

void dropSecondReadings(Evidence& evidence) {
    TextLines& lines = evidence.lines;
    const std::vector<Rect> cores = boxesOf(lines, &TextLine::core);
    const RectIndex index(cores);
    for (std::size_t at = 0; at < lines.size(); ++at) {
        std::vector<std::size_t> others = index.meeting(cores[at]);
        std::erase_if(others,
                      [&](std::size_t each) { return !meetEndToEnd(cores[at], cores[each]); });
        if (others.empty()) {
            continue;
        }
        const auto isOwn = [&](const Word& word) {
            return std::ranges::none_of(others, [&](std::size_t each) {
                return std::ranges::any_of(
                    lines[each].words, [&](const Word& other) { return isPartOf(word, other); });
            });
        };
        std::vector<Word>& words = lines[at].words;
        const auto second = std::stable_partition(words.begin(), words.end(), isOwn);
        if (second != words.begin() && second != words.end()) {
            evidence.specks.push_back(lineOf({second, words.end()}, lines[at].stated));
            lines[at] = lineOf({words.begin(), second}, lines[at].stated);
        }
    }
}

} // namespace cuneiform::layout
