#pragma once

#include "pipeline/binder.hpp"
#include "review/scan_decoding.hpp"

namespace cuneiform::component {

/// Finds the scans of a binder's pages for layout, and tells which could not be had.
class ScanSupply {
public:
    ScanSupply(const pipeline::Binder& binder,
               const writer::Reference<css::uno::XComponentContext>& context)
        : binder_(binder), context_(context) {}

    /// Null if there is none.
    std::shared_ptr<const model::ScanImage> of(const model::Page& page, std::size_t index);

    /// The missing scans of one file share a warning.
    std::vector<std::string> warnings(const model::Document& document) const;

private:
    const pipeline::Binder& binder_;
    writer::Reference<css::uno::XComponentContext> context_;
    std::map<std::size_t, std::string> faults_;  ///< by page
    std::map<std::size_t, std::string> missing_; ///< the names that the pages give
    bool namedFolderExists_ = false;
};

} // namespace cuneiform::component
