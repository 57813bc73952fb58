#include "programs/djvulibre.hpp"

#include "files/folder.hpp"

namespace cuneiform::programs {

bool isDjvu(files::Bytes start) {
    const std::string_view text(reinterpret_cast<const char*>(start.data()), start.size());
    return text.size() > 16 && text.starts_with("AT&TFORM") && text.substr(12, 3) == "DJV";
}

Djvu::Djvu(const std::string& url) : path_(pathOf(url)) {
    // A document of several pages starts with its directory, whose first bit says that it is
    // bundled.
    constexpr std::size_t flagsAt = 24;
    const auto start = files::readFile(url, flagsAt + 1).value_or(std::vector<std::uint8_t>());
    if (start.size() <= flagsAt ||
        (start[15] == 'M' &&
         (!std::equal(&start[16], &start[20], "DIRM") || start[flagsAt] < 0x80))) {
        throw Failure("its pages are in other files; djvmcvt -b bundles them into one");
    }
}

Output Djvu::words() const {
    return run({"djvutoxml", "djvulibre-bin"}, {"--with-text", path_},
               {.limit = std::chrono::minutes(10)});
}

std::vector<std::uint8_t> Djvu::netpbmOf(int page, int side) const {
    const std::string length = std::to_string(side);
    return require({"ddjvu", "djvulibre-bin"}, {"-format=pnm", "-page=" + std::to_string(page),
                                                "-size=" + length + 'x' + length, path_})
        .bytes;
}

} // namespace cuneiform::programs
