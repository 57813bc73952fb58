#include "files/gzip.hpp"

#include <array>
#include <boost/beast/core/detail/base64.hpp>
#include <memory>

#define ZLIB_CONST
#include <zlib.h>

namespace cuneiform::files {

constexpr int withGzipHeader = MAX_WBITS + 16;

bool isGzip(Bytes file) {
    return file.size() > 2 && file[0] == 0x1F && file[1] == 0x8B && file[2] == Z_DEFLATED;
}

Unpacked gunzip(Bytes file, std::size_t most) {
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

std::string packAsText(Bytes bytes) {
    constexpr int usualMemory = 8;
    z_stream stream{.next_in = bytes.data(), .avail_in = static_cast<uInt>(bytes.size())};
    if (deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, withGzipHeader, usualMemory,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, decltype(&deflateEnd)> ending(&stream, deflateEnd);
    std::vector<std::uint8_t> packed(deflateBound(&stream, bytes.size()));
    stream.next_out = packed.data();
    stream.avail_out = packed.size();
    deflate(&stream, Z_FINISH);
    return base64Of({reinterpret_cast<const char*>(packed.data()), stream.total_out});
}

std::string base64Of(std::string_view bytes) {
    namespace base64 = boost::beast::detail::base64;
    std::string text(base64::encoded_size(bytes.size()), '=');
    base64::encode(text.data(), bytes.data(), bytes.size());
    return text;
}

std::vector<std::uint8_t> bytesInBase64(std::string_view text) {
    std::vector<std::uint8_t> packed(text.size());
    packed.resize(
        boost::beast::detail::base64::decode(packed.data(), text.data(), text.size()).first);
    return packed;
}

} // namespace cuneiform::files
