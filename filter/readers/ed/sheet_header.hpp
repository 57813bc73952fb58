#pragma once

#include "readers/ed/fields.hpp"

namespace cuneiform::ed {

/// The start of every page, in both versions of the format.
struct SheetHeader {
    int number = 0;
    std::size_t length = 0; ///< with the fragment descriptors that follow it
    int dpi = 0;
    double skew = 0;
    bool version2000 = false;
    Bytes descriptors; ///< of fragments
};

inline constexpr std::size_t descriptorBytes = 14;

/// True also for a header that is cut short, so that the reader can say what is wrong with it.
bool startsSheet(Bytes bytes);

/// @throws model::ReadError
SheetHeader readSheetHeader(Bytes file, std::size_t offset);

/// The engine rounds down on its way from pixels per metre, so it writes 300 dpi as 299.
inline int trueDpi(int dpi) {
    return dpi % 50 == 49 ? dpi + 1 : dpi;
}

/// ED stores the tangent of the skew times 2048.
inline double skewOf(std::int16_t incline) {
    return incline / 2048.0;
}

/// Why a file that users take for ED is none, where its first bytes say so; otherwise empty.
std::string_view otherCauseOf(Bytes bytes);

} // namespace cuneiform::ed
