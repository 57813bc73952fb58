#include "files/folder.hpp"
#include "model/letters.hpp"
#include "ocr/logical_order.hpp"
#include "ocr/turning.hpp"
#include "readers/markup/limits.hpp"
#include "readers/scans/pdf_type.hpp"
#include "readers/scans/scans.hpp"
#include "readers/scans/text_layer.hpp"

#include <cmath>
#include <future>

namespace cuneiform::readers {
namespace {

using programs::PdfPage;

/// A scan's own, unless that is too coarse to read or the page too large to hold.
double dpiFor(const PdfPage& page) {
    constexpr double usual = 300;
    constexpr double coarsest = 190;
    constexpr double finest = 600;
    constexpr double mostPixels = 40e6;
    constexpr double longestSide = 14000;
    const double own = page.scanDpi < coarsest ? usual : std::min(page.scanDpi, finest);
    return std::min({own, 72 * std::sqrt(mostPixels / (page.width * page.height)),
                     72 * longestSide / std::max(page.width, page.height)});
}

ocr::Box boxOfText(const markup::Node& element) {
    return {element.number("xmin"), element.number("ymin"), element.number("xmax"),
            element.number("ymax")};
}

/// Word gives the bullets of the fonts Symbol and Wingdings by their private codes.
void nameBullet(ocr::ReadWord& word) {
    static const std::map<char16_t, char16_t> bullets{
        {0xF0B7, u'•'}, {0xF0A7, u'▪'}, {0xF0D8, u'➢'}, {0xF0FC, u'✓'}, {0xF076, u'❖'}};
    if (const auto known = bullets.find(word.letters.front().character);
        known != bullets.end() && word.letters.size() == 1) {
        word.letters.front().character = known->second;
    }
}

void addBlocks(const markup::Node& element, ocr::ReadPage& page) {
    if (element.name == "block" || page.paragraphs.empty()) {
        page.paragraphs.emplace_back();
    }
    if (element.name != "line") {
        std::ranges::for_each(element.children,
                              [&](const markup::Node& child) { addBlocks(child, page); });
        return;
    }
    ocr::ReadLine line;
    for (const markup::Node& word : element.children) {
        std::ranges::move(ocr::wordsOf(ocr::lettersOf(word.allText(), {}), boxOfText(word)),
                          std::back_inserter(line.words));
    }
    // A place where a word could have been divided is no word.
    const auto isUnusedHyphen = [&](const ocr::ReadWord& word) {
        return ocr::textOf(word.letters) == std::u16string{model::softHyphen} &&
               (line.words.size() == 1 || &word != &line.words.back());
    };
    std::erase_if(line.words, isUnusedHyphen);
    ocr::addLine(std::move(line), page.paragraphs.back());
}

/// From points to the pixels of the page as it will be drawn.
void setInPixels(ocr::ReadPage& page, const PdfPage& sheet) {
    const double longer = std::max(sheet.width, sheet.height);
    const double scale = std::max(std::round(longer * dpiFor(sheet) / 72), 1.0) / longer;
    const auto scaled = [&](ocr::Box& box) {
        box = {box.left * scale, box.top * scale, box.right * scale, box.bottom * scale};
    };
    forEachLine(page, [&](ocr::ReadLine& line, const ocr::ReadLine* /*next*/) {
        scaled(line.box);
        std::ranges::for_each(line.words, scaled, &ocr::ReadWord::box);
    });
    constexpr double roundingError = 1e-6;
    page.box = {0, 0, std::ceil(sheet.width * scale - roundingError),
                std::ceil(sheet.height * scale - roundingError)};
    page.across = page.down = 72 * scale;
}

class PdfReader {
public:
    explicit PdfReader(const std::string& url)
        : pdf_(url), name_(files::fileNameOf(url)), sheets_(pdf_.pages(markup::limits::pages + 1)) {
        model::checkLimit(sheets_.size(), markup::limits::pages, "pages", 0);
        for (PdfPage& sheet : sheets_) {
            if (std::min(sheet.width, sheet.height) < 1 ||
                std::max(sheet.width, sheet.height) > 1e9) {
                sheet = {model::a4.width.points(), model::a4.height.points()};
            }
        }
    }

    model::Document read() {
        constexpr int pagesAtOnce = 32;
        for (int first = 1; first <= std::ssize(sheets_); first += pagesAtOnce) {
            readPages(first, std::min(first + pagesAtOnce - 1, static_cast<int>(sheets_.size())));
        }
        if (const std::optional<std::size_t> end = pdf_.cutAt()) {
            document_.damage = {*end, "the file is cut short; " + std::to_string(sheets_.size()) +
                                          " of its pages were found"};
            document_.reportDamage(!sheets_.empty());
        }
        if (sheets_.empty()) {
            throw model::ReadError(0, "the PDF has no page");
        }
        return std::move(document_);
    }

private:
    /// A page that Poppler fails on costs only itself.
    void readPages(int first, int last) {
        std::vector<ocr::ReadPage> pages;
        std::optional<PdfType> type;
        std::string fault;
        try {
            const bool allScanned =
                std::all_of(&sheets_[first - 1], &sheets_[last - 1] + 1, isScan);
            auto runs = std::async(std::launch::async, [&] {
                return allScanned ? programs::Output{} : pdf_.type(first, last);
            });
            parseOutput(pdf_.words(first, last).text(), [&](const markup::Node& root) {
                const markup::Node* all = root.find("doc");
                for (const markup::Node& page :
                     all != nullptr ? std::span(all->children) : std::span<const markup::Node>()) {
                    if (page.name == "page") {
                        addBlocks(page, pages.emplace_back());
                    }
                }
            });
            type.emplace(runs.get().text());
        } catch (const programs::Missing&) {
            throw;
        } catch (const programs::Failure& error) {
            fault = error.what();
        }
        if (std::ssize(pages) != last - first + 1 && first < last) {
            for (int page = first; page <= last; ++page) {
                readPages(page, page);
            }
            return;
        }
        if (pages.empty()) {
            document_.warnings.push_back("page " + std::to_string(first) +
                                         ": its text cannot be read" +
                                         (fault.empty() ? "" : ": " + fault));
        }
        pages.resize(last - first + 1);
        for (int page = first; page <= last; ++page) {
            add(std::move(pages[page - first]), page, type ? &*type : nullptr);
        }
    }

    /// A slide's background is coarser than any scan.
    static bool isScan(const PdfPage& sheet) { return sheet.scanIsOpaque && sheet.scanDpi >= 200; }

    void add(ocr::ReadPage page, int number, const PdfType* type) {
        const PdfPage& sheet = sheets_[number - 1];
        const int turns = ocr::turnsToUpright(page);
        // An engine's layer has no true type. It is hidden, or lies under the scan.
        int balance = 0;
        if (type != nullptr && turns == 0 && !isScan(sheet)) {
            forEachWord(page, [&](ocr::ReadWord& word) {
                balance += type->apply(word, number, sheet) ? 1 : -1;
            });
        }
        page.boxesAreCells = true;
        if (balance > 0) {
            forEachLine(page, [](ocr::ReadLine& line, const ocr::ReadLine* /*next*/) {
                joinScripts(line);
            });
        }
        forEachLine(page, [](ocr::ReadLine& line, const ocr::ReadLine* /*next*/) {
            ocr::putInLogicalOrder(line);
            nameBullet(line.words.front());
        });
        setInPixels(page, sheet);
        ocr::turn(page, turns);
        addOwnPage(std::move(page), name_, sheet.scanDpi > 0, document_);
        if (balance > 0) {
            document_.pages.back().recognition.typeSource = model::TypeSource::fonts;
        }
    }

    programs::Pdf pdf_;
    std::string name_;
    std::vector<PdfPage> sheets_;
    model::Document document_;
};

} // namespace

model::Document readPdf(const std::string& url) {
    return PdfReader(url).read();
}

} // namespace cuneiform::readers
