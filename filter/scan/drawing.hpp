#pragma once

#include "images/bitmap.hpp"

#include <string>

namespace cuneiform::scan {

/// A page of a PDF or a DjVu file; empty if it has no such page. The engine, layout and an export
/// each ask for a scanned one, and drawing takes longer than layout, so the latest file's first
/// pages are kept.
/// @param side the longer one, in pixels
/// @throws programs::Failure
images::Bitmap drawnPage(const std::string& url, bool isPdf, int number, int side);

/// The same for a PDF's page with true text, which only layout asks for.
images::Bitmap typesetPage(const std::string& url, int number, int side);

} // namespace cuneiform::scan
