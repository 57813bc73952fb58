#include "edits/redrawn_tables.hpp"

#include "edits/table_matching.hpp"

#include <set>

namespace cuneiform::edits {

using namespace model;

namespace {

std::vector<ScanRegion> touching(const PixelBox& box, std::vector<ScanRegion> regions) {
    std::erase_if(regions, [&](const ScanRegion& each) {
        const PixelBox both = unionOf(box, each.box);
        return both.width >= box.width + each.box.width ||
               both.height >= box.height + each.box.height;
    });
    return regions;
}

/// A script may give only some regions, and the editor gives all that were found.
std::vector<PixelBox> redrawnBoxes(const record::PageRecord& record,
                                   const std::vector<ScanRegion>& regions) {
    const auto same = [](const std::vector<ScanRegion>& one, const std::vector<ScanRegion>& other) {
        return std::ranges::is_permutation(one, other);
    };
    std::vector<PixelBox> boxes;
    for (const ScanRegion& old : record.regions) {
        const std::vector<ScanRegion> now = touching(old.box, regions);
        if (old.kind == ScanRegion::Kind::table && !same(now, {old}) &&
            !same(now, touching(old.box, record.regions)) &&
            !same(now, touching(old.box, record.givenRegions))) {
            boxes.push_back(old.box);
        }
    }
    return boxes;
}

} // namespace

std::vector<Loss> releaseRedrawnTables(TypedText& text, const record::PageRecord& record,
                                       const std::vector<ScanRegion>& regions,
                                       const std::function<Page()>& formerLayout) {
    const std::vector<PixelBox> boxes = redrawnBoxes(record, regions);
    if (boxes.empty()) {
        return {};
    }
    std::vector<Loss> losses;
    const Revisions revisions = revisionsOf(record.words, text.words, true, losses);
    Page page = formerLayout();
    std::set<const TypedTable*> unchanged;
    for (const TableMatch& match : matchTables(revisions, page)) {
        const auto isRedrawn = [&](const auto& home) {
            return std::ranges::any_of(boxes, [&](const PixelBox& box) {
                return record::holdsCentreOf(box, record.words[home.first].box);
            });
        };
        if (std::ranges::none_of(match.homes, isRedrawn)) {
            unchanged.insert(match.typed.get());
            continue;
        }
        if (!match.sameColumns || match.rows.size() != match.table->rows.size()) {
            losses.push_back(lossOfShape());
        }
        if (match.sameColumns) {
            match.forEachMisplaced(revisions, [&](std::size_t /*revision*/, const TypedWord& word) {
                losses.push_back(displacementOf(word));
            });
        }
    }
    for (TypedWord& word : text.words) {
        word.cell = unchanged.contains(word.cell.table.get()) ? word.cell : TypedCell{};
    }
    return losses;
}

} // namespace cuneiform::edits
