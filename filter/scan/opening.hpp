#pragma once

#include "files/folder.hpp"
#include "scan/fitting.hpp"

#include <functional>

/// A page's pixels, whether they lie in an image file, a page of a TIFF, a PDF or a DjVu document.
namespace cuneiform::scan {

/// The office's libraries for TIFF, PNG, JPEG, BMP, GIF and PCX. It gives no pixels if it fails,
/// and may be called only on the thread that opens the scan.
using Decoder = std::function<images::Image(const std::vector<std::uint8_t>&)>;

/// What a file is to the page whose scan it holds.
enum class Holder : std::uint8_t {
    companion, ///< it lies beside the file that has the page's words
    source,    ///< it is that file
    typeset,   ///< it is, and the page has true text, so that no engine will want its pixels too
};

/// A damaged file gives no image.
/// @param page tells which of the file's pages is wanted, and how large one is to be drawn
Found open(const std::string& url, const model::Scan& page, const Decoder& decode,
           Holder holder = Holder::companion);

/// Whether it is a PDF or a DjVu file. A program draws those, so any thread may open their pages.
bool isDrawn(const std::string& url);

/// What tells a page's scan from other images.
struct Search {
    std::vector<files::Folder> folders;
    model::Scan stated;
    std::string source; ///< the name of the page's own file
    std::function<std::vector<model::PixelBox>()> words;
};

/// The best-named file that fits the words, or else that can be decoded. It is yet to be fitted.
Found find(const Search& search, const Decoder& decode);

} // namespace cuneiform::scan
