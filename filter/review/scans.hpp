#pragma once

#include "doubts/scan_image.hpp"
#include "review/store.hpp"

#include <map>
#include <memory>
#include <mutex>

namespace cuneiform::review {

/// Finds and decodes the scans of a document's pages.
class Scans {
public:
    using Pixels = std::shared_ptr<const doubts::ImageFile>;

    explicit Scans(const Target& target) : target_(target) {}

    /// The scan as an uncompressed BMP, or null. The latest is kept.
    Pixels of(std::size_t page, const doubts::PageRecord& record);

    /// False if the file is not a scan that holds the page.
    bool choose(std::size_t page, const doubts::PageRecord& record, const std::string& url);

private:
    Pixels find(std::size_t page, const doubts::PageRecord& record) const;
    Pixels decode(const std::string& url, int tiffPage) const;

    const Target& target_;
    std::mutex mutex_; ///< never held during a call into the office
    std::map<std::size_t, std::string> chosen_;
    std::pair<std::size_t, Pixels> latest_;
};

} // namespace cuneiform::review
