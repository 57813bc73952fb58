#pragma once

#include "files/folder.hpp"
#include "model/document.hpp"
#include "model/scan_image.hpp"
#include "writer/uno.hpp"

#include <com/sun/star/uno/XComponentContext.hpp>

#include <memory>

namespace cuneiform::review {

/// Neither is set if there is no such file.
struct DecodedScan {
    std::shared_ptr<const model::ScanImage> image;
    std::string fault; ///< a sentence that names the file; a damaged one may give an image too
};

/// @param page of a TIFF, counted from 1
DecodedScan decodeScan(const std::string& url, int page,
                       const writer::Reference<css::uno::XComponentContext>& context);

/// The best of the folder's files that can be decoded.
/// @param source the name of the page's own file
DecodedScan findScan(const files::Folder& folder, const model::Scan& stated,
                     const std::string& source,
                     const writer::Reference<css::uno::XComponentContext>& context);

} // namespace cuneiform::review
