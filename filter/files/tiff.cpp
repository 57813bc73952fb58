#include "files/tiff.hpp"

#include <algorithm>
#include <array>

namespace cuneiform::files {
namespace {

using TiffFile = std::vector<std::uint8_t>;

constexpr std::uint64_t orientationTag = 274;
constexpr std::uint64_t longType = 4;
constexpr std::uint64_t firstWideType = 16; ///< BigTIFF's three types of eight bytes
constexpr std::array<std::uint64_t, 19> typeBytes{0, 1, 1, 2, 4, 8, 1, 1, 2, 4,
                                                  8, 4, 8, 4, 0, 0, 8, 8, 8};
constexpr std::uint64_t mostEntries = 256;

/// Writes a new directory after the file's end. The pixels stay where they are.
class Rewriter {
public:
    explicit Rewriter(const TiffFile& file)
        : file_(file), little_(file[0] == 'I'), width_(number(2, 2) == 43 ? 8 : 4) {}

    /// 0 if there is no such page.
    std::uint64_t directoryOf(int page) const {
        std::uint64_t directory = number(width_, width_);
        if (nextAfter(directory) == 0) {
            return directory;
        }
        for (int skipped = 1; skipped < page && directory != 0; ++skipped) {
            directory = nextAfter(directory);
        }
        return directory;
    }

    bool isWhole(std::uint64_t directory) const {
        return directory != 0 && directory < file_.size() && countIn(directory) <= mostEntries &&
               entryOf(directory, countIn(directory)) <= file_.size();
    }

    /// Gives the new header, and what goes after the end.
    std::pair<TiffFile, TiffFile> rewrite(std::uint64_t directory) {
        tail_.resize(file_.size() % 2);
        for (std::uint64_t i = 0; i < countIn(directory); ++i) {
            copyEntry(entryOf(directory, i));
        }
        TiffFile header(file_.begin(), file_.begin() + 2);
        put(header, 42, 2);
        put(header, file_.size() + tail_.size(), 4);
        put(tail_, entries_.size() / 12, 2);
        tail_.insert(tail_.end(), entries_.begin(), entries_.end());
        put(tail_, 0, 4);
        return {header, tail_};
    }

private:
    std::uint64_t number(std::uint64_t at, std::uint64_t bytes) const {
        std::uint64_t value = 0;
        for (std::uint64_t i = 0; i < bytes && at < file_.size() && bytes <= file_.size() - at;
             ++i) {
            value = value << 8U | file_[at + (little_ ? bytes - 1 - i : i)];
        }
        return value;
    }

    void put(TiffFile& out, std::uint64_t value, std::uint64_t bytes) const {
        for (std::uint64_t i = 0; i < bytes; ++i) {
            out.push_back(static_cast<std::uint8_t>(value >> 8 * (little_ ? i : bytes - 1 - i)));
        }
    }

    std::uint64_t countBytes() const { return width_ == 8 ? 8 : 2; }
    std::uint64_t countIn(std::uint64_t directory) const { return number(directory, countBytes()); }
    std::uint64_t entryOf(std::uint64_t directory, std::uint64_t index) const {
        return directory + countBytes() + index * (4 + 2 * width_);
    }
    std::uint64_t nextAfter(std::uint64_t directory) const {
        return number(entryOf(directory, countIn(directory)), width_);
    }

    void copyEntry(std::uint64_t entry) {
        const std::uint64_t tag = number(entry, 2);
        const std::uint64_t type = number(entry + 2, 2);
        const std::uint64_t count = number(entry + 4, width_);
        const std::uint64_t each = type < typeBytes.size() ? typeBytes.at(type) : 0;
        // Entries may share their values, so only the room left bounds what is copied.
        const std::uint64_t room = file_.size() - std::min(tail_.size(), file_.size());
        if (tag == orientationTag || each == 0 || count > room / each) {
            return;
        }
        const std::uint64_t field = entry + 4 + width_;
        const std::uint64_t source = count * each <= width_ ? field : number(field, width_);
        const bool wide = type >= firstWideType;
        TiffFile values;
        for (std::uint64_t i = 0; i < count; ++i) {
            put(values, number(source + i * each, each), wide ? 4 : each);
        }
        put(entries_, tag, 2);
        put(entries_, wide ? longType : type, 2);
        put(entries_, count, 4);
        if (values.size() <= 4) {
            values.resize(4);
            entries_.insert(entries_.end(), values.begin(), values.end());
            return;
        }
        put(entries_, file_.size() + tail_.size(), 4);
        values.resize(values.size() + values.size() % 2);
        tail_.insert(tail_.end(), values.begin(), values.end());
    }

    const TiffFile& file_;
    bool little_;
    std::uint64_t width_; ///< of an offset, in bytes
    TiffFile entries_;
    TiffFile tail_;
};

} // namespace

bool isolateTiffPage(TiffFile& file, int page) {
    if (file.size() < 16) {
        return false;
    }
    Rewriter rewriter(file);
    const std::uint64_t directory = rewriter.directoryOf(page);
    if (!rewriter.isWhole(directory)) {
        return false;
    }
    const auto [header, tail] = rewriter.rewrite(directory);
    std::ranges::copy(header, file.begin());
    file.insert(file.end(), tail.begin(), tail.end());
    return true;
}

} // namespace cuneiform::files
