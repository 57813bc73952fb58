#include "layout/geometry/upright.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

#include <utility>

namespace cuneiform::layout {
namespace {

using namespace model;

/// More than any real page has.
constexpr std::size_t mostLines = 6000;

/// Counts the glyphs whose word has a place of its own on the scan.
class BoxCount {
public:
    explicit BoxCount(const Scan& scan) : scan_(scan) {}

    void add(const Line& line) {
        bool wordPlaced = false;
        for (const Run& run : line.runs) {
            for (const Glyph& glyph : run.glyphs) {
                wordPlaced = !glyph.blank() && (isNew(glyph.box) || wordPlaced);
                glyphs_ += glyph.blank() ? 0 : 1;
                placed_ += wordPlaced ? 1 : 0;
            }
        }
    }

    /// Boxes that are all of one size are cells of a grid, and say nothing of the ink.
    bool isEnough() const {
        constexpr std::size_t fewToTell = 6;
        return placed_ > 0 && placed_ * 4 >= glyphs_ * 3 && (varied_ || boxes_ < fewToTell);
    }

private:
    bool isNew(const PixelBox& box) {
        const bool onScan = scan_.width == 0 || (box.x < scan_.width && box.y < scan_.height);
        if (box.empty() || !onScan || box == last_) {
            return false;
        }
        varied_ =
            varied_ || (boxes_ > 0 && (box.width != last_.width || box.height != last_.height));
        ++boxes_;
        last_ = box;
        return true;
    }

    const Scan& scan_;
    PixelBox last_;
    std::size_t glyphs_ = 0;
    std::size_t placed_ = 0;
    std::size_t boxes_ = 0;
    bool varied_ = false;
};

} // namespace

PixelBox Upright::onScan(const Rect& box) const {
    const double right = -(pixelsDown(box.y.middle()) - scan_.height / 2.0) * scan_.skew;
    const double down = (pixelsAcross(box.x.middle()) - scan_.width / 2.0) * scan_.skew;
    return pixelBoxOf(pixelsAcross(box.x.from) + right, pixelsDown(box.y.from) + down,
                      pixelsAcross(box.x.to) + right, pixelsDown(box.y.to) + down);
}

Rect Upright::operator()(const PixelBox& box) const {
    const double centreX = box.x + box.width / 2.0 - scan_.width / 2.0;
    const double centreY = box.y + box.height / 2.0 - scan_.height / 2.0;
    const double x = box.x + centreY * scan_.skew;
    const double y = box.y - centreX * scan_.skew;
    return {{x * across_, (x + box.width) * across_}, {y * down_, (y + box.height) * down_}};
}

Size Upright::scanSize() const {
    return {Twips{scan_.width * twipsPerInch / scan_.horizontalDpi},
            Twips{scan_.height * twipsPerInch / scan_.verticalDpi}};
}

Rect inkOf(const Block& block, const Upright& upright) {
    Rect ink;
    forEachParagraph(block, [&](const Paragraph& paragraph) {
        if (!paragraph.ruleBox.empty()) {
            ink.include(upright(paragraph.ruleBox));
        }
        forEachRun(paragraph, [&](const Run& run) {
            for (const Glyph& glyph : run.glyphs) {
                if (!glyph.box.empty() && !glyph.blank()) {
                    ink.include(upright(glyph.box));
                }
            }
        });
    });
    return ink;
}

bool hasTrustworthyBoxes(const Page& page) {
    const Scan& scan = page.scan;
    const auto sensible = [](int dpi) { return dpi >= 50 && dpi <= 4800; };
    if (!sensible(scan.horizontalDpi) || !sensible(scan.verticalDpi) || std::abs(scan.skew) > 0.5 ||
        std::ranges::count(page.sections, true, &Section::startsSheet) > 1) {
        return false;
    }
    std::size_t lines = 0;
    BoxCount count(scan);
    forEachParagraph(page, [&](const Paragraph& paragraph) {
        lines += std::max<std::size_t>(paragraph.lines.size(), 1);
        if (lines <= mostLines) {
            std::ranges::for_each(paragraph.lines, [&](const Line& line) { count.add(line); });
        }
    });
    return lines <= mostLines && count.isEnough();
}

} // namespace cuneiform::layout
