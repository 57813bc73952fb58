#pragma once

#include "ed/fields.hpp"
#include "ed/reader.hpp"
#include "ed/records.hpp"

namespace cuneiform::ed {

/// What an old page does not say, and only its bytes can show.
struct Habits {
    Dialect dialect;
    int language = 0; ///< as ED 2000 numbers them
    CodePage alphabet{1252};
    std::string closeCall; ///< a warning, if another code page would do almost as well
};

/// Reads ahead through the page that the scanner stands at.
/// @param language of the header, for a page that names none itself
Habits habitsOf(const RecordScanner& scanner, int language, const ReadOptions& options);

/// The old numbering lacks Polish.
inline int newLanguageNumber(int old) {
    return old >= 11 && old <= 13 ? old + 1 : old;
}

} // namespace cuneiform::ed
