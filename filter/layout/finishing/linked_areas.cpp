#include "layout/finishing/linked_areas.hpp"

#include "layout/metrics/extent.hpp"
#include "model/text.hpp"

#include <set>
#include <utility>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr int slices = 48;

/// How far a set of polygons reaches on one level.
Span reachOf(std::span<const Polygon> polygons, double y) {
    Span reach;
    for (const Polygon& polygon : polygons) {
        if (const std::vector<double> crossings = crossingsOf(polygon, y); !crossings.empty()) {
            reach.include({crossings.front(), crossings.back()});
        }
    }
    return reach;
}

double levelOf(const Area& area, int slice) {
    return std::clamp(area.size.height.real() * slice / slices, 1.0, area.size.height.real() - 1);
}

/// A frame is a rectangle, so what lies left and right of another form is blocked off.
void addCorners(Area& area) {
    const Twips width = area.size.width;
    Polygon left{{{}, area.size.height}, {}};
    Polygon right{{width, area.size.height}, {width, {}}};
    for (int slice = 0; slice <= slices; ++slice) {
        const Span reach = reachOf(area.outline, levelOf(area, slice));
        const Twips y = area.size.height * slice / slices;
        left.push_back({reach.empty() ? width : Twips::nearest(reach.from), y});
        right.push_back({reach.empty() ? width : Twips::nearest(reach.to), y});
    }
    area.holes = {left, right};
}

void addHoles(Area& area, const Area& art) {
    constexpr std::size_t mostHoles = 16;
    const Point shift{art.corner.x - area.corner.x, art.corner.y - area.corner.y};
    const bool overlaps = shift.x < area.size.width && shift.y < area.size.height &&
                          shift.x + art.size.width > 0_tw && shift.y + art.size.height > 0_tw;
    for (std::size_t i = 0; overlaps && i < art.outline.size() && area.holes.size() < mostHoles;
         ++i) {
        for (Point& point : area.holes.emplace_back(art.outline[i])) {
            point = {std::clamp(point.x + shift.x, 0_tw, area.size.width),
                     std::clamp(point.y + shift.y, 0_tw, area.size.height)};
        }
    }
}

/// The height of a plain rectangle of the same width that would hold as much.
double capacityOf(const Area& area) {
    double free = 0;
    for (int slice = 0; slice < slices; ++slice) {
        double width = area.size.width.real();
        for (const Polygon& hole : area.holes) {
            width -= reachOf({&hole, 1}, levelOf(area, slice)).length();
        }
        free += std::max(width, 0.0) / area.size.width.real();
    }
    return area.size.height.real() * free / slices;
}

/// Up to the last sheet that has text areas, a sheet with none is one area from margin to margin.
std::vector<Area*> textAreasOf(Page& page) {
    const PageSetup& setup = page.sections.front().setup;
    const Size whole{setup.textWidth(), setup.textHeight()};
    std::vector<bool> covered;
    for (const Area& area : page.areas) {
        if (area.holdsText) {
            covered.resize(std::max<std::size_t>(covered.size(), area.sheet));
            covered[area.sheet - 1] = true;
        }
    }
    for (std::size_t i = 0; i < covered.size(); ++i) {
        if (!covered[i]) {
            page.areas.push_back({.sheet = static_cast<int>(i) + 1,
                                  .size = whole,
                                  .outline = {rectangleOf(whole)},
                                  .holdsText = true});
        }
    }
    std::ranges::stable_sort(page.areas, {}, &Area::sheet);
    std::vector<Area*> texts;
    for (Area& area : page.areas) {
        if (!area.holdsText) {
            continue;
        }
        texts.push_back(&area);
        if (area.form != Area::Form::rectangle) {
            addCorners(area);
        }
        for (const Area& art : page.areas) {
            if (!art.holdsText && art.sheet == area.sheet) {
                addHoles(area, art);
            }
        }
    }
    return texts;
}

/// Follows the text through the areas.
class AreaChain {
public:
    AreaChain(std::vector<Area*> areas, const Extent& extent)
        : areas_(std::move(areas)), extent_(extent), room_(capacityOf(*areas_.front())) {
        for (std::size_t i = 1; i < areas_.size(); ++i) {
            areas_[i]->continuesText = true;
        }
    }

    /// False if the paragraph would run out of the last area.
    bool add(const Block& block) {
        Blocks own{block};
        // Writer knows no page break in a frame, so a new chain starts on the next sheet.
        if (std::exchange(own.front().as<Paragraph>()->format.pageBreakBefore, false)) {
            const int sheet = areas_[index_]->sheet;
            while (areas_[index_]->sheet == sheet) {
                if (!advance()) {
                    return false;
                }
            }
            head_ = index_;
            areas_[head_]->continuesText = false;
        }
        for (double rest = 1;;) {
            const double height = rest * extent_.heightOf(own, areas_[index_]->size.width.real());
            if (height <= room_) {
                room_ -= height;
                break;
            }
            rest *= 1 - room_ / height;
            if (!advance()) {
                return false;
            }
        }
        areas_[head_]->text.push_back(std::move(own.front()));
        return true;
    }

private:
    bool advance() {
        if (index_ + 1 == areas_.size()) {
            return false;
        }
        room_ = capacityOf(*areas_[++index_]);
        return true;
    }

    std::vector<Area*> areas_;
    const Extent& extent_;
    double room_;
    std::size_t index_ = 0;
    std::size_t head_ = 0;
};

} // namespace

void fillLinkedAreas(Page& page, const FontMetrics& metrics) {
    const std::vector<Area*> areas = textAreasOf(page);
    if (areas.empty()) {
        return;
    }
    Blocks& body = page.sections.front().flows.front();
    const Extent extent(page, metrics);
    AreaChain chain(areas, extent);
    body.erase(body.begin(), std::ranges::find_if_not(body, [&](const Block& block) {
                   return block.as<Paragraph>() != nullptr && chain.add(block);
               }));
    body.insert(body.begin(), areas.back()->sheet, {spacerOf(1_pt)});
    for (std::size_t i = 1; i < body.size() && i <= static_cast<std::size_t>(areas.back()->sheet);
         ++i) {
        if (auto* paragraph = body[i].as<Paragraph>()) {
            paragraph->format.pageBreakBefore = true;
        }
    }
}

void dropAreas(Page& page) {
    std::set<int> shown;
    for (const Area& area : page.areas) {
        if (area.picture && shown.insert(*area.picture).second) {
            page.sections.back().flows.back().push_back({pictureParagraph(*area.picture)});
        }
    }
    page.areas.clear();
}

} // namespace cuneiform::layout
