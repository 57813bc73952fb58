#include "layout/evidence/figures/table_text.hpp"

#include "layout/evidence/specks.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

#include <algorithm>
#include <numeric>

namespace cuneiform::layout {
namespace {

/// Marks the cells under a table's caption.
void markCellsUnder(const TextLine& caption, const TextLines& lines, const RectIndex& index,
                    std::vector<bool>& marked) {
    constexpr double furthestFirstRow = 5; // ems
    constexpr double furthestRow = 2.4;
    const auto under = [&](const TextLine& above, Span x, double reach) {
        std::vector<std::size_t> found =
            index.meeting({x, {above.baseline, above.baseline + reach * above.size}});
        std::erase_if(found, [&](std::size_t at) {
            return !Span{0.5, reach}.holds((lines[at].baseline - above.baseline) / above.size) ||
                   marked[at] || !isCredible(lines[at], above.size);
        });
        return found;
    };
    std::vector<std::size_t> cells =
        under(caption, caption.box.x.widened(2 * caption.size), furthestFirstRow);
    std::ranges::for_each(cells, [&](std::size_t at) { marked[at] = true; });
    while (!cells.empty()) {
        const TextLine& cell = lines[cells.back()];
        cells.pop_back();
        for (const std::size_t at : under(cell, cell.box.x.widened(cell.size), furthestRow)) {
            marked[at] = true;
            cells.push_back(at);
        }
    }
}

/// The lines to the right of that one in its row, as far as nothing is drawn between them.
std::vector<std::size_t> rowFrom(std::size_t first, const TextLines& lines, const RectIndex& index,
                                 const RectIndex& drawn) {
    constexpr double widestGutter = 25; // ems
    std::vector<std::size_t> row{first};
    while (true) {
        const TextLine& left = lines[row.back()];
        std::vector<std::size_t> beside = index.meeting(
            {{left.box.x.to, left.box.x.to + widestGutter * left.size}, left.core().y});
        std::erase_if(beside, [&](std::size_t at) {
            return lines[at].box.x.from <= left.box.x.to ||
                   std::abs(lines[at].baseline - left.baseline) > left.size / 8 ||
                   !drawn.meeting({{left.box.x.to, lines[at].box.x.from}, left.box.y}).empty();
        });
        if (beside.empty()) {
            return row;
        }
        row.push_back(
            std::ranges::min(beside, {}, [&](std::size_t at) { return lines[at].box.x.from; }));
    }
}

/// Marks the rows of labels and values that stand under each other, with their headings.
void markRowsOfValues(const TextLines& lines, const RectIndex& index, const RectIndex& drawn,
                      std::vector<bool>& marked) {
    constexpr int fewestRows = 3;
    constexpr double furthestRow = 3.5; // ems
    struct Stack {
        Rect box;
        Span values;
        int rows = 1;
    };
    std::vector<std::size_t> fromTop(lines.size());
    std::iota(fromTop.begin(), fromTop.end(), 0);
    std::ranges::stable_sort(fromTop, {}, [&](std::size_t at) { return lines[at].baseline; });
    std::vector<Stack> stacks;
    for (const std::size_t first : fromTop) {
        const TextLine& label = lines[first];
        const std::vector<std::size_t> row = rowFrom(first, lines, index, drawn);
        // Two numbers alone may be those of two axes.
        if (row.size() < (isNumeric(label) ? 3 : 2) || !isNumeric(lines[row.back()])) {
            continue;
        }
        Rect box = label.box;
        box.include(lines[row.back()].box);
        const auto above = std::ranges::find_if(stacks, [&](const Stack& stack) {
            return box.y.to - stack.box.y.to < furthestRow * label.size &&
                   stack.values.overlap(lines[row.back()].box.x) > 0;
        });
        if (above == stacks.end()) {
            stacks.push_back({box, lines[row.back()].box.x});
        } else {
            above->rows += box.y.middle() > above->box.y.to ? 1 : 0;
            above->box.include(box);
        }
    }
    for (auto [box, values, rows] : stacks) {
        box.y.from -= box.y.length() / rows;
        for (const std::size_t at :
             rows >= fewestRows ? index.meeting(box) : std::vector<std::size_t>()) {
            marked[at] = true;
        }
    }
}

} // namespace

std::vector<bool> findTableText(const Evidence& evidence, const std::vector<Blob>& blobs) {
    const TextLines& lines = evidence.lines;
    const RectIndex index(boxesOf(lines, &TextLine::box));
    std::vector<bool> marked(lines.size());
    for (const TextLine& line : lines) {
        if (labelsATable(line)) {
            markCellsUnder(line, lines, index, marked);
        }
    }
    std::vector<Rect> drawn = boxesOf(blobs, &Blob::box);
    for (const Tint& tint : evidence.tints) {
        drawn.push_back({{tint.box.x.to, tint.box.x.to}, tint.box.y}); // the end of a bar
    }
    markRowsOfValues(lines, index, RectIndex(drawn), marked);
    return marked;
}

} // namespace cuneiform::layout
