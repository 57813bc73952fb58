#pragma once

#include "ed/fields.hpp"

#include <optional>

namespace cuneiform::ed {

/// The first byte of a record. Any byte from `glyph` up is a recognised character.
enum class Tag : std::uint8_t {
    box = 0x00,
    remark = 0x01,
    sizeAndStyle = 0x02,
    size = 0x03,
    shift = 0x04,
    restoreLevel = 0x05,
    tab = 0x08,
    lineEnd = 0x0D,
    language = 0x0F,
    extension = 0x1C,
    likelySpace = 0x1F,
    glyph = 0x20,
};

struct Record {
    std::size_t offset = 0;
    Tag tag = Tag::glyph;
    std::uint16_t extensionCode = 0;
    Bytes body; ///< what follows the tag or the extension's header; of a glyph, all its pairs
};

/// Cuts one page's bytes into records, checking each length against the file.
class RecordScanner {
public:
    RecordScanner(Bytes file, std::size_t offset);

    /// Gives nothing at the file's end, at padding that runs to the end, or at the next page.
    /// @throws model::ReadError
    std::optional<Record> next();

    std::size_t offset() const { return offset_; }
    bool atFileEnd() const { return offset_ >= paddingStart_; }

private:
    std::size_t glyphLength() const;
    std::size_t taggedLength() const;
    Record extension();
    Bytes consume(std::size_t length, const char* what);

    Bytes file_;
    std::size_t offset_;
    std::size_t paddingStart_;
};

} // namespace cuneiform::ed
