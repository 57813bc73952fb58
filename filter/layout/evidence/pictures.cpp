#include "layout/evidence/pictures.hpp"

#include "layout/evidence/specks.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// The scan is looked at in squares of half an em. Lengths below are in squares.
constexpr double squareEms = 0.5;
constexpr int shortestSide = 5;
constexpr int fewestSquares = 60;
/// Parts of one picture are at most this far apart.
constexpr int widestGap = 2;
constexpr int edgeZone = 2;
/// Shares of a square that is inked.
constexpr double faintest = 0.04;
constexpr double solid = 0.9;

enum class Square : std::uint8_t { paper, text, marked, black };

/// With a margin for what the engine's boxes cut off.
PixelBox pixelsOf(const Word& word, double margin) {
    Rect box;
    for (const Letter& letter : word.letters) {
        if (const PixelBox& own = letter.glyph.box; !own.empty()) {
            box.include(
                {{1.0 * own.x, 1.0 * own.x + own.width}, {1.0 * own.y, 1.0 * own.y + own.height}});
        }
    }
    box = box.widened(margin);
    return pixelBoxOf(box.x.from, box.y.from, box.x.to, box.y.to);
}

std::vector<PixelBox> wordBoxesOf(const TextLine& line, const Upright& upright) {
    constexpr double margin = 0.15; // ems
    std::vector<PixelBox> boxes;
    for (const Word& word : line.words) {
        boxes.push_back(pixelsOf(word, upright.pixelsDown(margin * line.size)));
    }
    return boxes;
}

class Squares {
public:
    Squares(Ink& ink, const std::vector<PixelBox>& explained, int side)
        : side_(side), columns_(ink.width() / side + 1), rows_(ink.height() / side + 1),
          squares_(std::size_t{1} * columns_ * rows_) {
        for (const PixelBox& box : explained) {
            ink.erase(box);
            forEachIn({box.x / side, box.y / side, (box.x + box.width) / side,
                       (box.y + box.height) / side},
                      [&](int x, int y) { at(x, y) = Square::text; });
        }
        forEachIn({0, 0, columns_, rows_}, [&](int x, int y) {
            const double share = 1.0 * ink.amountIn(boxOf({x, y, x, y})).pixels / side / side;
            if (share > faintest && at(x, y) == Square::paper) {
                at(x, y) = share > solid ? Square::black : Square::marked;
            }
        });
    }

    std::vector<PixelBox> takePictures() {
        removeScannersEdge();
        std::vector<PixelBox> pictures;
        forEachIn({0, 0, columns_, rows_}, [&](int x, int y) {
            if (at(x, y) >= Square::marked) {
                if (const Patch patch = take(x, y, Square::marked, widestGap); isPicture(patch)) {
                    pictures.push_back(boxOf(patch.area));
                }
            }
        });
        return pictures;
    }

private:
    struct Area {
        int left;
        int top;
        int right;
        int bottom;
    }; ///< all inside it
    struct Patch {
        Area area;
        std::vector<std::pair<int, int>> squares;
    };

    Square& at(int x, int y) { return squares_[std::size_t{1} * y * columns_ + x]; }

    PixelBox boxOf(const Area& area) const {
        const double side = side_;
        return pixelBoxOf(area.left * side, area.top * side, (area.right + 1) * side,
                          (area.bottom + 1) * side);
    }

    template <class Visit>
    void forEachIn(const Area& area, Visit visit) {
        for (int y = std::max(area.top, 0); y <= std::min(area.bottom, rows_ - 1); ++y) {
            for (int x = std::max(area.left, 0); x <= std::min(area.right, columns_ - 1); ++x) {
                visit(x, y);
            }
        }
    }

    bool nearEdge(int x, int y) const {
        return std::min({x, y, columns_ - 1 - x, rows_ - 1 - y}) < edgeZone;
    }

    /// Clears the squares at least as dark as `least` that steps of `reach` lead to.
    Patch take(int x, int y, Square least, int reach) {
        Patch patch{{x, y, x, y}, {{x, y}}};
        at(x, y) = Square::paper;
        for (std::size_t next = 0; next < patch.squares.size(); ++next) {
            const auto [fromX, fromY] = patch.squares[next];
            Area& area = patch.area;
            area = {std::min(area.left, fromX), std::min(area.top, fromY),
                    std::max(area.right, fromX), std::max(area.bottom, fromY)};
            forEachIn({fromX - reach, fromY - reach, fromX + reach, fromY + reach},
                      [&](int nearX, int nearY) {
                          if (at(nearX, nearY) >= least) {
                              at(nearX, nearY) = Square::paper;
                              patch.squares.emplace_back(nearX, nearY);
                          }
                      });
        }
        return patch;
    }

    /// Black that reaches the edge, with its fringe, is the scanner's lid.
    void removeScannersEdge() {
        forEachIn({0, 0, columns_, rows_}, [&](int x, int y) {
            if (nearEdge(x, y) && at(x, y) == Square::black) {
                for (const auto& [atX, atY] : take(x, y, Square::black, 1).squares) {
                    forEachIn({atX - 1, atY - 1, atX + 1, atY + 1}, [&](int nearX, int nearY) {
                        at(nearX, nearY) =
                            at(nearX, nearY) == Square::marked ? Square::paper : at(nearX, nearY);
                    });
                }
            }
        });
        forEachIn({0, 0, columns_, rows_},
                  [&](int x, int y) { at(x, y) = nearEdge(x, y) ? Square::paper : at(x, y); });
    }

    bool isPicture(const Patch& patch) {
        constexpr double sparsest = 0.15;
        constexpr double mostText = 0.7; // for each square of the picture
        const Area& area = patch.area;
        const int width = area.right - area.left + 1;
        const int height = area.bottom - area.top + 1;
        const auto count = static_cast<double>(patch.squares.size());
        if (std::min(width, height) < shortestSide || count < fewestSquares ||
            count < sparsest * width * height) {
            return false;
        }
        double text = 0;
        forEachIn(area, [&](int x, int y) { text += at(x, y) == Square::text ? 1 : 0; });
        // The shadow of a binding, or what shows of the facing page.
        const bool strip =
            (nearEdge(area.left - 1, rows_ / 2) || nearEdge(area.right + 1, rows_ / 2)) &&
            width * 10 < columns_;
        const bool bar =
            (nearEdge(columns_ / 2, area.top - 1) || nearEdge(columns_ / 2, area.bottom + 1)) &&
            height * 20 < rows_;
        return text < mostText * count && !strip && !bar;
    }

    int side_;
    int columns_;
    int rows_;
    std::vector<Square> squares_;
};

void whiten(BmpWriter& picture, const PixelBox& whole, const PixelBox& part, bool bilevel) {
    for (int y = std::max(part.y - whole.y, 0);
         y < std::min(part.y + part.height - whole.y, 0 + whole.height); ++y) {
        for (int x = std::max(part.x - whole.x, 0);
             x < std::min(part.x + part.width - whole.x, 0 + whole.width); ++x) {
            if (bilevel) {
                picture.row(y)[x / 8] |= 0x80U >> (x % 8);
            } else {
                std::ranges::fill(picture.row(y).subspan(std::size_t{3} * x, 3), 255);
            }
        }
    }
}

BmpWriter cutOut(const BmpReader& scan, const PixelBox& box) {
    const bool bilevel = scan.depth() == 1;
    BmpWriter picture(box.width, box.height, bilevel ? 1 : 24,
                      bilevel ? rampFrom({}, 2) : std::vector<Colour>());
    for (int y = 0; y < box.height; ++y) {
        const std::span<std::uint8_t> row = picture.row(y);
        for (int x = 0; x < box.width; ++x) {
            const BmpReader::Pixel pixel = scan.at(box.x + x, box.y + y);
            if (bilevel) {
                row[x / 8] |= (pixel[1] & 0x80U) >> (x % 8);
            } else {
                std::ranges::copy(pixel, &row[std::size_t{3} * x]);
            }
        }
    }
    return picture;
}

} // namespace

std::vector<PixelBox> findPictures(Ink ink, const std::vector<Rect>& grids,
                                   const Evidence& evidence, const Upright& upright) {
    constexpr std::size_t mostPictures = 64;
    constexpr int smallestSquare = 6;
    std::vector<PixelBox> explained;
    for (const TextLine& line : evidence.lines) {
        if (isCredible(line, evidence.bodySize)) {
            std::ranges::move(wordBoxesOf(line, upright), std::back_inserter(explained));
        }
    }
    const int side = static_cast<int>(std::clamp<double>(
        upright.pixelsDown(squareEms * evidence.bodySize), smallestSquare, 1000));
    for (const Figure& figure : evidence.figures) {
        const Rect box = figure.box.widened(evidence.bodySize / 2);
        explained.push_back(
            pixelBoxOf(upright.pixelsAcross(box.x.from), upright.pixelsDown(box.y.from),
                       upright.pixelsAcross(box.x.to), upright.pixelsDown(box.y.to)));
    }
    std::vector<PixelBox> found = Squares(ink, explained, side).takePictures();
    for (const Rect& grid : grids) {
        if (std::ranges::none_of(
                explained, [&](const PixelBox& box) { return grid.intersects(upright(box)); })) {
            found.push_back(upright.onScan(grid.widened(evidence.bodySize / 4)));
        }
    }
    std::vector<PixelBox> pictures;
    for (PixelBox box : found) {
        std::erase_if(pictures, [&](const PixelBox& other) {
            const bool overlaps = upright(box).sharedArea(upright(other)) * 2 >
                                  std::min(upright(box).area(), upright(other).area());
            box = overlaps ? unionOf(box, other) : box;
            return overlaps;
        });
        if (pictures.size() < mostPictures) {
            pictures.push_back(box);
        }
    }
    return pictures;
}

void addPicture(Evidence& evidence, const BmpReader& scan, const PixelBox& box,
                const Upright& upright) {
    const Rect place = upright(box);
    BmpWriter pixels = cutOut(scan, box);
    for (const TextLine& line : evidence.lines) {
        if (line.box.intersects(place.widened(evidence.bodySize))) {
            for (const PixelBox& word : wordBoxesOf(line, upright)) {
                whiten(pixels, box, word, scan.depth() == 1);
            }
        }
    }
    const int number = evidence.pictures.empty() ? 0 : evidence.pictures.rbegin()->first + 1;
    evidence.pictures[number] = {
        .file = pixels.take(),
        .pixelWidth = box.width,
        .pixelHeight = box.height,
        .size = {Twips::nearest(place.x.length()), Twips::nearest(place.y.length())}};
    evidence.figures.push_back({place, {pictureParagraph(number, box)}});
    std::erase_if(evidence.rules, [&](const Rule& rule) {
        return place.widened(evidence.bodySize / 2).sharedArea(rule.box) * 3 > rule.box.area() * 2;
    });
}

} // namespace cuneiform::layout
