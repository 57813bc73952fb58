#pragma once

#include "files/fields.hpp"
#include "images/image.hpp"

#include <optional>
#include <string>

/// The system's libtiff, libpng and libjpeg, which Debian's office has loaded already. They decode
/// a scan straight into its bitmap, where the office takes five times the time and the memory. They
/// are looked for when they are needed, so the extension still loads without them.
///
/// Each function gives nothing if its library is not there, or if the file is of a rare kind or not
/// sound.
namespace cuneiform::scan {

/// It reads only that page of the file.
/// @param page from 1
std::optional<images::Image> decodeWithLibtiff(const std::string& path, int page);

std::optional<images::Image> decodeWithLibpng(files::Bytes file);
std::optional<images::Image> decodeWithLibjpeg(files::Bytes file);

} // namespace cuneiform::scan
