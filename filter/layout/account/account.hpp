#pragma once

#include "model/document.hpp"

#include <span>

namespace cuneiform::layout {

/// Holds a page's letters as they were read against what layout made of them. It asks no stage what
/// that has removed, so none can lose a letter unnoticed.
class Account {
public:
    explicit Account(const model::Page& read);

    /// These became a rule or a tab's leader.
    void creditAsDrawn(std::span<const model::Glyph> signs);

    /// These are left out, even if a label or a page number reads the same.
    void writeOff(std::span<const model::Glyph> specks);

    /// Keeps only the words and parts of words that are not in the page's text.
    void creditText(const model::Page& laidOut);

    /// Tells the page which of those Writer prints as labels, marks of notes, running lines or
    /// pictures, and which are left out.
    void balance(model::Page& laidOut, std::span<const model::Furniture> furniture) const;

private:
    struct Entry {
        model::Glyph glyph;
        std::uint32_t word = 0; ///< neighbours in a line differ by 1
        bool speck = false;
        bool shown = false;
        bool drawn = false;
    };

    void mark(std::span<const model::Glyph> glyphs, bool Entry::*flag);

    std::vector<Entry> entries_;
};

} // namespace cuneiform::layout
