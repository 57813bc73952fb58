#pragma once

#include "files/fields.hpp"

#include <string>

namespace cuneiform::readers {

/// What a file is that none of our readers takes.
struct Foreign {
    std::string name;       ///< such as "a PDF document"; empty if there is no telling
    bool mayBeAPage = true; ///< it is another engine's result, or too damaged to tell
};

/// Enough of a file's start to tell.
inline constexpr std::size_t foreignLook = 4096;

Foreign foreignFormOf(files::Bytes file);

} // namespace cuneiform::readers
