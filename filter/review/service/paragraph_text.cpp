#include "review/service/paragraph_text.hpp"

#include "model/letters.hpp"

#include <com/sun/star/text/XTextFrame.hpp>
#include <com/sun/star/text/XTextRangeCompare.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

class ParagraphWalk {
public:
    explicit ParagraphWalk(const std::function<void(const ParagraphText&)>& visit)
        : visit_(visit) {}

    void read(const Object& text) {
        for (const Object& part : partsOf(text)) {
            if (const std::vector<Object> cells = cellsOf(part); !cells.empty()) {
                std::ranges::for_each(cells, [&](const Object& cell) { read(cell); });
            } else {
                readParagraph(part);
            }
        }
    }

private:
    void readParagraph(const Object& part) {
        const ParagraphText paragraph(part, deleted_);
        deleted_ = paragraph.endsDeleted();
        readFrames(part);
        std::ranges::for_each(paragraph.anchors(), [&](const Object& at) { readFrames(at); });
        visit_(paragraph);
        for (const Object& note : paragraph.notes()) {
            ParagraphWalk(visit_).read(note);
        }
    }

    void readFrames(const Object& anchor) const {
        for (const Object& content : contentsAt(anchor)) {
            if (Reference<css::text::XTextFrame>(content, uno::UNO_QUERY).is()) {
                ParagraphWalk(visit_).read(content);
            }
        }
    }

    const std::function<void(const ParagraphText&)>& visit_;
    bool deleted_ = false;
};

Range rangeBetween(const Range& start, const Range& end) {
    const auto cursor = start->getText()->createTextCursorByRange(start);
    cursor->gotoRange(end, true);
    return query<css::text::XTextRange>(cursor);
}

} // namespace

std::optional<bool> opensDeletion(const Object& portion) {
    // A deletion that is hidden may have no text left here, and then has no end.
    if (propertyOf(portion, "RedlineType") != OUString("Delete") ||
        propertyOf(portion, "IsCollapsed") == true) {
        return std::nullopt;
    }
    return propertyOf(portion, "IsStart").get<bool>();
}

ParagraphText::ParagraphText(const Object& paragraph, bool deleted)
    : paragraph_(paragraph), deleted_(deleted) {
    std::ranges::for_each(partsOf(paragraph), [&](const Object& portion) { add(portion); });
}

ParagraphText ParagraphText::around(const Range& place) {
    return ParagraphText(
        propertyOf(place->getText()->createTextCursorByRange(place->getStart()), "TextParagraph")
            .get<Object>());
}

void ParagraphText::add(const Object& portion) {
    const auto range = query<css::text::XTextRange>(portion);
    const OUString letters = range->getString();
    const uno::Any type = propertyOf(portion, "TextPortionType");
    const std::size_t start = text_.size();
    if (type == OUString("Redline")) {
        noteChange(portion);
    } else if (type == OUString("Frame") && !deleted_) {
        anchors_.push_back(portion);
    } else if (type == OUString("Footnote") && !deleted_) {
        text_ += model::anchorCharacter;
        notes_.push_back(propertyOf(portion, "Footnote").get<Object>());
        pieces_.push_back({range, start, text_.size(), false});
    } else if (!letters.isEmpty()) {
        text_ += deleted_ ? std::u16string_view() : viewOf(letters);
        pieces_.push_back({range, start, text_.size(), type == OUString("Text")});
    }
}

void ParagraphText::noteChange(const Object& portion) {
    const std::optional<bool> opens = opensDeletion(portion);
    if (opens == false && !deleted_) {
        // It began in an earlier paragraph.
        text_.clear();
        notes_.clear();
        anchors_.clear();
        std::ranges::for_each(pieces_, [](Piece& piece) { piece.start = piece.end = 0; });
    }
    deleted_ = opens.value_or(deleted_);
}

std::size_t ParagraphText::offsetOf(const Range& place) const {
    const auto order = query<css::text::XTextRangeCompare>(place->getText());
    const auto piece = std::ranges::partition_point(pieces_, [&](const Piece& each) {
        return order->compareRegionEnds(each.portion, place) >= 0;
    });
    if (piece == pieces_.end()) {
        return text_.size();
    }
    if (order->compareRegionStarts(piece->portion, place) <= 0) {
        return piece->start;
    }
    return std::min(piece->start +
                        rangeBetween(piece->portion->getStart(), place)->getString().getLength(),
                    piece->end);
}

Range ParagraphText::placeIn(const Piece& piece, std::size_t offset) const {
    const auto cursor =
        piece.portion->getText()->createTextCursorByRange(piece.portion->getStart());
    // The cursor takes a character of two units in one step.
    const std::u16string_view passed =
        std::u16string_view(text_).substr(piece.start, offset - piece.start);
    for (auto left = std::ssize(passed) - std::ranges::count_if(passed, model::endsPair); left > 0;
         left -= SAL_MAX_INT16) {
        cursor->goRight(static_cast<sal_Int16>(std::min<std::ptrdiff_t>(left, SAL_MAX_INT16)),
                        false);
    }
    return cursor->getStart();
}

Range ParagraphText::rangeOf(std::size_t start, std::size_t end) const {
    const Piece& first = *std::ranges::upper_bound(pieces_, start, {}, &Piece::end);
    const Piece& last = *std::ranges::lower_bound(pieces_, end, {}, &Piece::end);
    return rangeBetween(
        first.divisible && start > first.start ? placeIn(first, start) : first.portion->getStart(),
        last.divisible && end < last.end ? placeIn(last, end) : last.portion->getEnd());
}

void readParagraphs(const Target& target, const std::function<void(const ParagraphText&)>& visit) {
    ParagraphWalk(visit).read(target.document()->getText());
}

} // namespace cuneiform::review
