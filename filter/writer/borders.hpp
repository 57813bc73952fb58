#pragma once

#include "model/format.hpp"
#include "writer/uno.hpp"

#include <com/sun/star/table/ShadowFormat.hpp>

namespace cuneiform::writer {

/// Paragraphs, frames and cells all take these names.
void setBorders(Properties& properties, const model::Borders& borders);
void setPadding(Properties& properties, const model::Sides<model::Twips>& padding);

/// A shadow if any side is shadowed, else none.
css::table::ShadowFormat shadowOf(const model::Borders& borders);

/// The grey of a shading, or transparent.
sal_Int32 colourOf(model::Shading shading);

} // namespace cuneiform::writer
