#pragma once

#include "edits/typed_text.hpp"
#include "pipeline/options.hpp"
#include "record/record.hpp"

namespace cuneiform::pipeline {

/// All that can be done without the office.
struct Prepared {
    model::Document document;
    std::map<std::u16string, std::u16string> corrections; ///< of marked words, still to be made
    bool keepsMarks = true;                  ///< otherwise they are there only for the corrections
    std::vector<record::PageRecord> records; ///< one for each page
    std::vector<edits::Loss> losses;         ///< of the earlier document's edits
};

/// The same pages in a document that the user has worked on.
struct Earlier {
    std::vector<record::PageRecord> records;
    edits::TypedText text;
};

/// Lays out a document as read, and marks its doubts.
/// @param earlier whose edits it keeps; may be null
Prepared prepare(model::Document document, const Options& options, const layout::Host& host = {},
                 const Earlier* earlier = nullptr);

} // namespace cuneiform::pipeline
