#pragma once

#include "model/document.hpp"
#include "readers/ed/fields.hpp"

namespace cuneiform::ed {

/// What an old page holds, before it has any structure. Lengths are pixels of the scan.
struct Region {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;

    bool empty() const { return right <= left || bottom <= top; }
    int overlapAcross(const Region& other) const {
        return std::min(right, other.right) - std::max(left, other.left);
    }

    void include(const Region& other) {
        if (!other.empty()) {
            *this = empty() ? other
                            : Region{std::min(left, other.left), std::min(top, other.top),
                                     std::max(right, other.right), std::max(bottom, other.bottom)};
        }
    }

    model::PixelBox box() const {
        const auto pixels = [](int value) {
            return static_cast<std::uint16_t>(std::clamp(value, 0, 0xFFFF));
        };
        return {pixels(left), pixels(top), pixels(right - left), pixels(bottom - top)};
    }
};

struct OldLine {
    enum class Start : std::uint8_t { none, paragraph, bullet };

    model::Line line;
    int fragment = 0;
    std::optional<int> number;
    Start start = Start::none;
    std::optional<int> indent;
    int bulletIndent = 0;
    Region area;
    int baseline = 0;
    int xHeight = 0;
    bool hugeLetter = false;
    bool fictitious = false;
    std::vector<int> tabStops; ///< from the fragment's left edge
};

/// A block of text, or a bracket between blocks.
struct Fragment {
    enum Type : std::uint16_t {
        verse = 0x0080,
        unrecognised = 0x0200,
        border = 0x0400,
        bracket = 0x8000,
        columnsBegin = 0x9000,
        nextColumn = 0xA000,
        end = 0xB000,
        tableBegin = 0xC000,
        nextRow = 0xD000,
    };

    std::uint16_t type = 0;
    std::optional<int> userNumber;
    Region area;
    std::vector<int> columnPlaces; ///< of a table: left edges and widths in turn
    bool picture = false;
    std::vector<OldLine> lines;

    bool holdsText() const { return (type & (border | bracket)) == 0; }
};

/// A table of the grid extensions.
struct RuledGrid {
    int rowLines = 0;
    int columnLines = 0;
    int left = 0;
    int top = 0;
    std::vector<int> xs;
    std::vector<int> ys;
    std::vector<int> userNumbers; ///< row by row
};

/// A table of the header and list records.
struct ListedTable {
    std::size_t columns = 0;
    std::vector<int> header;
    std::vector<int> body;
};

struct PlacedPicture {
    Region area;
    model::Picture picture;
};

struct Contents {
    std::vector<Fragment> fragments;
    std::vector<Region> rules;
    std::vector<RuledGrid> grids;
    std::vector<ListedTable> lists;
    std::vector<PlacedPicture> pictures;
};

/// Pixels to twips.
struct Scale {
    int dpi = 300;

    model::Twips operator()(double pixels) const {
        return model::Twips::nearest(pixels * model::twipsPerInch / dpi);
    }
};

} // namespace cuneiform::ed
