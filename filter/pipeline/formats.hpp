#pragma once

#include "pipeline/options.hpp"

namespace cuneiform::pipeline {

inline const char* const edFilter = "CuneiForm ED";
inline const char* const medleyFilter = "Medley Document";
inline const char* const hocrFilter = "hOCR Document";
inline const char* const altoFilter = "ALTO Document";

/// The name of the filter that reads a file, if it is one of ours.
/// @param start gives up to so many of the file's first bytes
std::optional<std::string>
filterFor(const std::function<std::vector<std::uint8_t>(std::size_t)>& start);

/// Decodes a file of any format that we read.
/// @param url where the file is, for its name and for pictures beside it
/// @throws model::ReadError when no text could be read
model::Document read(ed::Bytes file, const std::string& url, const Options& options);

/// Reads one byte more than a reader accepts, so that the reader can name its limit.
/// @throws model::ReadError
std::vector<std::uint8_t> bytesAt(const std::string& url);

} // namespace cuneiform::pipeline
