#include "layout/regions/figure_places.hpp"

#include "layout/regions/boxes.hpp"
#include "model/text.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// In ems: how far a figure may stick out of its column.
constexpr double mostOverhang = 1.2;
constexpr double shortestRule = 3;
constexpr std::size_t mostRules = 100;

/// What a line needs, from the top of its capitals to the foot of its descenders.
Span heightOf(const TextLine& line) {
    return {line.baseline - 0.65 * line.size, line.baseline + 0.3 * line.size};
}

bool isClear(const RegionColumn& column, Span y) {
    return std::ranges::all_of(column, [&](const Region& region) {
        const auto near = std::ranges::lower_bound(
            region.lines, y.from, {}, [](const TextLine& line) { return heightOf(line).to; });
        return region.lines.empty() ? region.box.y.overlap(y) <= 0
                                    : near == region.lines.end() || heightOf(*near).from >= y.to;
    });
}

Region textOf(TextLines lines, const Region& whole) {
    Region region{.lines = std::move(lines), .zone = whole.zone, .moved = whole.moved};
    for (const TextLine& line : region.lines) {
        region.box.include(line.box);
    }
    return region;
}

void insert(Region figure, RegionColumn& column) {
    const double y = figure.box.y.middle();
    auto next = std::ranges::find_if(column, [&](const Region& region) {
        return (region.lines.empty() ? region.box.y.middle() : region.lines.back().baseline) > y;
    });
    if (next != column.end() && !next->lines.empty() && next->lines.front().baseline <= y) {
        TextLines lines = std::move(next->lines);
        const auto cut =
            std::make_move_iterator(std::ranges::upper_bound(lines, y, {}, &TextLine::baseline));
        *next = textOf({cut, std::make_move_iterator(lines.end())}, *next);
        next =
            column.insert(next, textOf({std::make_move_iterator(lines.begin()), cut}, *next)) + 1;
    }
    column.insert(next, std::move(figure));
}

Region regionOf(const Rule& rule) {
    Paragraph line;
    line.format.borders.bottom = borderOf(rule);
    line.ruleBox = {0, 0, 1, 1};
    return {Region::Kind::rule, rule.box, {}, Block{line}};
}

class Placer {
public:
    Placer(Regions& regions, double em) : bands_(regions.bands), em_(em) {
        for (const RegionBand& band : bands_) {
            text_.include(boxOf(band).x);
        }
    }

    /// False if no column has room.
    bool place(const Region& figure) {
        const Span y = figure.box.y.widened(-std::min(em_ / 4, figure.box.y.length() / 4));
        const auto first = std::ranges::find_if(
            bands_, [&](const RegionBand& band) { return boxOf(band).y.to > y.from; });
        const auto end = std::find_if(
            first, bands_.end(), [&](const RegionBand& band) { return boxOf(band).y.from > y.to; });
        // A page that is mostly picture has too little text to show its margins.
        const bool withinMargins = fits(figure, text_) ||
                                   figure.box.x.length() > text_.length() * 3 / 2 ||
                                   figure.box.x.overlap(text_) < 0;
        if (first == end) {
            return withinMargins && placeBetweenBands(figure, first);
        }
        for (RegionColumn& column : first->columns) {
            const bool inside =
                first->columns.size() == 1 ? withinMargins : fits(figure, widthOf(column, *first));
            if (end - first == 1 && inside && isClear(column, y)) {
                insert(figure, column);
                return true;
            }
        }
        return false;
    }

    bool fitsMargins(const Rect& box) const { return fits({.box = box}, text_.widened(em_)); }

    /// For what must not float: it goes where it does least harm.
    void force(const Region& figure) {
        if (bands_.empty()) {
            placeBetweenBands(figure, bands_.end());
            return;
        }
        RegionBand& band = *std::ranges::max_element(bands_, {}, [&](const RegionBand& each) {
            return boxOf(each).y.overlap(figure.box.y);
        });
        RegionColumn& column =
            *std::ranges::max_element(band.columns, {}, [&](const RegionColumn& each) {
                return boxOf(each).x.overlap(figure.box.x);
            });
        Region kept = figure;
        kept.box.x = boxOf(column).x;
        insert(std::move(kept), column);
    }

private:
    bool fits(const Region& figure, Span x) const {
        const Span allowed = x.widened(mostOverhang * em_);
        return allowed.holds(figure.box.x.from) && allowed.holds(figure.box.x.to);
    }

    /// A column of short lines may be as wide as its neighbours.
    Span widthOf(const RegionColumn& column, const RegionBand& band) const {
        Span x = boxOf(column).x;
        const bool last = &column == &band.columns.back();
        x.to = std::max(x.to,
                        last ? std::max(text_.to, x.from + boxOf(band.columns.front()).x.length())
                             : boxOf(*(&column + 1)).x.from - (mostOverhang + 0.4) * em_);
        return x;
    }

    bool placeBetweenBands(const Region& figure, std::vector<RegionBand>::iterator next) {
        if (next != bands_.begin() && std::prev(next)->columns.size() == 1) {
            std::prev(next)->columns[0].push_back(figure);
        } else if (next != bands_.end() && next->columns.size() == 1) {
            insert(figure, next->columns[0]);
        } else {
            bands_.insert(next, {{{figure}}});
        }
        return true;
    }

    std::vector<RegionBand>& bands_;
    double em_;
    Span text_;
};

} // namespace

void placeFigures(std::vector<Figure> figures, const std::vector<Rule>& rules,
                  const Evidence& evidence, Regions& regions) {
    Placer placer(regions, evidence.bodySize);
    std::ranges::stable_sort(figures, std::greater{}, [](const Figure& figure) {
        return figure.picture() ? figure.box.area() : 0;
    });
    for (Figure& figure : figures) {
        const bool picture = figure.picture().has_value();
        const Region region{picture ? Region::Kind::picture : Region::Kind::stated,
                            figure.box,
                            {},
                            std::move(figure.block)};
        if (!placer.place(region)) {
            picture ? regions.floats.push_back(region) : placer.force(region);
        }
    }
    std::size_t placed = 0;
    for (const Rule& rule : rules) {
        const bool inFloat = std::ranges::any_of(regions.floats, [&](const Region& region) {
            return region.box.widened(evidence.bodySize).holdsCentreOf(rule.box);
        });
        if (placed < mostRules && rule.level() &&
            rule.box.x.length() > shortestRule * evidence.bodySize && !inFloat &&
            placer.fitsMargins(rule.box)) {
            placed += placer.place(regionOf(rule)) ? 1 : 0;
        }
    }
}

} // namespace cuneiform::layout
