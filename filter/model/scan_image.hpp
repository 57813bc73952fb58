#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace cuneiform::model {

/// A decoded scan.
struct ScanImage {
    std::vector<std::uint8_t> bmp; ///< uncompressed, on white
    double horizontalDpi = 0;      ///< as tagged, or 0
    double verticalDpi = 0;
    std::string name; ///< of its file, for messages
};

} // namespace cuneiform::model
