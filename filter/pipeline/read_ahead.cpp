#include "pipeline/read_ahead.hpp"

#include "pipeline/formats.hpp"
#include "pipeline/scan_supply.hpp"
#include "programs/running.hpp"

#include <future>

namespace cuneiform::pipeline {
namespace {

struct FilesInHand {
    std::mutex mutex;
    std::map<std::string, std::future<ReadAhead>> byPath; ///< since one file has many URLs
};

FilesInHand& filesInHand() {
    // Never destroyed, or an office that is told to end would wait for Poppler.
    static auto* const kept = new FilesInHand;
    return *kept;
}

ReadAhead readAndDraw(const std::string& url, const Options& options) {
    constexpr std::size_t mostDrawn = 2; // layout has the rest drawn on all cores
    ReadAhead ahead{read(bytesAt(url), url, options)};
    const std::vector<model::Page>& pages = ahead.document.pages;
    const bool keepsItsText = ahead.document.unread.empty() && options.recognise != Recognise::all;
    for (const model::Page& page : std::span(pages).first(std::min(pages.size(), mostDrawn))) {
        if (!keepsItsText || !options.usePixels || options.layout == layout::Mode::stated ||
            page.recognition.typeSource != model::TypeSource::fonts) {
            break;
        }
        ahead.firstScans.push_back(scanOf(page, url, options, {}));
    }
    return ahead;
}

} // namespace

void readAhead(const std::vector<std::string>& urls, const Options& options) {
    FilesInHand& files = filesInHand();
    const std::lock_guard lock(files.mutex);
    std::map<std::string, std::future<ReadAhead>> wanted;
    for (const std::string& url : urls) {
        const std::string path = programs::pathOf(url);
        auto begun = files.byPath.extract(path);
        wanted[path] = begun ? std::move(begun.mapped())
                             : std::async(std::launch::async, readAndDraw, url, options);
    }
    files.byPath = std::move(wanted);
}

std::optional<ReadAhead> takeReadAhead(const std::string& url) {
    FilesInHand& files = filesInHand();
    std::unique_lock lock(files.mutex);
    if (files.byPath.empty() || !url.starts_with("file:///")) {
        return std::nullopt;
    }
    auto begun = files.byPath.extract(programs::pathOf(url));
    lock.unlock();
    return begun ? std::optional(begun.mapped().get()) : std::nullopt;
}

} // namespace cuneiform::pipeline
