#include "review/regions/service.hpp"

#include "layout/geometry/region_edits.hpp"
#include "model/lookahead.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/patching.hpp"
#include "pipeline/prepare.hpp"
#include "programs/running.hpp"
#include "record/regions_file.hpp"
#include "record/regions_picture.hpp"
#include "review/dialogs/phrases.hpp"
#include "review/regions/page_picture.hpp"
#include "review/service/editing.hpp"
#include "review/service/origin.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/io/IOException.hpp>
#include <com/sun/star/lang/IllegalArgumentException.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

using css::lang::IllegalArgumentException;

model::ScanRegion ownFormOf(const Region& region, const model::Scan& scan) {
    const auto dividers = [](const uno::Sequence<sal_Int32>& places) {
        if (std::cmp_greater(places.getLength(), record::mostDividers)) {
            throw std::invalid_argument("it has more than " + std::to_string(record::mostDividers) +
                                        " dividers");
        }
        return std::vector<int>(itemsOf(places).begin(), itemsOf(places).end());
    };
    try {
        const css::awt::Rectangle& box = region.Box;
        return {record::regionKindNamed(fromOffice(region.Kind)),
                record::boxOnScan(box.X, box.Y, box.Width, box.Height, scan), region.Floats != 0,
                dividers(region.Rows), dividers(region.Columns)};
    } catch (const std::invalid_argument& fault) {
        throw IllegalArgumentException(toOffice(std::string("a region: ") + fault.what()), {}, 0);
    }
}

} // namespace

uno::Sequence<Region> publicFormOf(const std::vector<model::ScanRegion>& regions) {
    std::vector<Region> all;
    all.reserve(regions.size());
    for (const auto& [kind, box, floats, rows, columns, merges] : regions) {
        all.emplace_back(toOffice(model::regionKindNames.at(static_cast<std::size_t>(kind))),
                         css::awt::Rectangle(box.x, box.y, box.width, box.height), floats,
                         sequenceOf<sal_Int32>({rows.begin(), rows.end()}),
                         sequenceOf<sal_Int32>({columns.begin(), columns.end()}));
    }
    return sequenceOf(all);
}

model::PixelBox pixelBoxOf(const css::awt::Rectangle& box) {
    return model::pixelBoxOf(box.X, box.Y, 1.0 * box.X + box.Width, 1.0 * box.Y + box.Height);
}

record::PageRecord RegionService::recordOf(sal_Int32 page) {
    std::optional<record::PageRecord> record = loadRecord(target_, page);
    if (!record) {
        throw IllegalArgumentException(toOffice("there is no page " + std::to_string(page)), {}, 0);
    }
    if (const std::string url =
            record->storesWords ? "" : sourceOf(target_, page - 1, record->source);
        !url.empty()) {
        guarded([&] {
            const model::Document source = pipeline::read(pipeline::bytesAt(url), url, {});
            const layout::Host host{
                .scanOf = [&](const model::Page& /*page*/, std::size_t /*index*/) {
                    return scans_.of(page - 1, *record).image;
                }};
            record =
                pipeline::prepare(
                    {.pages = {source.pages.at(indexInSource(loadRecords(target_), page - 1))}}, {},
                    host)
                    .records.front();
        });
    }
    return *record;
}

sal_Int32 RegionService::getPageCount() {
    return static_cast<sal_Int32>(countRecords(target_));
}

uno::Sequence<Region> RegionService::getRegions(sal_Int32 page) {
    return publicFormOf(recordOf(page).regions);
}

double RegionService::getLayoutConfidence(sal_Int32 page) {
    return recordOf(page).layoutConfidence;
}

sal_Int32 RegionService::getNextUncertainPage() {
    const std::vector<record::PageRecord> pages = loadRecords(target_);
    const auto least = std::ranges::min_element(pages, {}, [](const record::PageRecord& page) {
        return std::pair(page.seen, page.layoutConfidence);
    });
    return least == pages.end() || least->seen ? 0
                                               : static_cast<sal_Int32>(least - pages.begin()) + 1;
}

void RegionService::markLookedAt(sal_Int32 page) {
    recordOf(page);
    if (std::optional<record::PageRecord> record = loadRecord(target_, page);
        record && !std::exchange(record->seen, true)) {
        const Unrecorded quietly(target_);
        replaceRecord(target_, page, *record);
    }
}

Toll RegionService::rebuild(const GivenRegions& pages, Consent consent,
                            const std::optional<model::Scan::Patch>& patch) {
    try {
        Toll toll = rebuildPages(target_, scans_, pages, consent, patch);
        if (covers(consent, toll)) {
            afterRebuilding();
        }
        return toll;
    } catch (const CannotRebuild& error) {
        throw css::io::IOException(toOffice(error.what()), {});
    }
}

/// A script that gives a region of noise means it, and has nobody to ask.
RegionService::Losses RegionService::apply(const GivenRegions& pages, bool force,
                                           const std::optional<model::Scan::Patch>& patch) {
    const Phrases say(target_.context());
    std::vector<OUString> losses;
    for (const edits::Loss& loss :
         rebuild(pages, force ? Consent::toAll : Consent::toRemoval, patch).losses) {
        losses.push_back(say(loss.what, loss.detail));
    }
    return sequenceOf(losses);
}

RegionService::Losses
RegionService::applyRegions(sal_Int32 page, const uno::Sequence<Region>& regions, sal_Bool force) {
    return apply(regionsFor(page, regions), force);
}

RegionService::Losses RegionService::applyToPages(const Region& added,
                                                  const uno::Sequence<sal_Int32>& pages,
                                                  sal_Bool force) {
    return apply(regionsWith(added, pages), force);
}

GivenRegions RegionService::regionsFor(sal_Int32 page, const uno::Sequence<Region>& regions) {
    const record::PageRecord record = recordOf(page);
    if (std::cmp_greater(regions.getLength(), record::mostRegions)) {
        throw IllegalArgumentException(
            toOffice("a page has at most " + std::to_string(record::mostRegions) + " regions"), {},
            1);
    }
    std::vector<model::ScanRegion> own;
    for (const Region& region : itemsOf(regions)) {
        model::ScanRegion& now = own.emplace_back(ownFormOf(region, record.scan));
        // A script's regions say nothing of merged cells.
        if (const auto before = std::ranges::find(record.regions, now.box, &model::ScanRegion::box);
            before != record.regions.end() && before->kind == now.kind &&
            now.rows.size() >= before->rows.size() &&
            now.columns.size() >= before->columns.size()) {
            layout::inheritMerges(now, *before);
        }
    }
    return {{page - 1, own}};
}

GivenRegions RegionService::regionsWith(const Region& added,
                                        const uno::Sequence<sal_Int32>& pages) {
    GivenRegions given;
    for (const sal_Int32 page : itemsOf(pages)) {
        record::PageRecord record = recordOf(page);
        // Scans of one book differ in size, and a plate has nothing to lay out.
        Region cut = added;
        const model::Scan scan = record::wholeScanOf(record);
        cut.Box.Width = std::min<sal_Int32>(cut.Box.Width, scan.width - std::max(cut.Box.X, 0));
        cut.Box.Height = std::min<sal_Int32>(cut.Box.Height, scan.height - std::max(cut.Box.Y, 0));
        if (!record.regions.empty() && cut.Box.X < scan.width && cut.Box.Y < scan.height) {
            layout::impose(record.givenRegions, ownFormOf(cut, scan));
            given[page - 1] = std::move(record.givenRegions);
        }
    }
    return given;
}

model::Scan::Patch RegionService::patchFor(sal_Int32 page, const model::PixelBox& box,
                                           const EngineChoice& choice, const Meanwhile& meanwhile) {
    const Phrases say(target_.context());
    const record::PageRecord record = recordOf(page);
    const scan::Found scan = scans_.of(page - 1, record);
    if (!scan.image) {
        throw css::io::IOException(say.whyNoScan(record.source, scan.fault), {});
    }
    engines::Request request;
    model::Lookahead<std::optional<model::Scan::Patch>> reading(1, 1, [&](std::size_t /*at*/) {
        return [&] { return pipeline::readRegion(*scan.image, record.scan, box, request); };
    });
    request = choice.requestFor(target_, reading.stopToken());
    try {
        if (std::optional<model::Scan::Patch> patch = reading.next([&] { meanwhile(0); })) {
            return std::move(*patch);
        }
    } catch (const programs::Failure& error) {
        throw css::io::IOException(toOffice(error.what()), {});
    }
    throw css::io::IOException(say("The engine found no text in this region."), {});
}

RegionService::Losses RegionService::readRegion(sal_Int32 page, const Region& added,
                                                const OUString& engine, const OUString& languages,
                                                sal_Bool force) {
    record::PageRecord record = recordOf(page);
    const model::ScanRegion region = ownFormOf(added, record.scan);
    layout::impose(record.givenRegions, region);
    return apply(
        {{page - 1, record.givenRegions}}, force,
        patchFor(page, region.box, engineChoiceOf(engine, languages), [](double /*done*/) {}));
}

uno::Sequence<css::awt::Rectangle> RegionService::getMergedCells(sal_Int32 page) {
    std::vector<css::awt::Rectangle> cells;
    for (const model::ScanRegion& region : recordOf(page).regions) {
        for (const model::PixelBox& cell : region.merges.value_or(std::vector<model::PixelBox>())) {
            cells.emplace_back(cell.x, cell.y, cell.width, cell.height);
        }
    }
    return sequenceOf(cells);
}

RegionService::Losses
RegionService::changeCells(sal_Int32 page, const std::function<bool(model::ScanRegion&)>& change,
                           const char* otherwise, bool force) {
    record::PageRecord record = recordOf(page);
    for (model::ScanRegion& region : record.regions) {
        if (region.kind == model::ScanRegion::Kind::table && change(region)) {
            // The rest of the page stays as it was found or given.
            const auto given =
                std::ranges::find(record.givenRegions, region.box, &model::ScanRegion::box);
            if (given == record.givenRegions.end()) {
                layout::impose(record.givenRegions, region);
            } else {
                *given = region;
            }
            return apply({{page - 1, record.givenRegions}}, force);
        }
    }
    throw IllegalArgumentException(toOffice(otherwise), {}, 1);
}

RegionService::Losses RegionService::mergeCells(sal_Int32 page, const css::awt::Rectangle& box,
                                                sal_Bool force) {
    return changeCells(
        page, [&](model::ScanRegion& table) { return layout::mergeCells(table, pixelBoxOf(box)); },
        "the box does not reach into two cells of a table", force);
}

RegionService::Losses RegionService::splitCells(sal_Int32 page, const css::awt::Rectangle& box,
                                                sal_Bool force) {
    return changeCells(
        page, [&](model::ScanRegion& table) { return layout::splitCells(table, pixelBoxOf(box)); },
        "the box reaches into no merged cell", force);
}

Reference<css::graphic::XGraphic> RegionService::getPagePicture(sal_Int32 page) {
    return graphicOf(pictureOfSheet(target_, recordOf(page).sheet).pixels, target_.context());
}

OUString RegionService::saveRegions(sal_Int32 page) {
    const std::vector<model::ScanRegion> regions = recordOf(page).regions;
    return save(loadRecords(target_), page - 1, regions);
}

uno::Sequence<OUString> RegionService::saveChangedRegions() {
    const std::vector<record::PageRecord> records = loadRecords(target_);
    std::vector<OUString> urls;
    const std::string* saved = nullptr;
    for (std::size_t page = 0; page < records.size(); ++page) {
        if (!records[page].givenRegions.empty() &&
            (saved == nullptr || *saved != records[page].source)) {
            urls.push_back(save(records, page, records[page].givenRegions));
            saved = &records[page].source;
        }
    }
    return sequenceOf(urls);
}

/// The file of a page's source, with every page of it that was given regions.
/// @param found for that page, if it was given none
OUString RegionService::save(const std::vector<record::PageRecord>& records, std::size_t page,
                             const std::vector<model::ScanRegion>& found) const {
    const Phrases say(target_.context());
    const record::PageRecord& own = records.at(page);
    const std::string source = sourceOf(target_, page, own.source);
    if (source.empty()) {
        throw css::io::IOException(say("%1 is not beside this document.", own.source), {});
    }
    const std::size_t first = page - indexInSource(records, page);
    record::RegionsByPage regions{{page - first, found}};
    for (std::size_t at = first; at < records.size() && records[at].source == own.source; ++at) {
        if (!records[at].givenRegions.empty()) {
            regions[at - first] = records[at].givenRegions;
        }
    }
    const std::string name = record::regionsFileNameOf(own.source);
    const std::string url = files::Folder::of(source).write(name, record::writeRegions(regions));
    if (url.empty()) {
        throw css::io::IOException(say("%1 cannot be written.", name), {});
    }
    return toOffice(url);
}

Reference<css::graphic::XGraphic> RegionService::getRegionsPicture(sal_Int32 page) {
    const record::PageRecord record = recordOf(page);
    return graphicOf(record::regionsPicture(record, scans_.of(page - 1, record).image.get()),
                     target_.context());
}

} // namespace cuneiform::review
