#pragma once

#include <string>
#include <string_view>

namespace cuneiform::model {

/// What a word that is a web address or a DOI leads to.
struct Address {
    std::size_t start = 0; ///< in the word, past any punctuation round it
    std::size_t end = 0;
    std::string target; ///< empty for any other word
};

Address addressIn(std::u16string_view word);

inline bool isAddress(std::u16string_view word) {
    return !addressIn(word).target.empty();
}

} // namespace cuneiform::model
