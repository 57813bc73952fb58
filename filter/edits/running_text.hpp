#pragma once

#include "model/paragraph.hpp"

namespace cuneiform::edits {

/// A paragraph as one row of signs, in which it is simple to edit.

inline constexpr char16_t lineEnd = u'\v';
inline constexpr char16_t paragraphEnd = u'\n';

struct Sign {
    model::Glyph glyph;
    model::CharFormat format;
    std::optional<int> picture;
    std::optional<model::Anchor> anchor;
};
using Signs = std::vector<Sign>;

Signs signsOf(const model::Paragraph& paragraph);

/// The same paragraph with no text.
model::Paragraph emptied(const model::Paragraph& form);

/// One for each part between paragraph ends that is not blank.
/// @param form gives all but their text
std::vector<model::Paragraph> paragraphsOf(const Signs& signs, const model::Paragraph& form);

} // namespace cuneiform::edits
