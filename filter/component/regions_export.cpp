#include "component/regions_export.hpp"

#include "record/regions_file.hpp"
#include "record/regions_picture.hpp"
#include "review/service/scans.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/graphic/GraphicProvider.hpp>

namespace cuneiform::component {

using namespace writer;

void exportRegions(const Target& target, const std::vector<record::PageRecord>& pages,
                   const files::Folder& folder) {
    review::Scans scans(target);
    record::RegionsByPage regions;
    for (std::size_t at = 0; at < pages.size(); ++at) {
        if (pages[at].regions.empty()) {
            continue;
        }
        regions[at] = pages[at].regions;
        const OUString url = folder.addressOf(
            at == 0 ? "regions.png" : "regions-" + std::to_string(at + 1) + ".png");
        css::graphic::GraphicProvider::create(target.context())
            ->storeGraphic(
                graphicOf(record::regionsPicture(pages[at], scans.of(at, pages[at]).image.get()),
                          target.context()),
                Properties().set("URL", url).set("MimeType", OUString("image/png")).sequence());
    }
    if (!regions.empty()) {
        folder.write("regions.json", record::writeRegions(regions));
    }
}

} // namespace cuneiform::component
