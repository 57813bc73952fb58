#include "readers/ed/records.hpp"

#include "model/problem.hpp"
#include "readers/ed/sheet_header.hpp"

#include <string>

namespace cuneiform::ed {
namespace {

using model::ReadError;

std::string hexadecimal(std::uint8_t byte) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    return {'0', 'x', digits[byte / 16], digits[byte % 16]};
}

} // namespace

RecordScanner::RecordScanner(Bytes file)
    : file_(file),
      paddingStart_(file.rend() - std::find_if_not(file.rbegin(), file.rend(), isPadding)) {}

std::optional<Record> RecordScanner::next() {
    if (atFileEnd()) {
        return std::nullopt;
    }
    const std::size_t start = offset_;
    const auto tag = static_cast<Tag>(file_[start]);
    if (isPadding(file_[start]) && start >= notPaddingBefore_ &&
        (file_[start] != 0 || file_[start + 1] == 0)) {
        // Files that were padded and then joined.
        notPaddingBefore_ = std::find_if_not(file_.begin() + static_cast<std::ptrdiff_t>(start),
                                             file_.end(), isPadding) -
                            file_.begin();
        if (startsSheet(file_.subspan(notPaddingBefore_)) &&
            file_.size() > notPaddingBefore_ + 24) {
            offset_ = notPaddingBefore_;
            return std::nullopt;
        }
    }
    if (tag >= Tag::glyph) {
        return Record{start, Tag::glyph, 0, consume(glyphLength(), "a character")};
    }
    if (tag == Tag::extension) {
        return extension();
    }
    std::size_t length =
        tag == Tag::sizeTable ? dialect_.sizeTableBytes : fixedLengths[file_[start]];
    if (length == 0) {
        if (startsSheet(file_.subspan(start))) {
            return std::nullopt;
        }
        length = taggedLength();
    }
    return Record{start, tag, 0, consume(length, "a record").subspan(1)};
}

std::size_t RecordScanner::glyphLength() const {
    std::size_t end = offset_ + 2;
    const auto tagFollows = [&] {
        return dialect_.old && (end == file_.size() || file_[end] < ' ');
    };
    while (end <= file_.size() && dialect_.lastReadingBit &&
           (file_[end - 1] & 1) != *dialect_.lastReadingBit && !tagFollows()) {
        end += 2;
    }
    return end - offset_;
}

std::size_t RecordScanner::taggedLength() const {
    Fields fields(file_.subspan(offset_));
    const std::uint8_t tag = fields.byte();
    if (Tag{tag} == Tag::tabTable) {
        return std::max<std::size_t>(fields.byte(), 2);
    }
    if (Tag{tag} == Tag::tableHeader || Tag{tag} == Tag::tableBody) {
        fields.take(1);
        return std::max<std::size_t>(fields.word(), 4);
    }
    throw ReadError(offset_, "the record tag " + hexadecimal(tag) + " is not defined");
}

Record RecordScanner::extension() {
    const std::size_t start = offset_;
    Fields fields(file_.subspan(start + 1));
    const std::uint16_t code = fields.word();
    const bool longForm = (code & 0x8000) != 0 && !dialect_.old;
    const std::size_t headerLength = longForm ? 7 : 5;
    if (headerLength > file_.size() - start) {
        throw ReadError(start, "the file ends inside the header of an extension");
    }
    const std::size_t length = longForm ? fields.next<std::uint32_t>() : fields.word();
    if (length < headerLength) {
        throw ReadError(start, "an extension claims " + std::to_string(length) +
                                   " bytes, fewer than its own header");
    }
    return {start, Tag::extension, code, consume(length, "an extension").subspan(headerLength)};
}

Bytes RecordScanner::consume(std::size_t length, const char* what) {
    const std::size_t left = file_.size() - offset_;
    if (length > left) {
        throw ReadError(offset_, std::string("the file ends inside ") + what + " (" +
                                     std::to_string(length) + " bytes needed, " +
                                     std::to_string(left) + " left)");
    }
    offset_ += length;
    return file_.subspan(offset_ - length, length);
}

} // namespace cuneiform::ed
