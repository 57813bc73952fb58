#pragma once

#include "model/document.hpp"

#include <string_view>

namespace cuneiform::layout {

/// Whether a word is a web address or a DOI, with any punctuation round it.
bool isAddress(std::u16string_view word);

/// Makes a link of each such word that is none yet.
void linkAddresses(model::Document& document);

} // namespace cuneiform::layout
