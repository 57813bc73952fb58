#include "readers/ed/sheet_header.hpp"

#include "model/problem.hpp"

namespace cuneiform::ed {
namespace {

constexpr std::uint8_t sheetTag = 0x0A;
constexpr std::uint8_t fragmentTag = 0x0B;
constexpr std::size_t fixedBytes = 24;

SheetHeader decode(Bytes bytes) {
    Fields fields(bytes);
    SheetHeader header;
    fields.take(2); // the tag and the count of fragments
    header.number = fields.word();
    header.length = fields.word();
    fields.take(1); // uninitialised in real files
    header.dpi = trueDpi(fields.word());
    header.skew = skewOf(fields.next<std::int16_t>());
    header.version2000 = fields.word() == 2000;
    return header;
}

} // namespace
std::string_view otherCauseOf(Bytes bytes) {
    const std::string_view start(reinterpret_cast<const char*>(bytes.data()),
                                 std::min<std::size_t>(bytes.size(), 64));
    if (start.find("serialization::archive") != std::string_view::npos) {
        return "this is a .ced archive of Quneiform, which is not related to ED; export it from "
               "Quneiform";
    }
    // The header's tag is a line feed, which such a transfer replaces or puts a return before.
    if (start.starts_with('\r') && start.size() > 2 &&
        (startsSheet(bytes.subspan(1)) || start.find("CuneiForm") != std::string_view::npos ||
         start.find("Ver 9") != std::string_view::npos)) {
        return "the file was damaged by a transfer in text mode, which changed its line feeds; "
               "copy it again in binary mode";
    }
    return {};
}

bool startsSheet(Bytes bytes) {
    if (bytes.size() < 2 || bytes[0] != sheetTag || bytes[1] == 0) {
        return false;
    }
    const SheetHeader header = decode(bytes);
    if (header.length != fixedBytes + bytes[1] * descriptorBytes) {
        return false;
    }
    return bytes.size() > fixedBytes ? bytes[fixedBytes] == fragmentTag : header.version2000;
}

SheetHeader readSheetHeader(Bytes file, std::size_t offset) {
    const Bytes bytes = file.subspan(offset);
    if (bytes.empty()) {
        throw model::ReadError(offset, "the file is empty");
    }
    if (const std::string_view cause = otherCauseOf(bytes); !cause.empty()) {
        throw model::ReadError(offset, std::string(cause));
    }
    if (!startsSheet(bytes)) {
        throw model::ReadError(offset, "this is not the header of a CuneiForm ED page");
    }
    SheetHeader header = decode(bytes);
    if (header.length > bytes.size()) {
        throw model::ReadError(file.size(), "the file ends inside the page header");
    }
    header.descriptors = bytes.first(header.length).subspan(fixedBytes);
    // Old writers may leave anything in the version word, so a version extension counts for more.
    Fields after(bytes.subspan(header.length));
    if (after.byte() == 0x1C && after.next<std::uint16_t>(1) == 0) {
        const Bytes name = after.take(16);
        const std::string_view text(reinterpret_cast<const char*>(name.data()), name.size());
        header.version2000 = text.find("CuneiForm2000") != std::string_view::npos ||
                             (header.version2000 && text.find("Ver 9") == std::string_view::npos);
    }
    return header;
}

} // namespace cuneiform::ed
