#include "writer/tables/row_spans.hpp"
#include "writer/undo.hpp"

#include <com/sun/star/document/XUndoAction.hpp>
#include <com/sun/star/table/XCellRange.hpp>
#include <com/sun/star/text/XTextTablesSupplier.hpp>
#include <cppuhelper/implbase1.hxx>
#include <cppuhelper/weakref.hxx>

namespace cuneiform::writer {

namespace {

struct RowSpan {
    sal_Int32 column = 0;
    sal_Int32 row = 0;
    sal_Int32 span = 1;
};

class SpanAction : public cppu::WeakImplHelper1<css::document::XUndoAction> {
public:
    SpanAction(const Target& target, const OUString& table, std::vector<RowSpan> spans)
        : document_(target.document()), table_(table), spans_(std::move(spans)) {}

    OUString SAL_CALL getTitle() override { return table_; }
    void SAL_CALL undo() override {}
    void SAL_CALL redo() override {
        guarded([&] {
            const auto tables = query<css::text::XTextTablesSupplier>(
                                    Reference<css::text::XTextDocument>(document_))
                                    ->getTextTables();
            const auto cells = query<css::table::XCellRange>(tables->getByName(table_));
            for (const RowSpan& each : spans_) {
                Properties()
                    .set("RowSpan", each.span)
                    .applyTo(cells->getCellByPosition(each.column, each.row));
            }
        });
    }

private:
    uno::WeakReference<css::text::XTextDocument> document_;
    OUString table_;
    std::vector<RowSpan> spans_;
};

} // namespace

void keepSpansOnRedo(const Target& target, const OUString& table, const TableGrid& grid) {
    std::vector<RowSpan> spans;
    for (sal_Int32 row = 0; row < std::ssize(grid.rows); ++row) {
        for (sal_Int32 column = 0; column < std::ssize(grid.rows[row]); ++column) {
            if (const int span = grid.rows[row][column].rowSpan; span != 1) {
                spans.push_back({column, row, span});
            }
        }
    }
    if (!spans.empty()) {
        undoManagerOf(target)->addUndoAction(new SpanAction(target, table, std::move(spans)));
    }
}

} // namespace cuneiform::writer
