#pragma once

#include "engines/engine.hpp"
#include "engines/sheet.hpp"

namespace cuneiform::engines {

inline constexpr programs::Program tesseract{"tesseract", "tesseract-ocr"};

/// Most pages are read once. One that reads badly is examined for its turn and its script, and one
/// whose words show another language is read again in that.
Recognition readWithTesseract(const Sheet& sheet, const Request& request);

} // namespace cuneiform::engines
