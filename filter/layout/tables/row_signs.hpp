#pragma once

#include "layout/tables/fields.hpp"
#include "layout/weighing/choice.hpp"

#include <map>
#include <span>

namespace cuneiform::layout {

/// In any column but the first.
bool hasValues(const TextRow& row);

/// Measures what tells a wrapped line of a table's cells from the start of a new row.
class RowSigns {
public:
    /// @param body the rows of text under the headings, with their fields in columns
    RowSigns(std::span<const TextRow> body, const Ruling& ruling);

    /// Of that row of text and the one above it.
    Signs between(std::size_t at) const;

private:
    struct Column {
        Span x; ///< how far its text reaches
        double entries = 0;
        double inLowerCase = 0;
    };

    double stepTo(std::size_t at) const;
    const Field* fieldOf(std::size_t at, std::size_t column) const;
    double roomLeftBy(const Field& over, const Field& field) const;
    double filledShareOf(std::size_t at) const;

    void addSpacing(std::size_t at, Signs& signs) const;
    void addFilling(std::size_t at, Signs& signs) const;
    void addLabel(std::size_t at, Signs& signs) const;
    void addOtherCells(std::size_t at, Signs& signs) const;

    std::span<const TextRow> rows_;
    std::vector<double> ruled_; ///< by row: the share of the width that a rule above it covers
    std::map<std::size_t, Column> columns_;
    std::vector<double> steps_; ///< between whole lines, from the least
    double em_ = 0;
    double valuedShare_ = 0;
    double labelledShare_ = 0;
    double ruledShare_ = 0;
};

} // namespace cuneiform::layout
