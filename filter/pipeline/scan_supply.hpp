#pragma once

#include "pipeline/options.hpp"
#include "scan/opening.hpp"

#include <mutex>

namespace cuneiform::pipeline {

/// @param url of the page's own file, which may be its scan too
scan::Found scanOf(const model::Page& page, const std::string& url, const Options& options,
                   const scan::Decoder& decode);

/// Finds the scans of a document's pages for layout, and tells which could not be had.
class ScanSupply {
public:
    /// @param urls where each page came from
    /// @param ready those that are open already, by page
    ScanSupply(const std::vector<std::string>& urls, const Options& options,
               const scan::Decoder& decode, std::map<std::size_t, scan::Found> ready)
        : urls_(urls), options_(options), decode_(decode), ready_(std::move(ready)) {}

    /// Otherwise `of` may need the office, and must be called on its thread.
    bool servesAnyThread(const model::Page& page, std::size_t index) const;

    /// Null if there is none.
    std::shared_ptr<const images::Image> of(const model::Page& page, std::size_t index);

    /// The missing scans of one file share a warning.
    std::vector<std::string> warnings(const model::Document& document) const;

private:
    const std::vector<std::string>& urls_;
    const Options& options_;
    const scan::Decoder& decode_;
    std::mutex mutex_; ///< for all below
    std::map<std::size_t, scan::Found> ready_;
    std::map<std::size_t, std::string> faults_;  ///< by page
    std::map<std::size_t, std::string> missing_; ///< the names that the pages give
};

} // namespace cuneiform::pipeline
