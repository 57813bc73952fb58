#pragma once

#include "model/text.hpp"
#include "support/markup_file.hpp"

#include <array>

namespace cuneiform::test {

/// Two paragraphs of 12-point Chinese, 24 signs to a line. The boxes are as Tesseract gives them:
/// right at the ends of a line, and in between too narrow, too low or as high as the whole row.
/// Only "门" has a low confidence.
inline std::string roughChinesePage(const std::string& otherElements = "") {
    constexpr int em = 50;
    const std::array<std::u16string, 5> lines{
        u"河边的磨坊已经有一百多年了每到秋天附近的农民",
        u"都把麦子送到这里来磨成面粉再用小船运到城里去卖给", u"门口的铺子。",
        u"后来镇上通了电磨坊就慢慢停了下来只有水车还在", u"转动孩子们常来看。"};
    std::string elements;
    for (std::size_t row = 0; row < lines.size(); ++row) {
        const int start = 400 + (row % 3 == 0 ? 2 * em : 0);
        const int top = 500 + 80 * static_cast<int>(row);
        const std::u16string& text = lines.at(row);
        std::string words;
        int right = 0;
        for (int at = 0; at < std::ssize(text); ++at) {
            const int left = start + at * em + 2;
            right = left + (text[at] == u'。' ? 16 : 46);
            const std::array<std::vector<int>, 4> boxes{{{left, top, right, top + 46},
                                                         {left + 25, top, right, top + 46},
                                                         {left - 10, top - 4, right, top + 68},
                                                         {left, top + 20, left + 12, top + 26}}};
            std::string word =
                hocrBox("ocrx_word", boxes.at(at + 1 == std::ssize(text) ? 0 : at % 4),
                        model::toUtf8(text.substr(at, 1)));
            words +=
                word.insert(word.find("'>"), text[at] == u'门' ? "; x_wconf 10" : "; x_wconf 95");
        }
        elements += hocrBox("ocr_line", {start, top, right, top + 46}, words);
    }
    return hocrPage(elements + otherElements);
}

inline const Strings chineseParagraphs{
    "河边的磨坊已经有一百多年了每到秋天附近的农民都把麦子送到这里来磨成面粉再用小船运到城里去卖给门"
    "口的铺子。",
    "后来镇上通了电磨坊就慢慢停了下来只有水车还在转动孩子们常来看。"};

} // namespace cuneiform::test
