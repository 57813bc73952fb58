#include "review/regions/reshaping.hpp"

#include "record/regions_file.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace cuneiform::review {

namespace {

/// Moves the selected regions one place in the order.
void reorder(layout::ScanRegions& regions, std::vector<std::size_t>& selection, bool earlier) {
    if (selection.empty() ||
        (earlier ? selection.front() == 0 : selection.back() + 1 == regions.size())) {
        return;
    }
    for (std::size_t at = 0; at < selection.size(); ++at) {
        std::size_t& index = selection[earlier ? at : selection.size() - 1 - at];
        const std::size_t from = std::exchange(index, earlier ? index - 1 : index + 1);
        std::swap(regions[from], regions[index]);
    }
}

} // namespace

bool reshape(const std::string& command, layout::ScanRegions& regions,
             std::vector<std::size_t>& selection) {
    if (std::ranges::count(model::regionKindNames, command) > 0) {
        for (const std::size_t index : selection) {
            regions[index] = {record::regionKindNamed(command), regions[index].box,
                              regions[index].floats};
        }
    } else if (command == "floats") {
        std::ranges::for_each(
            selection, [&](std::size_t index) { regions[index].floats = !regions[index].floats; });
    } else if (command == "merge") {
        if (selection.size() == 1 && selection.front() + 1 < regions.size()) {
            selection.push_back(selection.front() + 1);
        }
        layout::merge(regions, selection);
        selection.resize(std::min<std::size_t>(selection.size(), 1));
    } else if (command == "earlier" || command == "later") {
        reorder(regions, selection, command == "earlier");
    } else if (command == "step" && !regions.empty()) {
        selection = {selection.empty() ? 0 : (selection.back() + 1) % regions.size()};
    } else if (command == "every") {
        selection.resize(regions.size());
        std::iota(selection.begin(), selection.end(), 0);
    } else {
        return false;
    }
    return true;
}

bool holdsText(const model::ScanRegion& region) {
    return region.kind != model::ScanRegion::Kind::picture &&
           region.kind != model::ScanRegion::Kind::noise;
}

bool becomesText(const model::ScanRegion& before, const model::ScanRegion& after) {
    return before.kind == model::ScanRegion::Kind::picture && before.box == after.box &&
           holdsText(after);
}

} // namespace cuneiform::review
