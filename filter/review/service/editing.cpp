#include "review/service/editing.hpp"

namespace cuneiform::review {

using namespace writer;

UndoStep::UndoStep(const Target& target, const OUString& title) : undo_(undoManagerOf(target)) {
    undo_->enterUndoContext(title);
}

UndoStep::~UndoStep() {
    guarded([&] { undo_->leaveUndoContext(); });
}

Tracking::Tracking(const Target& target, bool on)
    : document_(target.document()), chosen_(propertyOf(document_, "RecordChanges").get<bool>()),
      differs_(on != chosen_) {
    if (differs_) {
        Properties().set("RecordChanges", on).applyTo(document_);
    }
}

Tracking::~Tracking() {
    if (differs_) {
        guarded([&] { Properties().set("RecordChanges", chosen_).applyTo(document_); });
    }
}

Unrecorded::Unrecorded(const Target& target)
    : lock_(target), document_(query<css::util::XModifiable2>(target.document())),
      couldBeModified_(document_->disableSetModified()) {}

Unrecorded::~Unrecorded() {
    guarded([&] {
        if (couldBeModified_) {
            document_->enableSetModified();
        }
    });
}

} // namespace cuneiform::review
