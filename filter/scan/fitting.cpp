#include "scan/fitting.hpp"

#include "model/walk.hpp"
#include "scan/placement.hpp"

#include <cstdio>

namespace cuneiform::scan {
namespace {

using namespace model;

/// How well one placement of an image agrees with the words.
class Agreement {
public:
    Agreement(const BmpReader& image, const Placement& placement, std::span<const PixelBox> words,
              bool wordsAreBoxed)
        : image_(image), placement_(placement) {
        constexpr std::size_t mostSamples = 120;
        constexpr int faintestInk = 32; // of 255, against the paper
        for (std::size_t at = 0; at < words.size(); at += words.size() / mostSamples + 1) {
            const PixelBox& word = words[at];
            const int contrast =
                contrastIn(word.x - 1, word.x + word.width + 1, word.y, word.y + word.height);
            ++words_;
            inked_ += contrast >= faintestInk ? 1 : 0;
            if (wordsAreBoxed && contrast >= faintestInk && at + 1 < words.size()) {
                addSpace(word, words[at + 1], contrast);
            }
        }
    }

    /// Another page of the same book has ink wherever this one has, so only the spaces tell them
    /// apart. About a quarter of them are clear by chance.
    bool holds() const { return inkedShare() >= 0.75 && clearShare() >= 0.55; }

    double score() const { return inkedShare() * clearShare(); }

    double inkedShare() const { return words_ == 0 ? 1 : inked_ / words_; }

    double clearShare() const {
        constexpr double fewestToTell = 8;
        return spaces_ < fewestToTell ? 1 : clear_ / spaces_;
    }

private:
    /// Between the lightest and the darkest of some rows, which suits light print on dark too.
    int contrastIn(int left, int right, int top, int bottom) const {
        constexpr int rows = 5;
        constexpr int mostColumns = 48;
        int lightest = 0;
        int darkest = 255;
        for (int row = 1; row <= rows; ++row) {
            // Each row starts elsewhere, so that no thin stroke is stepped over.
            const int step = (right - left) / mostColumns + 1;
            for (int x = left + row % step; x < right; x += step) {
                const auto [column, line] =
                    placement_.sourceOf(x, top + (bottom - top) * row / (rows + 1), image_);
                const int light = lightOf(image_.at(column, line));
                lightest = std::max(lightest, light);
                darkest = std::min(darkest, light);
            }
        }
        return lightest - darkest;
    }

    /// Only its middle half counts, since a box may be a little off.
    void addSpace(const PixelBox& word, const PixelBox& next, int contrast) {
        const int top = std::max(word.y, next.y);
        const int bottom = std::min(word.y + word.height, next.y + next.height);
        const int left = word.x + word.width;
        const int width = next.x - left;
        const int height = std::max(word.height, next.height);
        if ((bottom - top) * 3 > height && width * 6 > height && width < 2 * height) {
            ++spaces_;
            clear_ += contrastIn(left + width / 4, next.x - width / 4, top, bottom) * 2 < contrast
                          ? 1
                          : 0;
        }
    }

    const BmpReader& image_;
    Placement placement_;
    double words_ = 0;
    double inked_ = 0;
    double spaces_ = 0;
    double clear_ = 0;
};

std::string sizeText(int width, int height) {
    return std::to_string(width) + " x " + std::to_string(height);
}

} // namespace

std::vector<PixelBox> wordBoxesOf(const Page& page) {
    std::vector<PixelBox> boxes;
    const auto add = [&](const Line& line) {
        bool open = false;
        for (const Run& run : line.runs) {
            for (const Glyph& glyph : run.glyphs) {
                if (glyph.blank() || run.picture) {
                    open = false;
                } else if (!glyph.box.empty()) {
                    PixelBox& word =
                        std::exchange(open, true) ? boxes.back() : boxes.emplace_back(glyph.box);
                    word = unionOf(word, glyph.box);
                }
            }
        }
    };
    forEachParagraph(
        page, [&](const Paragraph& paragraph) { std::ranges::for_each(paragraph.lines, add); });
    return boxes;
}

Found fitted(std::shared_ptr<const ScanImage> image, const Scan& page,
             std::span<const PixelBox> words) {
    constexpr double beyondDoubt = 0.9;
    if (!image) {
        return {};
    }
    const BmpReader pixels(image->bmp);
    const std::string lead = "the scan " + image->name + " was not used: ";
    const std::vector<Placement> placements = placementsOf(pixels, page);
    if (placements.empty()) {
        return {{},
                lead + "it has " + sizeText(pixels.width(), pixels.height()) +
                    " pixels, and the page " + sizeText(page.width, page.height)};
    }
    const Placement* best = nullptr;
    double most = 0;
    for (auto placement = placements.begin(); placement != placements.end() && most < beyondDoubt;
         ++placement) {
        const Agreement agreement(pixels, *placement, words, page.wordsAreBoxed);
        if (const char* log = getenv("FITLOG")) {
            FILE* f = fopen(log, "a");
            fprintf(f, "%s %s %d %.2f %.2f %zu\n", page.name.c_str(), image->name.c_str(),
                    placement->turns, agreement.inkedShare(), agreement.clearShare(), words.size());
            fclose(f);
        }
        if (agreement.holds() && agreement.score() > most) {
            most = agreement.score();
            best = &*placement;
        }
    }
    if (best == nullptr) {
        return {{},
                lead + "its print is not where the file has its words, whichever way it is turned"};
    }
    if (*best == Placement{} && page.extent == Scan::Extent::stated) {
        return {std::move(image)};
    }
    return {std::make_shared<const ScanImage>(redrawn(*image, *best, page))};
}

} // namespace cuneiform::scan
