#pragma once

#include "model/document.hpp"

namespace cuneiform::layout {

/// Gives the document one message for each page that has left something out. It is a warning if
/// that may be a word, and otherwise a remark.
void tellOfLeftOut(model::Document& document);

/// What each line of the list for one page starts with.
/// @param page of the document, from 1
std::string leadOfLeftOut(std::size_t page);

/// A line for each piece, with its text and its box.
std::vector<std::string> linesFor(const std::vector<model::LeftOut>& pieces, std::size_t page);

} // namespace cuneiform::layout
