#pragma once

#include "ed/fields.hpp"
#include "model/problem.hpp"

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
                if (atPlainGlyph()) {
                    offset_ += 2;
                    visit(Record{offset_ - 2, Tag::glyph, 0, file_.subspan(offset_ - 2, 2)});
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
    /// Most records are a glyph of one reading, which needs no more checks than these.
    bool atPlainGlyph() const {
        return offset_ + 2 <= paddingStart_ && Tag{file_[offset_]} >= Tag::glyph &&
               (file_[offset_ + 1] & 1) == dialect_.lastReadingBit;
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
