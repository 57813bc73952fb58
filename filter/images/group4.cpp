#include "images/group4.hpp"

#include "images/bitmap.hpp"

#include <array>
#include <sstream>

namespace cuneiform::images {
namespace {

constexpr int longestCode = 13;

// The codes of T.4 for runs of 0 to 63 pixels, then of 64, 128 and so on.
constexpr const char* whiteRuns =
    "00110101 000111 0111 1000 1011 1100 1110 1111 10011 10100 00111 01000 001000 000011 110100 "
    "110101 101010 101011 0100111 0001100 0001000 0010111 0000011 0000100 0101000 0101011 0010011 "
    "0100100 0011000 00000010 00000011 00011010 00011011 00010010 00010011 00010100 00010101 "
    "00010110 00010111 00101000 00101001 00101010 00101011 00101100 00101101 00000100 00000101 "
    "00001010 00001011 01010010 01010011 01010100 01010101 00100100 00100101 01011000 01011001 "
    "01011010 01011011 01001010 01001011 00110010 00110011 00110100 11011 10010 010111 0110111 "
    "00110110 00110111 01100100 01100101 01101000 01100111 011001100 011001101 011010010 011010011 "
    "011010100 011010101 011010110 011010111 011011000 011011001 011011010 011011011 010011000 "
    "010011001 010011010 011000 010011011 ";
constexpr const char* blackRuns =
    "0000110111 010 11 10 011 0011 0010 00011 000101 000100 0000100 0000101 0000111 00000100 "
    "00000111 000011000 0000010111 0000011000 0000001000 00001100111 00001101000 00001101100 "
    "00000110111 00000101000 00000010111 00000011000 000011001010 000011001011 000011001100 "
    "000011001101 000001101000 000001101001 000001101010 000001101011 000011010010 000011010011 "
    "000011010100 000011010101 000011010110 000011010111 000001101100 000001101101 000011011010 "
    "000011011011 000001010100 000001010101 000001010110 000001010111 000001100100 000001100101 "
    "000001010010 000001010011 000000100100 000000110111 000000111000 000000100111 000000101000 "
    "000001011000 000001011001 000000101011 000000101100 000001011010 000001100110 000001100111 "
    "0000001111 000011001000 000011001001 000001011011 000000110011 000000110100 000000110101 "
    "0000001101100 0000001101101 0000001001010 0000001001011 0000001001100 0000001001101 "
    "0000001110010 0000001110011 0000001110100 0000001110101 0000001110110 0000001110111 "
    "0000001010010 0000001010011 0000001010100 0000001010101 0000001011010 0000001011011 "
    "0000001100100 0000001100101 ";
/// From 1792 on, both colours have the same.
constexpr const char* longRuns =
    "00000001000 00000001100 00000001101 000000010010 000000010011 000000010100 000000010101 "
    "000000010110 000000010111 000000011100 000000011101 000000011110 000000011111";
constexpr int shortRuns = 64;

/// A change from 3 pixels left to 3 right of the one above; a pass; two runs.
constexpr const char* modeCodes = "0000010 000010 010 1 011 000011 0000011 0001 001";
constexpr int straightBelow = 3;
constexpr int passMode = 7;
constexpr int runsMode = 8;

std::uint8_t mirrored(std::uint8_t byte) {
    unsigned bits = 0;
    for (unsigned i = 0; i < 8; ++i) {
        bits = bits << 1U | (byte >> i & 1U);
    }
    return static_cast<std::uint8_t>(bits);
}

} // namespace

struct Group4Decoder::Code {
    std::uint8_t length = 0; ///< 0 for none
    std::uint8_t index = 0;
};

/// Finds a code by the next bits.
class Group4Decoder::Codes {
public:
    explicit Codes(const std::string& list) {
        std::istringstream codes(list);
        std::uint8_t index = 0;
        for (std::string code; codes >> code; ++index) {
            const std::size_t spare = longestCode - code.size();
            std::fill_n(&byBits_.at(std::stoul(code, nullptr, 2) << spare), std::size_t{1} << spare,
                        Code{static_cast<std::uint8_t>(code.size()), index});
        }
    }

    Code startOf(std::uint32_t bits) const { return byBits_[bits >> (32 - longestCode)]; }

private:
    std::array<Code, 1U << longestCode> byBits_;
};

Group4Decoder::Group4Decoder(files::Bytes coded, int width, bool lowBitFirst)
    : rest_(coded), width_(width), lowBitFirst_(lowBitFirst) {}

std::optional<int> Group4Decoder::read(const Codes& codes) {
    for (; bitCount_ <= 24 && !rest_.empty(); bitCount_ += 8, rest_ = rest_.subspan(1)) {
        bits_ |= std::uint32_t{lowBitFirst_ ? mirrored(rest_[0]) : rest_[0]} << (24 - bitCount_);
    }
    const Code code = codes.startOf(bits_);
    if (code.length == 0 || code.length > bitCount_) {
        return std::nullopt;
    }
    bits_ <<= code.length;
    bitCount_ -= code.length;
    return code.index;
}

std::optional<int> Group4Decoder::readRun(bool black) {
    static const Codes ofWhite(std::string(whiteRuns) + longRuns);
    static const Codes ofBlack(std::string(blackRuns) + longRuns);
    for (int run = 0; run <= width_;) {
        const std::optional<int> index = read(black ? ofBlack : ofWhite);
        if (!index) {
            break;
        }
        if (*index < shortRuns) {
            return run + *index;
        }
        run += (*index - shortRuns + 1) * shortRuns;
    }
    return std::nullopt;
}

/// False for a change that goes back or past the end, or is one too many.
bool Group4Decoder::change(int at) {
    const int last = changes_.empty() ? 0 : changes_.back();
    changes_.push_back(at);
    return last <= at && at <= width_ && std::ssize(changes_) <= width_ + 2;
}

bool Group4Decoder::readChanges() {
    static const Codes modes(modeCodes);
    const auto changeAbove = [&](std::size_t at) {
        return at < above_.size() ? above_[at] : width_;
    };
    std::size_t passed = 0; // changes above that are not right of x
    for (int x = -1; x < width_;) {
        while (changeAbove(passed) <= x) {
            ++passed;
        }
        const std::size_t colour = changes_.size() % 2;
        const std::size_t like = passed + (passed + colour) % 2;
        const std::optional<int> mode = read(modes);
        if (mode == passMode) {
            x = changeAbove(like + 1);
            continue;
        }
        if (mode == runsMode) {
            const std::optional<int> first = readRun(colour == 1);
            const std::optional<int> second = readRun(colour == 0);
            if (!first || !second || !change(std::max(x, 0) + *first) ||
                !change(changes_.back() + *second)) {
                return false;
            }
        } else if (!mode || !change(changeAbove(like) + *mode - straightBelow) ||
                   changes_.back() < x) {
            return false;
        }
        x = changes_.back();
    }
    return true;
}

bool Group4Decoder::readRow(std::span<std::uint8_t> row) {
    above_.swap(changes_);
    changes_.clear();
    if (!readChanges()) {
        return false;
    }
    for (std::size_t i = 0; i < changes_.size(); i += 2) {
        setBits(row, changes_[i], i + 1 < changes_.size() ? changes_[i + 1] : width_);
    }
    return true;
}

} // namespace cuneiform::images
