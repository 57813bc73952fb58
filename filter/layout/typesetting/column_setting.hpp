#pragma once

#include "layout/geometry/tidy.hpp"
#include "layout/typesetting/leading.hpp"
#include "layout/typesetting/set_column.hpp"

namespace cuneiform::layout {

/// Puts a column's paragraphs and figures one under another, each at its height on the scan.
class ColumnSetter {
public:
    /// @param page has the pictures, which may be narrowed to their column
    ColumnSetter(model::Page& page, bool exact, const FontMetrics& metrics)
        : page_(page), exact_(exact), metrics_(metrics) {}

    /// Where the column's first line or figure wants its top.
    double topOf(const ColumnContent& column) const;
    SetColumn set(const ColumnContent& content, double top);
    const Tally& tally() const { return tally_; }

private:
    Leading leadingOf(double pitch, const model::CharFormat& type) const;
    double topOf(const SetText& text) const;
    /// @param scanBottom of what is above it
    void add(SetText text, double scanBottom, const ColumnContent& content, SetColumn& column);
    void add(const Figure& figure, SetColumn& column);
    void add(const TextTable& table, SetColumn& column);
    Leading leadingToEndInPlace(const SetText& text, double top) const;
    void count(const SetText& text);

    model::Page& page_;
    bool exact_;
    const FontMetrics& metrics_;
    Tidy tidy_{exact_ ? 0.0 : 30.0, exact_ ? 1.0 : 10.0};
    Tally tally_;
};

} // namespace cuneiform::layout
