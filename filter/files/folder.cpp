#include "files/folder.hpp"

#include "model/text.hpp"

#include <osl/file.hxx>
#include <rtl/uri.hxx>

#include <map>

namespace cuneiform::files {
namespace {

rtl::OUString wide(const std::string& text) {
    return {text.data(), static_cast<sal_Int32>(text.size()), RTL_TEXTENCODING_UTF8};
}

std::string narrow(const rtl::OUString& text) {
    return rtl::OUStringToOString(text, RTL_TEXTENCODING_UTF8).getStr();
}

Listing entriesOf(const std::string& url, osl::FileStatus::Type type) {
    Listing entries;
    osl::Directory folder(wide(url));
    if (url.empty() || folder.open() != osl::FileBase::E_None) {
        return entries;
    }
    for (osl::DirectoryItem item; folder.getNextItem(item) == osl::FileBase::E_None;) {
        osl::FileStatus status(osl_FileStatus_Mask_Type | osl_FileStatus_Mask_FileURL);
        if (item.getFileStatus(status) == osl::FileBase::E_None && status.getFileType() == type) {
            const std::string own = narrow(status.getFileURL());
            entries[fileNameOf(own)] = own;
        }
    }
    return entries;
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
    return entriesOf(url_, osl::FileStatus::Regular);
}

std::vector<std::string> Folder::names() const {
    std::vector<std::string> names;
    osl::Directory folder(wide(url_));
    if (url_.empty() || folder.open() != osl::FileBase::E_None) {
        return names;
    }
    for (osl::DirectoryItem item; folder.getNextItem(item) == osl::FileBase::E_None;) {
        osl::FileStatus status(osl_FileStatus_Mask_FileName);
        if (item.getFileStatus(status) == osl::FileBase::E_None) {
            names.push_back(narrow(status.getFileName()));
        }
    }
    return names;
}

Folder Folder::inner(const std::string& name) const {
    const std::string url = urlIn(entriesOf(url_, osl::FileStatus::Directory), name);
    return Folder(url.empty() ? url : url + "/");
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
    osl::DirectoryItem item;
    osl::FileStatus status(osl_FileStatus_Mask_Type);
    const bool plain = osl::DirectoryItem::get(url, item) == osl::FileBase::E_None &&
                       item.getFileStatus(status) == osl::FileBase::E_None &&
                       status.getFileType() == osl::FileStatus::Regular;
    return plain ? narrow(url) : "";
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
