#pragma once

#include "edits/revisions.hpp"
#include "model/document.hpp"

#include <span>

namespace cuneiform::edits {

/// Makes a page that was laid out anew read as the user left it. A word is known by its box.
void carry(std::span<const std::optional<Revision>> revisions, model::Page& page,
           std::vector<Loss>& losses);

} // namespace cuneiform::edits
