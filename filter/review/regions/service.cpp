#include "review/regions/service.hpp"

#include "layout/region_edits.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/prepare.hpp"
#include "record/regions_file.hpp"
#include "record/regions_picture.hpp"
#include "review/dialogs/phrases.hpp"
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
    for (const auto& [kind, box, floats, rows, columns] : regions) {
        all.emplace_back(toOffice(model::regionKindNames.at(static_cast<std::size_t>(kind))),
                         css::awt::Rectangle(box.x, box.y, box.width, box.height), floats,
                         sequenceOf<sal_Int32>({rows.begin(), rows.end()}),
                         sequenceOf<sal_Int32>({columns.begin(), columns.end()}));
    }
    return sequenceOf(all);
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

Toll RegionService::rebuild(const GivenRegions& pages, Consent consent) {
    try {
        Toll toll = rebuildPages(target_, scans_, pages, consent);
        if (covers(consent, toll)) {
            afterRebuilding();
        }
        return toll;
    } catch (const CannotRebuild& error) {
        throw css::io::IOException(toOffice(error.what()), {});
    }
}

/// A script that gives a region of noise means it, and has nobody to ask.
RegionService::Losses RegionService::apply(const GivenRegions& pages, bool force) {
    const Phrases say(target_.context());
    std::vector<OUString> losses;
    for (const edits::Loss& loss :
         rebuild(pages, force ? Consent::toAll : Consent::toRemoval).losses) {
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
    const model::Scan scan = recordOf(page).scan;
    if (std::cmp_greater(regions.getLength(), record::mostRegions)) {
        throw IllegalArgumentException(
            toOffice("a page has at most " + std::to_string(record::mostRegions) + " regions"), {},
            1);
    }
    std::vector<model::ScanRegion> own;
    for (const Region& region : itemsOf(regions)) {
        own.push_back(ownFormOf(region, scan));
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

OUString RegionService::saveRegions(sal_Int32 page) {
    const Phrases say(target_.context());
    const record::PageRecord own = recordOf(page);
    const std::string source = sourceOf(target_, page - 1, own.source);
    if (source.empty()) {
        throw css::io::IOException(say("%1 is not beside this document.", own.source), {});
    }
    const std::vector<record::PageRecord> records = loadRecords(target_);
    const std::size_t first = page - 1 - indexInSource(records, page - 1);
    record::RegionsByPage regions{{page - 1 - first, own.regions}};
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
