#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <rtl/ustring.hxx>

namespace cuneiform::files {

/// URLs by name.
using Listing = std::map<std::string, std::string>;

/// The URL of this name, or else of the name in another letter case; empty if there is none.
std::string urlIn(const Listing& listing, const std::string& name);

/// The files beside a document. Nothing else can be reached through it.
class Folder {
public:
    /// Empty unless `url` is a local one.
    explicit Folder(std::string url = {});

    /// The folder that a file is in.
    static Folder of(const std::string& fileUrl);

    /// A folder that the user names, by its URL or its path.
    /// @param base that a relative path starts from
    static Folder named(const std::string& place, const Folder& base);

    static Folder working();

    /// Its plain files. Links are left out, since they may lead anywhere.
    Listing files() const;

    /// Those of its entries that have one of the names in any letter case, in the order of the
    /// names.
    std::vector<std::string> namesLike(const std::vector<std::string>& wanted) const;

    /// The folder of this name in any letter case, unless it is a link.
    Folder inner(const std::string& name) const;

    /// Empty for a name that is not among `files()`.
    std::string urlOf(const std::string& name) const;

    /// Replaces any file or link of that name, whole or not at all.
    /// @return its URL; empty if it could not be written
    std::string write(const std::string& name, std::string_view bytes) const;

    /// The URL that a file of this name would have; empty for a name that leads elsewhere.
    rtl::OUString addressOf(const std::string& name) const;

    bool exists() const;

    const std::string& url() const { return url_; }

private:
    std::string url_;
};

/// The first bytes, up to `most`. Nothing if the file cannot be read.
std::optional<std::vector<std::uint8_t>> readFile(const std::string& url, std::size_t most);

/// Zero if the file cannot be found.
std::size_t sizeOf(const std::string& url);

/// The last part of a URL, decoded.
std::string fileNameOf(const std::string& url);

} // namespace cuneiform::files
