#include "support/ed_file.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"
#include "readers/ed/reader.hpp"

#include <boost/algorithm/string/join.hpp>

#include <fstream>
#include <iterator>

namespace cuneiform::test {

Packed& Packed::add(std::initializer_list<int> values, int width) {
    for (const int value : values) {
        for (int i = 0; i < width; ++i) {
            bytes.push_back(static_cast<std::uint8_t>(static_cast<unsigned>(value) >> (8 * i)));
        }
    }
    return *this;
}

Packed& Packed::text(const std::string& characters) {
    bytes.insert(bytes.end(), characters.begin(), characters.end());
    return u8({0});
}

Packed& Packed::raw(const Packed& more) {
    bytes.insert(bytes.end(), more.bytes.begin(), more.bytes.end());
    return *this;
}

Packed& Packed::extension(int code, const Packed& body) {
    u8({0x1C}).u16({code});
    return (code >= 0x8000 ? i32({body.size() + 7}) : u16({body.size() + 5})).raw(body);
}

EdFile::EdFile(const PageSpec& page) {
    header_.u8({0x0A, 1}).u16({0, 38}).u8({0}).u16({300, page.incline, 2000});
    header_.bytes.resize(24);
    header_.u8({0x0B}).bytes.resize(38);
    Packed fonts;
    fonts.u16({11}).u8({0, 0x22, page.charset}).text("Arial");
    fonts.u16({21}).u8({1, 0x12, page.charset}).text("Times New Roman");
    fonts.u16({17}).u8({2, 0x31, page.charset}).text("Courier New");
    header_.extension(0, Packed().text("CuneiForm2000 file format"))
        .extension(0x300, fonts)
        .extension(0x301, Packed()
                              .i32({page.width, page.height, page.margin, page.margin, page.margin,
                                    page.margin})
                              .u8({page.resizeToFit, page.language}))
        .extension(0x202, Packed()
                              .u16({300, 300, page.incline, page.scanPage})
                              .i32({page.scanWidth, page.scanHeight})
                              .u8({'~'})
                              .text(page.scanName));
    style(24, 0).font(1);
}

EdFile& EdFile::section(const SectionSpec& spec) {
    const int count = static_cast<int>(spec.widths.size());
    Packed fields;
    fields.i32({spec.margin, spec.margin, spec.margin, spec.margin}).u8({count, count}).i32({0});
    for (const auto& lengths : {spec.widths, spec.gaps}) {
        for (const int length : lengths) {
            fields.i32({length});
        }
    }
    fields.u8({spec.newPage}).i32({-1, -1}).u8({0}).i32({spec.header, spec.footer}).u8({0});
    structure.extension(0x302, fields);
    return fragment(0x9000);
}

EdFile& EdFile::fragment(int type) {
    structure.u8({1, 10}).u16({type});
    ++fragments_;
    return *this;
}

EdFile& EdFile::frame(const FrameSpec& spec) {
    fragment(0xE000).structure.extension(
        0x303, Packed()
                   .u8({spec.position})
                   .i32({spec.x, spec.y, spec.width, spec.height, spec.borderSpace, 0, 0})
                   .u8({spec.flags}));
    return *this;
}

EdFile& EdFile::row(int left, int height, bool header) {
    Packed fields;
    fields.i32({left, height});
    if (header) {
        fields.i32({0, 0, 0, 0, 0, 0}).u8({0, 1}); // no borders, padding or alignment
    }
    fragment(0xD100).structure.extension(0x305, fields);
    return *this;
}

EdFile& EdFile::cell(int rightEdge, int merging, int flags) {
    Packed fields;
    fields.i32({rightEdge}).u8({merging, 0});
    for (int side = 0; side < 4; ++side) {
        fields.u8({1}).i32({15});
    }
    fragment(0xA100).structure.extension(0x307,
                                         fields.i32({10, 20, 30, 40}).u16({-1, -1}).u8({flags}));
    return *this;
}

EdFile& EdFile::open(const ParagraphSpec& spec) {
    paragraph_ = fragments_;
    Packed fields;
    fields.i32({spec.first, spec.left, spec.right}).u8({spec.type}).u16({-1, -1, spec.shading});
    fields.i32({spec.before, 0, spec.lineSpacing}).u8({0, 0});
    fields.u8({0}).i32({0}).u8({0}).i32({0}).u8({spec.topBorder}).i32({-1});
    fragment(spec.type).structure.extension(0x304, fields);
    return *this;
}

EdFile& EdFile::paragraph(const std::string& bytes, const ParagraphSpec& spec) {
    return open(spec).line().text(bytes).endLine();
}

EdFile& EdFile::line() {
    body.u8({1, 5}).u16({paragraph_});
    return *this;
}

EdFile& EdFile::glyph(const std::vector<std::pair<char, int>>& readings) {
    for (const auto& [byte, confidence] : readings) {
        body.u8({byte, confidence | 1});
    }
    --body.bytes.back();
    return *this;
}

EdFile& EdFile::text(const std::string& bytes, int confidence) {
    for (const char byte : bytes) {
        body.u8({byte == '\t' ? 8 : static_cast<unsigned char>(byte), confidence});
    }
    return *this;
}

EdFile& EdFile::box(int x, int y, int width, int height) {
    body.u8({0, 0}).u16({y, x, width, height});
    return *this;
}

EdFile& EdFile::style(int halfPoints, int bits) {
    body.u8({2, halfPoints}).u16({bits});
    return *this;
}

EdFile& EdFile::font(int number) {
    body.extension(0x308, Packed().i32({number, -1, -1}));
    return *this;
}

EdFile& EdFile::endLine(bool hard) {
    body.u8({0x0D, 24}).u16({hard ? 0 : 1});
    return *this;
}

EdFile& EdFile::picture(int type, const Packed& data, int width, int height) {
    pictures_.i32({28 + data.size()}).u16({pictureCount_}).i32({0, 0, width, height});
    pictures_.u8({0, type}).i32({data.size()}).raw(data);
    return font(0x10000 + pictureCount_++).text(" ").font(1);
}

std::vector<std::uint8_t> EdFile::bytes() const {
    Packed file = header_;
    if (pictureCount_ > 0) {
        file.extension(0x8306, pictures_);
    }
    return file.raw(structure).u8({1, 15}).u16({0}).raw(body).bytes;
}

model::Document EdFile::read() const {
    return ed::read(bytes());
}

Packed dibHeader(int width, int height, int depth, int compression,
                 std::initializer_list<int> palette) {
    const int colours = compression == 3 ? 0 : static_cast<int>(palette.size());
    return Packed()
        .i32({40, width, height})
        .u16({1, depth})
        .i32({compression, 0, 0, 0, colours, 0})
        .i32(palette);
}

std::vector<std::uint8_t> bytesOf(const std::filesystem::path& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw std::runtime_error("cannot open " + path.string());
    }
    return {std::istreambuf_iterator<char>(file), {}};
}

std::vector<model::Paragraph> paragraphsOf(const model::Document& document) {
    std::vector<model::Paragraph> paragraphs;
    forEachParagraph(document, [&](const model::Paragraph& each) { paragraphs.push_back(each); });
    return paragraphs;
}

std::vector<std::string> textsOf(const model::Document& document) {
    std::vector<std::string> texts;
    forEachParagraph(document, [&](const model::Paragraph& each) {
        texts.push_back(model::toUtf8(textOf(each)));
    });
    return texts;
}

std::string joined(const std::vector<std::string>& strings, const std::string& separator) {
    return boost::join(strings, separator);
}

} // namespace cuneiform::test
