#include "layout/bounds/sheet_bounds.hpp"

#include "layout/metrics/extent.hpp"

#include <iterator>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr Twips smallestTextArea = 720_tw;
constexpr Twips narrowestColumn = 500_tw;
constexpr int mostColumns = 32;

void boundMargins(Twips& near, Twips& far, Twips side, Corrections& corrections) {
    const Twips room = side - smallestTextArea;
    corrections.clamp(near, 0_tw, Twips{Twips::limit}, "a margin");
    corrections.clamp(far, 0_tw, Twips{Twips::limit}, "a margin");
    if (near + far > room) {
        corrections.note("a pair of margins left no room for text");
        near = std::min(near, side / 8);
        far = std::min(far, side / 8);
    }
}

void appendFlow(Blocks& flow, Blocks& more) {
    std::ranges::move(more, std::back_inserter(flow));
}

void shareEvenly(Section& section, std::size_t count) {
    const int parts = static_cast<int>(count);
    const Twips width = section.setup.textWidth();
    const Twips gap = std::clamp(width / parts - narrowestColumn, 0_tw, 360_tw);
    section.columns.assign(count, {(width - gap * (parts - 1)) / parts, gap});
}

Twips totalWidth(const std::vector<Column>& columns) {
    Twips total;
    for (const Column& column : columns) {
        total += column.width + column.gapAfter;
    }
    return total - columns.back().gapAfter;
}

void boundColumns(Section& section, Corrections& corrections) {
    constexpr Twips rounding = 40_tw;
    const Twips width = section.setup.textWidth();
    const auto most =
        static_cast<std::size_t>(std::clamp(width.value / narrowestColumn.value, 1, mostColumns));
    const std::size_t wanted = std::max(section.columns.size(), section.flows.size());
    const bool possible = wanted == section.columns.size() && wanted <= most &&
                          std::ranges::all_of(section.columns, [](const Column& column) {
                              return column.width >= narrowestColumn && column.gapAfter >= 0_tw;
                          });
    if (wanted == 1) {
        section.columns = {{width, {}}};
    } else if (!possible || totalWidth(section.columns) > width + rounding) {
        corrections.note(wanted > mostColumns ? "a section exceeded the limit of " +
                                                    std::to_string(mostColumns) + " columns"
                                              : "a section's columns did not fit its width");
        shareEvenly(section, std::min(wanted, most));
    } else if (const Twips spare = width - totalWidth(section.columns); spare > rounding) {
        section.setup.margins.right += spare;
    }
    section.columns.back().gapAfter = {};
    for (std::size_t i = section.columns.size(); i < section.flows.size(); ++i) {
        appendFlow(section.flows[section.columns.size() - 1], section.flows[i]);
    }
    section.flows.resize(std::min(section.flows.size(), section.columns.size()));
}

} // namespace

void boundSheets(Page& page, Corrections& corrections) {
    for (const std::span<Section> sheet : sheetsOf(page)) {
        PageSetup& first = sheet.front().setup;
        if (!isPossiblePaper(first.paper)) {
            corrections.note(impossiblePaper);
            first.paper = {std::clamp(first.paper.width, smallestPaper, largestPaper),
                           std::clamp(first.paper.height, smallestPaper, largestPaper)};
        }
        boundMargins(first.margins.top, first.margins.bottom, first.paper.height, corrections);
        for (Section& section : sheet) {
            const Sides<Twips> own = section.setup.margins;
            section.setup = first;
            Sides<Twips>& margins = section.setup.margins;
            margins.left = own.left;
            margins.right = own.right;
            boundMargins(margins.left, margins.right, first.paper.width, corrections);
            section.setup.gutter = std::min(section.setup.gutter, margins.left);
            boundColumns(section, corrections);
        }
    }
}

void growToFit(Page& page, const FontMetrics& metrics) {
    // Writer has no layout to ask while it loads, so the estimate gets a little slack.
    constexpr double slackShare = 0.02;
    constexpr double slackLine = 280;
    if (!page.resizeToFit) {
        return;
    }
    for (const std::span<Section> sheet : sheetsOf(page)) {
        const PageSetup setup = sheet.front().setup;
        const double bottom = Extent(page, metrics).bottomOf(sheet) * (1 + slackShare) + slackLine;
        const Twips needed = Twips::nearest(bottom) + setup.margins.bottom;
        for (Section& section : sheet) {
            section.setup.paper.height = std::clamp(needed, setup.paper.height, largestPaper);
            section.setup.landscape = section.setup.paper.width > section.setup.paper.height;
        }
    }
}

} // namespace cuneiform::layout
