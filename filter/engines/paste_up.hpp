#pragma once

#include "images/bitmap.hpp"
#include "ocr/page.hpp"

namespace cuneiform::engines {

/// Scraps of a page, pasted in lines on a sheet of their own. An engine passes over a lone figure
/// in a cell, but reads it as a word of a line.
class PasteUp {
public:
    PasteUp(const images::Bitmap& page, const std::vector<model::PixelBox>& scraps);

    const images::Bitmap& sheet() const { return sheet_; }

    /// Gives the page each scrap that was surely read on the sheet, as a word at its own place.
    void giveBack(const ocr::ReadPage& read, ocr::ReadPage& page) const;

private:
    struct Scrap {
        model::PixelBox source;
        ocr::Box pasted;
    };

    std::vector<Scrap> scraps_;
    images::Bitmap sheet_;
};

} // namespace cuneiform::engines
