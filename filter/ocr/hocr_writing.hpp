#pragma once

#include "ocr/page.hpp"

namespace cuneiform::ocr {

/// A page in pixels as hOCR: its words with their boxes, confidences and language, its lines,
/// regions and rules. Type and other readings are not written.
std::string hocrOf(const ReadPage& page);

} // namespace cuneiform::ocr
