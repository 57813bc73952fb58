#pragma once

#include "review/dialogs/phrases.hpp"
#include "review/regions/rebuilding.hpp"

namespace cuneiform::review {

/// Says how many words would go and shows the first, lists the edits that would, and asks.
OUString questionAbout(const Toll& toll, const Phrases& say);

} // namespace cuneiform::review
