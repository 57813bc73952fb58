#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Finds the typeface and size whose glyphs would fill the boxes.
class TypeFitter {
public:
    /// Settles the typeface of most of the page.
    TypeFitter(const std::vector<const TextLine*>& lines, const Upright& upright,
               const FontMetrics& metrics);

    /// With the size and pen that it has in the page's typeface.
    MeasuredLine measure(const TextLine& line) const;

    /// Sets the `type` of each paragraph, so that those which measure alike get the same one, and
    /// corrects bold and italic where the boxes plainly disagree with the engine.
    void fit(const std::vector<TextParagraph*>& paragraphs) const;

    /// A table keeps its stated form, but its text gets the type that its boxes show.
    model::Block withFittedText(model::Block block) const;

private:
    void fit(TextParagraph& paragraph) const;

    const Upright& upright_;
    const FontMetrics& metrics_;
    model::Typeface typeface_ = model::Typeface::serif;
};

} // namespace cuneiform::layout
