#pragma once

#include "model/document.hpp"
#include "readers/ed/fields.hpp"

#include <functional>
#include <optional>

namespace cuneiform::ed {

/// The message reads on from the picture's name.
struct PictureRefused : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct ReadOptions {
    /// For text whose font names no code page; one of `CodePage::numbers()`.
    std::optional<int> codePage;
    bool enginesAlphabet = false; ///< for old files, in place of a code page
    /// Gives the file of a picture that an old page names, or nothing.
    /// @throws PictureRefused
    std::function<std::vector<std::uint8_t>(const std::string& name)> pictureFile;
};

/// Decodes an ED file. A file damaged part-way gives what came before, with `damage` set.
/// @throws model::ReadError when no text could be read
model::Document read(Bytes file, const ReadOptions& options = {});

} // namespace cuneiform::ed
