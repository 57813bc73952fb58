#include "pipeline/prepare.hpp"

#include "doubts/marking.hpp"

namespace cuneiform::pipeline {

Prepared prepare(model::Document document, const Options& options) {
    Prepared prepared;
    for (const model::Page& page : document.pages) {
        prepared.records.push_back({.source = page.source, .blocks = doubts::blocksOf(page)});
    }
    prepared.document =
        layout::layOut(std::move(document), options.layout, layout::standardMetrics());
    std::size_t offset = 0;
    int sheet = 1;
    auto record = prepared.records.begin();
    for (model::Page& page : prepared.document.pages) {
        record->scan = page.scan;
        record->scan.name = doubts::lastPartOf(page.scan.name);
        record->paper = page.sections.front().setup.paper;
        record->sheet = sheet;
        sheet +=
            static_cast<int>(std::ranges::count(page.sections, true, &model::Section::startsSheet));
        if (options.doubts != Doubts::off) {
            record->doubts = doubts::markDoubts(page, options.threshold, offset);
        }
        ++record;
    }
    return prepared;
}

} // namespace cuneiform::pipeline
