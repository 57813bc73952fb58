#include "writer/tables.hpp"

#include "writer/borders.hpp"
#include "writer/frames.hpp"
#include "writer/table_grid.hpp"

#include <com/sun/star/table/XCellRange.hpp>
#include <com/sun/star/text/HoriOrientation.hpp>
#include <com/sun/star/text/SizeType.hpp>
#include <com/sun/star/text/TableColumnSeparator.hpp>
#include <com/sun/star/text/VertOrientation.hpp>
#include <com/sun/star/text/XTextTable.hpp>
#include <com/sun/star/text/XTextTableCursor.hpp>

#include <array>

namespace cuneiform::writer {
namespace {

using namespace model;
namespace text = css::text;
using GridRow = std::vector<GridCell>;

Properties tableProperties(const Table& table, const TableGrid& grid) {
    const std::array orientations{text::HoriOrientation::LEFT_AND_WIDTH,
                                  text::HoriOrientation::RIGHT, text::HoriOrientation::CENTER};
    const auto headerRows = std::ranges::find(table.rows, false, &Row::header) - table.rows.begin();
    Properties properties;
    properties.set("HoriOrient", orientations.at(static_cast<std::size_t>(grid.alignment)))
        .set("Width", grid.width)
        .set("TopMargin", table.spaceBefore)
        .set("Split", true)
        .set("HeaderRowCount", static_cast<sal_Int32>(headerRows));
    if (grid.alignment == Alignment::left) {
        properties.set("LeftMargin", grid.left);
    }
    return properties;
}

/// Writer gives the edges between cells as shares of the table's width.
uno::Sequence<text::TableColumnSeparator> separatorsOf(const GridRow& row, Twips width,
                                                       sal_Int16 whole) {
    std::vector<text::TableColumnSeparator> separators;
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
        const auto share = std::lround(row[i].right.real() / width.real() * whole);
        separators.emplace_back(static_cast<sal_Int16>(share), true);
    }
    return sequenceOf(separators);
}

Properties cellProperties(const GridCell& place, const Row& row) {
    const std::array orientations{text::VertOrientation::NONE, text::VertOrientation::CENTER,
                                  text::VertOrientation::BOTTOM};
    Properties properties;
    setBorders(properties, place.borders);
    if (place.cell == nullptr) {
        setPadding(properties, {});
        return properties;
    }
    const Cell& cell = *place.cell;
    setPadding(properties, {row.cellPadding, row.cellPadding, {}, {}});
    if (cell.verticalAlignment != VerticalAlignment::top) {
        properties.set("VertOrient",
                       orientations.at(static_cast<std::size_t>(cell.verticalAlignment)));
    }
    if (cell.shading.black > 0) {
        properties.set("BackColor", colourOf(cell.shading));
    }
    if (place.rowSpan != 1) {
        properties.set("RowSpan", sal_Int32{place.rowSpan});
    }
    return properties.add(directionProperties(cell.direction));
}

class TableWriter {
public:
    TableWriter(const Table& table, const Context& context)
        : table_(table), grid_(gridOf(table)), context_(context),
          object_(query<text::XTextTable>(context.target.create("text.TextTable"))),
          cells_(query<css::table::XCellRange>(object_)) {
        for (const GridRow& row : grid_.rows) {
            columns_ = std::max(columns_, static_cast<sal_Int32>(row.size()));
        }
    }

    void insert(const Properties& breakBefore, const Reference<text::XText>& text,
                const Reference<text::XTextRange>& position) {
        const auto rowCount = static_cast<sal_Int32>(grid_.rows.size());
        object_->initialize(rowCount, columns_);
        text->insertTextContent(position, query<text::XTextContent>(object_), false);
        tableProperties(table_, grid_).add(breakBefore).applyTo(object_);
        // Edges first: Writer moves them together once cells span rows.
        for (sal_Int32 row = 0; row < rowCount; ++row) {
            dropSpareCells(row);
        }
        const auto whole = propertyOf(object_, "TableColumnRelativeSum").get<sal_Int16>();
        const auto rows = object_->getRows();
        for (sal_Int32 row = 0; row < rowCount; ++row) {
            rowProperties(row, whole).applyTo(rows->getByIndex(row).get<Object>());
        }
        for (sal_Int32 row = 0; row < rowCount; ++row) {
            fillRow(row);
        }
    }

private:
    /// A new table is a full grid, so a row with fewer cells has its last ones merged.
    void dropSpareCells(sal_Int32 row) {
        const auto last = static_cast<sal_Int32>(grid_.rows[row].size()) - 1;
        if (last + 1 == columns_) {
            return;
        }
        const auto nameOf = [&](sal_Int32 column) {
            return propertyOf(cells_->getCellByPosition(column, row), "CellName").get<OUString>();
        };
        const auto cursor = object_->createCursorByCellName(nameOf(last));
        cursor->gotoCellByName(nameOf(columns_ - 1), true);
        cursor->mergeRange();
    }

    Properties rowProperties(sal_Int32 row, sal_Int16 whole) const {
        Properties properties;
        if (grid_.rows[row].size() > 1) {
            properties.set("TableColumnSeparators",
                           separatorsOf(grid_.rows[row], grid_.width, whole));
        }
        if (const Height& height = table_.rows[row].height;
            height.rule != Height::Rule::automatic) {
            properties
                .set("SizeType",
                     height.rule == Height::Rule::exact ? text::SizeType::FIX : text::SizeType::MIN)
                .set("Height", height.value);
        }
        return properties;
    }

    void fillRow(sal_Int32 row) {
        sal_Int32 column = 0;
        for (const GridCell& place : grid_.rows[row]) {
            const Object cell = cells_->getCellByPosition(column++, row);
            cellProperties(place, table_.rows[row]).applyTo(cell);
            if (place.cell == nullptr) {
                context_.styles.spacer().applyAtOnceTo(
                    query<text::XText>(cell)->createTextCursor());
            } else if (place.rowSpan > 0) {
                Flow::fill(cell, place.cell->blocks, context_);
            }
        }
    }

    const Table& table_;
    TableGrid grid_;
    const Context& context_;
    Reference<text::XTextTable> object_;
    Reference<css::table::XCellRange> cells_;
    sal_Int32 columns_ = 0;
};

} // namespace

void insertTable(const Table& table, const Properties& breakBefore,
                 const Reference<text::XText>& text, const Reference<text::XTextRange>& position,
                 const Context& context) {
    TableWriter(table, context).insert(breakBefore, text, position);
}

} // namespace cuneiform::writer
