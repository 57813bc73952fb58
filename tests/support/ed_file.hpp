#pragma once

#include "model/document.hpp"

#include <filesystem>
#include <string>
#include <vector>

/// Writes ED 2000 files from the specification's numbers, sharing none with the reader.
namespace cuneiform::test {

/// Little-endian bytes.
struct Packed {
    std::vector<std::uint8_t> bytes;

    Packed& u8(std::initializer_list<int> values) { return add(values, 1); }
    Packed& u16(std::initializer_list<int> values) { return add(values, 2); }
    Packed& i32(std::initializer_list<int> values) { return add(values, 4); }
    Packed& text(const std::string& characters);
    Packed& raw(const Packed& more);
    Packed& extension(int code, const Packed& body);
    int size() const { return static_cast<int>(bytes.size()); }

private:
    Packed& add(std::initializer_list<int> values, int width);
};

struct PageSpec {
    int width = 11906;
    int height = 16838;
    int margin = 1440;
    int resizeToFit = 0;
    int language = 0;
    int charset = 0;
    int scanWidth = 2480;
    int scanHeight = 3508;
    int incline = 0;
    int scanPage = 1;
    std::string scanName = R"(C:\Scans\page.tif)";
};

struct ParagraphSpec {
    int type = 2;
    int first = 0;
    int left = 0;
    int right = 0;
    int before = 0;
    int lineSpacing = 0;
    int shading = -1;
    int topBorder = 0;
};

struct SectionSpec {
    std::vector<int> widths{9026};
    std::vector<int> gaps{0};
    int margin = 1440;
    int newPage = 0;
    int header = 720;
    int footer = 720;
};

struct FrameSpec {
    int position = 0x22;
    int x = 0;
    int y = 0;
    int width = 3000;
    int height = 0;
    int borderSpace = 0;
    int flags = 0;
};

class EdFile {
public:
    /// Fonts 0, 1 and 2 are Arial, Times New Roman and Courier New. Text starts in font 1 at 12 pt.
    explicit EdFile(const PageSpec& page = {});

    EdFile& section(const SectionSpec& spec = {});
    EdFile& fragment(int type);
    EdFile& frame(const FrameSpec& spec = {});
    EdFile& endFrame() { return fragment(0xF000); }
    EdFile& table() { return fragment(0xC100); }
    EdFile& row(int left = 0, int height = 0, bool header = false);
    EdFile& cell(int rightEdge, int merging = 0, int flags = 0);
    EdFile& endTable() { return fragment(0xB100); }

    /// Opens a paragraph, whose lines follow.
    EdFile& open(const ParagraphSpec& spec = {});
    EdFile& paragraph(const std::string& bytes, const ParagraphSpec& spec = {});

    EdFile& line();
    EdFile& text(const std::string& bytes, int confidence = 254);
    /// One glyph, with its readings from the first on.
    EdFile& glyph(const std::vector<std::pair<char, int>>& readings);
    EdFile& box(int x, int y, int width, int height);
    EdFile& style(int halfPoints, int bits);
    EdFile& font(int number);
    EdFile& endLine(bool hard = false);

    /// Adds a picture to the table, and shows it in the current line.
    EdFile& picture(int type, const Packed& data, int width = 1440, int height = 720);

    std::vector<std::uint8_t> bytes() const;
    model::Document read() const;

    Packed structure;
    Packed body;

private:
    Packed header_;
    Packed pictures_;
    int pictureCount_ = 0;
    int fragments_ = 0;
    int paragraph_ = 0;
};

/// A Windows bitmap header and palette, to which the pixels are still to be added.
Packed dibHeader(int width, int height, int depth, int compression,
                 std::initializer_list<int> palette);

std::vector<std::uint8_t> bytesOf(const std::filesystem::path& path);

std::vector<model::Paragraph> paragraphsOf(const model::Document& document);
std::vector<std::string> textsOf(const model::Document& document);
std::string joined(const std::vector<std::string>& strings, const std::string& separator = "\n");

} // namespace cuneiform::test
