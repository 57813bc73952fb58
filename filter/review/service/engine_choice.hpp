#pragma once

#include "engines/engine.hpp"
#include "review/service/store.hpp"

#include <functional>

namespace cuneiform::review {

struct EngineChoice {
    engines::Engine engine = engines::Engine::automatic;
    std::string languages; ///< empty to start from the document's own

    engines::Request requestFor(const Target& target, const std::stop_token& stop) const;
};

/// From the values of the options `engine` and `languages`.
/// @throws css::lang::IllegalArgumentException
EngineChoice engineChoiceOf(const OUString& engine, const OUString& languages);

/// Told the share that is done, several times a second. It may throw, which stops the engine.
using Meanwhile = std::function<void(double)>;

} // namespace cuneiform::review
