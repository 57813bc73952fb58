#include "layout/typesetting/line_fitting.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::layout {

using namespace model;

namespace {

/// A share of the measure, for what Writer rounds otherwise.
constexpr double allowance = 0.008;
constexpr double narrowestScale = 0.3;
/// Type that is condensed less than this looks like its neighbours.
constexpr double unnoticedScale = 0.92;

void condense(Line& line, double scale) {
    for (Run& run : line.runs) {
        run.format.widthPercent = std::max(
            static_cast<int>(run.format.widthPercent * std::max(scale, narrowestScale)), 1);
        run.format.letterSpacing =
            Twips::nearest(std::floor(run.format.letterSpacing.real() * scale));
    }
}

/// False if the blanks would be too wide, or there are none.
bool widenBlanks(Line& line, double by) {
    constexpr double widestBlank = 1.5; // ems
    double blanks = 0;
    for (const Run& run : line.runs) {
        blanks += static_cast<double>(std::ranges::count(run.glyphs, u' ', &Glyph::character));
    }
    if (by > blanks * widestBlank * line.runs.front().format.size.real()) {
        return false;
    }
    for (const Run& run : std::exchange(line.runs, {})) {
        CharFormat wide = run.format;
        wide.letterSpacing += Twips::nearest(std::ceil(by / blanks));
        for (const Glyph& glyph : run.glyphs) {
            append(line, glyph.character == u' ' ? wide : run.format, glyph, run.picture);
        }
    }
    return true;
}

double lengthOf(std::span<const Segment> segments) {
    double length = -segments.back().spaceAfter;
    for (const Segment& segment : segments) {
        length += segment.width + segment.spaceAfter;
    }
    return length;
}

std::vector<double> fieldWidthsOf(const Line& line, const FontMetrics& metrics) {
    std::vector<double> widths{0};
    for (const Run& run : line.runs) {
        char16_t previous = 0;
        for (const Glyph& glyph : run.glyphs) {
            if (glyph.character == u'\t') {
                widths.push_back(0);
            } else {
                widths.back() += advanceOf(previous, glyph.character, run.format, metrics);
            }
            previous = glyph.character;
        }
    }
    return widths;
}

} // namespace

Fallback fitEachLine(Paragraph& paragraph, const Galley& galley) {
    Fallback fallback = Fallback::none;
    double scaleOfNext = 1;
    // From the end, since a line's first word bears on the line above.
    for (std::size_t i = paragraph.lines.size(); i-- > 0;) {
        Line& line = paragraph.lines[i];
        const std::span<const Segment> own = galley.segmentsOn(i);
        const std::span<const Segment> next = galley.segmentsOn(i + 1);
        if (own.empty()) {
            continue;
        }
        const double width = galley.widthOf(i);
        const double length = lengthOf(own);
        const double scale =
            std::min(width * (1 - allowance) / std::max(length + own.back().hyphenAfter, 1.0), 1.0);
        if (scale < 1) {
            condense(line, scale);
            fallback =
                std::max(fallback, scale < unnoticedScale ? Fallback::fittedLines : Fallback::none);
        } else if (!next.empty() && !line.hardEnd) {
            const double nextWord = own.back().spaceAfter +
                                    (next.front().width + next.front().hyphenAfter) * scaleOfNext;
            const double lacking = width * (1 + allowance) - length - nextWord;
            const double spare = width * (1 - allowance) - length - own.back().hyphenAfter;
            if (lacking > 0) {
                line.hardEnd = !widenBlanks(line, std::min(lacking, spare));
                fallback = std::max(fallback,
                                    line.hardEnd ? Fallback::keptLineEnds : Fallback::fittedLines);
            }
            if (line.hardEnd) {
                showFinalHyphen(line);
            }
        }
        scaleOfNext = scale;
    }
    return fallback;
}

Fallback fitBetweenTabs(Paragraph& paragraph, Span measure, const FontMetrics& metrics) {
    constexpr double leastTabGap = 30;
    const ParagraphFormat& format = paragraph.format;
    const std::vector<double> widths = fieldWidthsOf(paragraph.lines.front(), metrics);
    double scale = 1;
    double start = measure.from + (format.leftIndent + format.firstLineIndent).real();
    double before = widths.front(); // what lies between `start` and the next stop
    const auto fitInto = [&](double end) {
        scale = std::min(scale, before > 0 ? (end - start - leastTabGap) / before : 1);
    };
    for (std::size_t i = 0; i < format.tabStops.size() && i + 1 < widths.size(); ++i) {
        const bool right = format.tabStops[i].alignment == Alignment::right;
        before += right ? widths[i + 1] : 0;
        fitInto(format.tabStops[i].position.real());
        start = format.tabStops[i].position.real();
        before = right ? 0 : widths[i + 1];
    }
    if (paragraph.lines.size() == 1) {
        fitInto(measure.to);
    }
    if (scale < 1) {
        condense(paragraph.lines.front(), scale);
    }
    return scale < unnoticedScale ? Fallback::fittedLines : Fallback::none;
}

} // namespace cuneiform::layout
