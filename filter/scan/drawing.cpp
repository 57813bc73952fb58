#include "scan/drawing.hpp"

#include "files/folder.hpp"
#include "images/netpbm.hpp"
#include "programs/djvulibre.hpp"
#include "programs/poppler.hpp"
#include "scan/link_frames.hpp"

#include <filesystem>
#include <map>
#include <mutex>

namespace cuneiform::scan {
namespace {

using Drawing = programs::Pdf::Drawing;

/// A file that was written anew is another.
using Edition = std::tuple<std::string, std::size_t, std::filesystem::file_time_type>;

/// Pages are asked for in their order each time, so dropping old ones for new would leave none that
/// is wanted next.
class KeptPages {
public:
    using Key = std::pair<int, int>;

    images::Bitmap find(const Edition& edition, Key key) {
        const std::lock_guard lock(mutex_);
        if (std::exchange(edition_, edition) != edition) {
            pages_.clear();
            bytes_ = 0;
        }
        const auto found = pages_.find(key);
        return found == pages_.end() ? images::Bitmap() : found->second;
    }

    void keep(const Edition& edition, Key key, const images::Bitmap& page) {
        constexpr std::size_t mostBytes = std::size_t{160} << 20;
        const std::size_t bytes = page.row(0).size() * page.height();
        if (const std::lock_guard lock(mutex_);
            edition == edition_ && bytes_ + bytes <= mostBytes) {
            bytes_ += pages_.try_emplace(key, page).second ? bytes : 0;
        }
    }

private:
    std::mutex mutex_;
    Edition edition_;
    std::map<Key, images::Bitmap> pages_;
    std::size_t bytes_ = 0;
};

} // namespace

images::Bitmap typesetPage(const std::string& url, int number, int side) {
    const programs::Pdf pdf(url);
    images::Bitmap page = images::decodeDrawnPage(pdf.netpbmOf(number, side, Drawing::asShown));
    if (const std::vector<LinkFrame> frames = linkFramesOn(page); !frames.empty()) {
        const images::Bitmap bare =
            images::decodeDrawnPage(pdf.netpbmOf(number, side, Drawing::withoutAnnotations));
        std::ranges::for_each(frames, [&](const LinkFrame& frame) { erase(frame, page, bare); });
    }
    return page;
}

images::Bitmap drawnPage(const std::string& url, bool isPdf, int number, int side) {
    static KeptPages kept;
    std::error_code ignored;
    const Edition edition{url, files::sizeOf(url),
                          std::filesystem::last_write_time(programs::pathOf(url), ignored)};
    images::Bitmap page = kept.find(edition, {number, side});
    if (page.empty()) {
        page = images::decodeDrawnPage(
            isPdf ? programs::Pdf(url).netpbmOf(number, side, Drawing::pixelForPixel)
                  : programs::Djvu(url).netpbmOf(number, side));
        // Pages in colour would fill the room after a few.
        if (!page.empty() && page.depth() <= 8) {
            kept.keep(edition, {number, side}, page);
        }
    }
    return page;
}

} // namespace cuneiform::scan
