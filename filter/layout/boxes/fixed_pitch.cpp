#include "layout/boxes/fixed_pitch.hpp"

#include "layout/geometry/geometry.hpp"
#include "model/fonts.hpp"
#include "model/walk.hpp"

#include <span>

namespace cuneiform::layout {

using namespace model;

namespace {

/// How far neighbouring words disagree about the size of their type, in each face.
struct Misfits {
    double fixed = 0;
    double variable = 0;
    int pairs = 0;

    void add(const Line& line, const FontMetrics& metrics) {
        constexpr std::size_t shortestWord = 3;
        std::optional<std::pair<double, double>> before;
        for (const Run& run : line.runs) {
            for (auto first = run.glyphs.begin(); first != run.glyphs.end();) {
                const auto end = std::find_if(first, run.glyphs.end(), [&](const Glyph& glyph) {
                    return glyph.box != first->box;
                });
                if (const std::span word(std::exchange(first, end), end);
                    word.size() >= shortestWord && !word.front().box.empty()) {
                    const std::pair own(sizeIn({Typeface::fixedPitch}, word, metrics),
                                        sizeIn({}, word, metrics));
                    const auto [oneWay, otherWay] = std::exchange(before, own).value_or(own);
                    fixed += std::abs(std::log(own.first / oneWay));
                    variable += std::abs(std::log(own.second / otherWay));
                    ++pairs;
                }
            }
        }
    }

    static double sizeIn(Face face, std::span<const Glyph> word, const FontMetrics& metrics) {
        Span ink;
        double pen = 0;
        for (const Glyph& glyph : word) {
            const GlyphShape shape = metrics.shape(face, glyph.character);
            ink.include({pen + shape.left, pen + shape.right});
            pen += shape.advance;
        }
        return word.front().box.width / std::max(ink.length(), 0.1);
    }

    bool tells() const { return pairs >= 12; }
    bool isFixed() const { return tells() && fixed < 0.6 * variable; }
};

} // namespace

void findFixedPitch(Page& page, const FontMetrics& metrics) {
    Misfits whole;
    std::vector<std::pair<Paragraph*, Misfits>> each;
    forEachParagraph(page, [&](Paragraph& paragraph) {
        Misfits& own = each.emplace_back(&paragraph, Misfits{}).second;
        std::ranges::for_each(paragraph.lines, [&](const Line& line) { own.add(line, metrics); });
        whole = {whole.fixed + own.fixed, whole.variable + own.variable, whole.pairs + own.pairs};
    });
    for (auto& [paragraph, own] : each) {
        if (whole.isFixed() ? !own.tells() || own.fixed < 1.5 * own.variable : own.isFixed()) {
            forEachRun(*paragraph,
                       [](Run& run) { run.format.font = standardFont(Typeface::fixedPitch); });
        }
    }
}

} // namespace cuneiform::layout
