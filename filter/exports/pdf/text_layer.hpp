#pragma once

#include "exports/pdf/pdf_objects.hpp"
#include "exports/scanned/scan_pages.hpp"

#include <map>

namespace cuneiform::exports {

/// In any locale.
std::string operandOf(double number);

/// Invisible text, in fonts whose letters are all blank and half an em wide. Each font says which
/// characters its codes stand for, so any script can be found and copied.
class TextLayer {
public:
    /// Draws a page's words in its scan's pixels, measured from the bottom left corner.
    std::string contentOf(const ScanPage& page);
    /// For the resources of all those pages.
    Json addFonts(PdfObjects& objects) const;

private:
    std::string show(const std::u32string& text, double size);

    std::map<char32_t, std::size_t> codes_;
    std::vector<char32_t> characters_;
};

} // namespace cuneiform::exports
