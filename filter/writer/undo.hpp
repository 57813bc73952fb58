#pragma once

#include "writer/target.hpp"

#include <com/sun/star/document/XUndoManager.hpp>

namespace cuneiform::writer {

Reference<css::document::XUndoManager> undoManagerOf(const Target& target);

/// While it lives, changes to the document make no steps of undo.
class UndoLock {
public:
    explicit UndoLock(const Target& target);
    ~UndoLock();
    UndoLock(const UndoLock&) = delete;
    UndoLock& operator=(const UndoLock&) = delete;

private:
    Reference<css::document::XUndoManager> undo_;
};

} // namespace cuneiform::writer
