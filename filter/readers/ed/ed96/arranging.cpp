#include "readers/ed/ed96/arranging.hpp"

#include "model/text.hpp"
#include "readers/ed/ed96/paragraphs.hpp"
#include "readers/ed/ed96/tables.hpp"
#include "readers/ed/limits.hpp"

#include <map>
#include <set>

namespace cuneiform::ed {
namespace {

using namespace model;

/// A bracket, a fragment of text, or a finished block.
struct Item {
    Region area;
    std::uint16_t bracket = 0;
    Fragment* text = nullptr;
    std::optional<Block> block;
};

using Items = std::vector<Item>;
using Band = std::vector<Items>;

/// Counts a page's cells, and says once for each cause why a table is not whole.
class TableBudget {
public:
    explicit TableBudget(std::vector<std::string>& warnings) : warnings_(warnings) {}

    std::size_t cellsLeft() const { return cellsLeft_; }

    /// @return whether the grid has cells
    bool spend(const Grid& grid) {
        cellsLeft_ -= grid.cells();
        if (!grid.limitPassed.empty()) {
            warn("the file exceeds the limit of " + grid.limitPassed +
                 ", so some text is outside its cell");
        } else if (grid.rows.empty()) {
            warn("a table's description is incomplete, so its cells are plain text");
        }
        return !grid.rows.empty();
    }

private:
    void warn(const std::string& warning) {
        if (given_.insert(warning).second) {
            warnings_.push_back(warning);
        }
    }

    std::vector<std::string>& warnings_;
    std::set<std::string> given_;
    std::size_t cellsLeft_ = limits::oldCells;
};

/// Tables that records describe, by the first of their fragments.
std::multimap<std::size_t, Grid> describedTables(const Contents& contents, TableBudget& budget) {
    std::multimap<std::size_t, Grid> tables;
    std::size_t tries = 0;
    const auto add = [&](const auto& described) {
        Grid grid =
            ++tries <= limits::oldTables
                ? gridOf(described, contents.fragments, budget.cellsLeft())
                : Grid{.limitPassed = std::to_string(limits::oldTables) + " tables on a page"};
        if (!budget.spend(grid)) {
            return;
        }
        std::size_t first = contents.fragments.size();
        for (const auto& row : grid.rows) {
            for (const Grid::Place& place : row) {
                first = place.fragments.empty() ? first : std::min(first, place.fragments.front());
            }
        }
        tables.emplace(first, std::move(grid));
    };
    std::ranges::for_each(contents.grids, add);
    std::ranges::for_each(contents.lists, add);
    return tables;
}

Items itemsOf(Contents& contents, Scale scale, std::vector<std::string>& warnings) {
    std::vector<Fragment>& fragments = contents.fragments;
    Items items;
    TableBudget budget(warnings);
    const auto addTable = [&](Grid grid) {
        const Region area = measure(grid, fragments);
        items.push_back(
            {.area = area, .block = Block{tableOf(grid, fragments, contents.rules, scale)}});
    };
    std::multimap<std::size_t, Grid> tables = describedTables(contents, budget);
    for (std::size_t i = 0; i <= fragments.size(); ++i) {
        if (i < fragments.size() && fragments[i].type == Fragment::tableBegin) {
            if (Grid grid = gridOfBrackets(fragments, i, budget.cellsLeft()); budget.spend(grid)) {
                addTable(std::move(grid));
                continue;
            }
        }
        for (; !tables.empty() && tables.begin()->first <= i; tables.erase(tables.begin())) {
            addTable(std::move(tables.begin()->second));
        }
        if (i < fragments.size() && !fragments[i].lines.empty()) {
            items.push_back({.area = fragments[i].area, .text = &fragments[i]});
        }
        if (i < fragments.size() && (fragments[i].type & Fragment::bracket) != 0) {
            items.push_back({.bracket = fragments[i].type});
        }
    }
    return items;
}

/// Columns inside a column only follow one another.
std::vector<Band> bandsOf(Items items) {
    std::vector<Band> bands{Band(1)};
    int depth = 0;
    for (Item& item : items) {
        if (item.bracket == 0) {
            bands.back().back().push_back(std::move(item));
        } else if ((item.bracket == Fragment::columnsBegin && ++depth == 1) ||
                   (item.bracket == Fragment::end && depth > 0 && --depth == 0)) {
            bands.emplace_back(1);
        } else if (item.bracket == Fragment::nextColumn && depth == 1) {
            bands.back().emplace_back();
        }
    }
    for (Band& band : bands) {
        std::erase_if(band, [](const Items& column) { return column.empty(); });
    }
    std::erase_if(bands, [](const Band& band) { return band.empty(); });
    return bands;
}

Region areaOf(const Items& column) {
    Region area;
    for (const Item& item : column) {
        area.include(item.area);
    }
    return area;
}

/// Into the nearest column that is wide enough, or else between two bands.
void insert(Item object, std::vector<Band>& bands) {
    const Region& own = object.area;
    Items* home = nullptr;
    int least = std::numeric_limits<int>::max();
    auto below = bands.begin();
    for (auto band = bands.begin(); band != bands.end(); ++band) {
        for (Items& column : *band) {
            const Region area = areaOf(column);
            const int distance = std::max({area.top - own.bottom, own.top - area.bottom, 0});
            below = area.top < own.top ? band + 1 : below;
            if (distance < least && area.overlapAcross(own) * 10 > (own.right - own.left) * 9) {
                least = distance;
                home = &column;
            }
        }
    }
    if (home == nullptr) {
        home = &bands.emplace(below, 1)->front();
    }
    const auto next =
        std::ranges::find_if(*home, [&](const Item& item) { return item.area.top >= own.top; });
    home->insert(next, std::move(object));
}

Item ruleOf(const Region& area, Scale scale) {
    const Border line{BorderStyle::single, 10_tw};
    Paragraph paragraph{.format = {.lineSpacing = LineSpacing::exactly(1_pt)}};
    if (area.right - area.left > area.bottom - area.top) {
        paragraph.format.borders.top = line;
        paragraph.ruleBox = area.box();
        return {.area = area, .block = Block{paragraph}};
    }
    return {.block = Block{Frame{.horizontalOrigin = Frame::HorizontalOrigin::page,
                                 .verticalOrigin = Frame::VerticalOrigin::page,
                                 .x = scale(area.left),
                                 .y = scale(area.top),
                                 .width = 120_tw,
                                 .height = {Height::Rule::exact, scale(area.bottom - area.top)},
                                 .borders = {.left = line},
                                 .textWraps = false,
                                 .blocks = {{paragraph}}}}};
}

/// The file does not give the scan's size. The right margin is taken to be like the left.
PageSetup setupFor(const Region& content, Scale scale) {
    if (content.empty()) {
        return {};
    }
    const Twips width = scale(content.right);
    const Twips height = scale(content.bottom);
    const Twips mirrored = width + scale(content.left);
    const auto fits = [&](Size size) { return width <= size.width && height <= size.height; };
    std::vector<Size> sizes{a5, usLetter};
    std::erase_if(sizes, [&](Size size) { return std::abs((mirrored - size.width).value) > 120; });
    sizes.insert(sizes.end(), {a4, {a4.height, a4.width}, a3, {mirrored, height + 720_tw}});
    PageSetup setup{.paper = *std::find_if(sizes.begin(), sizes.end() - 1, fits)};
    setup.landscape = setup.paper.width > setup.paper.height;
    setup.margins = {std::max(scale(content.left), 0_tw), std::max(setup.paper.width - width, 0_tw),
                     std::max(scale(content.top), 0_tw),
                     std::clamp(setup.paper.height - height, 0_tw, 360_tw)};
    return setup;
}

Blocks flowOf(Items& column, const Region& room, int top, Scale scale) {
    Blocks flow;
    for (Item& item : column) {
        const Twips space = std::max(scale(item.area.top - top), 0_tw);
        if (item.text != nullptr) {
            std::ranges::move(paragraphsOf(*item.text, room, top, scale), std::back_inserter(flow));
        } else if (auto* table = flow.emplace_back(std::move(*item.block)).as<Table>()) {
            table->spaceBefore = space;
            table->moveRight(-scale(room.left));
        } else if (auto* paragraph = flow.back().as<Paragraph>();
                   paragraph != nullptr && !item.area.empty()) {
            paragraph->format.spaceBefore = space;
            paragraph->format.leftIndent =
                std::max(scale(item.area.left - room.left) - 10_tw, 0_tw);
        }
        top = item.area.empty() ? top : item.area.bottom;
    }
    return flow;
}

Section sectionOf(Band& band, const Region& content, int& top, const PageSetup& setup,
                  Scale scale) {
    Section section{.setup = setup};
    const int bandTop = top;
    for (std::size_t i = 0; i < band.size(); ++i) {
        Region room = areaOf(band[i]);
        top = std::max(top, room.bottom);
        room.left = i == 0 ? content.left : room.left;
        room.right = i + 1 == band.size() ? content.right : room.right;
        section.columns.push_back(
            {scale(room.right - room.left),
             i + 1 == band.size() ? 0_tw : scale(areaOf(band[i + 1]).left - room.right)});
        section.flows.push_back(flowOf(band[i], room, bandTop, scale));
    }
    return section;
}

} // namespace

void arrange(Contents contents, Scale scale, Page& page, std::vector<std::string>& warnings) {
    std::vector<Band> bands = bandsOf(itemsOf(contents, scale, warnings));
    for (auto& [area, picture] : contents.pictures) {
        const int number = static_cast<int>(page.pictures.size());
        picture.size = {scale(area.right - area.left), scale(area.bottom - area.top)};
        page.pictures[number] = std::move(picture);
        insert({.area = area, .block = Block{pictureParagraph(number, area.box())}}, bands);
    }
    Items frames;
    for (const Region& area : contents.rules) {
        if (Item rule = ruleOf(area, scale); rule.area.empty()) {
            frames.push_back(std::move(rule));
        } else {
            insert(std::move(rule), bands);
        }
    }
    Items& first = (bands.empty() ? bands.emplace_back(1) : bands.front()).front();
    first.insert(std::ranges::find_if(first, &Item::text), frames.begin(), frames.end());
    Region content;
    for (const Band& band : bands) {
        for (const Items& column : band) {
            content.include(areaOf(column));
        }
    }
    const PageSetup setup = setupFor(content, scale);
    int top = content.top;
    for (Band& band : bands) {
        page.sections.push_back(sectionOf(band, content, top, setup, scale));
    }
    page.sections.front().startsSheet = true;
    page.resizeToFit = true;
}

} // namespace cuneiform::ed
