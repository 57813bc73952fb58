#include "pipeline/formats.hpp"

#include "ed/limits.hpp"
#include "ed/sheet_header.hpp"
#include "files/folder.hpp"

namespace cuneiform::pipeline {

std::optional<std::string> filterFor(ed::Bytes start) {
    if (ed::startsSheet(start)) {
        return edFilter;
    }
    return std::nullopt;
}

model::Document read(ed::Bytes file, const std::string& url, const Options& options) {
    model::Document document = ed::read(file, options.reading);
    for (model::Page& page : document.pages) {
        page.source = files::fileNameOf(url);
    }
    return document;
}

std::vector<std::uint8_t> bytesAt(const std::string& url) {
    std::optional<std::vector<std::uint8_t>> bytes =
        files::readFile(url, ed::limits::fileBytes + 1);
    if (!bytes) {
        throw model::ReadError(0, "the file cannot be opened");
    }
    return std::move(*bytes);
}

} // namespace cuneiform::pipeline
