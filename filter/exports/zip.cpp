#include "exports/zip.hpp"

#include <zlib.h>

#include <cstdint>
#include <stdexcept>

namespace cuneiform::exports {
namespace {

std::string littleEndian(std::uint64_t value, int bytes) {
    std::string text;
    for (; bytes > 0; --bytes, value >>= 8U) {
        text += static_cast<char>(value & 0xFFU);
    }
    return text;
}

std::string deflated(std::string_view content) {
    constexpr std::size_t zlibHeader = 2;
    constexpr std::size_t zlibChecksum = 4;
    uLongf size = compressBound(content.size());
    std::string packed(size, '\0');
    compress(reinterpret_cast<Bytef*>(packed.data()), &size,
             reinterpret_cast<const Bytef*>(content.data()), content.size());
    return packed.substr(zlibHeader, size - zlibHeader - zlibChecksum);
}

} // namespace

void Zip::add(const std::string& name, std::string_view content, bool packed) {
    constexpr int version = 20;
    constexpr int firstOfJanuary1980 = 0x21; // so that the same document gives the same file
    const std::string data = packed ? deflated(content) : std::string(content);
    const std::string header =
        littleEndian(version, 2) + littleEndian(0, 2) + littleEndian(packed ? Z_DEFLATED : 0, 2) +
        littleEndian(0, 2) + littleEndian(firstOfJanuary1980, 2) +
        littleEndian(crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size()),
                     4) +
        littleEndian(data.size(), 4) + littleEndian(content.size(), 4) +
        littleEndian(name.size(), 2) + littleEndian(0, 2);
    directory_ += "PK\1\2" + littleEndian(version, 2) + header + std::string(10, '\0') +
                  littleEndian(files_.size(), 4) + name;
    files_ += "PK\3\4" + header + name + data;
    ++count_;
}

std::string Zip::finish() {
    if (count_ > 0xFFFF || files_.size() > 0xFFFFFFFF) {
        throw std::runtime_error("the result would have more than 65,535 parts or 4 GB");
    }
    const std::string end = "PK\5\6" + std::string(4, '\0') + littleEndian(count_, 2) +
                            littleEndian(count_, 2) + littleEndian(directory_.size(), 4) +
                            littleEndian(files_.size(), 4) + littleEndian(0, 2);
    return std::move(files_) + directory_ + end;
}

} // namespace cuneiform::exports
