#pragma once

#include "review/service/scans.hpp"

namespace cuneiform::review {

/// Drawings behind the text. They are shapes and not frames, because a frame adds to the text's
/// nodes, and so could not come and go without a step of undo.
enum class Overlay : std::uint8_t { scan, blocks };

bool isShown(const Target& target, Overlay overlay);
void hide(const Target& target, Overlay overlay);

/// @return the pages whose scan was not found
std::vector<std::size_t> showScans(const Target& target,
                                   const std::vector<record::PageRecord>& pages, Scans& scans,
                                   bool printable);
void showBlocks(const Target& target, const std::vector<record::PageRecord>& pages);

} // namespace cuneiform::review
