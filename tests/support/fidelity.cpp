#include "support/fidelity.hpp"

#include "model/walk.hpp"
#include "readers/ed/reader.hpp"
#include "support/loaded.hpp"

#include <iomanip>
#include <iostream>
#include <set>
#include <sstream>

namespace cuneiform::test {
namespace {

using namespace model;

/// In millimetres from the paper's top left corner.
struct Placed {
    std::string text;
    double left = 0;
    double right = 0;
    double baseline = 0;
};

void addWordsOf(const Line& line, const Scan& scan, std::vector<Placed>& words) {
    const std::size_t first = words.size();
    std::vector<double> bottoms;
    bool inWord = false;
    for (const Run& run : line.runs) {
        for (const Glyph& glyph : run.glyphs) {
            const PixelBox& box = glyph.box;
            if (glyph.blank() || box.empty() || run.picture) {
                inWord = false;
                continue;
            }
            const double x =
                (box.x + (box.y - scan.height / 2.0) * scan.skew) * 25.4 / scan.horizontalDpi;
            bottoms.push_back((box.y + box.height - (box.x - scan.width / 2.0) * scan.skew) * 25.4 /
                              scan.verticalDpi);
            Placed& word = inWord ? words.back() : words.emplace_back(Placed{.left = x});
            word.text += toUtf8({&glyph.character, 1});
            word.right = x + box.width * 25.4 / scan.horizontalDpi;
            inWord = true;
        }
    }
    std::ranges::sort(bottoms);
    for (std::size_t i = first; i < words.size(); ++i) {
        words[i].baseline = bottoms[bottoms.size() / 2];
    }
}

std::vector<Placed> scannedWords(const std::filesystem::path& file) {
    const Document document = ed::read(bytesOf(file));
    std::vector<Placed> words;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        for (const Line& line : paragraph.lines) {
            addWordsOf(line, document.pages.front().scan, words);
        }
    });
    return words;
}

/// The words of the first page, and the number of pages.
std::pair<std::vector<Placed>, int> printedWords(const std::filesystem::path& pdf) {
    constexpr double mmPerPoint = 25.4 / 72;
    constexpr double descent = 0.2; // of a word's box, in the Liberation fonts
    std::istringstream listing(outputOf("pdftotext -raw -bbox '" + pdf.string() + "' -"));
    std::vector<Placed> words;
    int pages = 0;
    for (std::string line; std::getline(listing, line);) {
        pages += line.find("<page ") != std::string::npos ? 1 : 0;
        const auto edge = [&](const char* name) {
            return std::stod(line.substr(line.find(name) + 6)) * mmPerPoint;
        };
        if (pages == 1 && line.find("<word ") != std::string::npos) {
            const std::size_t start = line.find('>') + 1;
            words.push_back({line.substr(start, line.rfind('<') - start), edge("xMin"),
                             edge("xMax"), edge("yMax") - descent * (edge("yMax") - edge("yMin"))});
        }
    }
    return {words, pages};
}

Fidelity compare(const std::vector<Placed>& scanned, const std::vector<Placed>& printed) {
    Fidelity sums;
    double count = 0;
    for (std::size_t i = 1; i + 1 < scanned.size(); ++i) {
        const Placed& word = scanned[i];
        if (word.text.size() < 4) {
            continue;
        }
        ++count;
        const Placed* nearest = nullptr;
        const auto distance = [&](const Placed& other) {
            return std::hypot(other.left - word.left, 20 * (other.baseline - word.baseline));
        };
        for (std::size_t j = 1; j + 1 < printed.size(); ++j) {
            const bool same =
                printed[j].text == word.text && (printed[j - 1].text == scanned[i - 1].text ||
                                                 printed[j + 1].text == scanned[i + 1].text);
            if (same && (nearest == nullptr || distance(printed[j]) < distance(*nearest))) {
                nearest = &printed[j];
            }
        }
        if (nearest != nullptr) {
            const double down = nearest->baseline - word.baseline;
            sums.onLine += std::abs(down) <= 1.5 ? 1 : 0;
            sums.inPlace += std::hypot(nearest->left - word.left, down) <= 1 ? 1 : 0;
            sums.trueWidth +=
                std::abs((nearest->right - nearest->left) / (word.right - word.left) - 1) <= 0.1
                    ? 1
                    : 0;
        }
    }
    return {100 * sums.onLine / count, 100 * sums.inPlace / count, 100 * sums.trueWidth / count};
}

void print(const std::string& name, const Fidelity& row) {
    std::cout << std::left << std::setw(28) << name << std::right << std::fixed
              << std::setprecision(1);
    for (const double value : {row.onLine, row.inPlace, row.trueWidth, row.onePage}) {
        std::cout << std::setw(10) << value;
    }
    std::cout << '\n';
}

} // namespace

Fidelity measureFidelity(const std::filesystem::path& folder, const std::string& layout) {
    std::set<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        if (entry.path().extension() == ".ed") {
            files.insert(entry.path());
        }
    }
    std::cout << "\nlayout=" << std::left << std::setw(21) << layout
              << "   on line  in place     width  one page\n";
    const auto count = static_cast<double>(files.size());
    Fidelity mean;
    for (const std::filesystem::path& file : files) {
        const auto [printed, pages] = printedWords(Loaded(file, "layout=" + layout).saveAs("pdf"));
        Fidelity page = compare(scannedWords(file), printed);
        page.onePage = pages == 1 ? 100 : 0;
        print(file.stem(), page);
        for (const auto measure :
             {&Fidelity::onLine, &Fidelity::inPlace, &Fidelity::trueWidth, &Fidelity::onePage}) {
            mean.*measure += page.*measure / count;
        }
    }
    print("mean", mean);
    return mean;
}

} // namespace cuneiform::test
