#pragma once

#include "layout/typesetting/set_text.hpp"

#include <map>

namespace cuneiform::layout {

/// A block, and where Writer will put it.
struct SetBlock {
    model::Block block;
    const TextParagraph* source = nullptr; ///< of text
    double origin = 0; ///< that frames anchored to it count from: the top of the space before it
    Span y;
    double step = 0;                  ///< the least part of it that can move to another column
    std::vector<model::Frame> frames; ///< anchored to it
};

struct SetColumn {
    Span x;
    std::vector<SetBlock> blocks;
    double bottom = 0;
    std::vector<Rect> taken;          ///< by its lines and figures
    std::vector<Rect> insets;         ///< from the middle of one line to the middle of another
    std::vector<SetColumn> displaced; ///< paragraphs that it had no room for, each in its own place
    std::optional<Outline> outline;
};

/// How many letters were set in each way.
struct Tally {
    double letters = 0;
    double stray = 0;
    double bottom = 0; ///< of the text as it was set
    struct Share {
        int paragraphs = 0;
        double letters = 0;
    };
    std::map<Fallback, Share> fallbacks;
};

} // namespace cuneiform::layout
