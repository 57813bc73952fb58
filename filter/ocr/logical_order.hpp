#pragma once

#include "ocr/page.hpp"

namespace cuneiform::ocr {

/// Puts a line that is given as it is seen, from the left, into the order in which it is read.
void putInLogicalOrder(ReadLine& line);

/// That of most of the page's words.
model::Writing writingOf(const ReadPage& page);

} // namespace cuneiform::ocr
