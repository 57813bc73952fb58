#include "layout/scan/type_fitting.hpp"

#include <array>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::array typefaces{Typeface::serif, Typeface::sans, Typeface::fixedPitch};

/// A rival must have less than this share of the error to overrule a choice already made.
constexpr double clearlyBetter = 0.72;

/// Enough to judge a typeface by; more only takes time.
constexpr std::size_t sampleMarks = 120;
constexpr std::size_t marksForSize = 300;

struct Fit {
    double size = 0;       ///< that gives the words their widths
    double heightSize = 0; ///< that gives the glyphs their heights
    double error = 1;      ///< of a glyph's width and step, in ems
};

Face faceOf(const Mark& mark, Typeface typeface) {
    return {typeface, mark.bold, mark.italic};
}

double centreOf(const GlyphShape& shape) {
    return (shape.left + shape.right) / 2;
}

Fit fitOf(std::span<const Mark> marks, Typeface typeface, const FontMetrics& metrics) {
    constexpr double worstError = 0.12; // a misread glyph counts for no more than this
    std::vector<GlyphShape> shapes;
    std::vector<double> steps(marks.size()); // from the centre of the glyph before
    std::vector<double> heights;
    shapes.reserve(marks.size());
    heights.reserve(marks.size());
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const Face face = faceOf(marks[i], typeface);
        const GlyphShape& shape = shapes.emplace_back(metrics.shape(face, marks[i].character));
        if (i > 0) {
            steps[i] = shapes[i - 1].advance - centreOf(shapes[i - 1]) + centreOf(shape) +
                       metrics.kerning(face, marks[i - 1].character, marks[i].character);
        }
        if (shape.top - shape.bottom > 0.4 && (i % 4 == 0 || marks.size() < 40)) {
            heights.push_back(marks[i].ink.y.length() / (shape.top - shape.bottom));
        }
    }
    // Centres are measured, because ink spreads. Longer words have more votes.
    std::vector<double> sizes;
    sizes.reserve(marks.size());
    for (const std::span<const Mark> word : wordsOf(marks)) {
        double ems = 0;
        for (std::size_t i = 1; i < word.size(); ++i) {
            ems += steps[&word[i] - marks.data()];
        }
        const double length = word.back().ink.x.middle() - word.front().ink.x.middle();
        if (word.size() >= 3 && length > 0 && ems > 0) {
            sizes.insert(sizes.end(), word.size() / 3, length / ems);
        }
    }
    Fit fit;
    fit.heightSize = std::max(median(std::move(heights), (12_pt).real()), 1.0);
    fit.size = median(std::move(sizes), fit.heightSize);
    double errors = 0;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const double width = marks[i].ink.x.length() / fit.size;
        errors += std::min(std::abs(width - (shapes[i].right - shapes[i].left)), worstError);
        if (i > 0 && !marks[i].startsWord) {
            const double step = (marks[i].ink.x.middle() - marks[i - 1].ink.x.middle()) / fit.size;
            errors += std::min(std::abs(step - steps[i]), worstError);
        }
    }
    fit.error = errors / static_cast<double>(marks.size());
    return fit;
}

std::vector<Mark> sampleOf(const Piece& piece, std::size_t enough) {
    std::vector<Mark> marks;
    for (const ScanLine& line : piece.lines) {
        if (marks.size() < enough) {
            marks.insert(marks.end(), line.marks.begin(), line.marks.end());
        }
    }
    return marks;
}

void setPen(ScanLine& line, Typeface typeface, const FontMetrics& metrics) {
    const Mark& first = line.marks.front();
    const Mark& last = line.marks.back();
    const GlyphShape end = metrics.shape(faceOf(last, typeface), last.character);
    line.pen = {line.ink.x.from -
                    metrics.shape(faceOf(first, typeface), first.character).left * line.size,
                line.ink.x.to + (end.advance - end.right) * line.size};
}

void restyle(std::span<Mark> marks, bool bold, bool italic) {
    for (Mark& mark : marks) {
        mark.bold = bold;
        mark.italic = italic;
    }
}

/// The engine takes a few plain words for bold or italic on most pages.
void dropFalseEmphasis(ScanLine& line, Typeface typeface, const FontMetrics& metrics) {
    auto next = line.marks.begin();
    for (Run& run : line.line.runs) {
        const auto count = std::ranges::count_if(
            run.glyphs, [](const Glyph& glyph) { return !glyph.blank() && !glyph.box.empty(); });
        const std::span<Mark> own(next, std::min(count, line.marks.end() - next));
        next += std::ssize(own);
        if (own.size() < 2 || (!run.format.bold && !run.format.italic)) {
            continue;
        }
        std::vector<Mark> plain(own.begin(), own.end());
        restyle(plain, false, false);
        // A short word is seldom stressed alone, and is the engine's commonest mistake.
        const double margin =
            own.size() < 4 && own.size() < line.marks.size() ? 1.1 : clearlyBetter;
        if (fitOf(plain, typeface, metrics).error < margin * fitOf(own, typeface, metrics).error) {
            restyle(own, false, false);
            run.format.bold = run.format.italic = false;
        }
    }
}

void embolden(Piece& piece) {
    for (ScanLine& line : piece.lines) {
        for (Mark& mark : line.marks) {
            mark.bold = true;
        }
        for (Run& run : line.line.runs) {
            run.format.bold = true;
        }
    }
}

/// A little text gives a rough size, so it joins a bigger group from further away.
bool measuresAlike(const Piece& piece, const CharFormat& group) {
    const double roughly = piece.weight() < 4 ? 0.3 : 0.09;
    const double tolerance = piece.weight() < 40 ? roughly : 0.045;
    const auto width = [](const CharFormat& type) { return type.size.real() * type.widthPercent; };
    return piece.type.font == group.font &&
           std::abs(width(piece.type) / width(group) - 1) < tolerance;
}

CharFormat commonTypeOf(const std::vector<Piece*>& group) {
    constexpr double halfPoint = 10;
    std::vector<double> widths;
    std::vector<double> percents;
    for (const Piece* piece : group) {
        const std::size_t votes = piece->weight() / 20 + 1;
        widths.insert(widths.end(), votes, piece->type.size.real() * piece->type.widthPercent);
        percents.insert(percents.end(), votes, piece->type.widthPercent);
    }
    // Only type that is plainly condensed or expanded gets a width of its own.
    const double percent = median(percents);
    CharFormat type = group.front()->type;
    type.widthPercent =
        std::abs(percent - 100) < 15 ? 100 : static_cast<int>(std::lround(percent / 5)) * 5;
    const double size =
        std::clamp(median(widths) / type.widthPercent, (3_pt).real(), (400_pt).real());
    const double step = size > (16_pt).real() ? 2 * halfPoint : halfPoint;
    type.size = Twips::nearest(std::round(size / step) * step);
    return type;
}

} // namespace

std::vector<std::span<const Mark>> wordsOf(std::span<const Mark> marks) {
    std::vector<std::span<const Mark>> words;
    words.reserve(marks.size() / 4);
    for (auto first = marks.begin(); first != marks.end();) {
        const auto end =
            std::find_if(first + 1, marks.end(), [](const Mark& mark) { return mark.startsWord; });
        words.emplace_back(first, end);
        first = end;
    }
    return words;
}

TypeFitter::TypeFitter(const Pieces& pieces, const FontMetrics& metrics) : metrics_(metrics) {
    std::array<double, typefaces.size()> errors{};
    for (const Piece& piece : pieces) {
        if (!piece.isText()) {
            continue;
        }
        const ScanLine& line = piece.lines[(piece.lines.size() - 1) / 2];
        const Typeface stated = typefaceOf(line.line.runs.front().format.font);
        for (std::size_t i = 0; i < typefaces.size(); ++i) {
            const double benefitOfDoubt = typefaces[i] == stated ? 0.92 : 1;
            errors[i] += benefitOfDoubt * fitOf(line.marks, typefaces[i], metrics).error *
                         static_cast<double>(piece.weight());
        }
    }
    typeface_ = typefaces[std::ranges::min_element(errors) - errors.begin()];
}

void TypeFitter::sizeLines(Pieces& pieces) const {
    for (Piece& piece : pieces) {
        for (ScanLine& line : piece.lines) {
            line.size = fitOf(line.marks, typeface_, metrics_).size;
            setPen(line, typeface_, metrics_);
        }
    }
}

void TypeFitter::fit(Piece& piece) const {
    constexpr std::size_t fewestMarks = 6;
    constexpr std::size_t longestHeading = 3;
    const std::vector<Mark> stated = sampleOf(piece, sampleMarks);
    std::vector<Mark> bold = stated;
    std::ranges::for_each(bold, [](Mark& mark) { mark.bold = true; });

    Typeface chosen = typeface_;
    bool isBold = false;
    double toBeat = clearlyBetter * fitOf(stated, typeface_, metrics_).error;
    const auto consider = [&](Typeface typeface, bool asBold) {
        const double error = fitOf(asBold ? bold : stated, typeface, metrics_).error;
        if (error < toBeat && stated.size() >= fewestMarks) {
            toBeat = error;
            chosen = typeface;
            isBold = asBold;
        }
    };
    for (const Typeface typeface : typefaces) {
        if (typeface != typeface_) {
            consider(typeface, false);
        }
        if (piece.lines.size() <= longestHeading) {
            consider(typeface, true);
        }
    }
    if (isBold) {
        embolden(piece);
    }
    for (ScanLine& line : piece.lines) {
        if (!isBold) {
            dropFalseEmphasis(line, chosen, metrics_);
        }
        setPen(line, chosen, metrics_);
    }
    const Fit best = fitOf(sampleOf(piece, marksForSize), chosen, metrics_);
    piece.type.font = standardFont(chosen);
    piece.type.widthPercent =
        std::clamp(static_cast<int>(std::lround(100 * best.size / best.heightSize)), 50, 200);
    piece.type.size = std::max(Twips::nearest(100 * best.size / piece.type.widthPercent), 1_tw);
}

void TypeFitter::fit(const std::vector<Piece*>& pieces) const {
    std::vector<Piece*> heaviestFirst = pieces;
    std::ranges::stable_sort(heaviestFirst, std::greater{}, &Piece::weight);
    std::vector<std::vector<Piece*>> groups;
    for (Piece* piece : heaviestFirst) {
        fit(*piece);
        const auto group = std::ranges::find_if(groups, [&](const std::vector<Piece*>& members) {
            return measuresAlike(*piece, members.front()->type);
        });
        (group == groups.end() ? groups.emplace_back() : *group).push_back(piece);
    }
    for (const std::vector<Piece*>& group : groups) {
        const CharFormat type = commonTypeOf(group);
        for (Piece* piece : group) {
            piece->type = type;
            applyType(*piece);
        }
    }
}

void applyType(Piece& piece) {
    piece.paragraph.emptySize = piece.type.size;
    for (ScanLine& line : piece.lines) {
        for (Run& run : line.line.runs) {
            run.format.font = piece.type.font;
            run.format.size = piece.type.size;
            run.format.widthPercent = piece.type.widthPercent;
            run.format.letterSpacing = piece.type.letterSpacing;
        }
    }
}

} // namespace cuneiform::layout
