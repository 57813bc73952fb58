#pragma once

#include "model/document.hpp"

namespace cuneiform::pipeline {

/// A document as read, in JSON. Lengths are twips, and boxes are pixels of the scan.
std::string dump(const model::Document& document);

} // namespace cuneiform::pipeline
