#pragma once

#include "ocr/page.hpp"

namespace cuneiform::ocr {

/// The page's scan, without its name.
struct Measure {
    model::Scan scan;
    double pixels = 1; ///< to a unit of the file
    double em = 0;     ///< of the body type, in units of the file

    model::PixelBox boxOf(const Box& box) const;
    model::Twips lengthOf(double units) const;
};

/// A resolution that is missing, or that would make the type absurd, is inferred from that type.
Measure measure(const ReadPage& page);

/// Whether it runs up or down the page.
bool isTurned(const ReadLine& line);

} // namespace cuneiform::ocr
