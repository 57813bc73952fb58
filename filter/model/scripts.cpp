#include "model/scripts.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace cuneiform::model {

namespace {

constexpr auto otherScripts = std::to_array<OtherScript>({
    {" he yi ", "Liberation Serif", "Liberation Sans", "he-IL", 0x0590, 0x05FF},
    {" ar fa ur ps sd ug ", "Noto Naskh Arabic", "Noto Naskh Arabic", "ar-SA", 0x0600, 0x06FF},
    {" syr ", "Noto Sans Syriac", "Noto Sans Syriac", "syr-TR", 0x0700, 0x074F},
    {" dv ", "Noto Sans Thaana", "Noto Sans Thaana", "dv-MV", 0x0780, 0x07BF},
    {" hi mr ne sa ", "Noto Serif Devanagari", "Noto Sans Devanagari", "hi-IN", 0x0900, 0x097F},
    {" bn as ", "Noto Serif Bengali", "Noto Sans Bengali", "bn-IN", 0x0980, 0x09FF},
    {" pa ", "Noto Serif Gurmukhi", "Noto Sans Gurmukhi", "pa-IN", 0x0A00, 0x0A7F},
    {" gu ", "Noto Serif Gujarati", "Noto Sans Gujarati", "gu-IN", 0x0A80, 0x0AFF},
    {" or ", "Noto Sans Oriya", "Noto Sans Oriya", "or-IN", 0x0B00, 0x0B7F},
    {" ta ", "Noto Serif Tamil", "Noto Sans Tamil", "ta-IN", 0x0B80, 0x0BFF},
    {" te ", "Noto Serif Telugu", "Noto Sans Telugu", "te-IN", 0x0C00, 0x0C7F},
    {" kn ", "Noto Serif Kannada", "Noto Sans Kannada", "kn-IN", 0x0C80, 0x0CFF},
    {" ml ", "Noto Serif Malayalam", "Noto Sans Malayalam", "ml-IN", 0x0D00, 0x0D7F},
    {" si ", "Noto Serif Sinhala", "Noto Sans Sinhala", "si-LK", 0x0D80, 0x0DFF},
    {" th ", "Noto Serif Thai", "Noto Sans Thai", "th-TH", 0x0E00, 0x0E7F},
    {" lo ", "Noto Serif Lao", "Noto Sans Lao", "lo-LA", 0x0E80, 0x0EFF},
    {" bo dz ", "Noto Serif Tibetan", "Noto Serif Tibetan", "bo-CN", 0x0F00, 0x0FFF},
    {" my ", "Noto Serif Myanmar", "Noto Sans Myanmar", "my-MM", 0x1000, 0x109F},
    {" am ti ", "Noto Serif Ethiopic", "Noto Sans Ethiopic", "am-ET", 0x1200, 0x137F},
    {" km ", "Noto Serif Khmer", "Noto Sans Khmer", "km-KH", 0x1780, 0x17FF},
    {" ja ", "Noto Serif CJK JP", "Noto Sans CJK JP", "ja-JP", 0x3040, 0x30FF},
    {" zh ", "Noto Serif CJK SC", "Noto Sans CJK SC", "zh-CN", 0x4E00, 0x9FFF},
    {" ko ", "Noto Serif CJK KR", "Noto Sans CJK KR", "ko-KR", 0xAC00, 0xD7AF},
});

template <class Test>
const OtherScript* scriptThat(Test holds) {
    const auto* found = std::ranges::find_if(otherScripts, holds);
    return found == otherScripts.end() ? nullptr : found;
}

} // namespace

const OtherScript* otherScriptOf(std::string_view languageTag) {
    const std::string language =
        ' ' + std::string(languageTag.substr(0, languageTag.find('-'))) + ' ';
    return scriptThat([&](const OtherScript& script) {
        return script.languages.find(language) != std::string_view::npos;
    });
}

const OtherScript* otherScriptOf(char16_t letter) {
    return letter < otherScripts.front().first
               ? nullptr
               : scriptThat([&](const OtherScript& script) {
                     return script.first <= letter && letter <= script.last;
                 });
}

bool holdsAsianLetters(std::u16string_view text) {
    return std::ranges::any_of(text, [](char16_t letter) {
        const OtherScript* script = otherScriptOf(letter);
        return script != nullptr && script->isAsian();
    });
}

} // namespace cuneiform::model
