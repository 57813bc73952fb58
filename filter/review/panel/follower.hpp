#pragma once

#include "review/service/session.hpp"

#include <com/sun/star/frame/XFrame.hpp>

namespace cuneiform::review {

/// The start of the selection in a window. Null while a picture is selected.
Range cursorIn(const Reference<css::frame::XFrame>& frame);

/// Tells the word at the cursor as that moves. Finding a word's box means a search of all pages,
/// which typing must not wait for. So a word that is being typed in keeps its box, and a new one
/// has none.
class Follower {
public:
    /// The document has changed since the last call.
    void noteEdit() { edited_ = true; }

    /// Its range is null between words.
    /// @param cursor may be null
    Doubt wordAt(Session& session, const Range& cursor);

private:
    bool edited_ = false;
    Object paragraph_;
    Doubt word_;
};

} // namespace cuneiform::review
