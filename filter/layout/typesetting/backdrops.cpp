#include "layout/typesetting/backdrops.hpp"

#include "images/packing.hpp"
#include "layout/evidence/figures/pictures.hpp"
#include "model/text.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

using namespace model;

/// What the page's text and its frames draw.
struct Drawn {
    std::vector<Rect> rules;
    std::vector<Rect> shading;

    Drawn(Structure& structure, double em) {
        for (const ColumnContent* column : structure.columns()) {
            if (column->outline) {
                rules.push_back(column->outline->box.widened(em));
                shading.push_back(column->outline->shading.colour ? rules.back() : Rect{});
            }
            for (const Element& element : column->elements) {
                const Rect box = element.box();
                if (element.table() != nullptr) {
                    rules.push_back(box.widened(em));
                    shading.push_back({box.x.widened(3 * em), box.y.widened(em)});
                } else if (element.figure() != nullptr) {
                    rules.push_back(box.widened(em / 4));
                } else if (element.text()->form.format.shading.colour) {
                    shading.push_back({column->x.widened(2 * em), box.y.widened(2 * em)});
                }
            }
        }
        for (const BandContent& band : structure.bands) {
            for (std::size_t at = 1; band.ruled && at < band.columns.size(); ++at) {
                rules.push_back({{band.columns[at - 1].x.to, band.columns[at].x.from},
                                 band.columns[at].box().y.widened(4 * em)});
            }
        }
    }
};

bool isCoveredBy(const std::vector<Rect>& places, const Rect& box) {
    return std::ranges::any_of(
        places, [&](const Rect& place) { return place.sharedArea(box) > 0.75 * box.area(); });
}

Picture swatchOf(Colour colour) {
    return {.encoding = Picture::Encoding::packed,
            .file = images::packed(images::Bitmap(2, 2, 8, {colour})),
            .pixelWidth = 2,
            .pixelHeight = 2};
}

} // namespace

std::vector<Frame> backdropsOf(Structure& structure, Span notes, Evidence& evidence) {
    constexpr std::size_t mostBackdrops = 100;
    const Drawn drawn(structure, evidence.bodySize);
    std::vector<std::pair<Rect, Picture>> backdrops = std::move(evidence.backdrops);
    for (const Tint& tint : evidence.tints) {
        if (!isCoveredBy(drawn.shading, tint.box)) {
            backdrops.emplace_back(tint.box, swatchOf(tint.colour));
        }
    }
    std::ranges::stable_sort(backdrops, std::greater{},
                             [](const auto& each) { return each.first.area(); });
    for (const Rule& rule : evidence.clean ? std::span(evidence.rules) : std::span<Rule>()) {
        if (!isCoveredBy(drawn.rules, rule.box) && !notes.holds(rule.box.y.middle())) {
            backdrops.emplace_back(rule.box, swatchOf(rule.colour));
        }
    }
    backdrops.resize(std::min(backdrops.size(), mostBackdrops));
    std::vector<Frame> frames;
    for (auto& [box, picture] : backdrops) {
        picture.isBackdrop = true;
        picture.size = {std::max(Twips::nearest(box.x.length()), 1_tw),
                        std::max(Twips::nearest(box.y.length()), 1_tw)};
        Frame& frame = frames.emplace_back(Frame{.horizontalOrigin = Frame::HorizontalOrigin::page,
                                                 .verticalOrigin = Frame::VerticalOrigin::page,
                                                 .x = Twips::nearest(box.x.from),
                                                 .y = Twips::nearest(box.y.from),
                                                 .width = picture.size.width,
                                                 .textWraps = false,
                                                 .behindText = true});
        frame.blocks.push_back({pictureParagraph(keepPicture(std::move(picture), evidence), {})});
    }
    return frames;
}

} // namespace cuneiform::layout
