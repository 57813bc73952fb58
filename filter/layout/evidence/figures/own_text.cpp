#include "layout/evidence/figures/own_text.hpp"

#include "layout/evidence/ink/rules.hpp"
#include "layout/evidence/specks.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"
#include "model/letters.hpp"

#include <algorithm>
#include <numeric>

namespace cuneiform::layout {
namespace {

/// Such as "Figure 3." or "Source: the census".
bool opensLegend(const TextLine& line) {
    const std::u16string first = line.words.front().text();
    return labelsAnExhibit(line.text(), false) ||
           (line.words.size() > 1 && line.words.front().weight() >= 4 && first.ends_with(u':') &&
            model::isUpperCase(first.front()));
}

bool isTitle(const TextLine& line, double em) {
    return line.size > 1.25 * em && line.weight > 5 && !isNumeric(line);
}

bool carriesOnFrom(const TextLine& above, const TextLine& line) {
    const auto near = [&](double one, double other) { return std::abs(one - other) < line.size; };
    return line.baseline > above.baseline + line.size / 2 &&
           line.baseline - above.baseline < 1.7 * above.size &&
           ratioOf(line.size, above.size) < 1.2 && line.weight > 1 &&
           (near(line.box.x.from, above.box.x.from) ||
            (!isNumeric(line) &&
             (near(line.box.x.middle(), above.box.x.middle()) ||
              near(line.box.x.to, above.box.x.to) || sentenceRunsOn(above, line))));
}

} // namespace

bool readsAsProse(const TextLine& line) {
    constexpr std::size_t fewestWords = 5;
    constexpr double narrowest = 11; // ems
    if (const std::u16string text = line.text();
        static_cast<double>(std::ranges::count_if(text, model::isUnspaced)) > narrowest) {
        return true;
    }
    std::size_t words = 0;
    std::size_t small = 0;
    for (const Word& word : line.words) {
        const bool plain =
            word.weight() > 1 && !isNumeric(word) && word.weight() + 2 >= word.letters.size();
        words += plain ? 1 : 0;
        small += plain && word.weight() > 2 && model::isLowerCase(word.letters.front().printed())
                     ? 1
                     : 0;
    }
    return line.box.x.length() > narrowest * line.size && words * 2 > line.words.size() &&
           ((words >= fewestWords && small >= 2) || (words >= 3 && small == words));
}

std::vector<bool> findOwnText(const Evidence& evidence) {
    constexpr std::size_t fewestCells = 4;
    const TextLines& lines = evidence.lines;
    const double em = evidence.bodySize;
    const RectIndex index(boxesOf(lines, &TextLine::box));
    std::vector<std::size_t> fromTop(lines.size());
    std::iota(fromTop.begin(), fromTop.end(), 0);
    std::ranges::stable_sort(fromTop, {}, [&](std::size_t at) { return lines[at].baseline; });
    std::vector<bool> own(lines.size());
    for (const std::size_t at : fromTop) {
        const TextLine& line = lines[at];
        own[at] = line.zone != nullptr ||
                  (isCredible(line, em) && !isGarbled(line, evidence) &&
                   (readsAsProse(line) || opensLegend(line) || isTitle(line, em) ||
                    std::ranges::any_of(index.meeting(line.box.widened(line.size)),
                                        [&](std::size_t each) {
                                            return own[each] && carriesOnFrom(lines[each], line);
                                        })));
    }
    for (const Rect& grid : gridsOf(evidence.rules, em)) {
        const std::vector<std::size_t> inside = index.meeting(grid);
        double cover = 0;
        std::size_t worded = 0;
        for (const std::size_t each : inside) {
            cover += isCredible(lines[each], em) ? lines[each].box.sharedArea(grid) : 0;
            worded += isCredible(lines[each], em) && !isNumeric(lines[each]) ? 1 : 0;
        }
        if (cover > 0.12 * grid.area() || (cover > 0.05 * grid.area() && worded >= fewestCells)) {
            std::ranges::for_each(
                inside, [&](std::size_t each) { own[each] = own[each] || lines[each].weight > 1; });
        }
    }
    return own;
}

} // namespace cuneiform::layout
