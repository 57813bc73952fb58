#pragma once

#include "ocr/page.hpp"
#include "readers/markup/tree.hpp"

#include <map>

namespace cuneiform::markup {

/// What a file's head says for all its pages.
struct Definitions {
    std::map<std::string_view, const Node*> byId;  ///< styles and tags
    std::map<std::string_view, std::size_t> ranks; ///< of the IDs in its reading order
    bool fromTesseract = false;

    /// Null if there is none.
    const Node* operator[](std::string_view id) const {
        const auto found = byId.find(id);
        return found == byId.end() ? nullptr : found->second;
    }
};

/// By its position and size, or else by its polygon.
Box boxOf(const Node& element);

/// What an element passes on to its text.
model::CharFormat formatIn(const Node& element, model::CharFormat outer,
                           const Definitions& definitions);

ReadLine lineIn(const Node& element, const model::CharFormat& outer,
                const Definitions& definitions);

} // namespace cuneiform::markup
