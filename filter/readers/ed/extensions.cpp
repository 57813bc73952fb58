#include "readers/ed/extensions.hpp"

#include "readers/ed/sheet_header.hpp"

#include <array>

namespace cuneiform::ed {
namespace {

using namespace model;

/// The member of an enumeration that the file numbers from 0 to `last`.
template <class Enum>
Enum numbered(unsigned number, Enum last, Enum otherwise) {
    return number <= static_cast<unsigned>(last) ? static_cast<Enum>(number) : otherwise;
}

Border readBorder(Fields& fields) {
    constexpr Twips widestPen = 75_tw;
    const std::uint8_t type = fields.byte();
    const Twips width = fields.twips(4_tw);
    if (type == 0 || type == 0xFF) {
        return {};
    }
    return {numbered(type, BorderStyle::twice, BorderStyle::single),
            std::clamp(width, 1_tw, widestPen)};
}

Borders readBorders(Fields& fields) {
    return {readBorder(fields), readBorder(fields), readBorder(fields), readBorder(fields)};
}

Height readHeight(Fields& fields) {
    const Twips height = fields.twips();
    if (height < 0_tw) {
        return {Height::Rule::exact, -height};
    }
    return {height == 0_tw ? Height::Rule::automatic : Height::Rule::atLeast, height};
}

std::optional<int> readOptionalWord(Fields& fields) {
    const auto value = fields.next<std::int16_t>(-1);
    return value == -1 ? std::nullopt : std::optional<int>(value);
}

Shading readShading(Fields& fields) {
    return {std::clamp(readOptionalWord(fields).value_or(0), 0, Shading::solid)};
}

LineSpacing readLineSpacing(Fields& fields) {
    constexpr double singleSpacing = 240;
    const Twips amount = fields.twips();      // spaceBetweenLines
    const bool multiple = fields.byte() == 1; // spcBtwLnsMult
    if (amount == 0_tw) {
        return {};
    }
    if (amount < 0_tw) {
        return LineSpacing::exactly(-amount);
    }
    if (multiple) {
        return {.percent = static_cast<int>(std::lround(100 * amount.real() / singleSpacing))};
    }
    return {.rule = LineSpacing::Rule::atLeast, .height = amount};
}

TextDirection directionOf(std::uint8_t flags) {
    if ((flags & 2) != 0) {
        return TextDirection::up;
    }
    return (flags & 4) != 0 ? TextDirection::down : TextDirection::across;
}

std::uint16_t readPixels(Fields& fields) {
    return static_cast<std::uint16_t>(std::clamp(fields.next<std::int32_t>(), 0, 0xFFFF));
}

std::vector<Column> readColumns(Fields& fields, std::size_t count, Twips evenGap, Twips textWidth) {
    std::vector<Column> columns(count);
    for (Column& column : columns) {
        column.width = fields.twips();
    }
    for (Column& column : columns) {
        column.gapAfter = fields.twips();
    }
    if (columns.empty()) {
        return {{textWidth, {}}};
    }
    const bool unstated = std::ranges::all_of(columns, [](auto& c) { return c.width <= 0_tw; });
    if (count == 1 || evenGap > 0_tw || unstated) {
        const Twips gap = evenGap > 0_tw ? evenGap : 720_tw;
        const int parts = static_cast<int>(count);
        std::ranges::fill(columns, Column{(textWidth - gap * (parts - 1)) / parts, gap});
    }
    columns.back().gapAfter = {};
    return columns;
}

Twips readPaperSide(Fields& fields, Twips unset) {
    const Twips side = fields.twips();
    return side == 0_tw ? unset : side;
}

} // namespace

std::optional<Alignment> alignmentOf(unsigned bits) {
    switch (bits & 0x0E) {
    case 2:
        return Alignment::left;
    case 4:
        return Alignment::right;
    case 6:
        return Alignment::justified;
    case 8:
        return Alignment::centre;
    default:
        return std::nullopt;
    }
}

PageDescription decodePage(Bytes body) {
    Fields fields(body);
    PageDescription page;
    page.setup.paper = {readPaperSide(fields, usLetter.width),
                        readPaperSide(fields, usLetter.height)};
    page.setup.margins = {fields.twips(1800_tw), fields.twips(1800_tw), fields.twips(1440_tw),
                          fields.twips(1440_tw)};
    page.setup.landscape = page.setup.paper.width > page.setup.paper.height;
    page.resizeToFit = fields.byte() == 1;
    page.language = fields.byte();
    return page;
}

ScanDescription decodeScan(Bytes body) {
    Fields fields(body);
    ScanDescription description;
    Scan& scan = description.scan;
    scan.horizontalDpi = trueDpi(fields.word());
    scan.verticalDpi = trueDpi(fields.word());
    scan.skew = skewOf(fields.next<std::int16_t>());
    scan.pageNumber = fields.word();
    scan.width = readPixels(fields);
    scan.height = readPixels(fields);
    if (const std::uint8_t mark = fields.byte(); mark > ' ') {
        description.unrecognisedMark = mark;
    }
    description.name = fields.untilNul();
    return description;
}

std::map<int, FontEntry> decodeFonts(Bytes body) {
    constexpr std::size_t fixedBytes = 5;
    std::map<int, FontEntry> fonts;
    Fields table(body);
    while (table.rest().size() >= fixedBytes) {
        const std::size_t size = std::max<std::size_t>(table.word(), fixedBytes);
        Fields fields(table.take(size - 2));
        FontEntry& font = fonts[fields.byte()];
        const std::uint8_t pitchAndFamily = fields.byte();
        font.pitch = numbered(pitchAndFamily & 3U, FontPitch::variable, FontPitch::unknown);
        font.family = numbered(pitchAndFamily >> 4U, FontFamily::decorative, FontFamily::unknown);
        font.charset = fields.byte();
        font.name = fields.untilNul();
    }
    return fonts;
}

Section decodeSection(Bytes body, const PageSetup& page) {
    Fields fields(body);
    Section section;
    PageSetup& setup = section.setup;
    setup.margins.top = fields.twips(page.margins.top);
    setup.margins.bottom = fields.twips(page.margins.bottom);
    setup.margins.left = fields.twips(page.margins.left);
    setup.margins.right = fields.twips(page.margins.right);
    fields.take(1); // the count of written columns, which the fragments give again
    const std::size_t columnCount = fields.byte(); // numSnakeCols
    const Twips evenGap = fields.twips();          // colInterval
    Fields columnFields(fields.take(columnCount * 8));
    section.startsSheet = fields.byte() == 1;
    setup.paper = {readPaperSide(fields, page.paper.width),
                   readPaperSide(fields, page.paper.height)};
    fields.take(1); // the orientation, which the paper's sides already tell
    setup.landscape = setup.paper.width > setup.paper.height;
    setup.headerDistance = fields.twips(setup.headerDistance);
    setup.footerDistance = fields.twips(setup.footerDistance);
    section.lineBetweenColumns = fields.byte() == 1;
    section.columns = readColumns(columnFields, columnCount, evenGap, setup.textWidth());
    return section;
}

void decodeInto(Paragraph& paragraph, Bytes body) {
    Fields fields(body);
    ParagraphFormat& format = paragraph.format;
    format.firstLineIndent = fields.twips();
    format.leftIndent = fields.twips();
    format.rightIndent = fields.twips();
    format.alignment = alignmentOf(fields.byte()).value_or(format.alignment);
    paragraph.blockNumber = readOptionalWord(fields); // userNum
    paragraph.colourIndex = readOptionalWord(fields);
    format.shading = readShading(fields);
    format.spaceBefore = fields.twips();
    format.spaceAfter = fields.twips();
    format.lineSpacing = readLineSpacing(fields);
    if (const std::uint8_t keep = fields.byte(); keep != 0xFF) {
        format.keepTogether = (keep & 1) != 0;
        format.keepWithNext = (keep & 2) != 0;
    }
    format.borders = readBorders(fields);
    format.ownBox = fields.byte() == 1; // brdrBtw
}

void decodeInto(Frame& frame, Bytes body) {
    constexpr std::int32_t rightAligned = 0x7FFFFFFE;
    constexpr std::int32_t centred = 0x7FFFFFFD;
    Fields fields(body);
    const std::uint8_t position = fields.byte(0x22);
    frame.horizontalOrigin =
        numbered(position >> 4U, Frame::HorizontalOrigin::column, Frame::HorizontalOrigin::column);
    frame.verticalOrigin = numbered(position & 15U, Frame::VerticalOrigin::paragraph,
                                    Frame::VerticalOrigin::paragraph);
    const auto x = fields.next<std::int32_t>();
    if (x == rightAligned) {
        frame.alignment = Alignment::right;
    } else if (x == centred) {
        frame.alignment = Alignment::centre;
    } else if (x != -1) {
        frame.x = Twips::nearest(x);
    }
    frame.y = fields.twips();
    frame.width = fields.twips();
    frame.height = readHeight(fields);
    frame.borderSpace = fields.twips();
    const Twips beside = fields.twips();        // dxfrtextx
    const Twips aboveAndBelow = fields.twips(); // dxfrtexty
    frame.wrapDistance = {beside, beside, aboveAndBelow, aboveAndBelow};
    const std::uint8_t flags = fields.byte();
    frame.dropCap = (flags & 1) != 0;
    frame.direction = directionOf(flags);
}

void decodeInto(Row& row, Bytes body) {
    Fields fields(body);
    row.leftEdge = fields.twips();
    row.height = readHeight(fields);
    row.borders = readBorders(fields);
    row.cellPadding = fields.twips(); // gaph
    const Alignment alignment = alignmentOf(fields.byte()).value_or(Alignment::left);
    row.alignment = alignment == Alignment::justified ? Alignment::left : alignment;
    row.header = fields.byte() == 1;
}

void decodeInto(Cell& cell, Bytes body) {
    Fields fields(body);
    cell.rightEdge = fields.twips(); // cellX
    cell.verticalMerge = numbered(fields.byte(), Cell::Merge::continues, Cell::Merge::none);
    cell.verticalAlignment =
        numbered(fields.byte(), VerticalAlignment::bottom, VerticalAlignment::top);
    cell.borders = readBorders(fields);
    cell.box.x = readPixels(fields);
    cell.box.width = readPixels(fields);
    cell.box.y = readPixels(fields);
    cell.box.height = readPixels(fields);
    cell.shading = readShading(fields);
    cell.colourIndex = readOptionalWord(fields);
    cell.direction = directionOf(fields.byte());
}

} // namespace cuneiform::ed
