#include "exports/manuscript.hpp"

#include "model/text.hpp"

#include <algorithm>
#include <array>

namespace cuneiform::exports {

std::u16string Passage::text() const {
    std::u16string all;
    for (const Stretch& stretch : stretches) {
        all += stretch.text;
    }
    std::erase(all, model::softHyphen);
    return all;
}

std::size_t Passage::rowCount() const {
    std::size_t count = 0;
    for (const TableCell& cell : cells) {
        count = std::max(count, cell.row + cell.rows);
    }
    return count;
}

std::size_t Passage::columnCount() const {
    std::size_t count = 0;
    for (const TableCell& cell : cells) {
        count = std::max(count, cell.column + cell.columns);
    }
    return count;
}

bool Passage::isBlank() const {
    return cells.empty() && std::ranges::all_of(stretches, [](const Stretch& stretch) {
               return !stretch.picture && !stretch.note &&
                      stretch.text.find_first_not_of(u" \t\n") == std::u16string::npos;
           });
}

std::string escaped(std::u16string_view text) {
    std::u16string safe;
    for (const char16_t each : text) {
        if (const std::size_t at = std::u16string_view(u"&<>\"").find(each);
            at != std::u16string_view::npos) {
            safe += std::array{u"&amp;", u"&lt;", u"&gt;", u"&quot;"}.at(at);
        } else {
            safe += (each < u' ' && each != u'\t' && each != u'\n') || each >= u'\uFFFE' ? u'\uFFFD'
                                                                                         : each;
        }
    }
    return model::toUtf8(safe);
}

std::string countOf(std::size_t count, const std::string& thing) {
    return std::to_string(count) + ' ' + thing + (count == 1 ? "" : "s");
}

} // namespace cuneiform::exports
