#pragma once

#include "exports/manuscript.hpp"
#include "record/record.hpp"

#include <vector>

namespace cuneiform::exports {

/// Where a word stands in a manuscript.
struct WordSource {
    Passage* passage = nullptr;
    const Passage* table = nullptr; ///< the outermost that holds it
    std::size_t stretch = 0;        ///< in which it starts
    std::size_t offset = 0;
    bool inNote = false;
};

struct Place {
    std::size_t page = 0;
    model::PixelBox box;
};

/// A word as it now reads, and where it was printed.
struct ProofreadWord {
    std::u16string text;
    WordSource source;
    bool doubtful = false;
    std::optional<Place> place; ///< none only if no page has any boxes
    std::optional<Place> rest;  ///< of a word that is divided
    std::size_t restStart = 0;
    bool isNew = false;  ///< it was typed, and its box is made up
    bool runsOn = false; ///< no blank stands before it
};

/// Every word of the manuscript in reading order, each paired with what was read on the scan.
std::vector<ProofreadWord> placeWords(Manuscript& manuscript,
                                      const std::vector<record::PageRecord>& pages);

/// Puts each page's printed number before its first word.
void markPageStarts(Manuscript& manuscript, const std::vector<record::PageRecord>& pages);

} // namespace cuneiform::exports
