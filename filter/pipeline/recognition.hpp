#pragma once

#include "pipeline/options.hpp"
#include "pipeline/services.hpp"

namespace cuneiform::pipeline {

/// Has an engine read those pages of a file that the options ask for, on all cores. A page that
/// needs one and gets no text becomes a picture, with a warning.
/// @throws model::ReadError if the engine is missing or the pixels cannot be had, and no page has
/// text
void recognisePages(model::Document& document, const std::string& url, const Options& options,
                    const Services& services);

/// A page as an engine read it at import, with no engine.
/// @throws model::ReadError
model::Page pageAsRecognised(const model::Scan& stored, const std::string& source);

} // namespace cuneiform::pipeline
