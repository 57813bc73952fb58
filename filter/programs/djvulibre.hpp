#pragma once

#include "files/fields.hpp"
#include "programs/running.hpp"

namespace cuneiform::programs {

bool isDjvu(files::Bytes start);

/// A DjVu document, through DjVuLibre's programs. Each call may throw Failure.
class Djvu {
public:
    /// An indirect document is refused, since it names other files.
    explicit Djvu(const std::string& url);

    /// Each page's size, resolution and words, as DjVuXML.
    Output words() const;

    /// @param page from 1
    /// @param side the longer one, in pixels
    std::vector<std::uint8_t> netpbmOf(int page, int side) const;

private:
    std::string path_;
};

} // namespace cuneiform::programs
