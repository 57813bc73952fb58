#pragma once

#include "record/record.hpp"

#include <optional>

namespace cuneiform::edits {

/// The words of a page that its text is compared with. The first release stored none, so those of
/// its pages are the ones that it stored round each doubt.
std::vector<record::PlacedWord> knownWordsOf(const record::PageRecord& page);

/// The imported word that one of the text is, or has replaced.
struct Origin {
    std::size_t page = 0;
    const record::PlacedWord* word = nullptr; ///< null for a new one
    std::u16string_view before; ///< the word before it, which tells apart those that have no box
};

/// A word of the edited document that has the style of doubt. A mark carries no number, because
/// Writer's cost grows with the square of distinct attributes.
struct MarkedWord {
    std::u16string text;
    Origin origin;
};

struct StoredDoubt {
    std::size_t page = 0;
    const record::Doubt* doubt = nullptr; ///< null if there is none
};

/// What was stored about each of the marked words.
std::vector<StoredDoubt> doubtsOf(const std::vector<MarkedWord>& marks,
                                  const std::vector<record::PageRecord>& pages);

} // namespace cuneiform::edits
