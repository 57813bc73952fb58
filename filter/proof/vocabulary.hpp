#pragma once

#include "model/spelling_check.hpp"
#include <string_view>
#include <unordered_map>
#include <vector>

namespace cuneiform::proof {

/// Anything longer is no word.
inline constexpr std::size_t longestWord = 40;

/// A digit or capital inside it, two alphabets, or a sign that no word has.
bool isMisshapen(std::u16string_view word);

bool isCapitalised(std::u16string_view word);

/// The words of one document, and what its dictionaries say of them.
class Vocabulary {
public:
    /// @param check may be empty
    /// @param languages the main one first
    Vocabulary(model::SpellingCheck check, std::vector<std::string> languages);

    void add(std::u16string_view text);

    /// Of all its cases together.
    int countOf(const std::u16string& word) const;

    /// Nothing if there is no dictionary for its alphabet.
    std::optional<bool> isSpeltRight(const std::u16string& word) const;

    /// Whether other words may be misreadings of it.
    bool isSound(const std::u16string& word) const;

    /// The main language if it has no dictionary, or else empty.
    std::string missingDictionary() const;

    struct Entry {
        int count = 0;
        std::u16string form; ///< in lower case, if it ever is
    };
    const std::unordered_map<std::u16string, Entry>& entries() const { return entries_; }

private:
    model::SpellingCheck check_;
    std::vector<std::string> languages_;
    std::unordered_map<std::u16string, Entry> entries_; ///< by the word in one case
    mutable std::unordered_map<std::u16string, std::optional<bool>> spellings_;
};

} // namespace cuneiform::proof
