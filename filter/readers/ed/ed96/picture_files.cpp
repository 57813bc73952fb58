#include "readers/ed/ed96/picture_files.hpp"

#include "images/bmp.hpp"
#include "images/image_type.hpp"
#include "model/text.hpp"
#include "readers/ed/fields.hpp"
#include "readers/ed/limits.hpp"
#include "readers/ed/pictures.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;

constexpr std::string_view ctpSignature = "CT Picture";
constexpr std::size_t headerBytes = 50;

bool isCtp(Bytes file) {
    return file.size() >= ctpSignature.size() &&
           std::ranges::equal(file.first(ctpSignature.size()), ctpSignature);
}

std::string nameIn(Bytes field) {
    return lastPartOf(CodePage::get(1251).toUtf8(Fields(field).untilNul()));
}

struct Header {
    std::size_t dataBytes = 0;
    Region area;
    std::size_t rowBytes = 0;
    std::size_t depth = 0;
    int type = 0;
    std::string name;
};

Header readHeader(Fields& fields) {
    Header header{fields.next<std::uint32_t>(), {fields.word(), fields.word()}};
    header.area.right = header.area.left + fields.word();
    header.area.bottom = header.area.top + fields.word();
    fields.take(2); // the resolution, which is the scan's
    header.rowBytes = fields.word();
    header.depth = fields.byte();
    header.type = fields.byte();
    header.name = nameIn(fields.take(32));
    return header;
}

/// Rows of pixels from the top, with 0 for black.
void storeRaw(Picture& picture, const Header& header, Bytes pixels) {
    const auto width = static_cast<std::size_t>(header.area.right - header.area.left);
    const auto height = static_cast<std::size_t>(header.area.bottom - header.area.top);
    const std::size_t used = (width * header.depth + 7) / 8;
    const bool described = header.type == 2
                               ? header.depth == 24
                               : header.depth == 1 || header.depth == 4 || header.depth == 8;
    if (!described || header.rowBytes < used || header.area.empty()) {
        picture.fault = "is in a raw form that its header does not describe";
        return;
    }
    if (header.rowBytes * height > pixels.size()) {
        picture.fault = "is cut short";
        return;
    }
    picture.pixelWidth = static_cast<int>(width);
    picture.pixelHeight = static_cast<int>(height);
    const int depth = static_cast<int>(header.depth);
    images::Bitmap bmp(picture.pixelWidth, picture.pixelHeight, depth,
                       images::rampFrom({0}, depth == 24 ? 0 : 1 << depth));
    for (int y = 0; y < picture.pixelHeight; ++y) {
        std::ranges::copy(pixels.subspan(y * header.rowBytes, used), bmp.row(y).begin());
    }
    picture.file = images::encodeBmp(bmp);
}

void store(Picture& picture, const Header& header, Bytes data) {
    constexpr int lastRaw = 2;
    constexpr int firstFileType = 64;
    constexpr int wmf = 69;
    if (header.type <= lastRaw) {
        storeRaw(picture, header, data);
    } else if (const auto type = images::imageTypeOf(data);
               type && type != images::ImageType::bigTiff && type != images::ImageType::netpbm) {
        picture.file.assign(data.begin(), data.end());
    } else if (header.type == wmf) {
        storeWmf(picture, data);
    } else {
        picture.fault = header.type < firstFileType
                            ? "is compressed in a way that is not documented"
                            : "is not an image";
    }
}

} // namespace

PlacedPicture PictureFiles::described(Bytes header) {
    Fields fields(header);
    return read(fields, false);
}

std::vector<PlacedPicture> PictureFiles::listed(Bytes body) {
    const File loaded = isCtp(body) ? File{} : load(nameIn(body));
    const Bytes file = isCtp(body) ? body : loaded.bytes;
    if (!isCtp(file)) {
        return {{.picture = {.fault = "(" + nameIn(body) + ") " + loaded.fault}}};
    }
    std::vector<PlacedPicture> pictures;
    for (Fields fields(file.subspan(ctpSignature.size()));
         fields.rest().size() >= headerBytes && pictures.size() <= limits::rulesAndPictures;) {
        pictures.push_back(read(fields, true));
    }
    return pictures;
}

PictureFiles::File PictureFiles::load(const std::string& name) const {
    try {
        return options_.pictureFile && !name.empty() ? File{options_.pictureFile(name)} : File{};
    } catch (const PictureRefused& refusal) {
        return {.fault = refusal.what()};
    }
}

PlacedPicture PictureFiles::read(Fields& fields, bool dataFollows) {
    const Header header = readHeader(fields);
    const File file = load(header.name);
    Bytes data = file.bytes;
    if (isCtp(data)) {
        Fields inner(data.subspan(ctpSignature.size()));
        data = inner.take(readHeader(inner).dataBytes);
    } else if (data.empty() && dataFollows && header.dataBytes <= fields.rest().size()) {
        data = fields.take(header.dataBytes);
    }
    PlacedPicture placed{header.area};
    Picture& picture = placed.picture;
    if (data.empty()) {
        picture.fault = file.fault;
    } else {
        store(picture, header, data);
    }
    if (!picture.fault.empty() && !header.name.empty()) {
        picture.fault = "(" + header.name + ") " + picture.fault;
    }
    return placed;
}

} // namespace cuneiform::ed
