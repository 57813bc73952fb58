#pragma once

#include "review/service/store.hpp"
#include "writer/undo.hpp"

#include <com/sun/star/document/XUndoManager.hpp>
#include <com/sun/star/util/XModifiable2.hpp>

#include <functional>

namespace cuneiform::review {

/// While it lives, changes to the document are one step of undo.
class UndoStep {
public:
    UndoStep(const Target& target, const OUString& title);
    ~UndoStep();
    UndoStep(const UndoStep&) = delete;
    UndoStep& operator=(const UndoStep&) = delete;

private:
    Reference<css::document::XUndoManager> undo_;
};

/// While it lives, changes are tracked or not, whatever the user has chosen.
class Tracking {
public:
    Tracking(const Target& target, bool on);
    ~Tracking();
    Tracking(const Tracking&) = delete;
    Tracking& operator=(const Tracking&) = delete;

private:
    Object document_;
    bool chosen_;
    bool differs_;
};

/// While it lives, changes are only a way of looking: there is nothing to undo or to save.
/// They must not add or remove text, on which the steps of undo rely.
class Unrecorded {
public:
    explicit Unrecorded(const Target& target);
    ~Unrecorded();
    Unrecorded(const Unrecorded&) = delete;
    Unrecorded& operator=(const Unrecorded&) = delete;

private:
    writer::UndoLock lock_;
    Reference<css::util::XModifiable2> document_;
    bool couldBeModified_;
};

} // namespace cuneiform::review
