#pragma once

#include "model/paragraph.hpp"
#include "writer/uno.hpp"

namespace cuneiform::writer {

/// The properties in which `format` differs from `base`; all of them for no base.
Properties paragraphProperties(const model::ParagraphFormat& format,
                               const model::ParagraphFormat* base);

Properties dropCapProperties(const model::DropCap& dropCap);

} // namespace cuneiform::writer
