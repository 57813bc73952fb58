#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Finds the typeface and size whose glyphs would fill the boxes.
class TypeFitter {
public:
    /// Settles the typeface of most of the page.
    TypeFitter(const std::vector<const TextLine*>& lines, model::TypeSource source,
               const Upright& upright, const FontMetrics& metrics);

    /// With the size and pen that it has in the page's typeface.
    MeasuredLine measure(const TextLine& line) const;

    /// Sets the `type` of each paragraph, so that those which measure alike get the same one, and
    /// corrects bold and italic where the boxes plainly disagree with the engine.
    void fit(const std::vector<TextParagraph*>& paragraphs) const;

    /// A table keeps its stated form, but its text gets the type that its boxes show.
    model::Block withFittedText(model::Block block) const;

    /// Otherwise the faces of the letters are known, and only their size is sought.
    bool weighsGuesses() const { return source_ == model::TypeSource::engine; }

private:
    void fit(TextParagraph& paragraph) const;
    model::Typeface chooseTypeface(TextParagraph& paragraph) const;

    model::TypeSource source_;

    const Upright& upright_;
    const FontMetrics& metrics_;
    model::Typeface typeface_ = model::Typeface::serif;
};

} // namespace cuneiform::layout
