#pragma once

#include "edits/revisions.hpp"

namespace cuneiform::edits {

/// Gives the page's tables the rows that the user left them with, and sees to it that each word
/// will come back to its cell. A cell that gains or loses one gets a stand-in word in place of its
/// text, and that gets a revision with all that the cell is to hold.
void arrangeTables(Revisions& revisions, model::Page& page, std::vector<Loss>& losses);

} // namespace cuneiform::edits
