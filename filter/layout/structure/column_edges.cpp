#include "layout/structure/column_edges.hpp"

namespace cuneiform::layout {
namespace {

/// Edges this close, in twips, are meant to be one: about a third of an em of body text.
constexpr double sameEdge = 70;
/// A speck or a bent page makes a line stick out by up to this.
constexpr double mostOverhang = 4 * sameEdge;
constexpr double roundingAllowance = 6;
/// Writer's limit.
constexpr double narrowestColumn = 520;

/// The outermost place at which a fair share of the edges are.
/// @param edges outermost first
double commonEdgeOf(const std::vector<double>& edges, std::size_t fairShare) {
    for (auto first = edges.begin();
         first != edges.end() && std::abs(*first - edges.front()) < mostOverhang; ++first) {
        const auto end = std::find_if(
            first, edges.end(), [&](double edge) { return std::abs(edge - *first) > sameEdge; });
        if (static_cast<std::size_t>(end - first) >= fairShare) {
            return first[(end - first) / 2];
        }
    }
    return edges.front();
}

/// Columns that start at even steps are equal, and as wide as their widest.
void equalise(std::vector<ColumnContent>& columns) {
    constexpr double leastFill = 0.92;
    const double first = columns.front().x.from;
    const double step = (columns.back().x.from - first) / static_cast<double>(columns.size() - 1);
    std::vector<double> widths;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (std::abs(columns[i].x.from - first - step * static_cast<double>(i)) > sameEdge) {
            return;
        }
        widths.push_back(columns[i].x.length());
    }
    const double widest = std::ranges::max(widths);
    if (std::ranges::min(widths) < leastFill * widest || widest >= step) {
        return;
    }
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const double left = first + step * static_cast<double>(i);
        columns[i].x = {left, left + widest};
    }
}

void keepApart(std::vector<ColumnContent>& columns) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
        Span& x = columns[i].x;
        if (i > 0) {
            x.from = std::max(x.from, columns[i - 1].x.to);
        }
        if (i + 1 < columns.size()) {
            x.to = std::min(x.to, columns[i + 1].x.from - sameEdge / 2);
        }
        x.to = std::max(x.to, x.from + narrowestColumn);
    }
}

std::size_t weightOf(const BandContent& band) {
    std::size_t weight = 1;
    for (const ColumnContent& column : band.columns) {
        for (const Element& element : column.elements) {
            weight += element.text() != nullptr ? element.text()->weight() : 0;
        }
    }
    return weight;
}

Span widthOf(const BandContent& band) {
    return {band.columns.front().x.from, band.columns.back().x.to};
}

} // namespace

Span edgesOf(const ColumnContent& column) {
    constexpr std::size_t manyLines = 8;
    constexpr double mostSqueeze = 0.95;
    std::vector<double> lefts;
    std::vector<double> rights;
    Span figures;
    double widestTable = 0;
    for (const Element& element : column.elements) {
        if (element.table() != nullptr) {
            widestTable = std::max(widestTable, element.box().x.length());
        }
        if (element.text() == nullptr) {
            figures.include(element.box().x);
            continue;
        }
        for (const MeasuredLine& line : element.text()->lines) {
            lefts.push_back(std::min(line.pen.from, line.words.front().initial.x.from));
            rights.push_back(line.pen.to);
        }
    }
    if (lefts.empty()) {
        return {figures.from, figures.to + roundingAllowance};
    }
    std::ranges::sort(lefts);
    std::ranges::sort(rights, std::greater{});
    // Justified lines end within a pixel or two of the margin; ragged ones must all fit.
    Span edges{commonEdgeOf(lefts, lefts.size() < manyLines ? 1 : lefts.size() / manyLines + 1),
               commonEdgeOf(rights, rights.size() * 2 / 5 + 1)};
    edges.from = figures.from < edges.from - mostOverhang ? figures.from : edges.from;
    edges.to = figures.to > edges.to + mostOverhang ? figures.to : edges.to;
    // A table is squeezed into its column, and its cells wrap if that takes more than their
    // padding.
    if (mostSqueeze * widestTable > edges.length()) {
        edges.include(figures);
    }
    edges.to += roundingAllowance;
    return edges;
}

void findColumnEdges(std::vector<BandContent>& bands) {
    Span page;
    for (BandContent& band : bands) {
        for (ColumnContent& column : band.columns) {
            column.x = edgesOf(column);
        }
        if (band.columns.size() > 1) {
            equalise(band.columns);
        }
        page.include(widthOf(band));
    }
    // The band with most text gives the margins, unless another plainly reaches further.
    const Span main = widthOf(*std::ranges::max_element(bands, {}, weightOf));
    page = {main.from - page.from < sameEdge ? main.from : page.from,
            page.to - main.to < sameEdge ? main.to : page.to};
    for (BandContent& band : bands) {
        std::vector<ColumnContent>& columns = band.columns;
        const double shift = page.from - columns.front().x.from;
        if (columns.size() == 1) {
            columns.front().x = page;
        } else if (std::abs(shift) < sameEdge) {
            for (ColumnContent& column : columns) {
                column.x = {column.x.from + shift, column.x.to + shift};
            }
        }
        if (std::abs(page.to - columns.back().x.to) < sameEdge / 4) {
            columns.back().x.to = page.to;
        }
        keepApart(columns);
    }
}

} // namespace cuneiform::layout
