#pragma once

#include "readers/ed/ed96/contents.hpp"
#include "readers/ed/reader.hpp"

namespace cuneiform::ed {

/// Loads the pictures that an old page keeps in files of their own.
class PictureFiles {
public:
    explicit PictureFiles(const ReadOptions& options) : options_(options) {}

    /// From an extension that describes one picture.
    PlacedPicture described(Bytes header);

    /// From an extension that names a CTP file, or is one.
    std::vector<PlacedPicture> listed(Bytes body);

private:
    struct File {
        std::vector<std::uint8_t> bytes;
        std::string fault = "is missing"; ///< if it gives no picture
    };

    File load(const std::string& name) const;
    PlacedPicture read(Fields& fields, bool dataFollows);

    const ReadOptions& options_;
};

} // namespace cuneiform::ed
