#pragma once

#include "layout/geometry/geometry.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/paragraph.hpp"

#include <memory>
#include <span>

namespace cuneiform::layout {

struct Letter {
    model::Glyph glyph;
    const model::CharFormat* format = nullptr; ///< in the page as it was read
    Rect ink;                                  ///< empty if the glyph has no place
    bool bold = false;
    bool italic = false;
    std::optional<int> picture;
    bool underlined = false; ///< on the scan

    char16_t printed() const {
        return glyph.character == model::softHyphen ? u'-' : glyph.character;
    }
};

/// Dots that lead the eye on, or a line to write on.
struct Leader {
    char16_t sign = u'.';
    double to = 0;
};

struct Word {
    Letter blank; ///< that stands before it, unless it opens a line
    std::vector<Letter> letters;
    Rect box;
    double baseline = 0;
    double size = 0;              ///< of its type, by its letters' heights; 0 for mere punctuation
    int sourceLine = 0;           ///< words that the engine gave as one line share this
    bool spaced = false;          ///< its letters are set apart
    bool weighed = false;         ///< the scan has shown whether it is bold
    bool markFollows = false;     ///< the scan has raised ink after it that the engine did not read
    Rect initial;                 ///< of a drop cap: the letters at its start that have no ink
    std::optional<Leader> leader; ///< that follows it

    std::u16string text() const;
    /// How many letters and digits it has.
    std::size_t weight() const;
    /// It is a piece of Chinese or Japanese, with no blank before it.
    bool runsOn() const { return blank.glyph.character == 0; }
};

struct Zone;

/// Words on one baseline, from the left.
struct TextLine {
    std::vector<Word> words; ///< never empty
    Rect box;
    double baseline = 0;
    double size = 0;
    std::size_t weight = 0;
    std::shared_ptr<const model::Paragraph> stated; ///< what the file says of it; it has no lines
    const Zone* zone = nullptr;                     ///< the given one that holds it

    std::u16string text() const;
    /// The band of its small letters, which no other line of its column shares.
    Rect core() const { return {box.x, {baseline - size / 2, baseline}}; }
};

using TextLines = std::vector<TextLine>;

/// Sets the word's box, baseline and size from its letters.
void measure(Word& word, const FontMetrics& metrics);

void shift(Word& word, Offset by);

TextLine lineOf(std::vector<Word> words, std::shared_ptr<const model::Paragraph> stated);

/// One line of all their words, from the left.
TextLine joinLines(TextLines parts);

/// The share of the line's letters that have the trait.
double shareOf(const TextLine& line, bool Letter::*trait);

/// Whether all its words are said to be. A lone sign may come from another font.
bool isInFixedPitch(const TextLine& line);

/// Out of 255; 0 in a file that gives none.
/// @param unrated what a letter counts for that was read, and has no confidence
double meanConfidenceOf(const TextLine& line, double unrated = 0);

std::vector<model::Glyph> glyphsOf(std::span<const TextLine> lines);

/// The size of most of the text.
double bodySizeOf(const TextLines& lines);

} // namespace cuneiform::layout
