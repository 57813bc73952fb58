#pragma once

#include "review/service/store.hpp"

namespace cuneiform::review {

/// Shows a bar above the document once it has a window, with a button to Import Warnings.
void announceWarning(const Target& target, const std::string& warning, bool damage);

/// Shows a quiet bar that says how to start the review, unless there is nothing to review.
void announceDoubts(const Target& target, std::size_t count);

/// Shows what an export could not hold, or why it failed, if the document has a window.
void announceExport(const Target& target, const std::string& message, bool failed);

/// After a document with review data is saved: says so if its format cannot hold that.
void announceSaving(const Target& target);

/// Once review has started.
void withdrawAnnouncement(const Object& view);

} // namespace cuneiform::review
