#pragma once

#include "model/document.hpp"

#include <algorithm>

namespace cuneiform::markup {

/// What both formats say of a page, in the file's own unit.

struct Box {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;

    double width() const { return right - left; }
    double height() const { return bottom - top; }
    bool empty() const { return width() <= 0 || height() <= 0; }
    void include(const Box& other) {
        if (empty() || other.empty()) {
            *this = empty() ? other : *this;
        } else {
            *this = {std::min(left, other.left), std::min(top, other.top),
                     std::max(right, other.right), std::max(bottom, other.bottom)};
        }
    }
};

/// Its size is 0 and its language empty unless the file gives them.
inline model::CharFormat unstatedFormat() {
    return {.size = {}, .language = {}};
}

/// Confidences run from 0 to 1.
struct ReadLetter {
    char16_t character = 0;
    model::CharFormat format = unstatedFormat();
    double confidence = 1;
    Box box;
    std::vector<std::pair<char16_t, double>> variants;
};

struct ReadWord {
    std::vector<ReadLetter> letters; ///< never empty, and none is blank
    Box box;
    std::vector<std::u16string> readings;
    bool keepsHyphen = false; ///< the file says that the one at its end is the word's own
};

struct ReadLine {
    std::vector<ReadWord> words; ///< never empty
    Box box;
    std::optional<double> slope; ///< of its baseline
    double angle = 0;            ///< in degrees against the clock
};

struct ReadParagraph {
    std::vector<ReadLine> lines;
    model::Alignment alignment = model::Alignment::left;
};

struct ReadRegion {
    model::ScanRegion::Kind kind = model::ScanRegion::Kind::text;
    Box box;
};

struct ReadPage {
    Box box;
    std::string image;

    double across = 0; ///< units to an inch, or 0
    double down = 0;
    bool inPixels = true; ///< otherwise the unit is a length on paper
    std::vector<ReadParagraph> paragraphs;
    std::vector<ReadRegion> regions;
    std::vector<ReadRegion> order; ///< that the file spells out
    std::vector<Box> rules;
};

/// Letters for a text, with a blank for any white space and without what must not be in a document.
std::vector<ReadLetter> lettersOf(std::string_view utf8, const ReadLetter& form);

/// Parts the letters at their blanks. One word gets the box, and several a share of it each.
std::vector<ReadWord> wordsOf(const std::vector<ReadLetter>& letters, const Box& box);

/// One of the standard three, by the words in a font's name.
model::Font fontNamed(std::string_view name);

} // namespace cuneiform::markup
