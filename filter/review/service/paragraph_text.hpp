#pragma once

#include "review/service/store.hpp"

#include <com/sun/star/text/XTextRange.hpp>

namespace cuneiform::review {

using Range = Reference<css::text::XTextRange>;

/// Whether a portion of the type "Redline" opens or closes a tracked deletion. Nothing for any
/// other change.
std::optional<bool> opensDeletion(const Object& portion);

/// A paragraph as it reads: with an anchor character for each note, and without the text that a
/// tracked change has deleted. Offsets count the 16-bit units of that text.
class ParagraphText {
public:
    /// One portion that has text. A deleted one ends where it starts.
    struct Piece {
        Range portion;
        std::size_t start = 0;
        std::size_t end = 0;
        bool divisible = true; ///< a field or a note's mark is one step of the cursor
    };

    /// @param deleted a deletion runs on into it from the paragraph before
    explicit ParagraphText(const Object& paragraph, bool deleted = false);
    static ParagraphText around(const Range& place);

    const Object& paragraph() const { return paragraph_; }
    const std::u16string& text() const { return text_; }
    const std::vector<Piece>& pieces() const { return pieces_; }
    const std::vector<Object>& notes() const { return notes_; }
    /// The portions that frames are anchored at.
    const std::vector<Object>& anchors() const { return anchors_; }
    bool endsDeleted() const { return deleted_; }

    std::size_t offsetOf(const Range& place) const;

    /// Of at least one unit.
    Range rangeOf(std::size_t start, std::size_t end) const;

private:
    void add(const Object& portion);
    void noteChange(const Object& portion);
    Range placeIn(const Piece& piece, std::size_t offset) const;

    Object paragraph_;
    std::u16string text_;
    std::vector<Piece> pieces_;
    std::vector<Object> notes_;
    std::vector<Object> anchors_;
    bool deleted_;
};

/// In reading order, through sections, frames, tables and notes.
void readParagraphs(const Target& target, const std::function<void(const ParagraphText&)>& visit);

} // namespace cuneiform::review
