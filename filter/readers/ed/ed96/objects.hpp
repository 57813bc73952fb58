#pragma once

#include "readers/ed/ed96/picture_files.hpp"
#include "readers/ed/records.hpp"

namespace cuneiform::ed {

/// Gathers what an old page holds besides text: rules, tables and pictures.
class ObjectGatherer {
public:
    ObjectGatherer(const ReadOptions& options, Contents& contents, model::Document& document)
        : pictureFiles_(options), contents_(contents), document_(document) {}

    /// False for a record that describes no object.
    /// @throws model::ReadError past a limit
    bool add(const Record& record);

    /// A thin fragment of the border type is a rule, and one of the picture type wants a picture.
    void addFictitiousFragments(std::size_t offset);

private:
    void addExtension(const Record& record);
    void addRule(const Record& record);
    void addList(const Record& record);
    void addPicture(PlacedPicture placed, std::size_t offset);
    void countObject(std::size_t offset);

    PictureFiles pictureFiles_;
    Contents& contents_;
    model::Document& document_;
    std::size_t objects_ = 0;
};

} // namespace cuneiform::ed
