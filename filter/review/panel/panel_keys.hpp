#pragma once

#include <com/sun/star/awt/KeyEvent.hpp>

#include <cstdint>

namespace cuneiform::review {

enum class Focus : std::uint8_t { field, fieldWithSelection, list, button };

enum class KeyMeaning : std::uint8_t {
    pass, ///< on to the control, or to a command that edits nothing
    ignore,
    type, ///< into the field, though that does not have the keyboard
    settle,
    settleAll,
    nextWord,
    previousWord,
    nextSuggestion,
    previousSuggestion,
    joinBefore,
    joinAfter,
    reviewByKind,
    zoomIn,
    zoomOut,
    undo,
    redo,
};

/// A key that a control does not take goes on to the document's shortcuts, and they would act on
/// the selected word. So only keys that are known to be harmless pass.
KeyMeaning meaningOf(const com::sun::star::awt::KeyEvent& key, Focus focus);

} // namespace cuneiform::review
