#pragma once

#include "model/units.hpp"

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace cuneiform::model {

/// A part of a scan, with what it holds.
struct ScanRegion {
    enum class Kind : std::uint8_t {
        text,
        heading,
        table,
        picture,
        caption,
        note,
        header,
        footer,
        noise
    };

    Kind kind = Kind::text;
    PixelBox box;
    bool floats = false; ///< it stands beside the flow of text, in a frame
    /// A table's inner dividers, in pixels from the scan's top and left edges, where they cross the
    /// middle of the box. With none, they are sought.
    std::vector<int> rows;
    std::vector<int> columns;
    /// A table's cells that take several rows or columns. Everywhere else each divider divides. If
    /// this is not set, they are sought.
    std::optional<std::vector<PixelBox>> merges;

    friend bool operator==(const ScanRegion&, const ScanRegion&) = default;
};

/// In the order of `ScanRegion::Kind`.
inline constexpr std::array<std::string_view, 9> regionKindNames{
    "text", "heading", "table", "picture", "caption", "note", "header", "footer", "noise"};

} // namespace cuneiform::model
