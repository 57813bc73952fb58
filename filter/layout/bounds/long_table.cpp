#include "layout/bounds/long_table.hpp"

#include "layout/metrics/extent.hpp"
#include "model/text.hpp"

namespace cuneiform::layout {

using namespace model;

void precedeLongTable(Page& firstPage, const FontMetrics& metrics) {
    Section& section = firstPage.sections.front();
    Blocks& flow = section.flows.front();
    auto* table = flow.empty() ? nullptr : flow.front().as<Table>();
    if (table == nullptr || !table->rows.front().header) {
        return;
    }
    const Extent extent(firstPage, metrics);
    double room = section.setup.textHeight().real();
    if (std::ranges::any_of(table->rows,
                            [&](const Row& row) { return (room -= extent.heightOf(row)) < 0; })) {
        table->spaceBefore = std::max(table->spaceBefore - 1_pt, 0_tw);
        flow.insert(flow.begin(), {spacerOf(1_pt)});
    }
}

} // namespace cuneiform::layout
