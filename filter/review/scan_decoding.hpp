#pragma once

#include "files/folder.hpp"
#include "scan/fitting.hpp"
#include "writer/uno.hpp"

#include <com/sun/star/uno/XComponentContext.hpp>

namespace cuneiform::review {

using DecodedScan = scan::Found;

/// A damaged file gives no image.
/// @param page tells which of a TIFF's pages is wanted
DecodedScan decodeScan(const std::string& url, const model::Scan& page,
                       const writer::Reference<css::uno::XComponentContext>& context);

/// What tells a page's scan from other images.
struct ScanSearch {
    std::vector<files::Folder> folders;
    model::Scan stated;
    std::string source; ///< the name of the page's own file
    std::function<std::vector<model::PixelBox>()> words;
};

/// The best-named file that fits the words, or else that can be decoded. It is yet to be fitted.
DecodedScan findScan(const ScanSearch& search,
                     const writer::Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
