#include "ocr/square_type.hpp"

#include "model/letters.hpp"
#include "model/median.hpp"
#include "ocr/logical_order.hpp"
#include "ocr/measuring.hpp"

#include <cmath>

namespace cuneiform::ocr {

using namespace model;

namespace {

/// In ems.
constexpr double inkOfSign = 0.92;
constexpr double sideOfSign = 0.05;
constexpr double widthOfLatin = 0.54;
constexpr double widthOfBlank = 0.25;

bool isSign(const ReadLetter& letter) {
    return isUnspaced(letter.character) && isLetter(letter.character);
}

double advanceOf(const ReadWord& word) {
    constexpr std::u16string_view narrow = u".,:;()[]!|/'ijlI";
    double ems = 0;
    for (const ReadLetter& letter : word.letters) {
        if (isUnspaced(letter.character) || isWideBesideSigns(letter.character)) {
            ems += 1;
        } else if (narrow.find(letter.character) != std::u16string_view::npos) {
            ems += widthOfLatin / 2;
        } else if (!endsPair(letter.character)) {
            ems += widthOfLatin;
        }
    }
    return ems;
}

/// So that a vertical line can be treated as a level one.
void transpose(ReadPage& page) {
    const auto flip = [](Box& box) { box = {box.top, box.left, box.bottom, box.right}; };
    forEachLine(page, [&](ReadLine& line, const ReadLine* /*next*/) {
        flip(line.box);
        std::ranges::for_each(line.words, flip, &ReadWord::box);
    });
}

/// @return the usual height of a sign, if the boxes are rough
std::optional<double> roughSignHeightOf(const ReadPage& page) {
    constexpr double leastSquare = 1.35;
    std::vector<double> heights;
    std::size_t rough = 0;
    forEachWord(page, [&](const ReadWord& word) {
        if (!word.box.empty() && !word.boxIsShare && word.letters.front().box.empty() &&
            std::ranges::all_of(word.letters, isSign)) {
            heights.push_back(word.box.height());
            const double shape = word.box.width() / advanceOf(word) / word.box.height();
            rough += std::max(shape, 1 / shape) > leastSquare ? 1 : 0;
        }
    });
    return rough > heights.size() / 3 && rough > 2 ? std::optional(median(std::move(heights)))
                                                   : std::nullopt;
}

/// The box whose height can be trusted. A lower one holds part of a sign, and a higher one is the
/// whole row of the image that the engine read.
std::optional<Box> yardstickOf(std::span<const ReadWord> stretch, double em) {
    std::vector<Box> boxes;
    for (const ReadWord& word : stretch) {
        if (std::ranges::any_of(word.letters, isSign) && word.box.height() > 0.6 * em) {
            boxes.push_back(word.box);
        }
    }
    std::ranges::sort(boxes, {}, &Box::height);
    return boxes.empty() ? std::nullopt : std::optional(boxes[boxes.size() * 3 / 10]);
}

void square(std::span<ReadWord> stretch, double slope) {
    Box all;
    std::vector<double> starts;
    double pen = 0;
    for (std::size_t at = 0; at < stretch.size(); ++at) {
        pen += at == 0 || meetUnspaced(stretch[at - 1], stretch[at]) ? 0 : widthOfBlank;
        starts.push_back(std::exchange(pen, pen + advanceOf(stretch[at])));
        all.include(stretch[at].box);
    }
    // A stop at the end has its ink in the first third of its square.
    const char16_t last = stretch.back().letters.back().character;
    const bool endsInStop = !isLetterOrDigit(last) && (isUnspaced(last) || isWideBesideSigns(last));
    const double em = all.width() / (pen - 2 * sideOfSign - (endsInStop ? 0.6 : 0));
    const std::optional<Box> yardstick = yardstickOf(stretch, em);
    if (!yardstick || stretch.size() < 2) {
        return;
    }
    const double height = std::min(yardstick->height(), 1.1 * em);
    for (std::size_t at = 0; at < stretch.size(); ++at) {
        ReadWord& word = stretch[at];
        const double left = all.left + starts[at] * em;
        const double top =
            (yardstick->top + yardstick->bottom - height) / 2 + (left - yardstick->left) * slope;
        // Latin letters and figures stand on the baseline, and are lower than a sign.
        const double inset = std::ranges::any_of(word.letters, isUnspaced, &ReadLetter::character)
                                 ? 0
                                 : height * (1 - 0.72 / inkOfSign) / 2;
        word.box = {left, top + inset,
                    std::min(left + (advanceOf(word) - 2 * sideOfSign) * em, all.right),
                    top + height - inset};
    }
}

void square(ReadLine& line, double usualHeight, double slope) {
    Box whole;
    for (auto first = line.words.begin(); first != line.words.end();) {
        double right = first->box.right;
        auto end = first + 1;
        for (; end != line.words.end(); ++end) {
            const double size =
                std::max(usualHeight, std::min(end->box.height(), (end - 1)->box.height()));
            if (end->box.left - right > widestGapInSigns * size) {
                break;
            }
            right = std::max(right, end->box.right);
        }
        square({first, end}, slope);
        for (; first != end; ++first) {
            whole.include(first->box);
        }
    }
    line.box = whole;
}

} // namespace

bool meetUnspaced(const ReadWord& before, const ReadWord& word) {
    // Of a pair of surrogates it is the first that tells the script.
    const auto end = before.letters.rbegin();
    const char16_t last =
        (before.letters.size() > 1 && endsPair(end->character) ? end + 1 : end)->character;
    const char16_t next = word.letters.front().character;
    return (isUnspaced(last) && (isUnspaced(next) || !isLetterOrDigit(next))) ||
           (isUnspaced(next) && !isLetterOrDigit(last));
}

bool squareRoughBoxes(ReadPage& page) {
    const bool vertical = writingOf(page) == Writing::downwards;
    if (vertical) {
        transpose(page);
    }
    const std::optional<double> height = roughSignHeightOf(page);
    if (height) {
        forEachLine(page, [&](ReadLine& line, const ReadLine* /*next*/) {
            if (line.box.width() > line.box.height() &&
                std::ranges::none_of(line.words, &Box::empty, &ReadWord::box)) {
                square(line, *height, vertical ? 0 : line.slope.value_or(0));
            }
        });
    }
    if (vertical) {
        transpose(page);
    }
    return height.has_value();
}

} // namespace cuneiform::ocr
