#pragma once

#include "files/fields.hpp"
#include "model/document.hpp"

/// Each gives all pages of a file with what words they have, and lists those that need an engine.
/// They throw programs::Failure or model::ReadError.
namespace cuneiform::readers {

model::Document readPdf(const std::string& url);
model::Document readDjvu(const std::string& url);
model::Document readImage(files::Bytes file, const std::string& url);

} // namespace cuneiform::readers
