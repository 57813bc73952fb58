#include "programs/poppler.hpp"

#include "files/ascii.hpp"
#include "files/folder.hpp"
#include "programs/pdf_mending.hpp"

#include <charconv>
#include <cmath>
#include <fstream>
#include <future>
#include <map>
#include <mutex>

namespace cuneiform::programs {
namespace {

constexpr Program popplers(const char* name) {
    return {name, "poppler-utils"};
}

struct Passwords {
    std::mutex mutex;
    std::map<std::string, std::string> byUrl;
};

Passwords& passwords() {
    static Passwords kept;
    return kept;
}

using Columns = std::vector<std::string_view>;

/// 0 if there is none.
double numberAt(const Columns& columns, std::size_t at) {
    double value = 0;
    if (at < columns.size()) {
        std::from_chars(columns[at].data(), columns[at].data() + columns[at].size(), value);
    }
    return std::isfinite(value) ? value : 0;
}

/// Left, bottom, right and top.
struct StatedPage {
    std::array<double, 4> medium{};
    std::array<double, 4> crop{};
    int turns = 0;

    PdfPage shown() const {
        const double width = crop[2] - crop[0];
        const double height = crop[3] - crop[1];
        const std::array margins{crop[0] - medium[0], crop[1] - medium[1], medium[2] - crop[2],
                                 medium[3] - crop[3]};
        return {turns % 2 == 0 ? width : height, turns % 2 == 0 ? height : width, margins.at(turns),
                margins.at((turns + 3) % 4)};
    }
};

/// @param output the list of the file's images
void findScans(const Output& output, std::vector<PdfPage>& pages) {
    constexpr double mostOfThePage = 0.6;
    // Some scanners store a page in strips, so images of one resolution count together.
    struct Areas {
        double images = 0;
        double masks = 0;
    };
    std::map<std::pair<std::size_t, double>, Areas> areas;
    for (const std::string_view line : files::tokensOf(output.text(), "\n")) {
        // Page, number, kind, width, height, and near the end the resolutions, the size and its
        // ratio.
        const Columns columns = files::tokensOf(line);
        const double number = numberAt(columns, 0);
        if (columns.size() < 12 || number < 1 || number > static_cast<double>(pages.size())) {
            continue;
        }
        const double across = std::max(numberAt(columns, columns.size() - 4), 1.0);
        const double down = std::max(numberAt(columns, columns.size() - 3), 1.0);
        const auto index = static_cast<std::size_t>(number) - 1;
        Areas& area = areas[{index, across}];
        (columns[2].ends_with("mask") ? area.masks : area.images) +=
            72 * numberAt(columns, 3) / across * 72 * numberAt(columns, 4) / down;
        PdfPage& page = pages[index];
        if (area.images > mostOfThePage * page.width * page.height) {
            page.scanDpi = std::max({page.scanDpi, across, down});
        }
    }
    for (const auto& [key, area] : areas) {
        PdfPage& page = pages[key.first];
        page.scanIsOpaque = page.scanIsOpaque ||
                            area.images - area.masks > mostOfThePage * page.width * page.height;
    }
}

bool lacksItsEnd(const std::string& path, std::size_t size) {
    std::string tail(std::min<std::size_t>(size, 4096), '\0');
    std::ifstream(path, std::ios::binary)
        .seekg(-std::ssize(tail), std::ios::end)
        .read(tail.data(), std::ssize(tail));
    return tail.find("%%EOF") == std::string::npos;
}

} // namespace

bool isPdf(files::Bytes start) {
    const std::string_view text(reinterpret_cast<const char*>(start.data()),
                                std::min(start.size(), Pdf::headerRoom));
    const std::size_t at = text.find("%PDF-");
    return at == 0 || (at < text.size() && text[at - 1] == '\n' && !text.starts_with('<'));
}

Pdf::Pdf(const std::string& url) : path_(pathOf(url)) {
    if (const std::size_t size = files::sizeOf(url); lacksItsEnd(path_, size)) {
        constexpr std::size_t largestMended = std::size_t{1} << 30;
        std::vector<std::uint8_t> file =
            files::readFile(url, largestMended).value_or(std::vector<std::uint8_t>());
        if (size <= largestMended && mendCutPdf(file)) {
            cutAt_ = size;
            path_ = scratch_.emplace().write("mended.pdf", file);
        }
    }
    const std::lock_guard lock(passwords().mutex);
    if (const auto known = passwords().byUrl.find(url); known != passwords().byUrl.end()) {
        password_ = known->second;
    }
}

void Pdf::rememberPassword(const std::string& url, const std::string& password) {
    const std::lock_guard lock(passwords().mutex);
    passwords().byUrl[url] = password;
}

std::vector<std::string> Pdf::argumentsFor(int first, int last,
                                           std::vector<std::string> flags) const {
    if (!password_.empty()) {
        flags.insert(flags.end(), {"-upw", password_, "-opw", password_});
    }
    flags.insert(flags.end(), {"-f", std::to_string(first), "-l", std::to_string(last), path_});
    return flags;
}

std::vector<PdfPage> Pdf::pages(int most) const {
    auto images = std::async(std::launch::async, [&] {
        return run(popplers("pdfimages"), argumentsFor(1, most, {"-list"}),
                   {.limit = std::chrono::minutes(10)});
    });
    const std::vector<std::string> arguments = argumentsFor(1, most, {"-box"});
    Output output = run(popplers("pdfinfo"), arguments);
    if (!output.succeeded && output.complaints.find("Incorrect password") != std::string::npos) {
        throw PasswordNeeded(password_.empty() ? "the PDF needs a password"
                                               : "the password is wrong for this PDF");
    }
    if (!output.succeeded) {
        output = require(popplers("pdfinfo"), arguments);
    }
    // The title comes first, and may hold anything.
    const std::string_view text =
        output.text().substr(std::min(output.text().rfind("\nPages: "), output.text().size()));
    std::vector<StatedPage> stated(static_cast<std::size_t>(
        std::clamp<double>(numberAt(files::tokensOf(text.substr(0, 40)), 1), 0, most)));
    for (const std::string_view line : files::tokensOf(text, "\n")) {
        const Columns columns = files::tokensOf(line);
        const double number = numberAt(columns, 1);
        if (columns.size() < 4 || columns[0] != "Page" || number < 1 ||
            number > static_cast<double>(stated.size())) {
            continue;
        }
        StatedPage& page = stated[static_cast<std::size_t>(number) - 1];
        if (columns[2] == "rot:") {
            page.turns = static_cast<int>(std::clamp(numberAt(columns, 3) / 90, 0.0, 3.0));
        } else if (columns[2] == "MediaBox:" || columns[2] == "CropBox:") {
            (columns[2] == "CropBox:" ? page.crop : page.medium) =
                std::array{numberAt(columns, 3), numberAt(columns, 4), numberAt(columns, 5),
                           numberAt(columns, 6)};
        }
    }
    std::vector<PdfPage> pages(stated.size());
    std::ranges::transform(stated, pages.begin(), &StatedPage::shown);
    findScans(images.get(), pages);
    return pages;
}

Output Pdf::words(int first, int last) const {
    std::vector<std::string> arguments =
        argumentsFor(first, last, {"-bbox-layout", "-cropbox", "-enc", "UTF-8"});
    arguments.emplace_back("-");
    return require(popplers("pdftotext"), arguments);
}

Output Pdf::type(int first, int last) const {
    return require(popplers("pdftohtml"),
                   argumentsFor(first, last,
                                {"-xml", "-stdout", "-i", "-q", "-zoom",
                                 std::to_string(static_cast<int>(typeZoom)), "-noroundcoord",
                                 "-fontfullname", "-nodrm", "-enc", "UTF-8"}));
}

double Pdf::longerSideOf(int page) const {
    const Output output = run(popplers("pdfinfo"), argumentsFor(page, page, {}));
    // As in "Page 2 size: 595 x 842 pts". The title comes before it, and may hold anything.
    const std::string_view text = output.text();
    const Columns columns =
        files::tokensOf(text.substr(std::min(text.rfind("\nPages: "), text.size())));
    const auto at = static_cast<std::size_t>(std::ranges::find(columns, "size:") - columns.begin());
    return at + 3 < columns.size() && columns[at + 2] == "x"
               ? std::max(numberAt(columns, at + 1), numberAt(columns, at + 3))
               : 0;
}

std::vector<std::uint8_t> Pdf::netpbmOf(int page, int side, Drawing way) const {
    // Poppler stretches an image that ends on a pixel's edge by one pixel more, which blurs all of
    // it.
    constexpr double shortOfTheEdge = 0.3;
    std::vector<std::string> flags{"-cropbox", "-singlefile", "-scale-to", std::to_string(side)};
    flags.insert(flags.end(), way == Drawing::withoutAnnotations ? 1 : 0, "-hide-annotations");
    if (const double points = way == Drawing::pixelForPixel ? longerSideOf(page) : 0; points >= 1) {
        std::array<char, 32> dpi{};
        flags[2] = "-r";
        flags[3] = {dpi.data(),
                    std::to_chars(dpi.begin(), dpi.end(), 72 * (side - shortOfTheEdge) / points,
                                  std::chars_format::fixed, 6)
                        .ptr};
    }
    return require(popplers("pdftoppm"), argumentsFor(page, page, std::move(flags)),
                   {.expectedBytes = std::size_t{3} * side * side})
        .bytes;
}

} // namespace cuneiform::programs
