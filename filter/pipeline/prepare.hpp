#pragma once

#include "doubts/record.hpp"
#include "pipeline/options.hpp"

namespace cuneiform::pipeline {

/// All that can be done without the office.
struct Prepared {
    model::Document document;
    std::map<std::u16string, std::u16string> corrections; ///< of marked words, still to be made
    bool keepsMarks = true;                  ///< otherwise they are there only for the corrections
    std::vector<doubts::PageRecord> records; ///< one for each page
};

/// Lays out a document as read, and marks its doubts.
Prepared prepare(model::Document document, const Options& options, const layout::Host& host = {});

} // namespace cuneiform::pipeline
