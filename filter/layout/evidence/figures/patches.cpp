#include "layout/evidence/figures/patches.hpp"

#include <array>
#include <utility>

namespace cuneiform::layout {
namespace {

/// Lengths are in squares.
constexpr int shortestSide = 5;
constexpr int fewestSquares = 60;
/// Parts of one picture are at most this far apart.
constexpr int widestGap = 2;
constexpr int edgeZone = 2;

/// Counts the squares of text in any box at once.
class TextCount {
public:
    explicit TextCount(const Squares& squares)
        : stride_(squares.whole().width() + 1), sums_(stride_ * (squares.whole().height() + 1)) {
        squares.forEachIn(squares.whole(), [&](int x, int y) {
            const bool text = squares.at(x, y) == Square::text;
            sums_[stride_ * (y + 1) + x + 1] =
                before(x, y + 1) + before(x + 1, y) - before(x, y) + (text ? 1 : 0);
            extent_.include(text ? SquareBox{x, y, x, y} : SquareBox{});
        });
    }

    int in(const SquareBox& box) const {
        return box.area() == 0
                   ? 0
                   : before(box.right + 1, box.bottom + 1) - before(box.left, box.bottom + 1) -
                         before(box.right + 1, box.top) + before(box.left, box.top);
    }
    const SquareBox& extent() const { return extent_; }

private:
    int before(int x, int y) const { return sums_[stride_ * y + x]; }

    std::size_t stride_;
    std::vector<int> sums_;
    SquareBox extent_;
};

/// Black that reaches an edge is the scanner's lid, with its fringe, as far as that edge's margin
/// goes: a bar or a photograph that bleeds off the page lies beside the text too.
void removeLid(Squares& squares, const SquareBox& text) {
    const SquareBox all = squares.whole();
    const SquareBox inner = all.widened(-edgeZone);
    const auto marginsOf = [&](const SquareBox& box) {
        return std::array<SquareBox, 4>{{{0, 0, box.left - 1, all.bottom},
                                         {box.right + 1, 0, all.right, all.bottom},
                                         {0, 0, all.right, box.top - 1},
                                         {0, box.bottom + 1, all.right, all.bottom}}};
    };
    const auto remove = [&](const Patch& lid) {
        for (const Patch::Spot& spot : lid.spots) {
            squares.forEachIn(spot.box().widened(1), [&](int x, int y) {
                squares.at(x, y) =
                    squares.at(x, y) == Square::marked ? Square::paper : squares.at(x, y);
            });
            squares.at(spot.x, spot.y) = Square::paper;
        }
    };
    const auto edges = marginsOf(inner);
    // The shadow between facing pages comes in from above or below.
    constexpr int slender = 6;
    for (const Patch& patch : squares.patches(Square::black, 1, text, text)) {
        const SquareBox& box = patch.box;
        if ((box.top == text.top || box.bottom == text.bottom) &&
            box.width() * slender < std::min(box.height(), text.width())) {
            remove(patch);
        }
    }
    const auto margins = marginsOf(text.area() > 0 ? text : inner);
    for (std::size_t side = 0; side < edges.size(); ++side) {
        std::ranges::for_each(squares.patches(Square::black, 1, edges.at(side), margins.at(side)),
                              remove);
    }
    for (const SquareBox& edge : edges) {
        squares.forEachIn(edge, [&](int x, int y) {
            squares.at(x, y) =
                squares.at(x, y) >= Square::marked ? Square::paper : squares.at(x, y);
        });
    }
}

/// A straight cut through a patch: the spots before `at` are one part.
struct Cut {
    int Patch::Spot::*axis = nullptr;
    int at = 0;
    std::pair<int, int> cost; ///< the text in the parts' boxes, then their area
};

/// Improves on `best`, but not through one of the pictures.
Cut bestCut(const Patch& patch, int Patch::Spot::*axis, const TextCount& text,
            const std::vector<SquareBox>& pictures, Cut best) {
    const std::size_t count = std::max(patch.box.right, patch.box.bottom) + 2;
    std::vector<SquareBox> slices(count);
    for (const Patch::Spot& spot : patch.spots) {
        slices[spot.*axis].include(spot.box());
    }
    std::vector<bool> barred(count);
    for (const SquareBox& picture : pictures) {
        const SquareBox box = picture.within(patch.box);
        const Patch::Spot first{box.left, box.top};
        const Patch::Spot last{box.right, box.bottom};
        for (int at = first.*axis + 1; box.area() > 0 && at <= last.*axis; ++at) {
            barred[at] = true;
        }
    }
    std::vector<SquareBox> from = slices;
    for (std::size_t at = count - 1; at > 0; --at) {
        from[at - 1].include(from[at]);
    }
    SquareBox before;
    for (std::size_t at = 1; at < count; ++at) {
        before.include(slices[at - 1]);
        const std::pair cost(text.in(before) + text.in(from[at]), before.area() + from[at].area());
        if (cost < best.cost && !barred[at]) {
            best = {axis, static_cast<int>(at), cost};
        }
    }
    return best;
}

bool isClearOfText(const Patch& patch, const TextCount& text) {
    // Text that only borders on it may share its outermost squares.
    return text.in(patch.box.widened(-1)) == 0;
}

/// Cuts a patch that runs round text, as a bar with a photograph under one end does.
std::vector<Patch> partsOf(Patch whole, const TextCount& text,
                           const std::vector<SquareBox>& pictures = {}) {
    constexpr int mostCuts = 8;
    constexpr double textLeft = 0.9; // at most, by a cut that is worth making
    std::vector<Patch> parts;
    parts.push_back(std::move(whole));
    for (std::size_t next = 0; next < parts.size() && parts.size() <= mostCuts;) {
        Cut cut{.cost = {static_cast<int>(textLeft * text.in(parts[next].box)), 0}};
        if (!isClearOfText(parts[next], text)) {
            cut = bestCut(parts[next], &Patch::Spot::x, text, pictures, cut);
            cut = bestCut(parts[next], &Patch::Spot::y, text, pictures, cut);
        }
        if (cut.axis == nullptr) {
            ++next;
            continue;
        }
        parts.emplace_back();
        for (const Patch::Spot& spot : std::exchange(parts[next], {}).spots) {
            (spot.*cut.axis < cut.at ? parts[next] : parts.back()).add(spot);
        }
    }
    return parts;
}

/// @param sparsest the least share of its box that it fills
bool hasPicturesShape(const Patch& patch, const SquareBox& all, double sparsest) {
    const SquareBox& box = patch.box;
    const auto count = static_cast<double>(patch.spots.size());
    // The shadow of a binding, or what shows of the facing page.
    const bool strip =
        std::min(box.left, all.right - box.right) <= edgeZone && box.width() * 10 < all.width();
    const bool bar =
        std::min(box.top, all.bottom - box.bottom) <= edgeZone && box.height() * 20 < all.height();
    return std::min(box.width(), box.height()) >= shortestSide && count >= fewestSquares &&
           count >= sparsest * box.area() && !strip && !bar;
}

/// Whether the file has pictures of some of the patch, and lacks much of it.
bool isPartlyKnown(const Patch& patch) {
    constexpr double leastMissing = 0.08;
    const auto missing = std::ranges::count_if(
        patch.spots, [](const Patch::Spot& spot) { return spot.kind != Square::picture; });
    return missing < std::ssize(patch.spots) && missing >= fewestSquares / 2 &&
           static_cast<double>(missing) > leastMissing * static_cast<double>(patch.spots.size());
}

} // namespace

std::vector<model::PixelBox> picturesOn(Squares squares, const std::vector<SquareBox>& known) {
    constexpr double sparsest = 0.15;
    constexpr double sparsestPart = 0.4;
    constexpr std::size_t smallestPart = 240; // smaller ones are scraps of unread lines
    constexpr double mostText = 0.7;          // for each square of a picture that stays whole
    const SquareBox all = squares.whole();
    TextCount text(squares);
    removeLid(squares, text.extent());
    std::vector<model::PixelBox> pictures;
    for (Patch& patch : squares.patches(Square::picture, widestGap, all, all)) {
        for (const Patch& part : partsOf(std::move(patch), text, known)) {
            if (isPartlyKnown(part) && isClearOfText(part, text) &&
                hasPicturesShape(part, all, sparsestPart)) {
                pictures.push_back(squares.pixelsOf(part.box));
                squares.paint(part.box, Square::picture);
            }
        }
    }
    // What is left keeps clear of pictures as it does of text.
    squares.forEachIn(all, [&](int x, int y) {
        squares.at(x, y) = squares.at(x, y) == Square::picture ? Square::text : squares.at(x, y);
    });
    text = TextCount(squares);
    for (Patch& patch : squares.patches(Square::marked, widestGap, all, all)) {
        if (hasPicturesShape(patch, all, sparsest) &&
            text.in(patch.box) < mostText * static_cast<double>(patch.spots.size())) {
            pictures.push_back(squares.pixelsOf(patch.box));
            continue;
        }
        for (const Patch& part : partsOf(std::move(patch), text)) {
            if (isClearOfText(part, text) && hasPicturesShape(part, all, sparsestPart) &&
                part.spots.size() >= smallestPart) {
                pictures.push_back(squares.pixelsOf(part.box));
            }
        }
    }
    return pictures;
}

} // namespace cuneiform::layout
