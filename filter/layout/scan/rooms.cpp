#include "layout/scan/rooms.hpp"

#include "layout/line_breaking.hpp"

namespace cuneiform::layout {
namespace {

/// Edges this close are meant to be one.
constexpr double sameEdge = 70;

/// Justified lines end within a pixel or two of the margin; ragged ones must all fit.
Span edgesOf(const Stack& stack) {
    constexpr double roundingAllowance = 6;
    std::vector<double> lefts;
    std::vector<double> rights;
    for (const Piece& piece : stack.pieces) {
        if (!piece.isText() || !piece.dropCap.empty()) {
            lefts.push_back(piece.box.x.from);
            rights.push_back(piece.box.x.to);
        }
        for (const ScanLine& line : piece.lines) {
            lefts.push_back(line.pen.from);
            rights.push_back(line.pen.to);
        }
    }
    const std::size_t count = rights.size();
    const Span all{std::ranges::min(lefts), std::ranges::max(rights)};
    std::erase_if(lefts, [&](double left) { return left > all.from + sameEdge; });
    std::erase_if(rights, [&](double right) { return right < all.to - sameEdge; });
    const bool justified = rights.size() * 2 > count;
    return {median(lefts), (justified ? median(rights) : all.to) + roundingAllowance};
}

/// Columns that start at even steps are equal, and as wide as their widest.
void equalise(Band& band) {
    const auto gaps = static_cast<double>(band.size() - 1);
    const double first = band.front().x.from;
    const double step = (band.back().x.from - first) / gaps;
    std::vector<double> widths;
    for (std::size_t i = 0; i < band.size(); ++i) {
        if (std::abs(band[i].x.from - first - step * static_cast<double>(i)) > sameEdge) {
            return;
        }
        widths.push_back(band[i].x.length());
    }
    const double widest = std::ranges::max(widths);
    if (std::ranges::min(widths) < 0.92 * widest || widest >= step) {
        return;
    }
    for (std::size_t i = 0; i < band.size(); ++i) {
        const double left = first + step * static_cast<double>(i);
        band[i].x = {left, left + widest};
    }
}

void findColumnEdges(std::vector<Band>& bands) {
    Span page;
    std::size_t heaviest = 0;
    Span main;
    for (Band& band : bands) {
        std::size_t weight = 1;
        for (Stack& column : band) {
            column.x = edgesOf(column);
            for (const Piece& piece : column.pieces) {
                weight += piece.weight();
            }
        }
        if (band.size() > 1) {
            equalise(band);
        }
        const Span whole{band.front().x.from, band.back().x.to};
        page.include(whole);
        if (weight > heaviest) {
            heaviest = weight;
            main = whole;
        }
    }
    // The band with most text gives the margins, unless another plainly reaches further.
    page = {main.from - page.from < sameEdge ? main.from : page.from,
            page.to - main.to < sameEdge ? main.to : page.to};
    for (Band& band : bands) {
        const double shift = page.from - band.front().x.from;
        if (band.size() == 1) {
            band.front().x = page;
        } else if (std::abs(shift) < sameEdge) {
            for (Stack& column : band) {
                column.x = {column.x.from + shift, column.x.to + shift};
            }
        }
        if (std::abs(page.to - band.back().x.to) < sameEdge / 4) {
            band.back().x.to = page.to;
        }
    }
}

/// Text keeps the distance that the lines beside the float kept, on the scan.
void findClearance(Float& floating, const Stack& column) {
    constexpr double furthest = 500;
    const Rect& box = floating.box;
    if (column.x.overlap(box.x) < sameEdge) {
        return;
    }
    std::vector<double> lefts;
    std::vector<double> rights;
    for (const Piece& piece : column.pieces) {
        for (const ScanLine& line : piece.lines) {
            const Span body{line.baseline - line.size / 2, line.baseline};
            // Lines under the float that still keep clear of it show how far it holds text off.
            const bool keepsOff = !rights.empty() &&
                                  std::abs(line.pen.from - box.x.to - rights.back()) < sameEdge &&
                                  body.overlap(floating.obstacle().y) > -1.5 * line.size &&
                                  body.overlap(box.y) > -3 * line.size;
            if (line.pen.overlap(box.x) > 0 || (body.overlap(box.y) < -line.size && !keepsOff)) {
                continue;
            }
            const bool onRight = line.pen.from > box.x.middle();
            const double gap = onRight ? line.pen.from - box.x.to : box.x.from - line.pen.to;
            if (gap < furthest) {
                (onRight ? rights : lefts).push_back(gap);
                floating.clearance.top =
                    std::max(floating.clearance.top, box.y.from - body.middle());
                floating.clearance.bottom =
                    std::max(floating.clearance.bottom, body.middle() - box.y.to);
            }
        }
    }
    if (!lefts.empty()) {
        floating.clearance.left = std::ranges::min(lefts);
    }
    if (!rights.empty()) {
        floating.clearance.right = std::ranges::min(rights);
    }
}

void setRooms(Stack& stack, const std::vector<Rect>& obstacles) {
    Rect dropCap;
    for (Piece& piece : stack.pieces) {
        dropCap = piece.dropCap.empty() ? dropCap : piece.dropCap;
        for (ScanLine& line : piece.lines) {
            const double top = line.baseline - 0.9 * line.size;
            const Room room = findRoom(stack.x, top, 1.1 * line.size, obstacles);
            line.room = room.top == top && room.x.overlap(line.pen) > 0 ? room.x : stack.x;
            if (!dropCap.empty() && line.baseline < dropCap.y.to + line.size / 2) {
                line.room.from = line.pen.from;
            }
        }
    }
}

} // namespace

void findRooms(Arrangement& arrangement) {
    findColumnEdges(arrangement.bands);
    std::vector<Rect> obstacles;
    for (Float& floating : arrangement.floats) {
        floating.box.x = floating.stack.x = edgesOf(floating.stack);
        setRooms(floating.stack, {});
        for (const Band& band : arrangement.bands) {
            for (const Stack& column : band) {
                findClearance(floating, column);
            }
        }
        obstacles.push_back(floating.obstacle());
    }
    for (Band& band : arrangement.bands) {
        for (Stack& column : band) {
            setRooms(column, obstacles);
        }
    }
}

} // namespace cuneiform::layout
