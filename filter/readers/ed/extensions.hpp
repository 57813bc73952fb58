#pragma once

#include "model/document.hpp"
#include "readers/ed/fields.hpp"

#include <map>

/// The fixed structs that ED 2000 keeps in extension records.
namespace cuneiform::ed {

enum class Extension : std::uint16_t {
    scan = 0x0202,
    fonts = 0x0300,
    page = 0x0301,
    section = 0x0302,
    frame = 0x0303,
    paragraph = 0x0304,
    row = 0x0305,
    pictures = 0x8306,
    cell = 0x0307,
    character = 0x0308,
};

struct PageDescription {
    model::PageSetup setup;
    bool resizeToFit = false;
    int language = 0;
};

/// Names stay bytes until the page's language, which comes later, gives their code page.
struct FontEntry {
    Bytes name;
    model::FontFamily family = model::FontFamily::unknown;
    model::FontPitch pitch = model::FontPitch::unknown;
    std::uint8_t charset = 0;
};

struct ScanDescription {
    model::Scan scan;
    Bytes name;
    std::uint8_t unrecognisedMark = '~';
};

PageDescription decodePage(Bytes body);
ScanDescription decodeScan(Bytes body);
std::map<int, FontEntry> decodeFonts(Bytes body);

/// Values that the section leaves unset come from `page`.
model::Section decodeSection(Bytes body, const model::PageSetup& page);

/// These fill in an object that its fragment has already opened.
void decodeInto(model::Paragraph& paragraph, Bytes body);
void decodeInto(model::Frame& frame, Bytes body);
void decodeInto(model::Row& row, Bytes body);
void decodeInto(model::Cell& cell, Bytes body);

/// From the bits that fragment types, paragraphs and rows share.
std::optional<model::Alignment> alignmentOf(unsigned bits);

} // namespace cuneiform::ed
