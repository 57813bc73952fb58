#pragma once

#include "files/fields.hpp"
#include "model/problem.hpp"

#include <optional>
#include <vector>

namespace cuneiform::files {

bool isGzip(Bytes file);

struct Unpacked {
    std::vector<std::uint8_t> bytes;
    std::optional<model::Problem> damage; ///< at a byte of the packed file
};

/// As much as can be unpacked, up to `most` bytes. Files that were joined give all their parts.
Unpacked gunzip(Bytes file, std::size_t most);

/// The bytes as a gzip file in Base64, which can be stored wherever text can.
std::string packAsText(Bytes bytes);

std::string base64Of(std::string_view bytes);

/// As far as the text is Base64.
std::vector<std::uint8_t> bytesInBase64(std::string_view text);

} // namespace cuneiform::files
