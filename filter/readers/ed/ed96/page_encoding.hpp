#pragma once

#include "readers/ed/ed96/alphabet_choice.hpp"
#include "readers/ed/fields.hpp"
#include "readers/ed/records.hpp"

namespace cuneiform::ed {

/// What an old page does not say, and only its bytes can show.
struct PageEncoding {
    Dialect dialect;
    AlphabetChoice text;
};

/// Reads ahead through the page that the scanner stands at.
/// @param language of the header, for a page that names none itself
PageEncoding detectEncoding(const RecordScanner& scanner, int language, const ReadOptions& options);

/// The old numbering lacks Polish.
inline int newLanguageNumber(int old) {
    return old >= 11 && old <= 13 ? old + 1 : old;
}

} // namespace cuneiform::ed
