#pragma once

#include "model/spelling_check.hpp"
#include "review/service/store.hpp"

#include <org/cuneiformed/Doubt.hpp>

namespace cuneiform::review {

/// A word as it would be typed: without soft hyphens.
OUString spellingOf(const OUString& word);

/// Asks the office's spelling checker, which it starts only when there is a word to check.
model::SpellingCheck spellingCheckOf(const Reference<css::uno::XComponentContext>& context);

/// The readings that the spelling checker accepts, its own proposals, then the other readings.
std::vector<OUString> suggestionsFor(const org::cuneiformed::Doubt& doubt,
                                     const Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
