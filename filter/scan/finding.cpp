#include "scan/finding.hpp"

#include "files/ascii.hpp"
#include "files/formats.hpp"

#include <algorithm>
#include <charconv>

namespace cuneiform::scan {

std::vector<std::string> namesFor(const std::string& storedName, const std::string& source) {
    const auto stemOf = [](const std::string& name) { return name.substr(0, name.rfind('.')); };
    std::vector<std::string> names{storedName};
    std::vector<std::string_view> endings =
        files::tokensOf(files::formatWith(files::Format::Id::image).endings);
    // The last cannot be decoded, and is sought so that the user can be told.
    endings.insert(endings.end(), {".djvu", ".webp"});
    // Beside a file that names its image, a PDF is more likely to be our own result.
    endings.insert(endings.end(),
                   storedName.empty() &&
                           (files::lowerCase(source).ends_with(".xml") || source.ends_with(".gz"))
                       ? 1
                       : 0,
                   ".pdf");
    for (const std::string& stem :
         {stemOf(storedName), stemOf(source), files::withoutOwnSuffix(source)}) {
        for (const std::string_view ending : endings) {
            if (const std::string name = stem + std::string(ending);
                !stem.empty() && std::ranges::count(names, name) == 0) {
                names.push_back(name);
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

std::vector<files::Folder> foldersFor(const files::Folder& own, const std::string& named) {
    using files::Folder;
    return named.empty() ? std::vector{own}
                         : std::vector{own, Folder::named(named, own),
                                       Folder::named(named, Folder::working())};
}

} // namespace cuneiform::scan
