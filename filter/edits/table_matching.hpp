#pragma once

#include "edits/revisions.hpp"

#include <functional>
#include <map>

namespace cuneiform::edits {

/// A table of a new layout, and the one that holds its words in the user's document.
struct TableMatch {
    using Address = std::pair<std::size_t, std::size_t>; ///< a row and a column

    model::Table* table = nullptr;
    std::shared_ptr<const TypedTable> typed;
    /// Where layout has each of its words, by the index of the word's revision.
    std::map<std::size_t, Address> homes;
    /// Layout's row for each typed one; none for one that the user added.
    std::vector<std::optional<std::size_t>> rows;
    bool sameColumns = true;

    /// Visits each word that would leave its cell, or get into one, by going with its revision.
    void forEachMisplaced(
        const Revisions& revisions,
        const std::function<void(std::size_t revision, const TypedWord&)>& visit) const;

    /// In its shape, or in the cell of any word.
    bool differs(const Revisions& revisions) const;
};

inline Loss lossOfShape() {
    return {"A table's rows and columns will be found anew."};
}

/// Those of the page's tables whose words are all known, each with the typed table that has most.
/// Inner ones come before those round them.
std::vector<TableMatch> matchTables(const Revisions& revisions, model::Page& page);

} // namespace cuneiform::edits
