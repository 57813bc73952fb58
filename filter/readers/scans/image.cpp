#include "files/folder.hpp"
#include "images/image_type.hpp"
#include "images/tiff_view.hpp"
#include "readers/markup/limits.hpp"
#include "readers/scans/scans.hpp"
#include "readers/scans/text_layer.hpp"

namespace cuneiform::readers {

model::Document readImage(files::Bytes file, const std::string& url) {
    const std::optional<images::ImageType> type = images::imageTypeOf(file);
    const bool tiff = type == images::ImageType::tiff || type == images::ImageType::bigTiff;
    const images::TiffView view(file);
    const int pages = tiff ? view.pageCount(markup::limits::pages + 1) : 1;
    model::checkLimit(pages, markup::limits::pages, "pages", 0);
    model::Document document;
    for (int page = 0; page < pages; ++page) {
        addOwnPage({}, files::fileNameOf(url), true, document);
    }
    if (tiff && view.isCut()) {
        document.damage = {file.size(),
                           "the file is cut short after page " + std::to_string(pages)};
        document.reportDamage(pages > 0);
    }
    return document;
}

} // namespace cuneiform::readers
