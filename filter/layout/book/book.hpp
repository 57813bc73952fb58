#pragma once

#include "layout/book/notes.hpp"
#include "layout/book/running_heads.hpp"
#include "layout/layout.hpp"

namespace cuneiform::layout {

/// What the pages of a document share. It is found from their boxes alone, before any is set, and
/// keeps little of each, so that memory does not grow with the stages' values.
class Book {
public:
    Book(const model::Document& document, Mode mode, const Host& host, const FontMetrics& metrics);

    const Lexicon& lexicon() const { return lexicon_; }

    /// Takes the page's running lines out of its evidence and gives them to it, with its number.
    /// @return a warning about that number
    std::optional<std::string> takeFurniture(std::size_t index, Evidence& evidence,
                                             model::Page& page, std::array<Rect, 2>& places);

    /// Gives the book's type to the text that measures nearly as it does.
    void imposeBodyType(Structure& structure) const;

    /// @return what they took of the page's height
    Span takeNotes(Structure& structure, model::Page& page, bool fitted);

private:
    const FontMetrics& metrics_;
    Lexicon lexicon_;
    bool takesFurniture_;
    bool takesNotes_;
    std::vector<PagePlan> plans_;
    std::optional<model::CharFormat> body_;
    NoteFinder notes_;
};

} // namespace cuneiform::layout
