#include "model/area.hpp"

namespace cuneiform::model {

Polygon rectangleOf(Size size) {
    return {{}, {size.width, {}}, {size.width, size.height}, {{}, size.height}};
}

std::vector<double> crossingsOf(const Polygon& polygon, double y) {
    std::vector<double> crossings;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point& a = polygon[i];
        const Point& b = polygon[(i + 1) % polygon.size()];
        if ((a.y.real() <= y) != (b.y.real() <= y)) {
            crossings.push_back(a.x.real() +
                                (y - a.y.real()) * (b.x - a.x).real() / (b.y - a.y).real());
        }
    }
    std::ranges::sort(crossings);
    return crossings;
}

} // namespace cuneiform::model
