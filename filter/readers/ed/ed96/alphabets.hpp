#pragma once

#include "model/paragraph.hpp"
#include "readers/ed/fields.hpp"

namespace cuneiform::ed {

/// The codes that the engine used inside itself, for a language as ED 2000 numbers them.
/// A ligature is one character of it, which `expandLigatures` takes apart.
CodePage enginesAlphabet(int language);

void expandLigatures(model::Line& line);

/// The letters that a character of the engine's alphabet stands for, if it is a ligature.
std::optional<std::u16string_view> lettersOf(char16_t ligature);

} // namespace cuneiform::ed
