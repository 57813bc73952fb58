#pragma once

#include "markup/limits.hpp"
#include "pipeline/options.hpp"

namespace cuneiform::pipeline {

inline const char* const edFilter = "CuneiForm ED";
inline const char* const medleyFilter = "Medley Document";
inline const char* const hocrFilter = "hOCR Document";
inline const char* const altoFilter = "ALTO Document";

/// Of any format. Each reader has its own limit.
inline constexpr std::size_t largestFile = markup::limits::fileBytes;

/// Gives up to so many of a file's first bytes.
using Start = std::function<std::vector<std::uint8_t>(std::size_t)>;

/// The same for what a gzip file holds, and for any other file as it is.
Start unpacked(const Start& start);

/// The name of the filter that reads a file, if it is one of ours.
std::optional<std::string> filterFor(const Start& file);

/// Decodes a file of any format that we read, also from gzip.
/// @param url where the file is, for its name and for pictures beside it
/// @throws model::ReadError when no text could be read
model::Document read(ed::Bytes file, const std::string& url, const Options& options);

/// Reads one byte more than a reader accepts, so that the reader can name its limit.
/// @throws model::ReadError
std::vector<std::uint8_t> bytesAt(const std::string& url);

} // namespace cuneiform::pipeline
