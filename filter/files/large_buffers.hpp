#pragma once

#include <cstdint>
#include <vector>

namespace cuneiform::files {

/// An empty buffer with room for so many bytes. Filling a scan's worth of memory in small pages
/// takes the system longer than decoding the scan, so this asks for large ones.
std::vector<std::uint8_t> bufferFor(std::size_t bytes);

} // namespace cuneiform::files
