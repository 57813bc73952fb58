#pragma once

#include "readers/ed/ed96/contents.hpp"

namespace cuneiform::ed {

/// What each of the old format's three kinds of table comes down to.
struct Grid {
    struct Place {
        std::vector<std::size_t> fragments;
        bool joinsLeft = false;
        bool joinsAbove = false;
    };

    std::vector<std::vector<Place>> rows; ///< all of one length
    std::vector<int> xs;                  ///< edges; found from the text if empty
    std::vector<int> ys;
    std::size_t headerRows = 0;
    bool ruled = false;
    std::string limitPassed; ///< such as "256 cells in a row", if cells are left out for it

    std::size_t cells() const { return rows.empty() ? 0 : rows.size() * rows.front().size(); }
};

/// No rows for a table that is too large, or whose parts do not agree.
Grid gridOf(const RuledGrid& ruled, const std::vector<Fragment>& fragments, std::size_t cellsLeft);
Grid gridOf(const ListedTable& listed, const std::vector<Fragment>& fragments,
            std::size_t cellsLeft);

/// Reads the brackets from the one that opens a table, and leaves `index` at the one that ends it.
/// With no cells left, it reads nothing and gives no rows.
Grid gridOfBrackets(const std::vector<Fragment>& fragments, std::size_t& index,
                    std::size_t cellsLeft);

/// Gives the grid the edges that it lacks, and returns its place.
Region measure(Grid& grid, const std::vector<Fragment>& fragments);

/// Takes the text out of the fragments, and the rules along its edges out of `rules`.
/// Its edges count from the scan's left side.
model::Table tableOf(const Grid& grid, std::vector<Fragment>& fragments, std::vector<Region>& rules,
                     Scale scale);

} // namespace cuneiform::ed
