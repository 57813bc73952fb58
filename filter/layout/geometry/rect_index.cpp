#include "layout/geometry/rect_index.hpp"

#include <boost/geometry.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace cuneiform::layout {
namespace {

namespace geometry = boost::geometry;
using Box = geometry::model::box<geometry::model::point<double, 2, geometry::cs::cartesian>>;
using Entry = std::pair<Box, std::size_t>;

Box boxOf(const Rect& rect) {
    return {{rect.x.from, rect.y.from}, {rect.x.to, rect.y.to}};
}

} // namespace

struct RectIndex::Tree {
    geometry::index::rtree<Entry, geometry::index::linear<16>> entries;
};

RectIndex::RectIndex(const std::vector<Rect>& rects) {
    std::vector<Entry> entries;
    for (std::size_t i = 0; i < rects.size(); ++i) {
        if (!rects[i].empty()) {
            entries.emplace_back(boxOf(rects[i]), i);
        }
    }
    tree_ = std::make_unique<Tree>(Tree{decltype(Tree::entries)(entries)});
}

RectIndex::~RectIndex() = default;

std::vector<std::size_t> RectIndex::meeting(const Rect& window) const {
    std::vector<std::size_t> found;
    if (!window.x.empty() && !window.y.empty()) {
        constexpr std::size_t usualCount = 32;
        tree_->entries.query(geometry::index::intersects(boxOf(window)),
                             boost::make_function_output_iterator([&](const Entry& entry) {
                                 found.reserve(usualCount);
                                 found.push_back(entry.second);
                             }));
    }
    std::ranges::sort(found);
    return found;
}

} // namespace cuneiform::layout
