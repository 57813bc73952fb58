#pragma once

#include "files/formats.hpp"
#include "pipeline/options.hpp"

namespace cuneiform::pipeline {

/// Gives up to so many of a file's first bytes.
using Start = std::function<std::vector<std::uint8_t>(std::size_t)>;

/// The same for what a gzip file holds, and for any other file as it is.
Start unpacked(const Start& start);

/// One byte more than the reader of such a file accepts, so that it can name its limit.
std::size_t mostToRead(const Start& file);

/// By its content; null if it is none of ours.
const files::Format* formatOf(const Start& file);

/// Decodes a file of any format that we read, also from gzip.
/// @param url where the file is, for its name and for pictures beside it
/// @throws model::ReadError when nothing could be read, or programs::PasswordNeeded
model::Document read(ed::Bytes file, const std::string& url, const Options& options);

/// Up to `mostToRead`.
/// @throws model::ReadError
std::vector<std::uint8_t> bytesAt(const std::string& url);

} // namespace cuneiform::pipeline
