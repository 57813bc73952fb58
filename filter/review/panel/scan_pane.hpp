#pragma once

#include "review/service/session.hpp"

/// The scan beside the text. It follows the cursor, and a click on it moves that.
namespace cuneiform::review {

/// Opens or closes the pane, as the session says. Any thread may call it.
void updateScanPane(const rtl::Reference<Session>& session);

void zoomScanPane(const Session& session, bool in);

} // namespace cuneiform::review
