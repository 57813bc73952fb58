#include "review/editing.hpp"

#include <com/sun/star/document/XUndoManagerSupplier.hpp>

namespace cuneiform::review {

using namespace writer;

Reference<css::document::XUndoManager> undoManagerOf(const Target& target) {
    return query<css::document::XUndoManagerSupplier>(target.document())->getUndoManager();
}

UndoStep::UndoStep(const Target& target, const OUString& title) : undo_(undoManagerOf(target)) {
    undo_->enterUndoContext(title);
}

UndoStep::~UndoStep() {
    guarded([&] { undo_->leaveUndoContext(); });
}

Unrecorded::Unrecorded(const Target& target)
    : undo_(undoManagerOf(target)), document_(query<css::util::XModifiable2>(target.document())),
      couldBeModified_(document_->disableSetModified()) {
    undo_->lock();
}

Unrecorded::~Unrecorded() {
    guarded([&] {
        undo_->unlock();
        if (couldBeModified_) {
            document_->enableSetModified();
        }
    });
}

} // namespace cuneiform::review
