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
    model::FontFamily family = model::FontFamily::serif;
    bool emphasisIsGuessed = true; ///< by an engine, which takes many plain lines for bold
};

BodyType bodyTypeOf(const std::vector<TextParagraph*>& paragraphs, model::TypeSource source);

bool isAll(const TextParagraph& paragraph, bool Letter::*trait);
bool isProse(const TextParagraph& paragraph);

/// What speaks for or against its being a heading. Nothing if it cannot be one.
std::optional<Signs> headingSignsOf(const std::vector<TextParagraph*>& paragraphs, std::size_t at,
                                    const BodyType& body, const Rect& sheet);

} // namespace cuneiform::layout
