#include "review/scans.hpp"

#include "review/origin.hpp"

namespace cuneiform::review {

namespace {

std::vector<model::PixelBox> wordBoxesOf(const doubts::PageRecord& record) {
    std::vector<model::PixelBox> boxes;
    for (const doubts::PlacedWord& word : record.words) {
        boxes.insert(boxes.end(), word.box.empty() ? 0 : 1, word.box);
    }
    return boxes;
}

/// @param trusted it is shown even if it does not fit
DecodedScan fittedTo(const doubts::PageRecord& record, const DecodedScan& found, bool trusted) {
    const DecodedScan fitted = scan::fitted(found.image, record.scan, wordBoxesOf(record));
    return !found.image || (trusted && !fitted.image) ? found : fitted;
}

} // namespace

DecodedScan Scans::of(std::size_t page, const doubts::PageRecord& record) {
    std::unique_lock lock(mutex_);
    if (latest_.first == page && latest_.second.image) {
        return latest_.second;
    }
    const std::string chosen = chosen_[page];
    lock.unlock();
    DecodedScan scan = chosen.empty() ? find(page, record) : decode(chosen, record);
    lock.lock();
    latest_ = {page, scan};
    return scan;
}

DecodedScan Scans::choose(std::size_t page, const doubts::PageRecord& record,
                          const std::string& url) {
    DecodedScan scan = decode(url, record);
    if (scan.image) {
        const std::lock_guard lock(mutex_);
        chosen_[page] = url;
        latest_ = {page, scan};
    }
    return scan;
}

DecodedScan Scans::find(std::size_t page, const doubts::PageRecord& record) const {
    constexpr std::size_t fewestToTell = 3;
    return fittedTo(record,
                    findScan({scanFoldersOf(target_, page), record.scan, record.source,
                              [&] { return wordBoxesOf(record); }},
                             target_.context()),
                    wordBoxesOf(record).size() < fewestToTell);
}

DecodedScan Scans::decode(const std::string& url, const doubts::PageRecord& record) const {
    model::Scan page = record.scan;
    page.sharesImage = false; // the user has picked it for this page
    return fittedTo(record, decodeScan(url, page, target_.context()), true);
}

} // namespace cuneiform::review
