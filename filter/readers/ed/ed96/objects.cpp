#include "readers/ed/ed96/objects.hpp"

#include "readers/ed/limits.hpp"

namespace cuneiform::ed {
namespace {

enum class OldExtension : std::uint16_t {
    table = 0x100,
    columnLines = 0x101,
    rowLines = 0x102,
    cells = 0x103,
    pictureList = 0x200,
    picture = 0x201
};

constexpr int ruleThickness = 2;

/// Writers had integers of 16 or of 32 bits, which only the record's length tells apart.
std::vector<int> integersIn(Bytes body, std::size_t count) {
    std::vector<int> values;
    const bool wide = body.size() / 4 >= count;
    for (Fields fields(body); values.size() < count && fields.rest().size() >= 2;) {
        values.push_back(wide ? std::clamp(fields.next<std::int32_t>(), -0xFFFF, 0xFFFF)
                              : fields.next<std::int16_t>());
    }
    return values;
}

} // namespace

bool ObjectGatherer::add(const Record& record) {
    switch (record.tag) {
    case Tag::extension:
        addExtension(record);
        return true;
    case Tag::border:
        addRule(record);
        return true;
    case Tag::tableHeader:
    case Tag::tableBody:
        addList(record);
        return true;
    default:
        return false;
    }
}

void ObjectGatherer::addFictitiousFragments(std::size_t offset) {
    const bool anyPicture = !contents_.pictures.empty();
    for (const Fragment& fragment : contents_.fragments) {
        const Region& area = fragment.area;
        const bool thin = std::min(area.right - area.left, area.bottom - area.top) < 20;
        if (area.empty() || objects_ >= limits::rulesAndPictures) {
            continue;
        }
        if (fragment.type == Fragment::border && thin) {
            countObject(offset);
            contents_.rules.push_back(area);
        } else if (fragment.picture && !anyPicture) {
            addPicture({area, {.fault = "is missing"}}, offset);
        }
    }
}

void ObjectGatherer::addExtension(const Record& record) {
    const OldExtension code{record.extensionCode};
    if (code == OldExtension::picture) {
        addPicture(pictureFiles_.described(record.body), record.offset);
    } else if (code == OldExtension::pictureList) {
        for (PlacedPicture& picture : pictureFiles_.listed(record.body)) {
            addPicture(std::move(picture), record.offset);
        }
    } else if (code == OldExtension::table) {
        countObject(record.offset);
        std::vector<int> values = integersIn(record.body, 6);
        values.resize(6);
        contents_.grids.push_back(
            {std::max(values[0], 1), std::max(values[1], 1), values[4], values[5]});
    } else if (!contents_.grids.empty()) {
        RuledGrid& grid = contents_.grids.back();
        if (code == OldExtension::columnLines) {
            grid.xs = integersIn(record.body, grid.columnLines);
        } else if (code == OldExtension::rowLines) {
            grid.ys = integersIn(record.body, grid.rowLines);
        } else if (code == OldExtension::cells) {
            grid.userNumbers = integersIn(record.body, std::size_t{1} * (grid.rowLines - 1) *
                                                           (grid.columnLines - 1));
        }
    }
}

void ObjectGatherer::addRule(const Record& record) {
    countObject(record.offset);
    Fields fields(record.body);
    const bool upright = (fields.byte() & 3) != 0;
    const int length = fields.word();
    const int x = fields.word();
    const int y = fields.word();
    if (length > ruleThickness) {
        contents_.rules.push_back(
            {x, y, x + (upright ? ruleThickness : length), y + (upright ? length : ruleThickness)});
    }
}

void ObjectGatherer::addList(const Record& record) {
    countObject(record.offset);
    Fields fields(record.body);
    const std::size_t columns = fields.byte();
    fields.take(2); // the record's length
    std::vector<ListedTable>& lists = contents_.lists;
    const auto part = record.tag == Tag::tableHeader ? &ListedTable::header : &ListedTable::body;
    if (lists.empty() || lists.back().columns != columns || !(lists.back().*part).empty()) {
        lists.push_back({columns});
    }
    while (fields.rest().size() >= 2) {
        (lists.back().*part).push_back(fields.word());
    }
}

void ObjectGatherer::addPicture(PlacedPicture placed, std::size_t offset) {
    const auto same = [&](const PlacedPicture& other) {
        return !placed.area.empty() && other.area.box() == placed.area.box();
    };
    if (std::ranges::any_of(contents_.pictures, same)) {
        return;
    } // both the page and its CTP file describe it
    countObject(offset);
    if (!placed.picture.fault.empty()) {
        document_.warn(offset, "picture " + std::to_string(contents_.pictures.size()) + " " +
                                   placed.picture.fault);
    }
    contents_.pictures.push_back(std::move(placed));
}

void ObjectGatherer::countObject(std::size_t offset) {
    model::checkLimit(++objects_, limits::rulesAndPictures, "rules, tables and pictures", offset);
}

} // namespace cuneiform::ed
