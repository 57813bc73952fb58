#include "pipeline/patching.hpp"

#include "model/letters.hpp"
#include "model/walk.hpp"
#include "pipeline/read_words.hpp"
#include "record/record.hpp"
#include "scan/cutting.hpp"

#include <algorithm>

namespace cuneiform::pipeline {

using namespace model;

namespace {

/// A region may cut through letters, and an engine needs paper round them. Stored patches rely on
/// this margin.
PixelBox cuttingFor(const PixelBox& box) {
    const layout::Rect cut = rectOf(box).widened(12);
    return model::pixelBoxOf(cut.x.from, cut.y.from, cut.x.to, cut.y.to);
}

/// The paragraphs of a patch, with the words of its own box. An engine reads rules as bars and
/// dashes.
Blocks textOf(const Scan::Patch& patch) {
    const Page read = placedAt(cuttingFor(patch.box), engines::pageStoredIn(patch.reading));
    Blocks blocks;
    forEachParagraph(read, [&](const Paragraph& paragraph) {
        Paragraph fresh{.format = paragraph.format};
        for (Line line : paragraph.lines) {
            std::vector<WordReading> words = wordsIn(line);
            std::erase_if(words, [&](const WordReading& word) {
                return !record::holdsCentreOf(patch.box, word.box) ||
                       word.text.find_first_not_of(u"|_") == std::u16string::npos;
            });
            std::erase_if(line.runs, [](const Run& run) { return run.picture.has_value(); });
            keepOnly(words, line);
            fresh.lines.insert(fresh.lines.end(), line.runs.empty() ? 0 : 1, line);
        }
        if (!fresh.lines.empty()) {
            blocks.push_back({std::move(fresh)});
        }
    });
    return blocks;
}

void clearBox(const PixelBox& box, Line& line) {
    std::vector<WordReading> inside = wordsIn(line);
    std::erase_if(inside,
                  [&](const WordReading& word) { return !record::holdsCentreOf(box, word.box); });
    for (Run& run : line.runs) {
        std::erase_if(run.glyphs, [&](const Glyph& glyph) {
            return run.picture ? record::holdsCentreOf(box, glyph.box)
                               : !glyph.blank() &&
                                     std::ranges::any_of(inside, [&](const WordReading& word) {
                                         return word.box.holds(glyph.box);
                                     });
        });
    }
    std::erase_if(line.runs, [](const Run& run) { return run.glyphs.empty(); });
}

} // namespace

std::optional<Scan::Patch> readRegion(const images::Image& image, const Scan& scan,
                                      const PixelBox& box, engines::Request request) {
    request.isRegion = true;
    const images::Image part{scan::Cutting(image.pixels, cuttingFor(box)).take(),
                             1.0 * scan.horizontalDpi, 1.0 * scan.verticalDpi};
    Scan::Patch patch{box, engines::recognise(part, request).page.scan.reading};
    return textOf(patch).empty() ? std::nullopt : std::optional(std::move(patch));
}

void applyPatch(const Scan::Patch& patch, Page& page) {
    forEachParagraph(page, [&](Paragraph& paragraph) {
        std::ranges::for_each(paragraph.lines, [&](Line& line) { clearBox(patch.box, line); });
    });
    std::ranges::move(textOf(patch), std::back_inserter(page.sections.back().flows.back()));
    std::erase_if(page.scan.patches,
                  [&](const Scan::Patch& earlier) { return patch.box.holds(earlier.box); });
    page.scan.patches.push_back(patch);
}

} // namespace cuneiform::pipeline
