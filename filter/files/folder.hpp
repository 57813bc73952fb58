#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace cuneiform::files {

/// The files beside a document. Nothing else can be reached through it.
class Folder {
public:
    /// Empty unless `url` is a local one.
    explicit Folder(std::string url = {});

    /// The folder that a file is in.
    static Folder of(const std::string& fileUrl);

    /// Of its plain files. Links are left out, since they may lead anywhere.
    std::vector<std::string> names() const;

    /// The folder of this name in any letter case, unless it is a link.
    Folder inner(const std::string& name) const;

    /// Empty for a name that is not among `names()`.
    std::string urlOf(const std::string& name) const;

    /// The URL of the plain file of this name in any letter case; empty if there is none.
    std::string find(const std::string& name) const;

private:
    std::string url_;
};

/// The first bytes, up to `most`. Nothing if the file cannot be read.
std::optional<std::vector<std::uint8_t>> readFile(const std::string& url, std::size_t most);

/// The last part of a URL, decoded.
std::string fileNameOf(const std::string& url);

} // namespace cuneiform::files
