#include "writer/tables/tables.hpp"

#include "writer/borders.hpp"
#include "writer/frames.hpp"
#include "writer/tables/row_spans.hpp"
#include "writer/tables/table_grid.hpp"

#include <com/sun/star/table/TableBorderDistances.hpp>
#include <com/sun/star/table/XCellRange.hpp>
#include <com/sun/star/text/HoriOrientation.hpp>
#include <com/sun/star/text/SizeType.hpp>
#include <com/sun/star/text/TableColumnSeparator.hpp>
#include <com/sun/star/text/VertOrientation.hpp>
#include <com/sun/star/text/XTextTable.hpp>
#include <com/sun/star/text/XTextTableCursor.hpp>

#include <array>
#include <com/sun/star/container/XNamed.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;
namespace text = css::text;
using GridRow = std::vector<GridCell>;

/// Set for the whole table at once, which is quicker than cell by cell, but takes only 16 bits.
Twips usualPaddingOf(const Table& table) {
    return std::min(table.rows.front().cellPadding, 72_pt);
}

Properties tableProperties(const Table& table, const TableGrid& grid) {
    const std::array orientations{text::HoriOrientation::LEFT_AND_WIDTH,
                                  text::HoriOrientation::RIGHT, text::HoriOrientation::CENTER};

    const auto padding = static_cast<sal_Int16>(hundredthsOfMm(usualPaddingOf(table)));
    Properties properties;
    properties.set("HoriOrient", orientations.at(static_cast<std::size_t>(grid.alignment)))
        .set("Width", grid.width)
        .set("TopMargin", table.spaceBefore)
        .set("Split", true)
        .set("TableBorderDistances",
             css::table::TableBorderDistances(0, true, 0, true, padding, true, padding, true));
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

Properties cellProperties(const GridCell& place, const Row& row, Twips usualPadding) {
    const std::array orientations{text::VertOrientation::NONE, text::VertOrientation::CENTER,
                                  text::VertOrientation::BOTTOM};
    Properties properties;
    setBorders(properties, place.borders);
    if (const Twips padding = place.cell != nullptr ? row.cellPadding : 0_tw;
        padding != usualPadding) {
        setPadding(properties, {padding, padding, {}, {}});
    }
    if (place.cell == nullptr) {
        return properties;
    }
    const Cell& cell = *place.cell;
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

/// Null unless one paragraph is all that the cell holds.
const Paragraph* soleParagraphOf(const GridCell& place) {
    return place.cell != nullptr && place.cell->blocks.size() == 1
               ? place.cell->blocks.front().as<Paragraph>()
               : nullptr;
}

/// A cell that is one paragraph in one format needs only its string, once it has that format.
std::optional<Portion> solePortionOf(const GridCell& place) {
    const Paragraph* paragraph = soleParagraphOf(place);
    if (paragraph == nullptr || paragraph->listItem || paragraph->dropCap) {
        return std::nullopt;
    }
    std::vector<Portion> portions = portionsOf(*paragraph);
    const bool plain = portions.size() == 1 && !portions[0].picture &&
                       portions[0].text.find(u'\n') == std::u16string::npos;
    return plain ? std::optional(std::move(portions[0])) : std::nullopt;
}

/// Writer drops one of the two borders between a row and its copy, so they must be the same.
bool canCopy(const GridCell& a, const GridCell& b) {
    if (a.cell == nullptr || b.cell == nullptr) {
        return false;
    }
    return a.right == b.right && a.borders == b.borders && a.borders.top == a.borders.bottom &&
           a.rowSpan == 1 && b.rowSpan == 1 &&
           a.cell->verticalAlignment == b.cell->verticalAlignment &&
           a.cell->shading == b.cell->shading && a.cell->direction == b.cell->direction;
}

/// Formatting a cell is what takes the time, so a long stretch of like rows is formatted once and
/// copied.
class TableWriter {
public:
    TableWriter(const Table& table, const Context& context)
        : table_(table), grid_(gridOf(table)), context_(context),
          object_(query<text::XTextTable>(context.target.create("text.TextTable"))),
          cells_(query<css::table::XCellRange>(object_)) {
        for (const GridRow& row : grid_.rows) {
            columns_ = std::max(columns_, static_cast<sal_Int32>(row.size()));
        }
        findStretches();
    }

    void insert(const Properties& breakBefore, const Reference<text::XText>& text,
                const Reference<text::XTextRange>& position) {
        const auto count = static_cast<sal_Int32>(stretches_.size());
        object_->initialize(count, columns_);
        text->insertTextContent(position, query<text::XTextContent>(object_), false);
        // Edges first: Writer moves them together once cells span rows.
        tableProperties(table_, grid_).add(breakBefore).applyTo(object_);
        for (sal_Int32 at = 0; at < count; ++at) {
            dropSpareCells(at);
        }
        const auto whole = propertyOf(object_, "TableColumnRelativeSum").get<sal_Int16>();
        const auto rows = object_->getRows();
        for (sal_Int32 at = 0; at < count; ++at) {
            rowProperties(stretches_[at].first, whole).applyTo(rows->getByIndex(at).get<Object>());
        }
        for (Stretch& stretch : stretches_) {
            format(stretch);
            if (stretch.count > 1) {
                rows->insertByIndex(stretch.first, stretch.count - 1);
            }
            for (sal_Int32 row = stretch.first; row < stretch.first + stretch.count; ++row) {
                fillRow(row, stretch);
            }
        }
        // Last, since an open document lays the table out as it grows, and may leave copies of
        // these rows in it.
        const auto headerRows =
            std::ranges::find(table_.rows, false, &Row::header) - table_.rows.begin();
        Properties().set("HeaderRowCount", static_cast<sal_Int32>(headerRows)).applyTo(object_);
        if (context_.target.inserting()) {
            keepSpansOnRedo(context_.target, query<css::container::XNamed>(object_)->getName(),
                            grid_);
        }
    }

private:
    struct Stretch {
        sal_Int32 first = 0;
        sal_Int32 count = 1;
        std::vector<bool> styled; ///< columns whose paragraphs were formatted before the copying
    };

    void findStretches() {
        constexpr sal_Int32 shortest = 16;
        const auto total = static_cast<sal_Int32>(grid_.rows.size());
        const auto alike = [&](sal_Int32 a, sal_Int32 b) {
            const Row& one = table_.rows[a];
            const Row& other = table_.rows[b];
            return one.height.rule == other.height.rule && one.height.value == other.height.value &&
                   one.cellPadding == other.cellPadding && !one.header && !other.header &&
                   std::ranges::equal(grid_.rows[a], grid_.rows[b], canCopy);
        };
        for (sal_Int32 first = 0; first < total; first += stretches_.back().count) {
            sal_Int32 end = first + 1;
            // The row before must be alike too, since its border stands in for one that is dropped.
            while (first > 0 && end < total && alike(first - 1, end) && alike(first, end)) {
                ++end;
            }
            stretches_.push_back({first, end - first < shortest ? 1 : end - first});
        }
    }

    /// A new table is a full grid, so a row with fewer cells has its last ones merged.
    void dropSpareCells(sal_Int32 at) {
        const auto last = static_cast<sal_Int32>(grid_.rows[stretches_[at].first].size()) - 1;
        if (last + 1 == columns_) {
            return;
        }
        const auto nameOf = [&](sal_Int32 column) {
            return propertyOf(cells_->getCellByPosition(column, at), "CellName").get<OUString>();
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

    bool isOneFormat(const Stretch& stretch, sal_Int32 column) const {
        const Paragraph* model = soleParagraphOf(grid_.rows[stretch.first][column]);
        for (sal_Int32 row = stretch.first; row < stretch.first + stretch.count; ++row) {
            const Paragraph* own = soleParagraphOf(grid_.rows[row][column]);
            if (own == nullptr || own->style != model->style || own->format != model->format ||
                own->dropCap) {
                return false;
            }
        }
        return !isEmpty(*model) && model->format.shading.black == 0;
    }

    void format(Stretch& stretch) const {
        sal_Int32 column = 0;
        for (const GridCell& place : grid_.rows[stretch.first]) {
            const Object cell = cells_->getCellByPosition(column, stretch.first);
            cellProperties(place, table_.rows[stretch.first], usualPaddingOf(table_)).applyTo(cell);
            stretch.styled.push_back(stretch.count > 1 && isOneFormat(stretch, column));
            if (place.cell == nullptr || stretch.styled.back()) {
                (place.cell == nullptr ? context_.styles.spacer()
                                       : context_.styles.propertiesOf(*soleParagraphOf(place)))
                    .applyAtOnceTo(query<text::XText>(cell)->createTextCursor());
            }
            ++column;
        }
    }

    void fillRow(sal_Int32 row, const Stretch& stretch) const {
        for (sal_Int32 column = 0; column < std::ssize(grid_.rows[row]); ++column) {
            const GridCell& place = grid_.rows[row][column];
            if (place.cell == nullptr || place.rowSpan <= 0) {
                continue;
            }
            const auto cell = query<text::XText>(cells_->getCellByPosition(column, row));
            const std::optional<Portion> sole =
                stretch.styled[column] ? solePortionOf(place) : std::nullopt;
            if (sole &&
                context_.styles.propertiesOf(*sole, *soleParagraphOf(place), false).empty()) {
                // Not setString, which moves a cursor back over the text and searches all cells to
                // do so.
                cell->insertString(cell->createTextCursor().get(), toOffice(sole->text), false);
                context_.target.countParagraph();
            } else {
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
    std::vector<Stretch> stretches_;
};

} // namespace

void insertTable(const Table& table, const Properties& breakBefore,
                 const Reference<text::XText>& text, const Reference<text::XTextRange>& position,
                 const Context& context) {
    TableWriter(table, context).insert(breakBefore, text, position);
}

} // namespace cuneiform::writer
