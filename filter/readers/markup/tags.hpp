#pragma once

#include <optional>
#include <string>

namespace cuneiform::markup {

/// A look at a text's tags that needs no parser, to tell its format and to guard the parser.
struct Tag {
    std::size_t offset = 0;
    std::string_view whole; ///< from "<" to ">", or to the end of the text
    std::string_view name;  ///< as written

    bool closes() const { return whole[1] == '/'; }
    bool isEmpty() const { return whole.ends_with("/>"); }
};

/// The first that starts at or after `from`, outside comments.
std::optional<Tag> nextTag(std::string_view text, std::size_t from);

} // namespace cuneiform::markup
