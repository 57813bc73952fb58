#include "layout/typesetting/galley.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::layout {

using namespace model;

namespace {

Paragraph fromLastTab(Paragraph paragraph) {
    std::vector<Run>& runs = paragraph.lines.front().runs;
    for (auto run = runs.rbegin(); run != runs.rend(); ++run) {
        const auto tab =
            std::ranges::find(run->glyphs.rbegin(), run->glyphs.rend(), u'\t', &Glyph::character);
        if (tab != run->glyphs.rend()) {
            run->glyphs.erase(run->glyphs.begin(), tab.base());
            runs.erase(runs.begin(), run.base() - 1);
            break;
        }
    }
    return paragraph;
}

} // namespace

Galley::Galley(const TextParagraph& text, const Paragraph& paragraph, const Page& page,
               const FontMetrics& metrics) {
    const ParagraphFormat& format = paragraph.format;
    const bool tabbed = !text.lines.front().tabs.empty();
    segments_ = tabbed ? segmentsOf(fromLastTab(paragraph), page, metrics)
                       : segmentsOf(paragraph, page, metrics);
    for (const MeasuredLine& line : text.lines) {
        widths_.push_back(line.measure.length() - (format.leftIndent + format.rightIndent).real());
    }
    if (!paragraph.listItem && !tabbed) {
        widths_.front() -= format.firstLineIndent.real();
    }
    if (paragraph.dropCap) {
        // The letter is among the words, but stands outside the line's measure.
        const Run& cap = paragraph.lines.front().runs.front();
        widths_.front() += advanceOf(0, cap.glyphs.front().character, cap.format, metrics);
    }
}

Galley::Outcome Galley::set(const Trial& trial) const {
    Outcome outcome;
    for (std::span<const Segment> rest = segments_; !rest.empty(); ++outcome.lines) {
        const double width = (widthOf(outcome.lines) - trial.narrowing) / trial.scale;
        const std::size_t count = segmentsThatFit(rest, width, trial.letterSpacing);
        // Writer cuts a word that is longer than its line.
        outcome.lines +=
            rest.front().width + rest.front().characters * trial.letterSpacing > width ? 1 : 0;
        for (const Segment& segment : rest.first(count)) {
            outcome.strayWords += std::abs(segment.scanLine - static_cast<int>(outcome.lines));
        }
        rest = rest.subspan(count);
    }
    return outcome;
}

double Galley::cost(const Trial& trial) const {
    // A line too many or too few moves all that follows.
    constexpr double wordsPerLostLine = 60;
    constexpr double roundingShare = 0.0015;
    double cost = 0;
    for (const double error : {-roundingShare, roundingShare}) {
        const Outcome outcome = set({trial.scale + error, trial.letterSpacing, trial.narrowing});
        const double lost =
            std::abs(static_cast<double>(outcome.lines) - static_cast<double>(widths_.size()));
        cost = std::max(cost, outcome.strayWords + wordsPerLostLine * lost);
    }
    return cost;
}

double Galley::widthOf(std::size_t line) const {
    return widths_[std::min(line, widths_.size() - 1)];
}

std::span<const Segment> Galley::segmentsOn(std::size_t line) const {
    const auto number = static_cast<int>(line);
    return {std::ranges::lower_bound(segments_, number, {}, &Segment::scanLine),
            std::ranges::upper_bound(segments_, number, {}, &Segment::scanLine)};
}

} // namespace cuneiform::layout
