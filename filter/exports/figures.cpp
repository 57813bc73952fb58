#include "exports/figures.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"

#include <algorithm>

namespace cuneiform::exports {
namespace {

std::optional<Number> readWith(char16_t point, std::u16string_view text) {
    constexpr std::size_t mostDigits = 15; // that a spreadsheet keeps
    const bool negative = text.starts_with(u'-') || text.starts_with(u'−');
    text.remove_prefix(negative ? 1 : 0);
    const std::u16string_view whole = text.substr(0, text.find(point));
    const std::u16string_view fraction = text.substr(std::min(whole.size() + 1, text.size()));
    const std::u16string groupers{point == u'.' ? u',' : u'.', u' ', u'\u00A0', u'\u202F'};
    const bool grouped = whole.find_first_of(groupers) != std::u16string_view::npos;
    std::u16string digits;
    for (std::size_t at = 0; at < whole.size(); ++at) {
        const bool parts = grouped && (whole.size() - at) % 4 == 0;
        if (parts ? at == 0 || groupers.find(whole[at]) == std::u16string::npos
                  : !model::within(whole[at], u'0', u'9')) {
            return std::nullopt;
        }
        digits.append(parts ? 0 : 1, whole[at]);
    }
    // A nought in front shows a code, whose every digit counts.
    if (text.empty() || text.back() == point || (digits.size() > 1 && digits.front() == u'0') ||
        digits.size() + fraction.size() > mostDigits ||
        fraction.find_first_not_of(u"0123456789") != std::u16string_view::npos) {
        return std::nullopt;
    }
    return Number{(negative ? "-" : "") + (digits.empty() ? "0" : model::toUtf8(digits)) +
                      (fraction.empty() ? "" : '.' + model::toUtf8(fraction)),
                  fraction.size(), grouped};
}

} // namespace

FigureReader::FigureReader(const std::vector<std::u16string>& allCells) {
    for (const char16_t point : {u'.', u','}) {
        const char16_t other = point == u'.' ? u',' : u'.';
        if (std::ranges::any_of(allCells, [&](const std::u16string& cell) {
                return readWith(point, cell) && !readWith(other, cell);
            })) {
            points_.push_back(point);
        }
    }
    if (points_.empty()) {
        points_ = {u'.', u','};
    }
}

std::optional<Number> FigureReader::numberIn(const std::u16string& cell) const {
    const std::optional<Number> one = readWith(points_.front(), cell);
    const std::optional<Number> other = readWith(points_.back(), cell);
    if (one && other && one->value != other->value) {
        return std::nullopt;
    }
    return one ? one : other;
}

} // namespace cuneiform::exports
