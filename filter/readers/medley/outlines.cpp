#include "readers/medley/outlines.hpp"

#include <numbers>

namespace cuneiform::medley {
namespace {

constexpr std::size_t mostCorners = 512;

Path roundedPath(const Rectangle& box, double radiusX, double radiusY) {
    constexpr int steps = 8;
    Path path;
    for (int quarter = 0; quarter < 4; ++quarter) {
        const double x = quarter == 0 || quarter == 3 ? box.right - radiusX : box.left + radiusX;
        const double y = quarter < 2 ? box.bottom - radiusY : box.top + radiusY;
        for (int step = 0; step <= (radiusX > 0 ? steps : 0); ++step) {
            const double angle = (quarter + 1.0 * step / steps) * std::numbers::pi / 2;
            path.emplace_back(x + radiusX * std::cos(angle), y + radiusY * std::sin(angle));
        }
    }
    return path;
}

Path polygonPath(Bytes polygon) {
    Fields fields(polygon);
    fields.take(10); // its size and box
    const std::size_t skipped = fields.rest().size() / 4 / mostCorners;
    Path path;
    for (; fields.rest().size() >= 4; fields.take(4 * skipped)) {
        const double y = fields.next<std::int16_t>();
        path.emplace_back(fields.next<std::int16_t>(), y);
    }
    return path;
}

void addPaths(const Object& object, std::vector<Path>& paths) {
    constexpr std::size_t mostPaths = 32;
    const Rectangle box = Rectangle::read(object.at(object.type == Object::Type::art ? 13 : 33));
    const Shape shape = shapeOf(object);
    Path path;
    if (shape == Shape::group) {
        for (const Object& child : object.children) {
            if (child.type == Object::Type::area) {
                addPaths(child, paths);
            }
        }
    } else if (shape == Shape::polygon) {
        path = object.appended.empty() ? Path() : polygonPath(object.appended.back());
    } else if (shape == Shape::oval && !box.empty()) {
        path = roundedPath(box, box.width() / 2.0, box.height() / 2.0);
    } else if ((shape == Shape::rectangle || shape == Shape::rounded) && !box.empty()) {
        const auto [x, y] = shape == Shape::rounded ? radiiOf(object, box) : std::pair(0.0, 0.0);
        path = roundedPath(box, x, y);
    }
    if (path.size() > 2 && paths.size() < mostPaths) {
        paths.push_back(std::move(path));
    }
}

} // namespace

Shape shapeOf(const Object& object) {
    return object.type == Object::Type::art ? Shape::rectangle : Shape{object.at(13).byte()};
}

std::vector<Path> pathsOf(const Object& object) {
    std::vector<Path> paths;
    addPaths(object, paths);
    return paths;
}

Rectangle boxOf(const std::vector<Path>& paths) {
    Rectangle box{0x7FFF, 0x7FFF, -0x7FFF, -0x7FFF};
    for (const Path& path : paths) {
        for (const auto& [x, y] : path) {
            const auto column = static_cast<int>(std::lround(x));
            const auto row = static_cast<int>(std::lround(y));
            box = {std::min(box.top, row), std::min(box.left, column), std::max(box.bottom, row),
                   std::max(box.right, column)};
        }
    }
    return box;
}

std::pair<double, double> radiiOf(const Object& area, const Rectangle& box) {
    return {std::min<int>(area.at(43).word(), box.width()) / 2.0,
            std::min<int>(area.at(41).word(), box.height()) / 2.0};
}

} // namespace cuneiform::medley
