#include "readers/ed/pictures.hpp"

#include "images/image_type.hpp"

#include <array>
#include <cstdlib>

namespace cuneiform::ed {
namespace {

using model::Picture;

enum class Compression : std::uint32_t { none, runLength8, runLength4, bitFields };

struct DibHeader {
    std::int64_t size = 0;
    std::int64_t width = 0;
    std::int64_t height = 0;
    int depth = 0;
    Compression compression = Compression::none;
    std::int64_t colourTableBytes = 0;
};

DibHeader readDibHeader(Bytes dib) {
    constexpr int os2HeaderBytes = 12;
    constexpr int windowsHeaderBytes = 40;
    Fields fields(dib);
    DibHeader header;
    header.size = fields.next<std::uint32_t>();
    const bool os2 = header.size == os2HeaderBytes;
    header.width = os2 ? fields.word() : fields.next<std::int32_t>();
    // A negative height means rows from the top down.
    header.height = std::llabs(os2 ? fields.word() : fields.next<std::int32_t>());
    fields.take(2); // planes
    header.depth = fields.word();
    std::int64_t colours = 0;
    if (!os2) {
        header.compression = Compression{fields.next<std::uint32_t>()};
        fields.take(12); // image bytes and resolution
        colours = fields.next<std::uint32_t>();
    }
    if (colours == 0 && header.depth <= 8) {
        colours = std::int64_t{1} << header.depth;
    }
    header.colourTableBytes = colours * (os2 ? 3 : 4);
    if (header.compression == Compression::bitFields && header.size == windowsHeaderBytes) {
        header.colourTableBytes += 12;
    }
    return header;
}

bool isKnownKind(const DibHeader& header) {
    constexpr std::array depths{1, 4, 8, 16, 24, 32};
    switch (header.compression) {
    case Compression::none:
        return std::ranges::count(depths, header.depth) == 1;
    case Compression::runLength8:
        return header.depth == 8;
    case Compression::runLength4:
        return header.depth == 4;
    case Compression::bitFields:
        return header.depth == 16 || header.depth == 32;
    }
    return false;
}

std::string faultOf(const DibHeader& header, std::int64_t bytes) {
    if (header.size < 12 || header.width <= 0 || header.height == 0 || !isKnownKind(header)) {
        return "has a broken bitmap header";
    }
    if (header.width * header.height > images::mostPixels) {
        return "exceeds the limit of " + std::to_string(images::mostPixels) + " pixels";
    }
    const bool runLength = header.compression == Compression::runLength8 ||
                           header.compression == Compression::runLength4;
    const std::int64_t rowBytes = (header.width * header.depth + 31) / 32 * 4;
    const std::int64_t pixelBytes = runLength ? 2 : rowBytes * header.height;
    return header.size + header.colourTableBytes + pixelBytes > bytes ? "is cut short" : "";
}

void storeDib(Picture& picture, Bytes dib) {
    constexpr std::size_t fileHeaderBytes = 14;
    const DibHeader header = readDibHeader(dib);
    picture.fault = faultOf(header, static_cast<std::int64_t>(dib.size()));
    if (!picture.fault.empty()) {
        return;
    }
    picture.pixelWidth = static_cast<int>(header.width);
    picture.pixelHeight = static_cast<int>(header.height);
    picture.file.resize(fileHeaderBytes + dib.size());
    picture.file[0] = 'B';
    picture.file[1] = 'M';
    boost::endian::store_little_u32(&picture.file[2], picture.file.size());
    boost::endian::store_little_u32(&picture.file[10],
                                    fileHeaderBytes + header.size + header.colourTableBytes);
    std::ranges::copy(dib, picture.file.begin() + fileHeaderBytes);
}

Picture readPicture(Fields& fields) {
    using model::VerticalAlignment;
    constexpr std::array alignments{VerticalAlignment::bottom, VerticalAlignment::middle,
                                    VerticalAlignment::top};
    Picture picture;
    picture.pixelWidth = fields.next<std::int32_t>();
    picture.pixelHeight = fields.next<std::int32_t>();
    picture.size = {fields.twips(), fields.twips()}; // pictGoal
    if (const std::size_t alignment = fields.byte(); alignment < alignments.size()) {
        picture.onBaseline = alignments[alignment];
    }
    const int type = fields.byte();
    const std::size_t length = fields.next<std::uint32_t>();
    const Bytes data = fields.take(length);
    if (data.size() < length) {
        picture.fault = "is cut short";
    } else if (type == 1) {
        storeDib(picture, data);
    } else if (type == 2) {
        storeWmf(picture, data);
    } else {
        picture.fault = "has the unknown type " + std::to_string(type);
    }
    return picture;
}

} // namespace

/// The office picks a decoder by content, so nothing but a metafile may pass as one.
void storeWmf(Picture& picture, Bytes wmf) {
    constexpr std::uint32_t placeableKey = 0x9AC6CDD7;
    constexpr std::size_t placeableBytes = 22;
    constexpr std::size_t headerWords = 9;
    Fields fields(wmf);
    if (Fields(wmf).next<std::uint32_t>() == placeableKey) {
        fields.take(placeableBytes);
    }
    const int type = fields.word();
    if ((type != 1 && type != 2) || fields.word() != headerWords) {
        picture.fault = "has a broken metafile header";
        return;
    }
    picture.encoding = Picture::Encoding::wmf;
    picture.file.assign(wmf.begin(), wmf.end());
}

std::map<int, Picture> decodePictures(Bytes body) {
    constexpr std::size_t fixedBytes = 28;
    std::map<int, Picture> pictures;
    Fields table(body);
    while (table.rest().size() >= fixedBytes) {
        const std::size_t size = std::max<std::size_t>(table.next<std::uint32_t>(), fixedBytes);
        Fields fields(table.take(size - 4));
        const int number = fields.word();
        pictures[number] = readPicture(fields);
    }
    return pictures;
}

} // namespace cuneiform::ed
