#pragma once

#include "record/record.hpp"
#include "review/service/store.hpp"
#include "scan/opening.hpp"

#include <mutex>

namespace cuneiform::review {

scan::Decoder decoderOf(const writer::Reference<css::uno::XComponentContext>& context);

/// Finds and keeps the scans of a document's pages.
class Scans {
public:
    explicit Scans(const Target& target) : target_(target) {}

    /// The latest is kept.
    scan::Found of(std::size_t page, const record::PageRecord& record);

    /// The file is kept for the page only if it can be decoded.
    scan::Found choose(std::size_t page, const record::PageRecord& record, const std::string& url);

private:
    scan::Found find(std::size_t page, const record::PageRecord& record) const;
    scan::Found decode(const std::string& url, const record::PageRecord& record) const;

    const Target& target_;
    std::mutex mutex_; ///< never held during a call into the office
    std::map<std::size_t, std::string> chosen_;
    std::pair<std::size_t, scan::Found> latest_;
};

} // namespace cuneiform::review
