#pragma once

#include "files/fields.hpp"
#include "images/image.hpp"

#include <optional>

namespace cuneiform::images {

/// The usual TIFF scan: strips in Group 4 coding, which stay at one bit a pixel. Nothing for any
/// other, or if it is too large.
/// @param page from 1
/// @throws model::ReadError if it is damaged
std::optional<Image> decodeFaxTiff(files::Bytes file, int page);

/// The same page, still coded. It points into the file.
struct FaxStrips {
    std::size_t width = 0;
    std::size_t height = 0;
    std::size_t rowsEach = 0;
    bool blackIsZero = false;
    bool lowBitFirst = false;
    std::vector<files::Bytes> strips;
};

std::optional<FaxStrips> faxStripsOf(files::Bytes file, int page);

} // namespace cuneiform::images
