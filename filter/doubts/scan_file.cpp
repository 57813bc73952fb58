#include "doubts/scan_file.hpp"

#include "model/text.hpp"

#include <algorithm>
#include <charconv>
#include <iterator>
#include <tuple>

namespace cuneiform::doubts {
namespace {

using model::foldedName;

std::u16string foldedStemOf(const std::string& name) {
    return foldedName(name.substr(0, name.rfind('.')));
}

} // namespace

std::vector<std::string> scanCandidates(const std::vector<std::string>& folder,
                                        const std::string& storedName, const std::string& source) {
    std::vector<std::u16string> wanted{foldedName(storedName)};
    for (const std::string& name : {storedName, source}) {
        // The last few cannot be decoded, and are sought so that the user can be told.
        for (const char16_t* suffix :
             {u".tif", u".tiff", u".png", u".bmp", u".jpg", u".jpeg", u".pbm", u".pgm", u".ppm",
              u".pnm", u".gif", u".pcx", u".jp2", u".djvu", u".webp"}) {
            wanted.push_back(foldedStemOf(name) + suffix);
        }
    }
    const auto rankOf = [&](const std::string& name) {
        return std::ranges::find(wanted, foldedName(name));
    };
    std::vector<std::string> found;
    std::ranges::copy_if(folder, std::back_inserter(found),
                         [&](const std::string& name) { return rankOf(name) != wanted.end(); });
    std::ranges::sort(found, {}, [&](const std::string& name) {
        return std::tuple(rankOf(name), name != storedName, name);
    });
    return found;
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

} // namespace cuneiform::doubts
