#pragma once

#include "layout/book/folios.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "layout/structure/hyphens.hpp"

namespace cuneiform::layout {

/// What of a page is no part of its text. Places are on the upright scan.
struct PagePlan {
    std::optional<model::Folio> folio;
    model::Furniture furniture;
    std::array<std::optional<double>, 2>
        rows;   ///< the baselines that the furniture replaces, by edge
    Rect sheet; ///< as it was measured then
    std::optional<std::string> warning;
};

/// Finds running heads and feet by their page numbers, their words and their places.
std::vector<PagePlan> planPages(const std::vector<PageEdges>& pages, const Lexicon& lexicon,
                                const FontMetrics& metrics);

/// Takes the rows and their rules out of the evidence.
/// @param places get those of the rows, by edge
model::Furniture takeFurniture(const PagePlan& plan, Evidence& evidence,
                               std::array<Rect, 2>& places);

} // namespace cuneiform::layout
