#include "readers/medley/wrappers.hpp"

#include "model/problem.hpp"

#include <array>

namespace cuneiform::medley {
namespace {

using model::ReadError;

bool startsWith(Bytes bytes, std::initializer_list<std::uint8_t> start) {
    return bytes.size() >= start.size() && std::ranges::equal(bytes.first(start.size()), start);
}

bool isAppleSingle(Bytes start) {
    return startsWith(start, {0, 5, 0x16, 0}) || startsWith(start, {0, 0x16, 5, 0});
}

bool isBinary2(Bytes start) {
    return startsWith(start, {0x0A, 0x47, 0x4C}) && start.size() > 0x12 && start[0x12] == 2;
}

Bytes partOf(Bytes file, std::size_t offset, std::size_t length) {
    return Fields(file.subspan(std::min(offset, file.size()))).take(length);
}

Bytes dataForkOf(Bytes file) {
    // One tool wrote all numbers the wrong way round.
    const bool bigEndian = file[1] == 5;
    Fields fields(partOf(file, 24, file.size()));
    const auto number = [&](auto value) {
        return bigEndian ? boost::endian::endian_reverse(value) : value;
    };
    for (int entries = number(fields.word()); entries > 0 && !fields.rest().empty(); --entries) {
        const std::array entry{number(fields.next<std::uint32_t>()),
                               number(fields.next<std::uint32_t>()),
                               number(fields.next<std::uint32_t>())};
        if (entry[0] == 1) {
            return partOf(file, entry[1], entry[2]);
        }
    }
    throw ReadError(24, "this AppleSingle file has no data fork");
}

/// The first member that is a document, or else the first member.
Bytes memberOf(Bytes file) {
    constexpr std::size_t block = 128;
    constexpr std::uint8_t directory = 0x0F;
    std::optional<Bytes> first;
    for (std::size_t at = 0; at + block <= file.size() && isBinary2(file.subspan(at));) {
        const Bytes header = file.subspan(at, block);
        const std::size_t length =
            header[4] == directory
                ? 0
                : boost::endian::load_little_u24(&header[0x14]) | std::size_t{header[0x74]} << 24U;
        const Bytes data = partOf(file, at + block, length);
        if (startsDocument(data)) {
            return data;
        }
        first = first.value_or(data);
        at += block + (length + block - 1) / block * block;
    }
    return first.value_or(file.last(0));
}

} // namespace

bool isWrapped(Bytes start) {
    return isAppleSingle(start) || isBinary2(start);
}

bool isShrinkIt(Bytes start) {
    return startsWith(start, {0x4E, 0xF5, 0x46, 0xE9, 0x6C, 0xE5});
}

bool startsDocument(Bytes start) {
    constexpr std::array<std::uint32_t, 2> fileObjectBytes{698, 708}; // of versions 1.0 and 2.0
    Fields fields(start);
    const auto total = fields.next<std::uint32_t>();
    const int type = fields.byte();
    const int children = fields.word();
    const auto own = fields.next<std::uint32_t>();
    return type == 2 && children > 0 && own >= fileObjectBytes[0] && own <= fileObjectBytes[1] &&
           total >= own && total < own + 0x10000;
}

Bytes unwrap(Bytes file) {
    Bytes content = isAppleSingle(file) ? dataForkOf(file) : file;
    content = isBinary2(file) ? memberOf(file) : content;
    const auto offset = static_cast<std::size_t>(content.data() - file.data());
    if (isShrinkIt(content)) {
        throw ReadError(
            offset,
            "this is a ShrinkIt archive; unpack it first, for example with CiderPress or NuLib2");
    }
    if (isWrapped(file) && startsWith(content, {0x76, 0xFF})) {
        throw ReadError(
            offset,
            "this file is squeezed; unpack it first, for example with CiderPress or NuLib2");
    }
    if (!startsDocument(content)) {
        throw ReadError(offset, file.empty() ? "the file is empty"
                                             : "this is not the start of a Medley document");
    }
    return content;
}

} // namespace cuneiform::medley
