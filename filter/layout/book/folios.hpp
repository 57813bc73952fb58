#pragma once

#include "layout/book/edges.hpp"

namespace cuneiform::layout {

/// The words of an edge row that are the page's number.
struct FolioPlace {
    Edge edge = head;
    std::size_t first = 0;
    std::size_t count = 1;
};

struct PageFolio {
    std::optional<model::Folio> folio;
    std::optional<FolioPlace> place; ///< nothing if it follows from the pages around
    bool inSequence = false;
};

/// Numbers the pages by what is printed on them and by their order.
std::vector<PageFolio> findFolios(const std::vector<PageEdges>& pages);

/// What is wrong if one page's number follows the other's, or nothing.
std::optional<std::string> faultBetween(const PageFolio& before, const PageFolio& after);

} // namespace cuneiform::layout
