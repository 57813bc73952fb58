#include "images/tiff.hpp"

#include "images/tiff_view.hpp"

#include <algorithm>

namespace cuneiform::images {
namespace {

using TiffFile = std::vector<std::uint8_t>;

constexpr std::uint64_t orientationTag = 274;
constexpr std::uint64_t longType = 4;
constexpr std::uint64_t firstWideType = 16; ///< BigTIFF's three types of eight bytes

/// Writes a new directory after the file's end. The pixels stay where they are.
class Rewriter {
public:
    explicit Rewriter(const TiffFile& file) : file_(file), view_(file) {}

    /// Gives the new header, and what goes after the end.
    std::pair<TiffFile, TiffFile> rewrite(const std::vector<TiffView::Entry>& entries) {
        tail_.resize(file_.size() % 2);
        for (const TiffView::Entry& entry : entries) {
            copy(entry);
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
    void put(TiffFile& out, std::uint64_t value, std::uint64_t bytes) const {
        for (std::uint64_t i = 0; i < bytes; ++i) {
            out.push_back(
                static_cast<std::uint8_t>(value >> 8 * (view_.littleEndian() ? i : bytes - 1 - i)));
        }
    }

    void copy(const TiffView::Entry& entry) {
        // Entries may share their values, so only the room left bounds what is copied.
        const std::uint64_t room = file_.size() - std::min(tail_.size(), file_.size());
        if (entry.tag == orientationTag || entry.bytesEach == 0 ||
            entry.count > room / entry.bytesEach) {
            return;
        }
        const bool wide = entry.type >= firstWideType;
        TiffFile values;
        for (std::uint64_t i = 0; i < entry.count; ++i) {
            put(values, view_.valueOf(entry, i), wide ? 4 : entry.bytesEach);
        }
        put(entries_, entry.tag, 2);
        put(entries_, wide ? longType : entry.type, 2);
        put(entries_, entry.count, 4);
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
    TiffView view_;
    TiffFile entries_;
    TiffFile tail_;
};

} // namespace

bool isolateTiffPage(TiffFile& file, int page) {
    const auto entries = TiffView(file).entriesOf(page);
    if (file.size() < 16 || !entries) {
        return false;
    }
    const auto [header, tail] = Rewriter(file).rewrite(*entries);
    std::ranges::copy(header, file.begin());
    file.insert(file.end(), tail.begin(), tail.end());
    return true;
}

} // namespace cuneiform::images
