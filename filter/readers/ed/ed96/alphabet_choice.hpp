#pragma once

#include "readers/ed/reader.hpp"

namespace cuneiform::ed {

struct AlphabetChoice {
    CodePage alphabet{1252};
    int language = 0;      ///< as ED 2000 numbers them
    std::string closeCall; ///< a warning, if another code page would do almost as well
};

/// The one that the options name, or else the one in which the bytes look most like text.
/// @param text the page's first readings, with a space at each end
AlphabetChoice chooseAlphabet(const std::vector<std::uint8_t>& text, int language,
                              const ReadOptions& options);

} // namespace cuneiform::ed
