#pragma once

#include "layout/structure/structure.hpp"

#include <optional>
#include <vector>

namespace cuneiform::layout {

/// The type of most of a page's text, from which headings and captions stand out.
struct BodyType {
    model::Twips size;
    bool bold = false;
    model::Twips largest; ///< of the sizes that prose is set in
    std::optional<model::Colour> colour;
    bool emphasisIsGuessed = true; ///< by an engine, which takes many plain lines for bold
};

BodyType bodyTypeOf(const std::vector<TextParagraph*>& paragraphs, model::TypeSource source);

bool isAll(const TextParagraph& paragraph, bool Letter::*trait);
bool isProse(const TextParagraph& paragraph);

/// Above 0 as far as the signs speak for a heading, and below as far as they speak for text.
/// @param before and `after` are its neighbours in reading order; they may be null
double headingScoreOf(const TextParagraph& paragraph, const TextParagraph* before,
                      const TextParagraph* after, const BodyType& body);

} // namespace cuneiform::layout
