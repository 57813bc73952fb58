#include "doubts/scan_file.hpp"

#include "model/text.hpp"

#include <algorithm>
#include <cstring>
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
        for (const char16_t* suffix : {u".tif", u".tiff", u".png", u".bmp", u".jpg", u".jpeg"}) {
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

bool selectTiffPage(ImageFile& file, int page) {
    const bool little = file[0] == 'I';
    const auto number = [&](std::size_t at, std::size_t bytes) {
        std::size_t value = 0;
        for (std::size_t i = 0; i < bytes && at + bytes <= file.size(); ++i) {
            value = value << 8U | file[at + (little ? bytes - 1 - i : i)];
        }
        return value;
    };
    // Each page is a directory of 12-byte entries, followed by the place of the next.
    const auto linkAfter = [&](std::size_t link) {
        return number(link, 4) + 2 + 12 * number(number(link, 4), 2);
    };
    std::size_t link = 4;
    if (number(linkAfter(link), 4) == 0) {
        return true;
    }
    for (int skipped = 1; skipped < page && number(link, 4) != 0; ++skipped) {
        link = linkAfter(link);
    }
    const std::size_t last = linkAfter(link);
    if (number(link, 4) == 0 || last + 4 > file.size()) {
        return false;
    }
    std::memmove(&file[4], &file[link], 4);
    std::memset(&file[last], 0, 4);
    return true;
}

} // namespace cuneiform::doubts
