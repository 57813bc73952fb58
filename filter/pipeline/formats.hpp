#pragma once

#include "pipeline/options.hpp"

namespace cuneiform::pipeline {

/// How much of a file `filterFor` needs to see.
inline constexpr std::size_t signatureBytes = 512;

inline const char* const edFilter = "CuneiForm ED";

/// The name of the filter that reads a file which starts so, if it is one of ours.
std::optional<std::string> filterFor(ed::Bytes start);

/// Decodes a file of any format that we read.
/// @param url where the file is, for its name and for pictures beside it
/// @throws model::ReadError when no text could be read
model::Document read(ed::Bytes file, const std::string& url, const Options& options);

/// Reads one byte more than a reader accepts, so that the reader can name its limit.
/// @throws model::ReadError
std::vector<std::uint8_t> bytesAt(const std::string& url);

} // namespace cuneiform::pipeline
