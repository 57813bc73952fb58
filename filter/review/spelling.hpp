#pragma once

#include "review/store.hpp"

#include <org/cuneiformed/Doubt.hpp>

namespace cuneiform::review {

/// A word as it would be typed: without soft hyphens.
OUString spellingOf(const OUString& word);

/// The readings that the spelling checker accepts, its own proposals, then the other readings.
std::vector<OUString> suggestionsFor(const org::cuneiformed::Doubt& doubt,
                                     const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
