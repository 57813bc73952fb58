#pragma once

#include "model/typefaces.hpp"

#include <array>
#include <cstdint>
#include <span>

/// The form of the tables that tools/measure_fonts.cpp writes, in each font's own units.
namespace cuneiform::layout::tables {

/// Slots cover Latin, Greek and Cyrillic, then punctuation, currency and letterlike signs.
inline constexpr std::size_t alphabetsEnd = 0x500;
inline constexpr std::size_t signsBegin = 0x2000;
inline constexpr std::size_t signsEnd = 0x2130;
inline constexpr std::size_t slotCount = alphabetsEnd + signsEnd - signsBegin;

constexpr char16_t characterOf(std::size_t slot) {
    return static_cast<char16_t>(slot < alphabetsEnd ? slot : slot - alphabetsEnd + signsBegin);
}

/// Slot 0, which is empty, for any other character.
constexpr std::uint16_t slotOf(char16_t character) {
    if (character >= signsBegin && character < signsEnd) {
        return static_cast<std::uint16_t>(character - signsBegin + alphabetsEnd);
    }
    return character < alphabetsEnd ? character : 0;
}

struct Shape {
    std::int16_t advance, left, right, top, bottom;
};

struct KerningPair {
    std::uint16_t left, right;
    std::int16_t amount;
};

struct FaceTable {
    int unitsPerEm;
    int lineHeight;
    int descent;
    std::span<const Shape> shapes;        ///< by slot
    std::span<const KerningPair> kerning; ///< sorted
};

/// Each typeface as regular, bold, italic and bold italic.
inline constexpr std::size_t faceCount = 4 * model::knownTypefaces.size();
extern const std::array<FaceTable, faceCount> faces;

} // namespace cuneiform::layout::tables
