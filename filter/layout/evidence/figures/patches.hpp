#pragma once

#include "layout/evidence/figures/squares.hpp"

namespace cuneiform::layout {

/// The unexplained ink that is pictures. One may take in pictures of the file that are parts of it.
/// @param known the insides of the file's pictures
std::vector<model::PixelBox> picturesOn(Squares squares, const std::vector<SquareBox>& known);

} // namespace cuneiform::layout
