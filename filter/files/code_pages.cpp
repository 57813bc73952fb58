#include "files/code_pages.hpp"

#include "model/text.hpp"

#include <rtl/tencinfo.h>
#include <rtl/ustring.hxx>

#include <map>

namespace cuneiform::files {
namespace {

constexpr char16_t replacementCharacter = u'\uFFFD';
constexpr char16_t symbolArea = 0xF000;

char16_t convert(std::uint8_t byte, int codePage) {
    if (codePage == CodePage::symbol && byte > ' ') {
        return symbolArea + byte;
    }
    const auto narrow = static_cast<char>(byte);
    const rtl::OUString wide(&narrow, 1, rtl_getTextEncodingFromWindowsCodePage(codePage));
    const char16_t character = wide.getLength() == 1 ? wide[0] : replacementCharacter;
    const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
    const bool unassigned = character >= 0xE000 && character < 0xF900;
    return control || unassigned ? replacementCharacter : character;
}

} // namespace

const std::vector<int>& CodePage::numbers() {
    static const std::vector<int> known{437,  850,  852,  855,  866,  874,  1250,  1251, 1252,
                                        1253, 1254, 1255, 1256, 1257, 1258, 10000, 10007};
    return known;
}

const CodePage& CodePage::get(int number) {
    static const std::map<int, CodePage> all = [] {
        std::map<int, CodePage> pages{{symbol, CodePage(symbol)}};
        for (const int known : numbers()) {
            pages.emplace(known, CodePage(known));
        }
        return pages;
    }();
    return all.at(number);
}

CodePage::CodePage(int number) {
    for (std::size_t byte = 0; byte < characters_.size(); ++byte) {
        characters_[byte] = byte == ' ' ? u' ' : convert(static_cast<std::uint8_t>(byte), number);
    }
}

std::string CodePage::toUtf8(Bytes bytes) const {
    std::u16string text;
    for (const std::uint8_t byte : bytes) {
        text.push_back(characters_[byte]);
    }
    return model::toUtf8(text);
}

std::optional<int> codePageOfCharset(std::uint8_t charset, int languageCodePage) {
    constexpr std::uint8_t macintosh = 77;
    constexpr std::uint8_t dos = 255;
    const bool cyrillic = languageCodePage == 1251;
    if (charset == macintosh) {
        return cyrillic ? 10007 : 10000;
    }
    if (charset == dos) {
        const int latin = languageCodePage == 1250 ? 852 : 850;
        return cyrillic ? 866 : latin;
    }
    static const std::map<int, int> windows{
        {0, 1252},   {2, CodePage::symbol}, {161, 1253}, {162, 1254}, {163, 1258}, {177, 1255},
        {178, 1256}, {186, 1257},           {204, 1251}, {222, 874},  {238, 1250}};
    const auto found = windows.find(charset);
    return found == windows.end() ? std::nullopt : std::optional(found->second);
}

} // namespace cuneiform::files
