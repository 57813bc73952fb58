#include "medley/areas.hpp"

#include "medley/art.hpp"
#include "model/image_type.hpp"

#include <numbers>

namespace cuneiform::medley {
namespace {

using namespace model;

constexpr std::size_t mostAreas = 1024;
constexpr std::size_t mostSheets = 256; // Medley itself stops at 32
constexpr std::size_t mostCorners = 512;

enum class Shape : std::uint8_t { none, group, rectangle, rounded, oval, polygon };

Shape shapeOf(const Object& area) {
    return Shape{area.at(13).byte()};
}

/// In pixels, as x and y.
using Path = std::vector<std::pair<double, double>>;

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

/// Half the width and half the height of a rounded rectangle's oval.
std::pair<double, double> radiiOf(const Object& area, const Rectangle& box) {
    return {std::min<int>(area.at(43).word(), box.width()) / 2.0,
            std::min<int>(area.at(41).word(), box.height()) / 2.0};
}

void addPaths(const Object& object, std::vector<Path>& paths) {
    constexpr std::size_t mostPaths = 32;
    const bool art = object.type == Object::Type::art;
    const Rectangle box = Rectangle::read(object.at(art ? 13 : 33));
    const Shape shape = art ? Shape::rectangle : shapeOf(object);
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

class AreaReader {
public:
    AreaReader(const Object& file, Scale scale, Page& page, std::vector<std::string>& warnings)
        : scale_(scale), page_(page), warnings_(warnings), allBorders_(file.at(182).byte() != 0),
          grey_(file.at(524).word() != 0) {}

    /// @param sheet the box of the page that the object is on
    void add(const Object& object, const Rectangle& sheet, std::vector<Area>& areas,
             const Object* group = nullptr) {
        const bool loneArt = object.type == Object::Type::art;
        if (!loneArt && object.type != Object::Type::area) {
            return;
        }
        const auto child = std::ranges::find(object.children, Object::Type::art, &Object::type);
        const Object* const own = child == object.children.end() ? nullptr : &*child;
        const Object* const art = loneArt ? &object : own;
        if (art == nullptr && shapeOf(object) == Shape::group) {
            for (const Object& member : object.children) {
                add(member, sheet, areas, &object);
            }
            return;
        }
        if (++count_ > mostAreas) {
            throw ReadError(object.offset, "the document exceeds the limit of " +
                                               std::to_string(mostAreas) + " areas");
        }
        const auto flag = [&](std::size_t field) {
            return !loneArt && (object.at(field).byte() != 0 ||
                                (group != nullptr && group->at(field).byte() != 0));
        };
        Area area{.bordered = flag(15) || (allBorders_ && !loneArt),
                  .holdsText = art == nullptr && flag(16)};
        const Rectangle box = place(object, sheet, area);
        if (box.empty()) {
            warn(object, "an area has no size or is larger than the paper, and was left out");
            return;
        }
        if (art != nullptr) {
            addPicture(*art, box, area);
        }
        areas.push_back(std::move(area));
    }

private:
    /// Gives the area its geometry, and returns its box in pixels.
    Rectangle place(const Object& object, const Rectangle& sheet, Area& area) const {
        std::vector<Path> paths;
        addPaths(object, paths);
        const Rectangle box = boxOf(paths);
        const Size paper = page_.sections.front().setup.paper;
        area.size = {scale_.x(box.width()), scale_.y(box.height())};
        if (std::min(area.size.width, area.size.height) < 40_tw ||
            area.size.width > paper.width * 2 || area.size.height > paper.height * 2) {
            return {};
        }
        // Sheets lie one under another in one space, unless the area plainly counts from its own.
        const int top = box.bottom <= sheet.top ? 0 : sheet.top;
        area.corner = {std::clamp(scale_.x(box.left - sheet.left), -paper.width, paper.width),
                       std::clamp(scale_.y(box.top - top), -paper.height, paper.height)};
        for (const Path& path : paths) {
            Polygon& polygon = area.outline.emplace_back();
            for (const auto& [x, y] : path) {
                polygon.push_back({scale_.x(x - box.left), scale_.y(y - box.top)});
            }
        }
        const Shape shape = object.type == Object::Type::art ? Shape::rectangle : shapeOf(object);
        area.form = shape == Shape::group
                        ? Area::Form::polygon
                        : static_cast<Area::Form>(static_cast<int>(shape) -
                                                  static_cast<int>(Shape::rectangle));
        area.radius = shape == Shape::rounded ? scale_.x(radiiOf(object, box).first) : 0_tw;
        return box;
    }

    void addPicture(const Object& art, const Rectangle& box, Area& area) {
        pixels_ += std::int64_t{box.width()} * box.height();
        if (pixels_ > mostPixels) {
            throw ReadError(art.offset, "the art exceeds the limit of " +
                                            std::to_string(mostPixels) + " pixels");
        }
        area.picture = static_cast<int>(page_.pictures.size());
        const Picture& picture = page_.pictures[*area.picture] = pictureOf(art, area, box, grey_);
        if (!picture.fault.empty()) {
            warn(art, "picture " + std::to_string(*area.picture) + " " + picture.fault);
        }
    }

    void warn(const Object& object, const std::string& cause) {
        warnings_.push_back(Problem{object.offset, cause}.message());
    }

    Scale scale_;
    Page& page_;
    std::vector<std::string>& warnings_;
    bool allBorders_;
    bool grey_;
    std::size_t count_ = 0;
    std::int64_t pixels_ = 0;
};

/// Down fills a column of areas before the next; across, a row.
void orderText(std::vector<Area>& areas, bool across) {
    const auto start = [&](const Area& area) { return across ? area.corner.y : area.corner.x; };
    std::ranges::stable_sort(areas, {}, start);
    const auto texts = std::stable_partition(areas.begin(), areas.end(),
                                             [](const Area& area) { return !area.holdsText; });
    for (auto first = texts; first != areas.end();) {
        // Areas whose edges differ by a slip of the mouse are in line.
        const auto end = std::find_if(first, areas.end(), [&](const Area& area) {
            return start(area) - start(*first) > 240_tw;
        });
        std::stable_sort(first, end, [&](const Area& a, const Area& b) {
            return across ? a.corner.x < b.corner.x : a.corner.y < b.corner.y;
        });
        first = end;
    }
}

struct Sheet {
    const Object* object = nullptr;
    Rectangle box;
    std::vector<Area> areas;
};

/// An area that hangs on a paragraph is on the sheet that its place says.
Sheet& sheetUnder(const Object& area, std::vector<Sheet>& sheets) {
    std::vector<Path> paths;
    addPaths(area, paths);
    const auto found =
        std::find_if(sheets.begin() + 1, sheets.end(),
                     [box = boxOf(paths)](const Sheet& sheet) { return sheet.box.meets(box); });
    return found == sheets.end() ? sheets[1] : *found;
}

void addSheet(Sheet& sheet, const Sheet& global, int number, Page& page) {
    for (const Area& area : global.areas) {
        if (sheet.object->at(area.holdsText ? 27 : 26).byte() == 0) {
            sheet.areas.push_back(area);
        }
    }
    if (page.areas.size() + sheet.areas.size() > mostAreas) {
        throw ReadError(sheet.object->offset, "the document exceeds the limit of " +
                                                  std::to_string(mostAreas) + " areas");
    }
    orderText(sheet.areas, sheet.object->at(21).byte() == 2);
    for (Area& area : sheet.areas) {
        area.sheet = number;
        page.areas.push_back(std::move(area));
    }
}

} // namespace

void readAreas(const Object& file, Scale scale, Page& page, std::vector<std::string>& warnings) {
    AreaReader reader(file, scale, page, warnings);
    std::vector<Sheet> sheets; // the first is the global one
    for (const Object& object : file.children) {
        if (object.type == Object::Type::page) {
            if (sheets.size() > mostSheets) {
                throw ReadError(object.offset, "the document exceeds the limit of " +
                                                   std::to_string(mostSheets) + " pages");
            }
            sheets.push_back({&object, Rectangle::read(object.at(13))});
        }
        for (auto child = object.children.begin();
             child != object.children.end() &&
             sheets.size() > (object.type == Object::Type::page ? 0U : 1U);
             ++child) {
            Sheet& sheet =
                object.type == Object::Type::page ? sheets.back() : sheetUnder(*child, sheets);
            reader.add(*child, sheet.box, sheet.areas);
        }
    }
    for (std::size_t i = 1; i < sheets.size(); ++i) {
        addSheet(sheets[i], sheets.front(), static_cast<int>(i), page);
    }
}

} // namespace cuneiform::medley
