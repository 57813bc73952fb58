#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Gives headings their levels by all the headings of the document.
void rankHeadings(model::Document& document);

/// Makes each entry of a printed table of contents a link to the heading that it names.
void linkContents(model::Document& document);

/// From the running heads or a title page; empty unless it is evident.
std::u16string titleOf(const model::Document& document);

} // namespace cuneiform::layout
