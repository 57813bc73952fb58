#pragma once

#include "files/fields.hpp"

#include <optional>
#include <vector>

namespace cuneiform::images {

/// Reads the directories of a TIFF or BigTIFF file. What lies past its end reads as 0.
class TiffView {
public:
    struct Entry {
        std::uint64_t tag = 0;
        std::uint64_t type = 0;
        std::uint64_t count = 0;
        std::uint64_t bytesEach = 0; ///< 0 for an unknown type
        std::uint64_t values = 0;    ///< where they are in the file
    };

    explicit TiffView(files::Bytes file);

    bool littleEndian() const { return little_; }
    std::uint64_t number(std::uint64_t at, std::uint64_t bytes) const;
    std::uint64_t valueOf(const Entry& entry, std::uint64_t index) const {
        return number(entry.values + index * entry.bytesEach, entry.bytesEach);
    }

    /// Nothing if there is no such page, or its directory is cut. A lone page has every number.
    /// @param page from 1
    std::optional<std::vector<Entry>> entriesOf(int page) const;

    /// Up to a limit. A directory that comes round again counts once.
    int pageCount(int most) const;

    /// Whether the list of its pages leads past its end.
    bool isCut() const;

private:
    std::uint64_t countBytes() const { return width_ == 8 ? 8 : 2; }
    std::uint64_t countIn(std::uint64_t directory) const { return number(directory, countBytes()); }
    std::uint64_t placeOf(std::uint64_t directory, std::uint64_t index) const {
        return directory + countBytes() + index * (4 + 2 * width_);
    }
    std::uint64_t nextAfter(std::uint64_t directory) const {
        return number(placeOf(directory, countIn(directory)), width_);
    }
    std::uint64_t directoryOf(int page) const;
    /// How many there are, and where the last one leads.
    std::pair<int, std::uint64_t> followDirectories(int most) const;
    Entry entryAt(std::uint64_t place) const;

    files::Bytes file_;
    bool little_;
    std::uint64_t width_; ///< of an offset, in bytes
};

} // namespace cuneiform::images
