#include "layout/tables/cell_looks.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

Border borderOf(std::vector<Rule> rules) {
    std::erase_if(rules, [](const Rule& rule) { return !rule.printed; });
    if (rules.empty()) {
        return {};
    }
    constexpr double step = 10; // half a point, so that one weight is not taken for several
    constexpr double heaviest = 90;
    const Rule& longest = *std::ranges::max_element(
        rules, {}, [](const Rule& rule) { return rule.box.x.length() + rule.box.y.length(); });
    const double width = std::clamp(std::floor(longest.thickness() / step) * step, step, heaviest);
    return {longest.twice ? BorderStyle::twice : BorderStyle::single,
            Twips::nearest(longest.twice ? step : width), longest.colour};
}

} // namespace

void setBorders(Grid& grid, const Ruling& ruling) {
    for (GridCell& cell : grid.cells) {
        const Rect box = grid.boxOf(cell);
        const auto level = [&](std::size_t edge) {
            const Rect window = grid.alongRowEdge(edge, box.x);
            const double share = ruling.levelShareOf(window);
            const bool overText =
                !cell.lines.empty() &&
                ruling.levelShareOf(grid.alongRowEdge(edge, cell.lines.back().box.x)) > 0.8;
            return share > 0.55 || (overText && share > 0) ? borderOf(ruling.levelIn(window))
                                                           : Border{};
        };
        const auto plumb = [&](std::size_t edge) {
            const Rect window = grid.alongColumnEdge(edge, box.y);
            return ruling.plumbShareOf(window) > 0.5 ? borderOf(ruling.plumbIn(window)) : Border{};
        };
        cell.borders.left = plumb(cell.columns.first);
        cell.borders.right = plumb(cell.columns.last + 1);
        cell.borders.top = level(cell.rows.first);
        cell.borders.bottom = level(cell.rows.last + 1);
    }
}

void shade(Grid& grid, const Evidence& evidence) {
    const Tones& tones = evidence.tones;
    constexpr double faintest = 0.07;
    constexpr double darkest = 0.5; // the text stays black
    constexpr double step = 0.05;
    constexpr double clearOfInk = 40;
    const Rect box = grid.box();
    const Rect around = box.widened(4 * clearOfInk);
    const double paper =
        std::min({tones.darknessOf({box.x, {around.y.from, box.y.from - clearOfInk}}, {}),
                  tones.darknessOf({box.x, {box.y.to + clearOfInk, around.y.to}}, {}),
                  tones.darknessOf({{around.x.from, box.x.from - clearOfInk}, box.y}, {})});
    for (GridCell& cell : grid.cells) {
        const Rect own = grid.boxOf(cell);
        const auto under =
            std::find_if(evidence.tints.rbegin(), evidence.tints.rend(), [&](const Tint& tint) {
                return cell.lines.empty() ? tint.box.sharedArea(own) > own.area() / 2
                                          : tint.box.holdsCentreOf(cell.lines.front().box);
            });
        if (under != evidence.tints.rend() || evidence.clean) {
            cell.shading = under != evidence.tints.rend() ? under->shading() : Shading{};
            continue;
        }
        std::vector<Rect> text;
        for (const TextLine& line : cell.lines) {
            text.push_back(line.box.widened(clearOfInk / 2));
        }
        if (const double tint =
                tones.darknessOf(grid.boxOf(cell).widened(-clearOfInk), text) - paper;
            tint > faintest) {
            cell.shading.black = static_cast<int>(
                std::lround(std::round(std::min(tint, darkest) / step) * step * Shading::solid));
        }
    }
}

} // namespace cuneiform::layout
