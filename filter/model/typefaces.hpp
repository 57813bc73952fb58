#pragma once

#include "model/format.hpp"

#include <array>

namespace cuneiform::model {

struct KnownTypeface {
    const char* name; ///< that documents use
    const char* twin; ///< a free font with the same widths, which the office takes in its place
    FontFamily family;
};

/// In the order of `Typeface`.
inline constexpr std::array<KnownTypeface, 8> knownTypefaces{{
    {"Times New Roman", "Liberation Serif", FontFamily::serif},
    {"Arial", "Liberation Sans", FontFamily::sans},
    {"Courier New", "Liberation Mono", FontFamily::typewriter},
    {"Cambria", "Caladea", FontFamily::serif},
    {"Palatino Linotype", "P052", FontFamily::serif},
    {"Century Schoolbook", "C059", FontFamily::serif},
    {"Calibri", "Carlito", FontFamily::sans},
    {"DejaVu Sans", "DejaVu Sans", FontFamily::sans},
}};

} // namespace cuneiform::model
