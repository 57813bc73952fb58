#pragma once

#include "record/record.hpp"

namespace cuneiform::record {

inline bool isPrinted(const model::Glyph& glyph) {
    return !glyph.blank() && glyph.character != model::pictureCharacter &&
           glyph.character != model::anchorCharacter;
}

/// Whether a new word starts between two characters, though no blank parts them.
bool partsWithoutBlank(char16_t before, char16_t character);

/// Words that were stored before each sign counted as one, parted as they would be now. The signs
/// share their word's boxes evenly.
std::vector<PlacedWord> partedAtSigns(std::vector<PlacedWord> words);

/// Adds the words of a laid-out paragraph as Writer will show them. One that a hyphen divides at a
/// line's end is one word, whatever that end.
void addWords(const model::Paragraph& paragraph, std::vector<PlacedWord>& words);

std::vector<PlacedWord> wordsOf(const model::Page& page);

/// With the words of its running lines that gave way to another page's reading of them.
std::vector<PlacedWord> wordsBesideText(const model::Page& page,
                                        const std::vector<model::ScanRegion>& regions);

} // namespace cuneiform::record
