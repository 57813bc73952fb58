#include "pipeline/prepare.hpp"

#include "doubts/blocks.hpp"
#include "doubts/marking.hpp"
#include "layout/book.hpp"
#include "model/text.hpp"

namespace cuneiform::pipeline {

Prepared prepare(model::Document document, const Options& options,
                 const layout::Occasion& occasion) {
    Prepared prepared;
    for (const model::Page& page : document.pages) {
        prepared.records.push_back({.source = page.source, .blocks = doubts::blocksOf(page)});
    }
    prepared.document =
        layout::layOut(std::move(document), options.layout, layout::standardMetrics(), occasion);
    std::size_t offset = 0;
    int sheet = 1;
    auto record = prepared.records.begin();
    for (model::Page& page : prepared.document.pages) {
        record->scan = page.scan;
        record->scan.name = model::lastPartOf(page.scan.name);
        record->paper = page.sections.front().setup.paper;
        record->sheet = sheet;
        sheet +=
            static_cast<int>(std::ranges::count(page.sections, true, &model::Section::startsSheet));
        if (options.doubts != Doubts::off) {
            record->doubts = doubts::markDoubts(page, options.threshold, offset);
        }
        ++record;
    }
    if (options.layout == layout::Mode::plain && prepared.document.pages.size() > 1) {
        // After marking, while each word is still with the page whose scan shows it.
        layout::joinAcrossPages(prepared.document);
        // Reflowed pages no longer match sheets one to one.
        std::ranges::for_each(prepared.records, [](doubts::PageRecord& each) { each.sheet = 0; });
    }
    return prepared;
}

} // namespace cuneiform::pipeline
