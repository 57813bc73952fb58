#include "review/scans.hpp"

#include "model/image_type.hpp"
#include "review/origin.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/awt/XBitmap.hpp>

namespace cuneiform::review {

using namespace writer;

Scans::Pixels Scans::of(std::size_t page, const doubts::PageRecord& record) {
    std::unique_lock lock(mutex_);
    if (latest_.first == page && latest_.second) {
        return latest_.second;
    }
    const std::string chosen = chosen_[page];
    lock.unlock();
    Pixels pixels = chosen.empty() ? find(page, record) : decode(chosen, record.scan.pageNumber);
    lock.lock();
    latest_ = {page, pixels};
    return pixels;
}

bool Scans::choose(std::size_t page, const doubts::PageRecord& record, const std::string& url) {
    const Pixels pixels = decode(url, record.scan.pageNumber);
    if (pixels) {
        const std::lock_guard lock(mutex_);
        chosen_[page] = url;
        latest_ = {page, pixels};
    }
    return pixels != nullptr;
}

Scans::Pixels Scans::find(std::size_t page, const doubts::PageRecord& record) const {
    for (const files::Folder& folder : foldersOf(target_, page)) {
        const files::Listing files = folder.files();
        std::vector<std::string> names;
        std::ranges::transform(files, std::back_inserter(names),
                               [](const auto& file) { return file.first; });
        for (const std::string& name :
             doubts::scanCandidates(names, record.scan.name, record.source)) {
            if (Pixels pixels = decode(files.at(name), record.scan.pageNumber)) {
                return pixels;
            }
        }
    }
    return nullptr;
}

Scans::Pixels Scans::decode(const std::string& url, int tiffPage) const {
    constexpr std::size_t largestScan = std::size_t{1} << 30;
    std::optional<doubts::ImageFile> file = files::readFile(url, largestScan);
    const auto type = file ? model::imageTypeOf(*file) : std::nullopt;
    if (!type || (type == model::ImageType::tiff && !doubts::selectTiffPage(*file, tiffPage))) {
        return nullptr;
    }
    const Reference<css::awt::XBitmap> bitmap(decodeImage(*file, target_.context()),
                                              uno::UNO_QUERY);
    const uno::Sequence<sal_Int8> bytes =
        bitmap.is() ? bitmap->getDIB() : uno::Sequence<sal_Int8>();
    return bytes.hasElements()
               ? std::make_shared<doubts::ImageFile>(itemsOf(bytes).begin(), itemsOf(bytes).end())
               : nullptr;
}

} // namespace cuneiform::review
