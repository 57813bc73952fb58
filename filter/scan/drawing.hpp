#pragma once

#include "images/bitmap.hpp"

#include <string>

namespace cuneiform::scan {

/// A page of a PDF or a DjVu file; empty if it has no such page.
/// @param side the longer one, in pixels
/// @throws programs::Failure
images::Bitmap drawPage(const std::string& url, bool isPdf, int number, int side);

/// The same for a page that the engine, layout and an export may each ask for. Drawing takes longer
/// than layout, so the latest file's first pages are kept.
images::Bitmap drawnPage(const std::string& url, bool isPdf, int number, int side);

} // namespace cuneiform::scan
