#include "layout/typesetting/copyfitting.hpp"

#include "layout/typesetting/galley.hpp"
#include "layout/typesetting/line_fitting.hpp"
#include "model/walk.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace cuneiform::layout {

using namespace model;

namespace {

void fitSize(const std::vector<TextParagraph*>& group, const Page& page,
             const FontMetrics& metrics) {
    constexpr Twips halfPoint = 10_tw;
    constexpr double mostChange = 0.055;
    constexpr double leastGain = 0.1; // of the words
    const Twips measured = group.front()->type.size;
    if (halfPoint.real() / measured.real() > mostChange) {
        return;
    }
    std::vector<Galley> galleys;
    double words = 0;
    for (const TextParagraph* text : group) {
        // Loose ragged text can be helped by its indent alone.
        if (text->lines.size() > 1 && text->form.format.alignment == Alignment::justified) {
            words += galleys.emplace_back(*text, paragraphOf(*text), page, metrics).wordCount();
        }
    }
    const auto costOf = [&](Twips size) {
        double cost = size == measured ? 0 : leastGain * words + 1;
        for (const Galley& galley : galleys) {
            cost += galley.cost({.scale = size.real() / measured.real()});
        }
        return cost;
    };
    const Twips best = std::ranges::min(
        std::array{measured, measured - halfPoint, measured + halfPoint}, {}, costOf);
    for (TextParagraph* text : group) {
        text->type.size = best;
    }
}

/// How much narrower the paragraph could be set without cutting into its longest line.
double spareWidthOf(const TextParagraph& text) {
    const ParagraphFormat& format = text.form.format;
    double spare = format.alignment == Alignment::justified ? 0 : text.column.length();
    for (const MeasuredLine& line : text.lines) {
        const double left =
            format.alignment == Alignment::left ? 0 : line.leftOffset() - format.leftIndent.real();
        // Beside an inset, an indent would narrow the wrong lines.
        spare = std::min(spare, line.measure.to < text.column.to - 1
                                    ? 0
                                    : left + line.rightOffset() - format.rightIndent.real());
    }
    return std::floor(spare / twipsPerPoint) * twipsPerPoint;
}

void narrow(ParagraphFormat& format, Twips amount) {
    const Twips left = format.alignment == Alignment::centre ? amount / 2 : amount;
    format.leftIndent += format.alignment == Alignment::left ? 0_tw : left;
    format.rightIndent += format.alignment == Alignment::left ? amount : amount - left;
}

/// The indent and letter spacing for the whole paragraph that do best.
Galley::Trial bestTrialFor(const TextParagraph& text, const Galley& galley) {
    constexpr double mostSpacing = 0.025; // ems
    constexpr double costOfIndent = 0.4;
    const double em = text.type.size.real();
    const double spare = spareWidthOf(text);
    const int most =
        std::max(static_cast<int>(mostSpacing * em * (text.lines.size() == 1 ? 2 : 1)), 2);
    Galley::Trial best;
    double least = galley.cost(best);
    for (const double narrowing : {0.0, spare - (5_pt).real(), spare - (2_pt).real(), spare}) {
        for (int spacing = -most; spacing <= most && narrowing >= 0; ++spacing) {
            const Galley::Trial trial{1, static_cast<double>(spacing), narrowing};
            const double untidiness = std::abs(spacing) * (0.5 + galley.wordCount() / 100) +
                                      (narrowing > 0 ? costOfIndent : 0);
            if (const double cost = untidiness < least ? galley.cost(trial) + untidiness : least;
                cost < least) {
                least = cost;
                best = trial;
            }
        }
    }
    return best;
}

/// A word on the next line is hardly out of place, unless the lines are far apart.
double toleratedStraysOf(const TextParagraph& text, const Galley& galley) {
    constexpr double widestUnnoticedPitch = 270;
    constexpr double mostStrays = 30;
    return std::min(galley.wordCount() * (text.pitch > widestUnnoticedPitch ? 0.04 : 0.2),
                    mostStrays);
}

} // namespace

void fitSizes(const std::vector<TextParagraph*>& paragraphs, const Page& page,
              const FontMetrics& metrics) {
    std::map<std::pair<Twips, Font>, std::vector<TextParagraph*>> groups;
    for (TextParagraph* text : paragraphs) {
        if (!text->typeIsSettled) {
            groups[{text->type.size, text->type.font}].push_back(text);
        }
    }
    for (const auto& [type, group] : groups) {
        fitSize(group, page, metrics);
    }
}

SetText copyfit(const TextParagraph& text, const Page& page, const FontMetrics& metrics) {
    SetText set{paragraphOf(text), &text, text.lines, text.lines.size()};
    Paragraph& paragraph = set.paragraph;
    if (const MeasuredLine& first = text.lines.front(); !first.tabs.empty()) {
        set.fallback = fitBetweenTabs(
            paragraph, {first.measure.from - text.column.from, first.measure.to - text.column.from},
            metrics);
        if (text.lines.size() == 1) {
            return set;
        }
    }
    Galley galley(text, paragraph, page, metrics);
    const double tolerated = toleratedStraysOf(text, galley);
    if (galley.cost({}) > tolerated && paragraph.format.tabStops.empty()) {
        const Galley::Trial best = bestTrialFor(text, galley);
        narrow(paragraph.format, Twips::nearest(best.narrowing));
        forEachRun(paragraph, [&](Run& run) {
            run.format.letterSpacing += Twips::nearest(best.letterSpacing);
        });
        galley = Galley(text, paragraph, page, metrics);
    }
    // Formatting line by line is in an editor's way, so it needs a stronger reason.
    constexpr double strongerReason = 2;
    constexpr double lostLine = 59;
    if (galley.cost({}) > std::min(strongerReason * tolerated + 2, lostLine)) {
        set.fallback = std::max(set.fallback, fitEachLine(paragraph, galley));
        galley = Galley(text, paragraph, page, metrics);
    }
    const Galley::Outcome outcome = galley.set({});
    set.lineCount = std::max<std::size_t>(outcome.lines, 1);
    set.strayShare = std::min(outcome.strayWords / std::max(galley.wordCount(), 1.0), 1.0);
    return set;
}

} // namespace cuneiform::layout
