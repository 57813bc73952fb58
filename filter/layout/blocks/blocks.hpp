#pragma once

#include "layout/blocks/region.hpp"

namespace cuneiform::layout {

/// Lines that follow each other at their pitch, across paragraphs. No band's edge cuts one.
struct TextBlock {
    std::vector<const TextLine*> lines; ///< from the top
    Rect box;                           ///< of their cores
    std::size_t weight = 0;
    double size = 0;
    bool columnar = false;               ///< enough like a column of text to show where one is
    bool prose = false;                  ///< and its sentences run from line to line
    std::shared_ptr<const Region> whole; ///< a table, which has no lines, or a given region
};

using BlockGroup = std::vector<const TextBlock*>;

std::vector<TextBlock> findBlocks(const std::vector<const TextLine*>& lines,
                                  const Evidence& evidence);

TextBlock blockOf(std::vector<const TextLine*> lines);
TextBlock wholeBlockOf(Region region);

Rect boxOf(const BlockGroup& group);
std::size_t weightOf(const BlockGroup& group);
BlockGroup joined(BlockGroup group, const BlockGroup& more);

/// Whether two lines can be set as parts of one.
bool shareARow(const TextLine& one, const TextLine& other);

/// The blocks' lines, with those of one row joined.
Region textRegionOf(const BlockGroup& group);

} // namespace cuneiform::layout
