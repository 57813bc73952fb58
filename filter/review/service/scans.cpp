#include "review/service/scans.hpp"

#include "review/service/origin.hpp"
#include "writer/pictures.hpp"

namespace cuneiform::review {

namespace {

std::vector<model::PixelBox> wordBoxesOf(const record::PageRecord& record) {
    std::vector<model::PixelBox> boxes;
    for (const record::PlacedWord& word : record.words) {
        boxes.insert(boxes.end(), word.box.empty() ? 0 : 1, word.box);
    }
    return boxes;
}

/// @param trusted it is shown even if it does not fit
scan::Found fittedTo(const record::PageRecord& record, const scan::Found& found, bool trusted) {
    const scan::Found fitted = scan::fitted(found.image, record.scan, wordBoxesOf(record));
    return !found.image || (trusted && !fitted.image) ? found : fitted;
}

} // namespace

scan::Found Scans::of(std::size_t page, const record::PageRecord& record) {
    std::unique_lock lock(mutex_);
    if (latest_.first == page && latest_.second.image) {
        return latest_.second;
    }
    const std::string chosen = chosen_[page];
    lock.unlock();
    scan::Found scan = chosen.empty() ? find(page, record) : decode(chosen, record);
    lock.lock();
    latest_ = {page, scan};
    return scan;
}

scan::Found Scans::choose(std::size_t page, const record::PageRecord& record,
                          const std::string& url) {
    scan::Found scan = decode(url, record);
    if (scan.image) {
        const std::lock_guard lock(mutex_);
        chosen_[page] = url;
        latest_ = {page, scan};
    }
    return scan;
}

scan::Found Scans::find(std::size_t page, const record::PageRecord& record) const {
    constexpr std::size_t fewestToTell = 3;
    if (const std::string own =
            record.scan.name == record.source ? sourceOf(target_, page, record.source) : "";
        !own.empty()) {
        return fittedTo(
            record,
            scan::open(own, record.scan, decoderOf(target_.context()), scan::Holder::source), true);
    }
    return fittedTo(record,
                    scan::find({scanFoldersOf(target_, page), record.scan, record.source,
                                [&] { return wordBoxesOf(record); }},
                               decoderOf(target_.context())),
                    wordBoxesOf(record).size() < fewestToTell);
}

scan::Found Scans::decode(const std::string& url, const record::PageRecord& record) const {
    model::Scan page = record.scan;
    page.sharesImage = false; // the user has picked it for this page
    return fittedTo(record, scan::open(url, page, decoderOf(target_.context())), true);
}

scan::Decoder decoderOf(const writer::Reference<css::uno::XComponentContext>& context) {
    return [context](const std::vector<std::uint8_t>& file) {
        return writer::pixelsOf(file, context);
    };
}

} // namespace cuneiform::review
