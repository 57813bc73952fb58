#pragma once

#include "model/document.hpp"

#include <set>

namespace cuneiform::proof {

/// The cells of a page's tables whose figure is likely misread, however sure the engine was. It has
/// a form that the rest of its column does not, as "48$" has, or it is a total that is wrong where
/// the totals beside it are right.
std::set<const model::Paragraph*> oddFiguresOn(const model::Page& page);

} // namespace cuneiform::proof
