#pragma once

#include "files/code_pages.hpp"
#include "files/fields.hpp"

namespace cuneiform::ed {

using files::Bytes;
using files::CodePage;
using files::Fields;

} // namespace cuneiform::ed
