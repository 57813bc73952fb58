#pragma once

#include "doubts/record.hpp"
#include "review/scan_decoding.hpp"
#include "review/store.hpp"

#include <mutex>

namespace cuneiform::review {

/// Finds and keeps the scans of a document's pages.
class Scans {
public:
    explicit Scans(const Target& target) : target_(target) {}

    /// The latest is kept.
    DecodedScan of(std::size_t page, const doubts::PageRecord& record);

    /// The file is kept for the page only if it can be decoded, and fits.
    DecodedScan choose(std::size_t page, const doubts::PageRecord& record, const std::string& url);

private:
    DecodedScan find(std::size_t page, const doubts::PageRecord& record) const;
    DecodedScan decode(const std::string& url, const doubts::PageRecord& record) const;

    const Target& target_;
    std::mutex mutex_; ///< never held during a call into the office
    std::map<std::size_t, std::string> chosen_;
    std::pair<std::size_t, DecodedScan> latest_;
};

} // namespace cuneiform::review
