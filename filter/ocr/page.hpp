#pragma once

#include "model/document.hpp"

#include <algorithm>
#include <span>

namespace cuneiform::ocr {

/// The recognised page: what an engine or a file says of it, in the file's own unit.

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

/// What may end the first part of a divided word.
inline constexpr std::u16string_view dividingSigns = u"-\u00AD\u2010¬⸗";

/// Another reading of some letters.
struct ReadVariant {
    std::u16string text;
    double confidence = 0;
    std::size_t length = 1; ///< how many letters it stands for

    bool isOfOneLetter() const { return length == 1 && text.size() == 1; }
};

/// Confidences run from 0 to 1.
struct ReadLetter {
    char16_t character = 0;
    model::CharFormat format = unstatedFormat();
    double confidence = 1;
    Box box;
    std::vector<ReadVariant> variants; ///< that start at it
};

struct ReadWord {
    std::vector<ReadLetter> letters; ///< never empty, and none is blank
    Box box;
    bool boxIsShare = false; ///< of a box round several words, if there is any
    bool isDropCap = false;
    std::size_t initials = 0; ///< its first letters that are a drop cap, and lie outside its box
    std::u16string undivided; ///< the whole word as the file gives it, if this is its first part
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
    std::vector<double> rows; ///< a table's inner dividers
    std::vector<double> columns;
};

struct ReadPage {
    Box box;
    std::string image;
    int imagePage = 1;

    double across = 0; ///< units to an inch, or 0
    double down = 0;
    bool inPixels = true;            ///< otherwise the unit is a length on paper
    double likeliest = 300;          ///< units to an inch, where the file does not say
    bool wasMeasuredUpwards = false; ///< from the bottom of a page of no stated size
    bool boxesAreCells = false;      ///< each word's is as high as its type, whatever its letters
    std::vector<ReadParagraph> paragraphs;
    std::vector<ReadRegion> regions;
    std::vector<ReadRegion> order; ///< that the file spells out
    std::vector<Box> rules;
};

/// Visits each line, and the one that follows it on the page; that is null after the last.
template <class Visit>
void forEachLine(ReadPage& page, Visit visit) {
    ReadLine* last = nullptr;
    for (ReadParagraph& paragraph : page.paragraphs) {
        for (ReadLine& line : paragraph.lines) {
            if (last != nullptr) {
                visit(*last, &line);
            }
            last = &line;
        }
    }
    if (last != nullptr) {
        visit(*last, nullptr);
    }
}

/// @param page a ReadPage, constant or not
template <class Page, class Visit>
void forEachWord(Page& page, Visit visit) {
    for (auto& paragraph : page.paragraphs) {
        for (auto& line : paragraph.lines) {
            std::ranges::for_each(line.words, visit);
        }
    }
}

/// Appends a line, unless it has no words. With no box of its own it gets theirs.
void addLine(ReadLine line, ReadParagraph& paragraph);

/// Black is the automatic colour. A pale one is left too, since no ground is given to set it on.
std::optional<model::Colour> inkOf(std::uint32_t rgb);

/// The same for a number whose lowest byte is the red.
std::optional<model::Colour> inkOfReversed(double bgr);

/// Letters for a text, with a blank for any white space and without what must not be in a document.
std::vector<ReadLetter> lettersOf(std::string_view utf8, const ReadLetter& form);

std::u16string textOf(std::span<const ReadLetter> letters);

/// Each character's one letter, or its pair of them. A file's lists have an entry for each.
std::vector<std::span<ReadLetter>> charactersOf(std::span<ReadLetter> letters);

/// Gives the letters another reading, unless that is blank or the same.
void addVariant(std::span<ReadLetter> letters, std::string_view utf8, double confidence);

/// The bounds of points that are given as x and y by turns.
Box boundsOf(const std::vector<double>& polygon);

/// Parts the letters at their blanks. One word gets the box, and several a share of it each.
std::vector<ReadWord> wordsOf(const std::vector<ReadLetter>& letters, const Box& box);

/// One of the standard three, by the words in a font's name.
model::Font fontNamed(std::string_view name);

} // namespace cuneiform::ocr
