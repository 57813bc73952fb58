#pragma once

#include "engines/engine.hpp"
#include "engines/sheet.hpp"
#include "programs/running.hpp"

namespace cuneiform::engines {

inline constexpr programs::Program cuneiformEngine{"cuneiform",
                                                   "cuneiform, in Debian's non-free part"};

/// By Tesseract's codes.
std::vector<std::string> languagesOfCuneiform();

Recognition readWithCuneiform(const Sheet& sheet, const Request& request);

} // namespace cuneiform::engines
