#pragma once

#include "images/image.hpp"
#include "model/document.hpp"

#include <memory>
#include <span>

namespace cuneiform::scan {

/// Neither is set if there is no scan.
struct Found {
    std::shared_ptr<const images::Image> image;
    std::string fault; ///< why a file is not used, in a sentence that names it
};

/// In the order of the text.
std::vector<model::PixelBox> wordBoxesOf(const model::Page& page);

/// Checks that the image is the one that the words were read from: their boxes hold ink, and the
/// spaces between them none. It then comes back upright and in the boxes' pixels, since engines
/// disagree about orientation tags, and libraries keep scans in other sizes than they were read in.
/// @param image may be null
Found fitted(std::shared_ptr<const images::Image> image, const model::Scan& page,
             std::span<const model::PixelBox> words);

} // namespace cuneiform::scan
