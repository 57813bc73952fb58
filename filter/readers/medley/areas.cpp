#include "readers/medley/areas.hpp"

#include "images/image_type.hpp"
#include "readers/medley/art.hpp"
#include "readers/medley/outlines.hpp"

namespace cuneiform::medley {
namespace {

using namespace model;

constexpr std::size_t mostAreas = 1024;
constexpr std::size_t mostSheets = 256; // Medley itself stops at 32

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
        checkLimit(++count_, mostAreas, "areas", object.offset);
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
        const std::vector<Path> paths = pathsOf(object);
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
        const Shape shape = shapeOf(object);
        area.form = shape == Shape::group
                        ? Area::Form::polygon
                        : static_cast<Area::Form>(static_cast<int>(shape) -
                                                  static_cast<int>(Shape::rectangle));
        area.radius = shape == Shape::rounded ? scale_.x(radiiOf(object, box).first) : 0_tw;
        return box;
    }

    void addPicture(const Object& art, const Rectangle& box, Area& area) {
        pixels_ += std::int64_t{box.width()} * box.height();
        checkLimit(pixels_, images::mostPixels, "pixels of art", art.offset);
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
    const auto found = std::find_if(
        sheets.begin() + 1, sheets.end(),
        [box = boxOf(pathsOf(area))](const Sheet& sheet) { return sheet.box.meets(box); });
    return found == sheets.end() ? sheets[1] : *found;
}

void addSheet(Sheet& sheet, const Sheet& global, int number, Page& page) {
    for (const Area& area : global.areas) {
        if (sheet.object->at(area.holdsText ? 27 : 26).byte() == 0) {
            sheet.areas.push_back(area);
        }
    }
    checkLimit(page.areas.size() + sheet.areas.size(), mostAreas, "areas", sheet.object->offset);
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
            checkLimit(sheets.size(), mostSheets, "pages", object.offset);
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
