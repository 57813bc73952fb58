#include "scan/finding.hpp"

#include "model/text.hpp"

#include <algorithm>
#include <charconv>

namespace cuneiform::scan {

std::vector<std::string> namesFor(const std::string& storedName, const std::string& source) {
    const auto stemOf = [](const std::string& name) { return name.substr(0, name.rfind('.')); };
    std::vector<std::string> names{storedName};
    for (const std::string& stem :
         {stemOf(storedName), stemOf(source), model::withoutOwnSuffix(source)}) {
        // The last few cannot be decoded, and are sought so that the user can be told.
        for (const char* suffix : {".tif", ".tiff", ".png", ".bmp", ".jpg", ".jpeg", ".pbm", ".pgm",
                                   ".ppm", ".pnm", ".gif", ".pcx", ".jp2", ".djvu", ".webp"}) {
            if (!stem.empty() && std::ranges::count(names, stem + suffix) == 0) {
                names.push_back(stem + suffix);
            }
        }
    }
    return names;
}

model::Scan withPageFromName(model::Scan scan) {
    const std::size_t open = scan.name.rfind('[');
    if (open != std::string::npos && scan.name.ends_with(']')) {
        const char* const end = &scan.name.back();
        std::uint16_t index = 0;
        if (const auto [stop, error] = std::from_chars(&scan.name[open + 1], end, index);
            error == std::errc() && stop == end) {
            scan.pageNumber = index + 1;
            scan.name.erase(open);
        }
    }
    return scan;
}

} // namespace cuneiform::scan
