#include "images/tiff_view.hpp"

#include <set>

#include <array>
#include <limits>

namespace cuneiform::images {

TiffView::TiffView(files::Bytes file)
    : file_(file), little_(!file.empty() && file[0] == 'I'), width_(number(2, 2) == 43 ? 8 : 4) {}

std::uint64_t TiffView::number(std::uint64_t at, std::uint64_t bytes) const {
    std::uint64_t value = 0;
    for (std::uint64_t i = 0; i < bytes && at < file_.size() && bytes <= file_.size() - at; ++i) {
        value = value << 8U | file_[at + (little_ ? bytes - 1 - i : i)];
    }
    return value;
}

std::uint64_t TiffView::directoryOf(int page) const {
    std::uint64_t directory = number(width_, width_);
    if (nextAfter(directory) == 0) {
        return directory;
    }
    for (int skipped = 1; skipped < page && directory != 0; ++skipped) {
        directory = nextAfter(directory);
    }
    return directory;
}

TiffView::Entry TiffView::entryAt(std::uint64_t place) const {
    constexpr std::array<std::uint64_t, 19> typeBytes{0, 1, 1, 2, 4, 8, 1, 1, 2, 4,
                                                      8, 4, 8, 4, 0, 0, 8, 8, 8};
    Entry entry{number(place, 2), number(place + 2, 2), number(place + 4, width_)};
    entry.bytesEach = entry.type < typeBytes.size() ? typeBytes.at(entry.type) : 0;
    const std::uint64_t field = place + 4 + width_;
    entry.values = entry.count * entry.bytesEach <= width_ ? field : number(field, width_);
    return entry;
}

std::optional<std::vector<TiffView::Entry>> TiffView::entriesOf(int page) const {
    constexpr std::uint64_t mostEntries = 256;
    const std::uint64_t directory = directoryOf(page);
    if (directory == 0 || directory >= file_.size() || countIn(directory) > mostEntries ||
        placeOf(directory, countIn(directory)) > file_.size()) {
        return std::nullopt;
    }
    std::vector<Entry> entries;
    entries.reserve(countIn(directory));
    for (std::uint64_t i = 0; i < countIn(directory); ++i) {
        entries.push_back(entryAt(placeOf(directory, i)));
    }
    return entries;
}

std::pair<int, std::uint64_t> TiffView::followDirectories(int most) const {
    std::set<std::uint64_t> seen;
    std::uint64_t directory = number(width_, width_);
    while (directory != 0 && directory < file_.size() && std::ssize(seen) < most &&
           seen.insert(directory).second) {
        directory = nextAfter(directory);
    }
    return {static_cast<int>(seen.size()), directory};
}

int TiffView::pageCount(int most) const {
    return followDirectories(most).first;
}

bool TiffView::isCut() const {
    const auto [count, next] = followDirectories(std::numeric_limits<int>::max());
    return count == 0 || next >= file_.size();
}

} // namespace cuneiform::images
