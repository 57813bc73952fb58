#include "layout/structure/glyph_fit.hpp"

#include "model/letters.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

double centreOf(const GlyphShape& shape) {
    return (shape.left + shape.right) / 2;
}

/// Centres are measured, because ink spreads. Longer words have more votes.
/// @param steps in ems, from the centre of the glyph before
std::vector<double> sizesByWidth(std::span<const Mark> marks, const std::vector<double>& steps) {
    constexpr std::size_t lettersPerVote = 3;
    std::vector<double> sizes;
    sizes.reserve(marks.size() / lettersPerVote);
    for (std::size_t first = 0, end = 1; first < marks.size(); first = end++) {
        double ems = 0;
        for (; end < marks.size() && marks[end].followsClosely; ++end) {
            ems += steps[end];
        }
        if (const double length = marks[end - 1].ink.x.middle() - marks[first].ink.x.middle();
            length > 0 && ems > 0) {
            sizes.insert(sizes.end(), (end - first) / lettersPerVote, length / ems);
        }
    }
    return sizes;
}

} // namespace

void appendMarks(const Word& word, std::vector<Mark>& marks) {
    bool follows = word.runsOn() && !marks.empty();
    for (const Letter& letter : word.letters) {
        const bool printed = !letter.ink.empty() && !letter.picture;
        if (printed) {
            marks.push_back({letter.printed(), letter.bold, letter.italic, follows, letter.ink,
                             letter.format->smallCaps});
        }
        follows = printed && !word.spaced;
    }
}

std::vector<Mark> marksOf(const TextLine& line) {
    std::vector<Mark> marks;
    marks.reserve(line.weight + line.words.size());
    for (const Word& word : line.words) {
        appendMarks(word, marks);
    }
    return marks;
}

GlyphFit fitOf(std::span<const Mark> marks, Typeface typeface, const FontMetrics& metrics) {
    constexpr double worstError = 0.12; // a misread glyph counts for no more than this
    constexpr double lowestLetter = 0.4;
    constexpr std::size_t manyMarks = 40;
    constexpr double mostDistortion = 2;
    std::vector<GlyphShape> shapes;
    std::vector<double> steps(marks.size());
    std::vector<double> heights;
    shapes.reserve(marks.size());
    heights.reserve(marks.size());
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const Face face{typeface, marks[i].bold, marks[i].italic, marks[i].smallCaps};
        const GlyphShape& shape = shapes.emplace_back(metrics.shape(face, marks[i].character));
        if (i > 0) {
            steps[i] = shapes[i - 1].advance - centreOf(shapes[i - 1]) + centreOf(shape) +
                       metrics.kerning(face, marks[i - 1].character, marks[i].character);
        }
        if (shape.top - shape.bottom > lowestLetter && (i % 4 == 0 || marks.size() < manyMarks)) {
            heights.push_back(marks[i].ink.y.length() / (shape.top - shape.bottom));
        }
    }
    // Chinese signs that stand further apart than their height are spaced out, and no larger.
    constexpr double widestSquare = 1.15;
    const bool isSquare =
        std::ranges::count_if(marks, isUnspaced, &Mark::character) * 3 > std::ssize(marks);
    GlyphFit fit;
    fit.heightSize = std::max(median(std::move(heights), (10_pt).real()), 1.0);
    fit.size = std::clamp(median(sizesByWidth(marks, steps), fit.heightSize),
                          fit.heightSize / mostDistortion,
                          fit.heightSize * (isSquare ? widestSquare : mostDistortion));
    double errors = 0;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const double width = marks[i].ink.x.length() / fit.size;
        errors += std::min(std::abs(width - (shapes[i].right - shapes[i].left)), worstError);
        if (i > 0 && marks[i].followsClosely) {
            const double step = (marks[i].ink.x.middle() - marks[i - 1].ink.x.middle()) / fit.size;
            errors += std::min(std::abs(step - steps[i]), worstError);
        }
    }
    fit.error = errors / static_cast<double>(std::max<std::size_t>(marks.size(), 1));
    return fit;
}

Span penOf(std::span<const Word> words, Typeface typeface, double size,
           const FontMetrics& metrics) {
    const auto inked = [](const Letter& letter) { return !letter.ink.empty(); };
    const auto shapeOf = [&](const Letter& letter) {
        return metrics.shape({typeface, letter.bold, letter.italic, letter.format->smallCaps},
                             letter.printed());
    };
    const std::vector<Letter>& ending = words.back().letters;
    const GlyphShape first = shapeOf(*std::ranges::find_if(words.front().letters, inked));
    const GlyphShape last = shapeOf(*std::find_if(ending.rbegin(), ending.rend(), inked));
    const double from = words.front().box.x.from - first.left * size;
    return {from, std::max(from, words.back().box.x.to + (last.advance - last.right) * size)};
}

} // namespace cuneiform::layout
