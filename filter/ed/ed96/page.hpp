#pragma once

#include "ed/reader.hpp"
#include "ed/records.hpp"
#include "ed/sheet_header.hpp"

namespace cuneiform::ed {

/// Adds one page of the 1996 to 1998 format to `document`. On damage it keeps what came before and
/// sets `document.damage`.
void readEd96Page(const SheetHeader& header, RecordScanner& scanner, const ReadOptions& options,
                  model::Document& document);

} // namespace cuneiform::ed
