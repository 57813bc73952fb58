#include "writer/undo.hpp"

#include <com/sun/star/document/XUndoManagerSupplier.hpp>

namespace cuneiform::writer {

Reference<css::document::XUndoManager> undoManagerOf(const Target& target) {
    return query<css::document::XUndoManagerSupplier>(target.document())->getUndoManager();
}

UndoLock::UndoLock(const Target& target) : undo_(undoManagerOf(target)) {
    undo_->lock();
}

UndoLock::~UndoLock() {
    guarded([&] { undo_->unlock(); });
}

} // namespace cuneiform::writer
