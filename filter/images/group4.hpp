#pragma once

#include "files/fields.hpp"

#include <optional>
#include <vector>

namespace cuneiform::images {

/// Decodes rows in the fax coding of ITU-T T.6, run by run. The office's libtiff would give three
/// bytes for each pixel, and a static one brings seven more libraries.
class Group4Decoder {
public:
    /// @param lowBitFirst in each byte of `coded`
    Group4Decoder(files::Bytes coded, int width, bool lowBitFirst);

    /// Sets the bits of the next row's black pixels. False if the coding is broken or cut.
    bool readRow(std::span<std::uint8_t> row);

    std::size_t bytesLeft() const { return rest_.size(); }

private:
    struct Code;
    class Codes;

    std::optional<int> read(const Codes& codes);
    std::optional<int> readRun(bool black);
    bool readChanges();
    bool change(int at);

    files::Bytes rest_;
    int width_;
    bool lowBitFirst_;
    std::uint32_t bits_ = 0; ///< from the top
    int bitCount_ = 0;
    /// Where the colour changes in the row above and in this one, first from white to black.
    std::vector<int> above_;
    std::vector<int> changes_;
};

} // namespace cuneiform::images
