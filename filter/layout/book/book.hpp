#pragma once

#include "layout/book/notes.hpp"
#include "layout/book/running_heads.hpp"

namespace cuneiform::layout {

/// What the pages of a document share. It keeps little of each, so that memory does not grow with
/// the stages' values.
class Book {
public:
    struct Terms {
        bool takesFurniture = true;
        bool takesNotes = true;
        int notesBefore = 0; ///< the number of the last footnote before the pages
        std::optional<model::CharFormat> bodyType; ///< if it is known already
        unsigned threads = 0;
    };

    /// Compares the top and bottom rows of all pages, which needs no scan.
    Book(const model::Document& document, const Terms& terms,
         const model::SpellingCheck& isSpeltRight, const FontMetrics& metrics);

    const Lexicon& lexicon() const { return lexicon_; }

    /// Takes the page's running lines out of its evidence and gives them to it, with its number.
    /// @return a warning about that number
    std::optional<std::string> takeFurniture(std::size_t index, Evidence& evidence,
                                             model::Page& page, std::array<Rect, 2>& places);

    /// Lets a page have its say in what the book's type is.
    void weighType(Structure& structure, const model::Page& page);

    /// Gives the book's type to the text that measures nearly as it does.
    void imposeBodyType(Structure& structure) const;

    /// The pages must come in their order.
    /// @param afterGap a page may be missing before this one
    /// @return what they took of the page's height
    Span takeNotes(Structure& structure, model::Page& page, bool afterGap, bool fitted);

private:
    const FontMetrics& metrics_;
    Terms terms_;
    Lexicon lexicon_;
    std::vector<PagePlan> plans_;
    std::map<std::tuple<model::Twips, model::Font, int>, std::size_t> typeWeights_;
    NoteFinder notes_;
};

} // namespace cuneiform::layout
