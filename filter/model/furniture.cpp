#include "model/furniture.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"

#include <array>

namespace cuneiform::model {

std::u16string Folio::text() const {
    if (numerals == Numerals::arabic) {
        return fromUtf8(std::to_string(number));
    }
    constexpr std::array<std::pair<int, std::u16string_view>, 9> signs{{{100, u"C"},
                                                                        {90, u"XC"},
                                                                        {50, u"L"},
                                                                        {40, u"XL"},
                                                                        {10, u"X"},
                                                                        {9, u"IX"},
                                                                        {5, u"V"},
                                                                        {4, u"IV"},
                                                                        {1, u"I"}}};
    std::u16string roman;
    int rest = number;
    for (const auto& [value, sign] : signs) {
        for (; rest >= value; rest -= value) {
            roman += sign;
        }
    }
    return numerals == Numerals::lowerRoman ? foldCase(roman) : roman;
}

Twips RunningLine::size() const {
    return std::ranges::max(parts, {}, [](const RunningPart& part) { return part.format.size; })
        .format.size;
}

} // namespace cuneiform::model
