#pragma once

#include "files/fields.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace cuneiform::files {

/// A single-byte encoding. No byte maps to a control character, so text stays text.
class CodePage {
public:
    static constexpr int symbol = 42; ///< Windows' number for symbol fonts

    /// @param number one of `numbers()`, or `symbol`
    static const CodePage& get(int number);
    static const std::vector<int>& numbers();

    explicit CodePage(int number);

    void redefine(std::uint8_t byte, char16_t character) { characters_[byte] = character; }

    char16_t operator[](std::uint8_t byte) const { return characters_[byte]; }
    std::string toUtf8(Bytes bytes) const;

private:
    std::array<char16_t, 256> characters_{};
};

/// The code page that a Windows font charset names, if it names one.
std::optional<int> codePageOfCharset(std::uint8_t charset, int languageCodePage);

} // namespace cuneiform::files
