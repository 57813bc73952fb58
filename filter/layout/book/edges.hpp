#pragma once

#include "layout/evidence/evidence.hpp"

namespace cuneiform::layout {

struct EdgeWord {
    std::u16string text;
    Span x;
};

/// The first or last row of a page's text, where a running head or a page number would be.
struct EdgeRow {
    std::vector<EdgeWord> words; ///< from the left; never empty
    double baseline = 0;
    double size = 0;
    double gap = 0; ///< to the next row, in pitches
    model::CharFormat format;
    bool zoned = false; ///< it stands in a header or footer that was given or stated

    std::u16string text() const;
};

enum Edge : std::uint8_t { head, foot };

inline Zone::Kind zoneKindOf(Edge edge) {
    return edge == head ? Zone::Kind::header : Zone::Kind::footer;
}

/// The little that the book needs to know of each page before any is set.
struct PageEdges {
    std::array<std::optional<EdgeRow>, 2> rows; ///< by edge
    Rect sheet;
    Span text;      ///< that its lines fill
    double top = 0; ///< its first baseline
    double em = 0;
    double pitch = 0;
    std::size_t lines = 0;
    bool typeset =
        false; ///< the text is a PDF's own, so its type is known and none of it is missing
};

PageEdges edgesOf(const Evidence& evidence);

} // namespace cuneiform::layout
