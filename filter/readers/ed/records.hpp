#pragma once

#include "model/problem.hpp"
#include "readers/ed/fields.hpp"

#include <array>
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
    underline = 0x06,
    tab = 0x08,
    tabTable = 0x09,
    fragment = 0x0B,
    indent = 0x0C,
    lineEnd = 0x0D, ///< in the old format, a line's start
    position = 0x0E,
    language = 0x0F,
    sizeTable = 0x10,
    paragraph = 0x15,
    border = 0x16,
    tableHeader = 0x17,
    tableBody = 0x18,
    extension = 0x1C,
    accent = 0x1D,
    unlikelySpace = 0x1E,
    likelySpace = 0x1F,
    glyph = 0x20,
};

struct Record {
    std::size_t offset = 0;
    Tag tag = Tag::glyph;
    std::uint16_t extensionCode = 0;
    Bytes body; ///< what follows the tag or the extension's header; of a glyph, all its pairs
};

/// Where writers of the format disagree.
struct Dialect {
    bool old = false; ///< no extension has a long header, and any tag ends a glyph
    std::optional<int> lastReadingBit = 0; ///< if unknown, each reading is a record
    std::size_t sizeTableBytes = 20;
};

/// Cuts one page's bytes into records, checking each length against the file.
class RecordScanner {
public:
    explicit RecordScanner(Bytes file);

    void startPage(std::size_t offset, const Dialect& dialect) {
        offset_ = notPaddingBefore_ = offset;
        dialect_ = dialect;
    }

    /// Visits each record up to the file's end, padding that runs to the end, or the next page.
    /// @return the damage that stopped it sooner, which `visit` may also throw as a ReadError
    template <class Visit>
    std::optional<model::Problem> readPage(Visit visit) {
        try {
            for (;;) {
                if (const std::size_t length = plainLength(); length > 0) {
                    const std::size_t start = offset_;
                    const Tag tag = std::min(Tag{file_[start]}, Tag::glyph);
                    offset_ += length;
                    visit(Record{start, tag, 0,
                                 file_.subspan(start, length).subspan(tag == Tag::glyph ? 0 : 1)});
                } else if (const std::optional<Record> record = next()) {
                    visit(*record);
                } else {
                    break;
                }
            }
        } catch (const model::ReadError& error) {
            return error.problem();
        }
        return std::nullopt;
    }

    std::size_t offset() const { return offset_; }
    bool atFileEnd() const { return offset_ >= paddingStart_; }

private:
    /// By tag. Zero stands for a tag that is undefined, or whose record states its own length.
    static constexpr std::array<std::uint8_t, 0x20> fixedLengths{
        10, 4, 4, 2, 4, 2, 2, 2, 2, 0, 0, 4, 2, 4, 4, 2, // 0x00
        20, 2, 2, 0, 0, 2, 8, 0, 0, 0, 0, 0, 0, 2, 2, 2, // 0x10
    };

    /// Archives and DOS-era transfers fill a file's last block with zeros or end-of-file marks.
    static bool isPadding(std::uint8_t byte) { return byte == 0x00 || byte == 0x1A; }

    /// Most records have a fixed length or one reading, and need no more checks than these.
    /// @return zero for any other, which is left to `next`
    std::size_t plainLength() const {
        constexpr std::size_t longest = 20;
        constexpr std::uint8_t sheetTag = 0x0A;
        if (offset_ + longest > paddingStart_) {
            return 0;
        }
        const std::uint8_t* const bytes = &file_[offset_];
        if (Tag{bytes[0]} >= Tag::glyph) {
            return !dialect_.lastReadingBit || (bytes[1] & 1) == *dialect_.lastReadingBit ? 2 : 0;
        }
        const bool mayBePadding =
            bytes[0] == 0 && bytes[1] == 0 && (isPadding(bytes[2]) || bytes[2] == sheetTag);
        return mayBePadding || Tag{bytes[0]} == Tag::sizeTable ? 0 : fixedLengths[bytes[0]];
    }

    std::optional<Record> next();
    std::size_t glyphLength() const;
    std::size_t taggedLength() const;
    Record extension();
    Bytes consume(std::size_t length, const char* what);

    Bytes file_;
    Dialect dialect_;
    std::size_t offset_ = 0;
    std::size_t paddingStart_;
    std::size_t notPaddingBefore_ = 0; ///< so that no run of zeros is searched twice
};

} // namespace cuneiform::ed
