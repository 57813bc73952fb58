#include "scan/fitting.hpp"

#include "model/walk.hpp"
#include "scan/placement.hpp"

namespace cuneiform::scan {
namespace {

using namespace model;

/// The light in a patch of the image, each out of 255.
struct Tone {
    int lightest = 0;
    int darkest = 255;
    double mean = 0;
};

/// How well one placement of an image agrees with the words.
class Agreement {
public:
    Agreement(const images::Bitmap& image, const Placement& placement,
              std::span<const PixelBox> words, bool wordsAreBoxed)
        : image_(image), placement_(placement) {
        constexpr std::size_t mostSamples = 120;
        constexpr int faintestInk = 32; // against the paper
        for (std::size_t at = 0; at < words.size(); at += words.size() / mostSamples + 1) {
            const PixelBox& word = words[at];
            const Tone tone =
                toneOf(word.x - 1, word.x + word.width + 1, word.y, word.y + word.height);
            const bool inked = tone.lightest - tone.darkest >= faintestInk;
            ++words_;
            inked_ += inked ? 1 : 0;
            if (wordsAreBoxed && inked && at + 1 < words.size()) {
                addSpace(word, words[at + 1], tone);
            }
        }
    }

    /// Another page of the same book has ink wherever this one has, so only the spaces tell them
    /// apart. By chance up to half of them are clear, and on a right scan 70% or more.
    bool holds() const { return inkedShare() >= 0.75 && clearShare() >= 0.6; }

    double score() const { return inkedShare() * clearShare(); }

private:
    double inkedShare() const { return words_ == 0 ? 1 : inked_ / words_; }

    double clearShare() const {
        constexpr double fewestToTell = 8;
        return spaces_ < fewestToTell
                   ? 1
                   : std::max(std::ranges::max(light_), std::ranges::max(dark_)) / spaces_;
    }
    /// In heights of a word. CuneiForm's boxes lie beside their letters on some skewed pages.
    static constexpr std::array shifts{-0.5, -0.25, 0.0, 0.25, 0.5};

    Tone toneOf(int left, int right, int top, int bottom) const {
        constexpr int rows = 5;
        constexpr int mostColumns = 48;
        Tone tone;
        int count = 0;
        for (int row = 1; row <= rows; ++row) {
            // Each row starts elsewhere, so that no thin stroke is stepped over.
            const int step = (right - left) / mostColumns + 1;
            for (int x = left + row % step; x < right; x += step, ++count) {
                const auto [column, line] =
                    placement_.sourceOf(x, top + (bottom - top) * row / (rows + 1), image_);
                const int light = images::lightOf(image_.at(column, line));
                tone = {std::max(tone.lightest, light), std::min(tone.darkest, light),
                        tone.mean + light};
            }
        }
        tone.mean /= std::max(count, 1);
        return tone;
    }

    /// A space is clear if its middle has under half the word's ink, which allows for a tint.
    void addSpace(const PixelBox& word, const PixelBox& next, const Tone& print) {
        const int top = std::max(word.y, next.y);
        const int bottom = std::min(word.y + word.height, next.y + next.height);
        const int width = next.x - word.x - word.width;
        const int height = std::max(word.height, next.height);
        if ((bottom - top) * 3 <= height || width * 6 <= height || width >= 2 * height) {
            return;
        }
        ++spaces_;
        for (std::size_t at = 0; at < shifts.size(); ++at) {
            const int right = next.x + static_cast<int>(shifts.at(at) * height);
            const double mean =
                toneOf(right - width + width / 6, right - width / 6, top, bottom).mean;
            light_.at(at) += 2 * mean > print.mean + print.lightest ? 1 : 0;
            dark_.at(at) += 2 * mean < print.mean + print.darkest ? 1 : 0;
        }
    }

    const images::Bitmap& image_;
    Placement placement_;
    double words_ = 0;
    double inked_ = 0;
    double spaces_ = 0;
    std::array<double, shifts.size()>
        light_{}; ///< clear spaces at each shift, if the paper is light
    std::array<double, shifts.size()> dark_{};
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

Found fitted(std::shared_ptr<const images::Image> image, const Scan& page,
             std::span<const PixelBox> words) {
    constexpr double beyondDoubt = 0.9;
    if (!image) {
        return {};
    }
    const images::Bitmap& pixels = image->pixels;
    const std::string lead = "the scan " + image->name + " was not used: ";
    const std::vector<Placement> placements = placementsOf(pixels, page);
    if (placements.empty()) {
        return {{},
                lead + "it has " + sizeText(pixels.width(), pixels.height()) +
                    " pixels, and the page " + sizeText(page.width, page.height)};
    }
    const Placement* best = nullptr;
    double most = -1;
    for (auto placement = placements.begin(); placement != placements.end() && most < beyondDoubt;
         ++placement) {
        const Agreement agreement(pixels, *placement, words, page.wordsAreBoxed);

        if ((agreement.holds() || image->isThePage) &&
            agreement.score() >
                most + (image->isThePage && best != nullptr && !agreement.holds() ? 0.25 : 0)) {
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
    const auto upright = std::make_shared<images::Image>(redrawn(*image, *best, page));
    upright->name = image->name;
    upright->turns = best->turns;
    return {upright};
}

} // namespace cuneiform::scan
