#pragma once

#include "readers/markup/tree.hpp"

#include <functional>

/// Formats that hold their pages' pixels, and perhaps words too.
namespace cuneiform::readers {

/// Parses a program's XML, which quotes the file's text with whatever controls that has.
void parseOutput(std::string_view xml, const std::function<void(const markup::Node&)>& take);

/// Appends a page whose scan is the file itself. Unless its words are worth having, it is also
/// listed as unread.
/// @param scanned an image fills it
void addOwnPage(ocr::ReadPage page, const std::string& name, bool scanned,
                model::Document& document);

} // namespace cuneiform::readers
