#include "review/service/origin.hpp"

#include "scan/finding.hpp"

#include <array>
#include <com/sun/star/frame/XModel.hpp>
#include <cppuhelper/weakref.hxx>

#include <map>
#include <mutex>

namespace cuneiform::review {
namespace {

using namespace writer;

struct Origin {
    uno::WeakReference<css::text::XTextDocument> document;
    std::map<std::size_t, files::Folder> folders;
    std::string scans;
};

struct Origins {
    std::mutex mutex;
    std::vector<Origin> all;

    Origin& of(const Target& target) {
        const auto documentOf = [](const Origin& origin) {
            return Reference<css::text::XTextDocument>(origin.document);
        };
        std::erase_if(all, [&](const Origin& origin) { return !documentOf(origin).is(); });
        const auto known = std::ranges::find_if(all, [&](const Origin& origin) {
            return documentOf(origin).get() == target.document().get();
        });
        return known == all.end() ? all.emplace_back(Origin{target.document()}) : *known;
    }
};

Origins& origins() {
    static auto* const kept = new Origins; // never destroyed: UNO is gone by then
    return *kept;
}

/// Where a page came from, then beside the document.
std::array<files::Folder, 2> foldersOf(const Target& target, std::size_t page) {
    const files::Folder own =
        files::Folder::of(fromOffice(query<css::frame::XModel>(target.document())->getURL()));
    const std::lock_guard lock(origins().mutex);
    return {origins().of(target).folders[page], own};
}

} // namespace

void rememberOrigins(const Target& target, std::size_t first,
                     const std::vector<files::Folder>& folders, const std::string& scans) {
    const std::lock_guard lock(origins().mutex);
    Origin& origin = origins().of(target);
    for (const files::Folder& folder : folders) {
        origin.folders[first++] = folder;
    }
    origin.scans = scans.empty() ? origin.scans : scans;
}

std::string namedScansOf(const Target& target) {
    const std::lock_guard lock(origins().mutex);
    return origins().of(target).scans;
}

std::vector<files::Folder> scanFoldersOf(const Target& target, std::size_t page) {
    const auto [source, own] = foldersOf(target, page);
    std::vector<files::Folder> folders = scan::foldersFor(source, namedScansOf(target));
    folders.push_back(own);
    return folders;
}

std::string sourceOf(const Target& target, std::size_t page, const std::string& name) {
    std::string url;
    for (const files::Folder& folder : foldersOf(target, page)) {
        url = url.empty() ? folder.urlOf(name) : url;
    }
    return url;
}

} // namespace cuneiform::review
