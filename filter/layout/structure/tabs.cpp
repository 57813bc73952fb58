#include "layout/structure/tabs.hpp"

#include "layout/evidence/wording.hpp"

namespace cuneiform::layout {
namespace {

/// In ems. Justifying widens all the gaps of a line alike, up to the second.
constexpr Span narrowestTab{2.2, 7};
constexpr double narrowestBetweenNumbers = 1.1;
constexpr double sameStart = 0.5;

double gapBefore(const MeasuredLine& line, std::size_t word) {
    return (line.words[word].box.x.from - line.words[word - 1].box.x.to) / line.size;
}

std::vector<std::size_t> wideGapsOf(const MeasuredLine& line) {
    double narrowest = narrowestTab.to;
    for (std::size_t i = 1; i < line.words.size(); ++i) {
        narrowest = std::min(narrowest, gapBefore(line, i));
    }
    const bool maybeJustified = line.rightOffset() < line.size && !isNumeric(line);
    const double least = maybeJustified
                             ? std::clamp(3 * narrowest, narrowestTab.from, narrowestTab.to)
                             : narrowestTab.from;
    std::vector<std::size_t> tabs;
    for (std::size_t i = 1; i < line.words.size(); ++i) {
        const bool numbers = isNumeric(line.words[i]) && isNumeric(line.words[i - 1]);
        if (gapBefore(line, i) > (numbers ? narrowestBetweenNumbers : least)) {
            tabs.push_back(i);
        }
    }
    return tabs;
}

void addTabsOfLeaders(MeasuredLine& line) {
    for (std::size_t i = 1; i <= line.words.size(); ++i) {
        const auto place = std::ranges::lower_bound(line.tabs, i);
        if (line.words[i - 1].leader && (place == line.tabs.end() || *place != i)) {
            line.tabs.insert(place, i);
        }
    }
}

bool isInSentence(const MeasuredLines& lines, std::size_t at) {
    const MeasuredLine& line = lines[at];
    const auto carriesOn = [](const MeasuredLine& above, const MeasuredLine& below) {
        constexpr double deepestIndent = 4;
        return sentenceRunsOn(above, below) && above.rightOffset() < 2 * above.size &&
               !isNumeric(above.words.back()) &&
               std::abs(above.leftOffset() - below.leftOffset()) < deepestIndent * below.size &&
               below.baseline - above.baseline < 2.5 * below.size;
    };
    return !isNumeric(line) && ((at > 0 && carriesOn(lines[at - 1], line)) ||
                                (at + 1 < lines.size() && carriesOn(line, lines[at + 1]) &&
                                 !hangsFromLastTab(line, lines[at + 1])));
}

} // namespace

bool hangsFromLastTab(const MeasuredLine& above, const MeasuredLine& below) {
    return !above.tabs.empty() && above.tabs.back() < above.words.size() &&
           std::abs(above.words[above.tabs.back()].box.x.from - below.box.x.from) <
               sameStart * above.size;
}

void findTabs(MeasuredLines& lines) {
    for (std::size_t at = 0; at < lines.size(); ++at) {
        lines[at].tabs = wideGapsOf(lines[at]);
        if (!lines[at].tabs.empty() && isInSentence(lines, at)) {
            lines[at].tabs.clear();
        }
        addTabsOfLeaders(lines[at]);
    }
}

} // namespace cuneiform::layout
