#pragma once

#include "exports/manuscript.hpp"
#include "record/record.hpp"

#include <vector>

namespace cuneiform::exports {

/// A word, or the part of one that stands on one line.
struct ScanWord {
    enum class Part : std::uint8_t { whole, first, second };

    std::u16string text; ///< without a hyphen that only divides it
    model::PixelBox box;
    int confidence = 100; ///< in percent
    bool bold = false;
    bool italic = false;
    Part part = Part::whole;
    std::u16string undivided;
    bool runsOn = false; ///< no blank stands before it

    bool endsInSoftHyphen() const { return part == Part::first && !text.ends_with(u'-'); }
};

struct ScanLine {
    std::vector<ScanWord> words; ///< never empty

    /// @param word one of its own
    bool hasBlankAfter(const ScanWord& word) const {
        return &word != &words.back() && !(&word + 1)->runsOn;
    }

    model::PixelBox box() const;
};

/// A paragraph, or the part of one that is in one column.
struct ScanBlock {
    model::ScanRegion::Kind kind = model::ScanRegion::Kind::text;
    int headingLevel = 0;
    const Passage* table = nullptr; ///< which the cells of one table share
    std::vector<ScanLine> lines;    ///< never empty

    model::PixelBox box() const;
};

/// The corrected text of a page, in the pixels of its scan.
struct ScanPage {
    const record::PageRecord* record = nullptr;
    std::vector<ScanBlock> blocks; ///< in reading order, from the running head to the running foot

    int turns = 0; ///< the quarters, with the clock, by which the scan was set upright

    /// From the upright page to the scan as it lies.
    model::PixelBox onScan(model::PixelBox upright) const;
    /// The scan's, or what the words need if that is unknown.
    model::PixelBox box() const;
    std::vector<model::PixelBox> pictures() const;
    /// Of the blocks from one on that are cells of its table.
    std::pair<std::size_t, model::PixelBox> endAndBoxOfTable(std::size_t first) const;
};

struct ScanPages {
    std::vector<ScanPage> pages;
    std::vector<std::string> warnings;
};

/// The result points into both arguments.
/// @throws std::runtime_error if no word has a place on a scan
ScanPages scanPagesOf(Manuscript& manuscript, const std::vector<record::PageRecord>& records);

} // namespace cuneiform::exports
