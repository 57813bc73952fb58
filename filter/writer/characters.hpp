#pragma once

#include "model/format.hpp"
#include "writer/uno.hpp"

#include <com/sun/star/lang/Locale.hpp>

namespace cuneiform::writer {

/// The properties in which `format` differs from `base`; all of them for no base.
/// @param allScripts Writer keeps size, weight and posture apart for Asian and for complex scripts.
/// Text that has neither is quicker without them
Properties characterProperties(const model::CharFormat& format, const model::CharFormat* base,
                               bool allScripts = true);

/// Whether Writer may take some of it for an Asian or a complex script.
bool goesBeyondWestern(std::u16string_view text);

css::lang::Locale localeOf(const std::string& languageTag);

} // namespace cuneiform::writer
