#include "files/folder.hpp"

#include "model/text.hpp"

#include <chrono>
#include <memory>
#include <mutex>
#include <osl/file.hxx>
#include <osl/process.h>
#include <rtl/uri.hxx>
#include <set>

#include <map>

namespace cuneiform::files {
namespace {

rtl::OUString wide(const std::string& text) {
    return {text.data(), static_cast<sal_Int32>(text.size()), RTL_TEXTENCODING_UTF8};
}

std::string narrow(const rtl::OUString& text) {
    return rtl::OUStringToOString(text, RTL_TEXTENCODING_UTF8).getStr();
}

Listing filesIn(const std::string& url) {
    Listing entries;
    osl::Directory folder(wide(url));
    if (url.empty() || folder.open() != osl::FileBase::E_None) {
        return entries;
    }
    for (osl::DirectoryItem item; folder.getNextItem(item) == osl::FileBase::E_None;) {
        osl::FileStatus status(osl_FileStatus_Mask_Type | osl_FileStatus_Mask_FileURL);
        if (item.getFileStatus(status) == osl::FileBase::E_None &&
            status.getFileType() == osl::FileStatus::Regular) {
            const std::string own = narrow(status.getFileURL());
            entries[fileNameOf(own)] = own;
        }
    }
    return entries;
}

/// Of the entry itself, and not of what a link leads to.
std::optional<osl::FileStatus::Type> typeAt(const rtl::OUString& url) {
    osl::DirectoryItem item;
    osl::FileStatus status(osl_FileStatus_Mask_Type);
    const bool found = osl::DirectoryItem::get(url, item) == osl::FileBase::E_None &&
                       item.getFileStatus(status) == osl::FileBase::E_None;
    return found ? std::optional(status.getFileType()) : std::nullopt;
}

/// A folder's names, by their folded forms.
struct Index {
    std::chrono::steady_clock::time_point made = std::chrono::steady_clock::now();
    std::set<std::pair<std::u16string, std::string>> names;

    bool isLarge() const { return names.size() > 200; }
};

/// To list a folder for each of its pages would take time by the square of their number. So a large
/// one's index is kept for a minute.
std::shared_ptr<const Index> indexOf(const std::string& url) {
    static std::mutex mutex;
    static std::map<std::string, std::shared_ptr<const Index>> kept;
    const std::lock_guard lock(mutex);
    const auto index = std::make_shared<Index>();
    std::erase_if(kept, [&](const auto& each) {
        return index->made - each.second->made > std::chrono::minutes(1);
    });
    if (const auto known = kept.find(url); known != kept.end()) {
        return known->second;
    }
    osl::Directory folder(wide(url));
    if (url.empty() || folder.open() != osl::FileBase::E_None) {
        return index;
    }
    for (osl::DirectoryItem item; folder.getNextItem(item) == osl::FileBase::E_None;) {
        osl::FileStatus status(osl_FileStatus_Mask_FileName);
        if (item.getFileStatus(status) == osl::FileBase::E_None) {
            const std::string name = narrow(status.getFileName());
            index->names.emplace(model::foldedName(name), name);
        }
    }
    if (index->isLarge()) {
        kept[url] = index;
    }
    return index;
}

} // namespace

std::string urlIn(const Listing& listing, const std::string& name) {
    std::string found;
    const std::u16string folded = model::foldedName(name);
    for (const auto& [own, url] : listing) {
        if (own == name || (found.empty() && model::foldedName(own) == folded)) {
            found = url;
        }
    }
    return found;
}

Folder::Folder(std::string url) : url_(url.starts_with("file:///") ? std::move(url) : "") {}

Folder Folder::of(const std::string& fileUrl) {
    return Folder(fileUrl.substr(0, fileUrl.rfind('/') + 1));
}

Listing Folder::files() const {
    return filesIn(url_);
}

Folder Folder::named(const std::string& place, const Folder& base) {
    rtl::OUString url = wide(place);
    rtl::OUString whole;
    const bool valid =
        !place.empty() &&
        (place.starts_with("file:") ||
         osl::FileBase::getFileURLFromSystemPath(wide(place), url) == osl::FileBase::E_None) &&
        osl::FileBase::getAbsoluteFileURL(wide(base.url_), url, whole) == osl::FileBase::E_None;
    return Folder(valid ? narrow(whole) + (whole.endsWith("/") ? "" : "/") : "");
}

Folder Folder::working() {
    rtl::OUString url;
    osl_getProcessWorkingDir(&url.pData);
    return Folder(narrow(url) + (url.endsWith("/") ? "" : "/"));
}

bool Folder::exists() const {
    return !url_.empty() && osl::Directory(wide(url_)).open() == osl::FileBase::E_None;
}

std::vector<std::string> Folder::namesLike(const std::vector<std::string>& wanted) const {
    const std::shared_ptr<const Index> index = indexOf(url_);
    std::vector<std::string> found;
    const auto add = [&](const std::string& name) {
        found.insert(found.end(), std::ranges::count(found, name) == 0 ? 1 : 0, name);
    };
    for (const std::string& name : wanted) {
        const std::u16string folded = model::foldedName(name);
        // An index that was kept lacks the latest files.
        if (index->isLarge() ? !name.empty() && typeAt(addressOf(name))
                             : index->names.contains({folded, name})) {
            add(name);
        }
        for (auto each = index->names.lower_bound({folded, {}});
             each != index->names.end() && each->first == folded; ++each) {
            add(each->second);
        }
    }
    return found;
}

Folder Folder::inner(const std::string& name) const {
    for (const std::string& own :
         name == "." || name == ".." ? std::vector<std::string>() : namesLike({name})) {
        if (typeAt(addressOf(own)) == osl::FileStatus::Directory) {
            return Folder(narrow(addressOf(own)) + "/");
        }
    }
    return Folder();
}

rtl::OUString Folder::addressOf(const std::string& name) const {
    if (url_.empty() || name.find_first_of(std::string("/\\\0", 3)) != std::string::npos) {
        return {};
    }
    return wide(url_) + rtl::Uri::encode(wide(name), rtl_UriCharClassPchar,
                                         rtl_UriEncodeIgnoreEscapes, RTL_TEXTENCODING_UTF8);
}

std::string Folder::write(const std::string& name, std::string_view bytes) const {
    constexpr auto fine = osl::FileBase::E_None;
    const rtl::OUString url = addressOf(name);
    const rtl::OUString draft = addressOf(".cuneiform-ed.part");
    osl::File::remove(draft);
    osl::File file(draft);
    sal_uInt64 count = 0;
    const bool written =
        !url.isEmpty() && file.open(osl_File_OpenFlag_Write | osl_File_OpenFlag_Create) == fine &&
        file.write(bytes.data(), bytes.size(), count) == fine && count == bytes.size() &&
        file.close() == fine && osl::File::move(draft, url) == fine;
    osl::File::remove(draft);
    return written ? narrow(url) : "";
}

std::string Folder::urlOf(const std::string& name) const {
    const rtl::OUString url = addressOf(name);
    return typeAt(url) == osl::FileStatus::Regular ? narrow(url) : "";
}

std::optional<std::vector<std::uint8_t>> readFile(const std::string& url, std::size_t most) {
    osl::File file(wide(url));
    sal_uInt64 size = 0;
    if (url.empty() ||
        file.open(osl_File_OpenFlag_Read | osl_File_OpenFlag_NoLock) != osl::FileBase::E_None ||
        file.getSize(size) != osl::FileBase::E_None) {
        return std::nullopt;
    }
    size = std::min<sal_uInt64>(size, most);
    std::vector<std::uint8_t> bytes(size);
    sal_uInt64 count = 0;
    if (size > 0 && file.read(bytes.data(), size, count) != osl::FileBase::E_None) {
        return std::nullopt;
    }
    bytes.resize(count);
    return bytes;
}

std::size_t sizeOf(const std::string& url) {
    osl::DirectoryItem item;
    osl::FileStatus status(osl_FileStatus_Mask_FileSize);
    const bool known = osl::DirectoryItem::get(wide(url), item) == osl::FileBase::E_None &&
                       item.getFileStatus(status) == osl::FileBase::E_None;
    return known ? status.getFileSize() : 0;
}

std::string fileNameOf(const std::string& url) {
    return narrow(rtl::Uri::decode(wide(url.substr(url.rfind('/') + 1)), rtl_UriDecodeWithCharset,
                                   RTL_TEXTENCODING_UTF8));
}

} // namespace cuneiform::files
