#pragma once

#include "model/format.hpp"
#include "writer/uno.hpp"

#include <com/sun/star/lang/Locale.hpp>

namespace cuneiform::writer {

/// The properties in which `format` differs from `base`; all of them for no base.
Properties characterProperties(const model::CharFormat& format, const model::CharFormat* base);

css::lang::Locale localeOf(const std::string& languageTag);

} // namespace cuneiform::writer
