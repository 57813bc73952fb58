#include "files/large_buffers.hpp"

#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace cuneiform::files {

std::vector<std::uint8_t> bufferFor(std::size_t bytes) {
    std::vector<std::uint8_t> buffer;
    buffer.reserve(bytes);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t largePage = std::size_t{2} << 20;
    if (void* start = buffer.data(); std::align(largePage, largePage, start, bytes) != nullptr) {
        madvise(start, bytes - bytes % largePage, MADV_HUGEPAGE);
    }
#endif
    return buffer;
}

} // namespace cuneiform::files
