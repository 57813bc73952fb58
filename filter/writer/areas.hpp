#pragma once

#include "writer/flow.hpp"

namespace cuneiform::writer {

/// Text areas become linked frames, and the others pictures or shapes that text wraps round.
void insertAreas(const std::vector<model::Area>& areas, model::Twips textWidth,
                 const Context& context);

} // namespace cuneiform::writer
