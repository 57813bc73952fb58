#pragma once

#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Describes what layout made of a page as regions, which give the same page when they are given.
class FoundRegions {
public:
    /// Before any note is taken out of the structure.
    FoundRegions(Structure& structure, const Evidence& evidence);
    /// In reading order. Those that were given keep their boxes.
    /// @param furniture the places of the header and the footer
    /// @param notes the stretch of the page's height that became footnotes
    std::vector<model::ScanRegion> list(const model::Page& page,
                                        const std::array<Rect, 2>& furniture, Span notes) const;

private:
    struct Part {
        Zone zone;
        const Zone* given = nullptr;
        const ColumnContent* column = nullptr; ///< only to be compared
    };
    std::vector<Part> merged(Span notes) const;

    const Evidence& evidence_;
    std::vector<Part> parts_;
};

} // namespace cuneiform::layout
