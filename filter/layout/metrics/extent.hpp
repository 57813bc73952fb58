#pragma once

#include "layout/metrics/line_breaking.hpp"

namespace cuneiform::layout {

/// Foresees how much room blocks will take in Writer, from their formats alone.
class Extent {
public:
    Extent(const model::Page& page, const FontMetrics& metrics) : page_(page), metrics_(metrics) {}

    double heightOf(const model::Blocks& blocks, double width) const;
    double heightOf(const model::Frame& frame) const;
    double heightOf(const model::Row& row) const;

    /// What the row's cells need, whatever height it states.
    double contentHeightOf(const model::Row& row) const;

    /// The width at which no line of the blocks wraps.
    double naturalWidthOf(const model::Blocks& blocks) const;

    /// How far from the paper's top edge the text and frames of one sheet's sections reach.
    double bottomOf(std::span<const model::Section> sheet) const;

private:
    struct Sheet;

    double flow(const model::Blocks& blocks, Span column, double top, Sheet& sheet) const;
    double flow(const model::Paragraph& paragraph, Span column, double top, Sheet& sheet) const;
    double flow(const model::Section& section, double top, Sheet& sheet) const;
    void place(const model::Frame& frame, Span column, double top, Sheet& sheet) const;

    const model::Page& page_;
    const FontMetrics& metrics_;
};

/// Cuts a page's sections into the runs that share a sheet.
std::vector<std::span<model::Section>> sheetsOf(model::Page& page);

} // namespace cuneiform::layout
