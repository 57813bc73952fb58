#include "layout/evidence/figures/pictures.hpp"

#include "images/packing.hpp"
#include "layout/boxes/reading_frame.hpp"
#include "layout/evidence/figures/patches.hpp"
#include "layout/evidence/specks.hpp"
#include "layout/print/word_image.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include "scan/cutting.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// Row by row, each from the left.
std::u16string descriptionOf(TextLines lines) {
    std::ranges::stable_sort(lines, {}, &TextLine::baseline);
    std::u16string text;
    for (auto first = lines.begin(); first != lines.end();) {
        const auto end = std::find_if(first, lines.end(), [&](const TextLine& line) {
            return line.baseline - first->baseline > first->size / 3;
        });
        std::stable_sort(first, end, [](const TextLine& one, const TextLine& other) {
            return one.box.x.from < other.box.x.from;
        });
        for (; first != end; ++first) {
            text += (text.empty() ? u"" : u" ") + first->text();
        }
    }
    return text;
}

/// Whether the box holds only the bulge of a picture whose outline prose follows. Writer breaks the
/// lines anew and keeps to no outline, so the bulge would hide words.
bool isBulgeAmongProse(const Rect& box, const std::vector<Rect>& pictures,
                       const Evidence& evidence) {
    constexpr std::size_t fewestWords = 4;
    constexpr double widestBulge = 4; // ems
    const auto bulgesFrom = [&](const Rect& picture) {
        return picture.y.length() > box.y.length() &&
               picture.intersects(box.widened(evidence.bodySize));
    };
    return box.x.length() < widestBulge * evidence.bodySize &&
           std::ranges::any_of(pictures, bulgesFrom) &&
           std::ranges::count_if(evidence.lines, [&](const TextLine& line) {
               return line.words.size() >= fewestWords &&
                      line.box.intersects({box.x, box.y.widened(evidence.bodySize)}) &&
                      line.box.x.overlap(box.x) > line.size / 2;
           }) > 1;
}

/// Whether the box is only the dark ground of lines that the file itself sets on shading.
bool isGroundOfText(const Rect& box, const TextLines& lines) {
    constexpr double leastShare = 0.25; // of its height
    Span shaded;
    for (const TextLine& line : lines) {
        if (line.stated->format.shading.black > 0 && box.holdsCentreOf(line.box)) {
            shaded.include(line.box.y);
        }
    }
    return shaded.length() > leastShare * box.y.length();
}

} // namespace

void dropDarkCorners(Evidence& evidence, const Ink& ink, const Upright& upright) {
    constexpr double largest = 0.02; // of the sheet
    constexpr double dark = 0.7;
    const double reach = upright.pixelsDown(evidence.bodySize);
    // The stretch at whichever end of the box lies on the scan's edge.
    const auto atEdge = [&](double from, double length, double whole) {
        const double depth = std::min(reach, length) / 2;
        if (from < reach) {
            return Span{from, from + depth};
        }
        return from + length > whole - reach ? Span{from + length - depth, from + length} : Span{};
    };
    evidence.darkCorners = std::erase_if(evidence.figures, [&](const Figure& figure) {
        if (!figure.picture() || figure.box.area() > largest * evidence.sheet.area()) {
            return false;
        }
        const PixelBox box = upright.onScan(figure.box);
        const Rect corner{atEdge(box.x, box.width, ink.width()),
                          atEdge(box.y, box.height, ink.height())};
        return corner.area() > 0 &&
               ink.amountIn(pixelBoxOf(corner.x.from, corner.y.from, corner.x.to, corner.y.to))
                       .pixels > dark * corner.area();
    });
}

std::vector<PixelBox> findPictures(Ink ink, const std::vector<Rect>& grids,
                                   const Evidence& evidence, const Upright& upright) {
    constexpr std::size_t mostPictures = 64;
    constexpr double squareEms = 0.5;
    constexpr int smallestSquare = 6;
    Squares squares(
        ink, static_cast<int>(std::clamp<double>(upright.pixelsDown(squareEms * evidence.bodySize),
                                                 smallestSquare, 1000)));
    std::vector<PixelBox> explained;
    const auto explain = [&](const PixelBox& box, Square kind) {
        explained.push_back(box);
        ink.erase(box);
        squares.paint(squares.covering(box), kind);
    };
    for (const TextLine& line : evidence.lines) {
        if (isCredible(line, evidence.bodySize)) {
            for (const PixelBox& box : wordBoxesOf(line, upright)) {
                explain(box, Square::text);
            }
        }
    }
    std::vector<SquareBox> known;
    std::vector<Rect> places; // of all pictures
    for (const Figure& figure : evidence.figures) {
        const Rect box = figure.box.widened(evidence.bodySize / 2);
        explain(pixelBoxOf(upright.pixelsAcross(box.x.from), upright.pixelsDown(box.y.from),
                           upright.pixelsAcross(box.x.to), upright.pixelsDown(box.y.to)),
                figure.picture() ? Square::picture : Square::text);
        if (figure.picture()) {
            // Pictures that abut share a row of squares, besides their margins.
            known.push_back(squares.covering(explained.back()).widened(-2));
            places.push_back(figure.box);
        }
    }
    squares.addInk(ink);
    std::vector<PixelBox> found = picturesOn(std::move(squares), known);
    std::ranges::transform(found, std::back_inserter(places), upright);
    std::erase_if(found, [&](const PixelBox& box) {
        return isGroundOfText(upright(box), evidence.lines) ||
               isBulgeAmongProse(upright(box), places, evidence);
    });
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

std::vector<PixelBox> wordBoxesOf(const TextLine& line, const Upright& upright) {
    constexpr double margin = 0.15; // ems
    std::vector<PixelBox> boxes;
    boxes.reserve(line.words.size());
    for (const Word& word : line.words) {
        boxes.push_back(pixelBoxOf(word, upright.pixelsDown(margin * line.size)));
    }
    return boxes;
}

Picture cutPicture(const PixelBox& box, const images::Bitmap& pixels, const Evidence& evidence,
                   const Upright& upright, const std::vector<Rect>& also) {
    const Rect place = upright(box);
    scan::Cutting cutting(pixels, box);
    const auto leaveOut = [&](const PixelBox& part) {
        cutting.paint(part, surroundOf(pixels, part).colour);
    };
    for (const TextLine& line : evidence.lines) {
        if (line.box.intersects(place.widened(evidence.bodySize))) {
            std::ranges::for_each(wordBoxesOf(line, upright), leaveOut);
        }
    }
    for (const Rect& part : also) {
        leaveOut(upright.onScan(part));
    }
    return {.encoding = Picture::Encoding::packed,
            .file = images::packed(asPrinted(cutting.take(), evidence.writing)),
            .pixelWidth = box.width,
            .pixelHeight = box.height,
            .size = {Twips::nearest(place.x.length()), Twips::nearest(place.y.length())}};
}

int keepPicture(Picture picture, Evidence& evidence) {
    const int number = evidence.pictures.empty() ? 0 : evidence.pictures.rbegin()->first + 1;
    evidence.pictures[number] = std::move(picture);
    return number;
}

void addPicture(Evidence& evidence, const images::Bitmap& pixels, const PixelBox& box,
                const Upright& upright) {
    const Rect place = upright(box);
    TextLines shown;
    for (TextLine& line : std::exchange(evidence.pictured, {})) {
        (place.holdsCentreOf(line.box) ? shown : evidence.pictured).push_back(std::move(line));
    }
    std::ranges::copy(glyphsOf(shown), std::back_inserter(evidence.drawnSigns));
    Picture picture = cutPicture(box, pixels, evidence, upright);
    picture.description = descriptionOf(std::move(shown));
    const int number = keepPicture(std::move(picture), evidence);
    std::erase_if(evidence.figures, [&](const Figure& figure) {
        constexpr double nearlyAll = 0.75;
        return figure.picture() && place.sharedArea(figure.box) > nearlyAll * figure.box.area();
    });
    evidence.figures.push_back({place, {pictureParagraph(number, box)}});
    std::erase_if(evidence.tints, [&](const Tint& tint) {
        return place.sharedArea(tint.box) > 0.9 * tint.box.area();
    });
    std::erase_if(evidence.rules, [&](const Rule& rule) {
        return place.widened(evidence.bodySize / 2).sharedArea(rule.box) * 3 > rule.box.area() * 2;
    });
}

} // namespace cuneiform::layout
