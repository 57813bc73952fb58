#include "review/scans.hpp"

#include "doubts/scan_file.hpp"
#include "review/origin.hpp"

namespace cuneiform::review {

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
    DecodedScan best;
    for (const files::Folder& folder : foldersOf(target_, page)) {
        DecodedScan scan = findScan(folder, record.scan, record.source, target_.context());
        if (scan.image) {
            return scan;
        }
        best.fault = best.fault.empty() ? scan.fault : best.fault;
    }
    return best;
}

DecodedScan Scans::decode(const std::string& url, const doubts::PageRecord& record) const {
    return decodeScan(url, doubts::withPageFromName(record.scan).pageNumber, target_.context());
}

} // namespace cuneiform::review
