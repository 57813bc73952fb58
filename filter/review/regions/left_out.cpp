#include "review/regions/left_out.hpp"

#include "layout/account/telling.hpp"
#include "model/text.hpp"

namespace cuneiform::review {

using namespace writer;

namespace {

/// Whether it is the import's count of the pieces that one page left out.
bool sumsUpLeftOut(const std::string& line, const std::string& leadOfPage) {
    const std::size_t afterCount = line.find_first_not_of("0123456789", leadOfPage.size());
    return line.starts_with(leadOfPage) && afterCount != std::string::npos &&
           line.substr(afterCount).starts_with(" piece") &&
           line.find(" left out: ") != std::string::npos;
}

} // namespace

void relistLeftOut(const Target& target,
                   const std::map<std::size_t, std::vector<model::LeftOut>>& byIndex) {
    std::vector<std::string> lines;
    std::ranges::transform(loadWarnings(target), std::back_inserter(lines), fromOffice);
    model::Document sources;
    for (const record::PageRecord& record : loadRecords(target)) {
        sources.pages.push_back({.source = record.source});
    }
    for (const auto& [index, pieces] : byIndex) {
        const std::string listed = layout::leadOfLeftOut(index + 1);
        const std::string named = model::leadFor(sources, index);
        std::erase_if(lines, [&](const std::string& line) {
            return line.starts_with(listed) || sumsUpLeftOut(line, named);
        });
        std::ranges::move(layout::linesFor(pieces, index + 1), std::back_inserter(lines));
    }
    changeWarnings(target, lines);
}

} // namespace cuneiform::review
