#include "files/gzip.hpp"

#include <array>
#include <memory>
#define ZLIB_CONST
#include <zlib.h>

namespace cuneiform::files {

bool isGzip(Bytes file) {
    return file.size() > 2 && file[0] == 0x1F && file[1] == 0x8B && file[2] == Z_DEFLATED;
}

Unpacked gunzip(Bytes file, std::size_t most) {
    constexpr int withGzipHeader = MAX_WBITS + 16;
    z_stream stream{.next_in = file.data(), .avail_in = static_cast<uInt>(file.size())};
    if (inflateInit2(&stream, withGzipHeader) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> ending(&stream, inflateEnd);
    Unpacked result;
    std::array<std::uint8_t, std::size_t{1} << 16> chunk{};
    while (result.bytes.size() < most) {
        stream.next_out = chunk.data();
        stream.avail_out = std::min(chunk.size(), most - result.bytes.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        result.bytes.insert(result.bytes.end(), chunk.data(), stream.next_out);
        if (status == Z_STREAM_END && isGzip(file.last(stream.avail_in))) {
            inflateReset(&stream);
        } else if (status == Z_STREAM_END) {
            break;
        } else if (status != Z_OK) {
            result.damage = {file.size() - stream.avail_in, status == Z_BUF_ERROR
                                                                ? "the gzip file is cut short"
                                                                : "the gzip file is damaged"};
            break;
        }
    }
    return result;
}

} // namespace cuneiform::files
