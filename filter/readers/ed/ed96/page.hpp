#pragma once

#include "readers/ed/reader.hpp"
#include "readers/ed/records.hpp"
#include "readers/ed/sheet_header.hpp"

namespace cuneiform::ed {

/// Adds one page of the 1996 to 1998 format to `document`. On damage it keeps what came before and
/// sets `document.damage`.
void readEd96Page(const SheetHeader& header, RecordScanner& scanner, const ReadOptions& options,
                  model::Document& document);

} // namespace cuneiform::ed
