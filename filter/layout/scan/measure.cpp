#include "layout/scan/measure.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

#include <bitset>
#include <utility>

namespace cuneiform::layout {
namespace {

using namespace model;

/// More than any real page has. Arranging takes time by the square of their number.
constexpr std::size_t mostLines = 3000;

bool sitsOnBaseline(char16_t character) {
    static const auto hanging = [] {
        constexpr std::u16string_view offBaseline = u"gjpqyQJруфдцщДЦЩçşţąęįų,;()[]/-–—\"'“”„«»*~•";
        std::bitset<0x10000> all;
        for (const char16_t each : offBaseline) {
            all.set(each);
        }
        return all;
    }();
    return !hanging[character];
}

double baselineOf(const std::vector<Mark>& marks) {
    std::vector<double> seated;
    std::vector<double> all;
    seated.reserve(marks.size());
    for (const Mark& mark : marks) {
        (sitsOnBaseline(mark.character) ? seated : all).push_back(mark.ink.y.to);
    }
    return median(seated.empty() ? std::move(all) : std::move(seated));
}

} // namespace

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
    std::size_t glyphs = 0;
    std::size_t placed = 0;
    bool varied = false;
    forEachParagraph(page, [&](const Paragraph& paragraph) {
        lines += std::max<std::size_t>(paragraph.lines.size(), 1);
        forEachRun(paragraph, [&](const Run& run) {
            const PixelBox* previous = nullptr;
            for (const Glyph& glyph : run.glyphs) {
                if (glyph.blank()) {
                    continue;
                }
                const PixelBox& box = glyph.box;
                const bool onScan = scan.width == 0 || (box.x < scan.width && box.y < scan.height);
                ++glyphs;
                placed +=
                    !box.empty() && onScan && (previous == nullptr || box != *previous) ? 1 : 0;
                varied = varied || (previous != nullptr && (box.width != previous->width ||
                                                            box.height != previous->height));
                previous = &box;
            }
        });
    });
    // Boxes that are all of one size are cells of a grid, and say nothing of the ink.
    return placed > 0 && placed * 4 >= glyphs * 3 && lines <= mostLines && (varied || placed < 6);
}

std::optional<ScanLine> measureLine(const Line& line, const Upright& upright, int skipped) {
    constexpr double typicalHeightInEms = 0.55;
    ScanLine measured;
    std::vector<double> heights;
    std::size_t count = 0;
    for (const Run& run : line.runs) {
        count += run.glyphs.size();
    }
    measured.marks.reserve(count);
    heights.reserve(count);
    bool startsWord = true;
    for (const Run& run : line.runs) {
        for (const Glyph& glyph : run.glyphs) {
            if (glyph.blank() || glyph.box.empty() || skipped-- > 0) {
                startsWord = true;
                continue;
            }
            const Rect ink = upright(glyph.box);
            measured.marks.push_back({glyph.character == softHyphen ? u'-' : glyph.character,
                                      run.format.bold, run.format.italic, startsWord, ink});
            measured.ink.include(ink);
            heights.push_back(ink.y.length());
            startsWord = false;
        }
    }
    if (measured.marks.empty()) {
        return std::nullopt;
    }
    measured.line = line;
    measured.baseline = baselineOf(measured.marks);
    measured.size = median(std::move(heights)) / typicalHeightInEms;
    measured.pen = measured.ink.x;
    return measured;
}

} // namespace cuneiform::layout
