#include "layout/typesetting/frames.hpp"

#include "layout/geometry/rect_index.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

namespace {

/// How far a line may be from where it was foreseen. One that met a frame would jump past it.
constexpr double uncertainty = 25;
/// Lines end this near to the inset that they keep out of.
constexpr double rounding = 10;
/// The most that a frame may keep clear beyond its edge.
constexpr double widestClearance = 2 * twipsPerInch;

/// Grows the frame to the outline. Its text stays where it is.
void enclose(PlacedFrame& placed, const Outline& outline) {
    Rect box = outline.box;
    box.include(placed.box.widened(outline.border.width.real()));
    const Sides<double> gaps{placed.box.x.from - box.x.from, box.x.to - placed.box.x.to,
                             placed.box.y.from - box.y.from, box.y.to - placed.box.y.to};
    const double least = std::min({gaps.left, gaps.right, gaps.top, gaps.bottom});
    Frame& frame = placed.frame;
    frame.borders = {outline.border, outline.border, outline.border, outline.border};
    frame.shading = outline.shading;
    frame.borderSpace = Twips::nearest(least);
    frame.width = Twips::nearest(box.x.length());
    frame.height = {Height::Rule::atLeast, Twips::nearest(box.y.length())};
    forEachParagraph(frame.blocks, [&](Paragraph& paragraph) {
        paragraph.format.leftIndent += Twips::nearest(gaps.left - least);
        paragraph.format.rightIndent += Twips::nearest(gaps.right - least);
    });
    if (auto* first = frame.blocks.front().as<Paragraph>()) {
        first->format.spaceBefore += Twips::nearest(gaps.top - least);
    }
    placed.box = box;
}

PlacedFrame frameOf(SetColumn column) {
    PlacedFrame placed{{.width = Twips::nearest(column.x.length()), .textWraps = false},
                       {column.x, {column.blocks.front().origin, column.bottom}}};
    for (SetBlock& set : column.blocks) {
        placed.frame.blocks.push_back(std::move(set.block));
    }
    const auto* first = placed.frame.blocks.front().as<Paragraph>();
    placed.frame.behindText = first != nullptr && solePicture(*first);
    forEachParagraph(placed.frame.blocks, [](Paragraph& paragraph) {
        paragraph.role = paragraph.role == Role::body ? Role::frameText : paragraph.role;
    });
    if (column.outline) {
        enclose(placed, *column.outline);
    }
    return placed;
}

/// Writer draws the line between two columns through whatever stands across them.
bool crossesSeparator(const Rect& box, const std::vector<SetBand>& bands) {
    return std::ranges::any_of(bands, [&](const SetBand& band) {
        const auto isCrossed = [&](const SetColumn& left, const SetColumn& right) {
            return box.x.holds((left.x.to + right.x.from) / 2);
        };
        return band.ruled && box.y.overlap({band.top, band.bottom()}) > 0 &&
               std::ranges::adjacent_find(band.columns, isCrossed) != band.columns.end();
    });
}

/// Writer would start that space under the frame, and so leave it twice.
bool liesInSpaceBeforeText(const Rect& box, const std::vector<SetBand>& bands) {
    constexpr double mostOfIt = 0.8;
    return std::ranges::any_of(bands, [&](const SetBand& band) {
        return std::ranges::any_of(band.columns, [&](const SetColumn& column) {
            return column.x.overlap(box.x) > mostOfIt * column.x.length() &&
                   std::ranges::any_of(column.blocks, [&](const SetBlock& set) {
                       return box.y.overlap({set.origin, set.y.from}) > box.y.length() / 2;
                   });
        });
    });
}

/// Makes text wrap round the frame and the insets that it stands in, which it takes from `insets`.
void wrapIfSafe(PlacedFrame& placed, std::vector<Rect>& insets, const RectIndex& taken) {
    const Rect& box = placed.box;
    const auto isOwn = [&](const Rect& inset) { return inset.intersects(box); };
    Rect clear = box;
    for (const Rect& inset : insets) {
        clear.include(isOwn(inset) ? inset : Rect{});
    }
    const Sides<double> distance{box.x.from - clear.x.from, clear.x.to - box.x.to,
                                 box.y.from - clear.y.from, clear.y.to - box.y.to};
    if (std::max({distance.left, distance.right, distance.top, distance.bottom}) >
            widestClearance ||
        !taken
             .meeting({clear.x.widened(-std::min(rounding, clear.x.length() / 2)),
                       clear.y.widened(uncertainty)})
             .empty()) {
        return;
    }
    std::erase_if(insets, isOwn);
    placed.frame.textWraps = true;
    placed.frame.behindText = false;
    placed.frame.wrapDistance = {Twips::nearest(distance.left), Twips::nearest(distance.right),
                                 Twips::nearest(distance.top), Twips::nearest(distance.bottom)};
}

} // namespace

PlacedFrame emptyFrameOf(const Rect& box) {
    return {{.width = Twips::nearest(box.x.length()),
             .height = {Height::Rule::exact, std::max(Twips::nearest(box.y.length()), 2_pt)},
             .blocks = {{spacerOf(1_pt)}}},
            box};
}

std::vector<PlacedFrame> framesOf(std::vector<SetColumn> floats, const std::vector<SetBand>& bands,
                                  bool wrapping) {
    std::vector<Rect> taken;
    std::vector<Rect> insets;
    for (const SetBand& band : bands) {
        for (const SetColumn& column : band.columns) {
            std::ranges::copy(column.taken, std::back_inserter(taken));
            std::ranges::copy(column.insets, std::back_inserter(insets));
        }
    }
    const RectIndex index(taken);
    std::vector<PlacedFrame> frames;
    for (SetColumn& column : floats) {
        frames.push_back(frameOf(std::move(column)));
        PlacedFrame& placed = frames.back();
        placed.frame.opaque = !placed.frame.behindText && crossesSeparator(placed.box, bands) &&
                              index.meeting(placed.box.widened(-uncertainty)).empty();
        if (wrapping && !liesInSpaceBeforeText(placed.box, bands)) {
            wrapIfSafe(placed, insets, index);
        }
    }
    if (wrapping) {
        std::ranges::transform(insets, std::back_inserter(frames), emptyFrameOf);
    }
    std::ranges::stable_sort(frames, {},
                             [](const PlacedFrame& placed) { return placed.box.y.from; });
    return frames;
}

bool anchorToText(PlacedFrame& placed, std::vector<SetBand>& bands) {
    const Rect& box = placed.box;
    for (std::size_t at = bands.size(); at-- > 0;) {
        SetBand* band = &bands[at];
        // Where text flows freely, only the first column's paragraphs are sure to stay in it.
        // Reading a DOCX, Writer sets a later column before it places that column's frames, and
        // does not wrap round them.
        const bool onlyKeepsClear =
            placed.frame.textWraps &&
            std::ranges::all_of(placed.frame.blocks, [](const Block& block) {
                return block.as<Paragraph>() != nullptr && isEmpty(*block.as<Paragraph>());
            });
        SetColumn& column =
            band->passage != Passage::byBreaks || onlyKeepsClear
                ? band->columns.front()
                : *std::ranges::max_element(band->columns, {}, [&](const SetColumn& each) {
                      return each.x.overlap(box.x);
                  });
        const auto anchor =
            std::find_if(column.blocks.rbegin(), column.blocks.rend(), [&](const SetBlock& set) {
                return set.block.as<Paragraph>() != nullptr && set.origin <= box.y.from;
            });
        if (anchor != column.blocks.rend()) {
            Frame& frame = anchor->frames.emplace_back(std::move(placed.frame));
            frame.horizontalOrigin = Frame::HorizontalOrigin::margin;
            frame.verticalOrigin = Frame::VerticalOrigin::paragraph;
            frame.x = Twips::nearest(box.x.from - band->x().from);
            frame.y = Twips::nearest(box.y.from - anchor->origin);
            return true;
        }
    }
    return false;
}

} // namespace cuneiform::layout
