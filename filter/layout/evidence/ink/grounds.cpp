#include "layout/evidence/ink/grounds.hpp"

#include "layout/evidence/ink/ink.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/print/word_image.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>

namespace cuneiform::layout {
namespace {

using namespace model;
using Fill = Grounds::Fill;

constexpr std::size_t mostFills = 2000;

bool holdsMiddleOf(const PixelBox& outer, const PixelBox& inner) {
    const int x = inner.x + inner.width / 2 - outer.x;
    const int y = inner.y + inner.height / 2 - outer.y;
    return x >= 0 && x < outer.width && y >= 0 && y < outer.height;
}

/// White, grey or yellowed, and not dark.
bool couldBePaper(Colour colour) {
    const auto [blue, green, red] = images::pixelOf(colour);
    return images::lightOf(colour) > 110 &&
           (images::chromaOf(colour) < 25 || (red + 5 >= green && green >= blue));
}

Grounds paperOf(const images::Bitmap& scan) {
    constexpr int samples = 64;
    std::vector<Colour> colours;
    std::map<Colour, int> counts;
    for (int y = 0; y < samples; ++y) {
        for (int x = 0; x < samples; ++x) {
            ++counts[colours.emplace_back(images::colourOf(
                scan.at(x * scan.width() / samples, y * scan.height() / samples)))];
        }
    }
    const auto [commonest, count] =
        *std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; });
    const auto light = colours.begin() + std::ssize(colours) * 4 / 5;
    std::ranges::nth_element(colours, light, {}, [](Colour each) { return images::lightOf(each); });
    const bool exact = count * 10 > samples * samples * 3;
    const Colour paper = exact ? commonest : *light;
    if (scan.depth() == 1) {
        return {};
    }
    const auto papers = std::ranges::count_if(colours, couldBePaper);
    const auto darks =
        std::ranges::count_if(colours, [](Colour each) { return images::lightOf(each) <= 110; });
    if (!couldBePaper(paper) ||
        (exact ? images::chromaOf(paper) > 20 : (papers + darks) * 2 < std::ssize(colours))) {
        return {.clean = true}; // a slide, whose colour is part of it
    }
    return {.paper = paper, .clean = exact};
}

/// Grows a box side by side for as long as one colour lasts.
class FillFinder {
public:
    FillFinder(const images::Bitmap& scan, int em, bool clean)
        : scan_(scan), em_(em), sameWithin_(clean ? 6 : 28) {}

    bool areAlike(Colour one, Colour other) const {
        return distanceBetween(one, other) <= sameWithin_;
    }

    /// Nothing if the colour fades away, as a shadow or a gradient does.
    /// @param under what it lies on
    std::optional<Fill> grownFrom(const PixelBox& seed, Colour colour, Colour under) const {
        Edges edges{seed.x, seed.y + seed.height / 5, seed.x + seed.width - 1,
                    seed.y + seed.height * 4 / 5};
        for (bool grew = true; grew;) {
            grew = false;
            for (std::size_t side = 0; side < edges.size(); ++side) {
                // It goes on behind a stem or a rule.
                for (int step = 1; step <= em_ / 5; ++step) {
                    if (hasColourBeyond(edges, side, step, colour, sameWithin_)) {
                        edges.at(side) += step * outwardOf(side);
                        grew = true;
                        break;
                    }
                }
            }
        }
        int fading = 0;
        for (std::size_t side = 0; side < edges.size(); ++side) {
            const auto goesOn = [&](int step) {
                return hasColourBeyond(
                    edges, side, step, colour,
                    std::min(sameWithin_ * 3 / 2, distanceBetween(colour, under) - 1));
            };
            fading += goesOn(1) && goesOn(2) && goesOn(3) ? 1 : 0;
        }
        const PixelBox box = pixelBoxOf(edges[0], edges[1], edges[2] + 1, edges[3] + 1);
        if (fading > 0 || box.width < 1.5 * em_ ||
            box.height < 0.8 * std::max<int>(em_, seed.height) ||
            shareOf(colour, box) < leastShown) {
            return std::nullopt;
        }
        return Fill{box, colour};
    }

    /// The colour round the box or, where rules crowd it, the one that shows most in it.
    std::optional<Colour> groundOf(const PixelBox& box) const {
        if (const Surround round = surroundOf(scan_, box); round.even) {
            return round.colour;
        }
        for (int at = 0; at < 4; ++at) {
            const Colour colour =
                images::colourOf(scan_.at(box.x + box.width * at / 4, box.y + box.height / 8));
            if (scan_.depth() > 1 && shareOf(colour, box) > leastShown) {
                return colour;
            }
        }
        return std::nullopt;
    }

private:
    /// Of a ground, between the print on it.
    static constexpr double leastShown = 0.55;

    double shareOf(Colour colour, const PixelBox& box) const {
        constexpr int samples = 97;
        constexpr int stride = 37; // which spreads them evenly
        int found = 0;
        for (int at = 0; at < samples; ++at) {
            found += areAlike(colour, images::colourOf(scan_.at(
                                          box.x + box.width * at / samples,
                                          box.y + box.height * (at * stride % samples) / samples)))
                         ? 1
                         : 0;
        }
        return 1.0 * found / samples;
    }

    using Edges = std::array<int, 4>; ///< left, top, right and bottom, all inside

    static int outwardOf(std::size_t side) { return side < 2 ? -1 : 1; }

    /// Print may cross the line, and a picture may lie in its middle, but a fill reaches both its
    /// ends. Rounded corners are left out.
    bool hasColourBeyond(const Edges& edges, std::size_t side, int step, Colour colour,
                         int within) const {
        constexpr int samples = 12;
        const bool plumb = side % 2 == 0;
        const int across = edges.at(side) + step * outwardOf(side);
        const int from = edges.at(plumb ? 1 : 0);
        const int to = edges.at(plumb ? 3 : 2);
        const int corner = std::min((to - from) / 8, em_ / 2);
        const int end = std::min((to - from) / 3, 2 * em_);
        const auto showsIn = [&](int start, int way) {
            int found = 0;
            for (int i = 0; i < samples && found < 2; ++i) {
                const int along = start + way * (corner + end * i / samples);
                const int x = plumb ? across : along;
                const int y = plumb ? along : across;
                found += scan_.holds(x, y) &&
                                 distanceBetween(images::colourOf(scan_.at(x, y)), colour) <= within
                             ? 1
                             : 0;
            }
            return found >= 2;
        };
        return showsIn(from, 1) && showsIn(to, -1);
    }

    const images::Bitmap& scan_;
    int em_;
    int sameWithin_;
};

bool holdsRow(const PixelBox& box, const Word& word, const TextLines& lines) {
    return std::ranges::any_of(lines, [&](const TextLine& line) {
        return line.box.y.holds(word.box.y.middle()) &&
               std::ranges::any_of(line.words, [&](const Word& other) {
                   return other.box.x.overlap(word.box.x) < -line.size &&
                          holdsMiddleOf(box, pixelBoxOf(other, 0));
               });
    });
}

/// Whether they lie side by side in a row or a column, as cells do and bars do not.
bool areNeighbours(const PixelBox& one, const PixelBox& other, int em) {
    const auto near = [&](int a, int b) { return std::abs(a - b) * 3 < em; };
    return (near(one.y, other.y) && near(one.height, other.height) &&
            (near(one.x + one.width, other.x) || near(other.x + other.width, one.x))) ||
           (near(one.x, other.x) && near(one.width, other.width) &&
            (near(one.y + one.height, other.y) || near(other.y + other.height, one.y)));
}

/// Whether it could be the next cell of a row, beside a fill that may run down several rows.
bool followsInRow(const PixelBox& known, const PixelBox& fill, int em) {
    return std::abs(known.x + known.width - fill.x) * 3 < em && fill.y > known.y - em / 3 &&
           fill.y + fill.height < known.y + known.height + em / 3;
}

/// The bars of a chart hold numbers too, but only one in a row.
bool isGroundOfText(const PixelBox& fill, const Word& word, const TextLines& lines) {
    return (word.weight() > 2 && !isNumeric(word)) || holdsRow(fill, word, lines);
}

class GroundGatherer {
public:
    GroundGatherer(const images::Bitmap& scan, int em)
        : scan_(scan), em_(em), grounds_(paperOf(scan)), finder_(scan, em, grounds_.clean) {}

    Grounds gather(const TextLines& lines) {
        addCellsOfNumbers(addGroundsOfText(lines));
        addEmptyCells();
        return std::move(grounds_);
    }

private:
    std::optional<Fill> fillRound(const PixelBox& box) {
        constexpr int mostFailures = 200;
        const std::optional<Colour> colour = finder_.groundOf(box);
        if (!colour || finder_.areAlike(*colour, grounds_.under(box)) ||
            grounds_.fills.size() >= mostFills || failures_ > mostFailures) {
            return std::nullopt;
        }
        std::optional<Fill> fill = finder_.grownFrom(box, *colour, grounds_.under(box));
        failures_ += fill ? 0 : 1;
        return fill;
    }

    void add(const Fill& fill) {
        const auto areaOf = [](const Fill& each) { return 1.0 * each.box.width * each.box.height; };
        grounds_.fills.insert(
            std::ranges::upper_bound(grounds_.fills, areaOf(fill), std::greater{}, areaOf), fill);
    }

    /// @return the fills that hold only a number, and so may be bars
    std::vector<Fill> addGroundsOfText(const TextLines& lines) {
        std::vector<Fill> ofNumbers;
        for (const TextLine& line : lines) {
            for (const Word& word : line.words) {
                const std::optional<Fill> fill =
                    word.weight() > 1 ? fillRound(pixelBoxOf(word, 0)) : std::nullopt;
                if (fill && isGroundOfText(fill->box, word, lines)) {
                    add(*fill);
                } else if (fill && ofNumbers.size() < mostFills) {
                    ofNumbers.push_back(*fill);
                }
            }
        }
        return ofNumbers;
    }

    void addCellsOfNumbers(std::vector<Fill> fills) {
        std::ranges::stable_sort(fills, {}, [](const Fill& fill) { return fill.box.x; });
        for (const Fill& fill : fills) {
            if (!finder_.areAlike(fill.colour, grounds_.under(fill.box)) &&
                std::ranges::any_of(grounds_.fills, [&](const Fill& known) {
                    return followsInRow(known.box, fill.box, em_);
                })) {
                add(fill);
            }
        }
    }

    /// Those beside the known ones, which may hold one figure, or nothing.
    void addEmptyCells() {
        const int step = em_ * 2 / 5;
        for (std::vector<Fill> open = grounds_.fills; !open.empty();) {
            const PixelBox known = open.back().box;
            open.pop_back();
            for (const auto& [x, y] : {std::pair(known.x - step, known.y + step),
                                       {known.x + known.width + step, known.y + step},
                                       {known.x + step, known.y - step},
                                       {known.x + step, known.y + known.height + step}}) {
                const std::optional<Fill> fill =
                    scan_.holds(x, y) ? fillRound(pixelBoxOf(x, y, x + 1, y + 1)) : std::nullopt;
                if (fill && areNeighbours(known, fill->box, em_)) {
                    add(open.emplace_back(*fill));
                }
            }
        }
    }

    const images::Bitmap& scan_;
    int em_;
    Grounds grounds_;
    FillFinder finder_;
    int failures_ = 0;
};

} // namespace

Colour Grounds::under(const PixelBox& box) const {
    const auto top = std::find_if(fills.rbegin(), fills.rend(),
                                  [&](const Fill& fill) { return holdsMiddleOf(fill.box, box); });
    return top == fills.rend() ? paper : top->colour;
}

Grounds findGrounds(const images::Bitmap& scan, const TextLines& lines, int em) {
    return GroundGatherer(scan, em).gather(lines);
}

} // namespace cuneiform::layout
