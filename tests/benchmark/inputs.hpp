#pragma once

#include "support/ed_file.hpp"

namespace cuneiform::test {

/// One content, as ED and as the plain kind of RTF that the engine writes.
struct Twins {
    std::vector<std::uint8_t> ed;
    std::string rtf; ///< empty where there is no fair one
};

struct Kind {
    const char* name;
    Twins (*make)(int scale);
};

const std::vector<Kind>& kindsOfInput();

/// A two-column page with boxes, different for each seed.
Twins scannedPage(unsigned seed);

} // namespace cuneiform::test
