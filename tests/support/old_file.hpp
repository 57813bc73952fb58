#pragma once

#include "readers/ed/reader.hpp"
#include "support/ed_file.hpp"

namespace cuneiform::test {

/// Writes ED 96 files from the specification's numbers. Lengths are pixels at 300 dpi.
class OldFile {
public:
    /// @param lastBit the low bit that ends a list of readings
    explicit OldFile(int lastBit = 0) : lastBit_(lastBit) {}

    OldFile& remark(int kind, int value) {
        body.u8({1, kind}).u16({value});
        return *this;
    }
    OldFile& bracket(int type) { return remark(10, type); }
    OldFile& fragment(int type = 2, int x = 300, int y = 300, int width = 1500, int height = 60) {
        return bracket(type).remark(12, x).remark(13, width).remark(19, y).remark(20, height);
    }
    OldFile& line(int fragment, int paragraph = 0) {
        return remark(5, fragment).remark(6, paragraph).record({0x0D, 0, 0, 0});
    }
    OldFile& record(std::initializer_list<int> bytes) {
        body.u8(bytes);
        return *this;
    }
    OldFile& extension(int code, const Packed& content) {
        body.u8({0x1C}).u16({code, content.size() + 5}).raw(content);
        return *this;
    }

    OldFile& text(const std::string& bytes) {
        for (const char byte : bytes) {
            body.u8({byte, 254 | lastBit_});
        }
        return *this;
    }

    std::vector<std::uint8_t> bytes() const {
        const Packed own = descriptors.size() > 0
                               ? descriptors
                               : Packed().u8({0x0B}).u16({0, 0, 0, 0}).u8({0, 10, 1, 0, 0});
        Packed file =
            Packed().u8({0x0A, own.size() / 14}).u16({0, 24 + own.size()}).u8({0}).u16({300, 0, 0});
        file.bytes.resize(24);
        return file.raw(own).raw(body).bytes;
    }

    model::Document read(const ed::ReadOptions& options = {}) const {
        return ed::read(bytes(), options);
    }

    Packed descriptors;
    Packed body;

private:
    int lastBit_;
};

/// A page with one fragment, and its first line open.
inline OldFile oneLine(int lastBit = 0) {
    return OldFile(lastBit).fragment().remark(15, 1).line(0, 1);
}

} // namespace cuneiform::test
