#pragma once

#include "exports/pdf/pdf_objects.hpp"
#include "files/fields.hpp"
#include "images/bitmap.hpp"

namespace cuneiform::exports {

/// A band of a scan, across its whole width. Places are shares of its height, from the top.
struct ImageBand {
    std::string reference;
    double top = 0;
    double height = 1;
};

/// A scan in the very coding that its file has, where PDF knows that: JPEG, JPEG 2000, PNG and
/// Group 4. Nothing for any other.
std::vector<ImageBand> addCodedImage(files::Bytes file, int page, PdfObjects& objects);

/// Without loss, unless `asJpeg` allows that for a photograph.
std::vector<ImageBand> addPixels(const images::Bitmap& pixels, bool asJpeg, PdfObjects& objects);

} // namespace cuneiform::exports
