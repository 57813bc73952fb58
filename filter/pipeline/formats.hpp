#pragma once

#include "pipeline/options.hpp"

namespace cuneiform::pipeline {

inline const char* const edFilter = "CuneiForm ED";
inline const char* const medleyFilter = "Medley Document";
inline const char* const hocrFilter = "hOCR Document";
inline const char* const altoFilter = "ALTO Document";

/// Gives up to so many of a file's first bytes.
using Start = std::function<std::vector<std::uint8_t>(std::size_t)>;

/// The same for what a gzip file holds, and for any other file as it is.
Start unpacked(const Start& start);

/// One byte more than the reader of such a file accepts, so that it can name its limit.
std::size_t mostToRead(const Start& file);

/// The name of the filter that reads a file, if it is one of ours.
std::optional<std::string> filterFor(const Start& file);

/// Decodes a file of any format that we read, also from gzip.
/// @param url where the file is, for its name and for pictures beside it
/// @throws model::ReadError when no text could be read
model::Document read(ed::Bytes file, const std::string& url, const Options& options);

/// Up to `mostToRead`.
/// @throws model::ReadError
std::vector<std::uint8_t> bytesAt(const std::string& url);

} // namespace cuneiform::pipeline
