#pragma once

#include <cstdint>
#include <string>

/// Letter cases and classes, from Unicode's data.
namespace cuneiform::model {

constexpr bool within(char16_t character, char16_t first, char16_t last) {
    return character >= first && character <= last;
}

/// A character above U+FFFF is a pair of these, which must stay together. Both count as letters.
constexpr bool startsPair(char16_t character) {
    return within(character, 0xD800, 0xDBFF);
}
constexpr bool endsPair(char16_t character) {
    return within(character, 0xDC00, 0xDFFF);
}

enum class LetterClass : std::uint8_t { other, digit, upperCase, lowerCase, caseless };

LetterClass lookUpClass(char16_t character);

/// Layout asks this of every letter many times, so English and Russian need no look-up.
inline LetterClass classOf(char16_t character) {
    if (within(character, u'a', u'z') || within(character, u'а', u'я')) {
        return LetterClass::lowerCase;
    }
    if (within(character, u'A', u'Z') || within(character, u'А', u'Я')) {
        return LetterClass::upperCase;
    }
    if (within(character, u'0', u'9')) {
        return LetterClass::digit;
    }
    return character <= u'~' ? LetterClass::other : lookUpClass(character);
}

inline bool isLetter(char16_t character) {
    return classOf(character) > LetterClass::digit;
}
inline bool isDigit(char16_t character) {
    return classOf(character) == LetterClass::digit;
}
inline bool isLowerCase(char16_t character) {
    return classOf(character) == LetterClass::lowerCase;
}
inline bool isUpperCase(char16_t character) {
    return classOf(character) == LetterClass::upperCase;
}
inline bool isLetterOrDigit(char16_t character) {
    return classOf(character) != LetterClass::other;
}

bool isRightToLeft(char16_t character);
/// Of Chinese or Japanese, which put no blanks between words.
bool isUnspaced(char16_t character);

/// A Western sign that takes a whole square where it stands in such text.
inline bool isWideBesideSigns(char16_t character) {
    return std::u16string_view(u"“”‘’—…").find(character) != std::u16string_view::npos;
}

/// An accent or a vowel sign, which takes no room of its own.
bool isMark(char16_t character);

/// The letters that a ligature or a positional form stands for; any other is given as it is.
std::u16string plainLettersOf(char16_t character);

char16_t capitalOf(char16_t character);

/// One character for each, so that positions in the text still hold.
std::u16string foldCase(std::u16string text);

/// The stretch of a word from its first letter, digit or unread glyph to its last.
std::u16string_view coreOf(std::u16string_view word);

} // namespace cuneiform::model
