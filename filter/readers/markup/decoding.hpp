#pragma once

#include "files/fields.hpp"

#include <string>

namespace cuneiform::markup {

/// A file's text in UTF-8, by its byte-order mark, its first bytes or the encoding that it
/// declares. With none of those it is UTF-8 if it can be, and otherwise Windows-1252.
class Decoded {
public:
    explicit Decoded(files::Bytes file);

    Decoded(const Decoded&) = delete;
    Decoded& operator=(const Decoded&) = delete;

    /// It may point into the file.
    std::string_view text() const { return text_; }
    /// The byte of the file for a byte of the text.
    std::size_t offsetInFile(std::size_t offset) const;
    /// As in "line 3, column 14".
    std::string placeOf(std::size_t offset) const;

private:
    std::string converted_;
    std::string_view text_;
    std::size_t mark_ = 0; ///< the length of the byte-order mark
    std::size_t unit_ = 0; ///< bytes to a character; 0 for UTF-8
};

} // namespace cuneiform::markup
