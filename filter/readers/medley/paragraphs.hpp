#pragma once

#include "model/paragraph.hpp"
#include "readers/medley/geometry.hpp"
#include "readers/medley/objects.hpp"

#include <set>

namespace cuneiform::medley {

/// From the four bytes of a font's identity.
model::CharFormat formatOf(Fields fontId);

std::u16string decodeText(Bytes bytes);

/// In lower case.
std::set<std::u16string> dictionaryOf(const Object& dictionary);

/// Words of the dictionary get no language, so that the spelling checker passes them.
model::Paragraph paragraphOf(const Object& object, Scale scale,
                             const std::set<std::u16string>& dictionary);

bool endsPage(const Object& paragraph);

} // namespace cuneiform::medley
