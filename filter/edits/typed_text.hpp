#pragma once

#include "model/text.hpp"
#include "record/record.hpp"

#include <algorithm>
#include <memory>

namespace cuneiform::edits {

/// What a user can give a few letters by a key or a button.
struct Emphasis {
    bool bold = false;
    bool italic = false;
    bool struckOut = false;
    model::Underline underline = model::Underline::none;
    model::Script script = model::Script::normal;
    std::optional<model::Colour> colour;
};

struct TypedLetter {
    char16_t character = 0;
    bool marked = false;
    std::optional<Emphasis> emphasis; ///< none to leave it to layout
};

/// How many cells each row has, up to its last one that is not covered from above.
using TypedTable = std::vector<std::size_t>;

struct TypedCell {
    std::shared_ptr<const TypedTable> table; ///< null outside of any
    std::size_t row = 0;
    std::size_t column = 0;
};

/// A word as it now stands in a document.
struct TypedWord {
    std::vector<TypedLetter> letters;
    record::Gap gap = record::Gap::blank;
    bool opensText = false; ///< of a cell, a frame or a note
    int headingLevel = 0;
    std::u16string link;                ///< the named place that it leads to
    std::vector<std::u16string> places; ///< that are named at it
    TypedCell cell;
    std::size_t number = 0; ///< for whoever must find it again among the revisions

    std::u16string text() const {
        std::u16string all(letters.size(), u' ');
        std::ranges::transform(letters, all.begin(), &TypedLetter::character);
        return all;
    }
};

/// With a blank wherever anything parts two of them.
inline std::u16string textOf(const std::vector<TypedWord>& words) {
    std::u16string text;
    for (const TypedWord& word : words) {
        text += (text.empty() || word.gap == record::Gap::none ? u"" : u" ") + word.text();
    }
    return text;
}

/// An edit that laying a page out anew would not keep.
struct Loss {
    std::string what; ///< a sentence of the interface, with %1 for the detail
    std::string detail;
    friend bool operator==(const Loss&, const Loss&) = default;
};

inline Loss displacementOf(const TypedWord& word) {
    return {"The text “%1” will leave its cell, frame or note.", model::toUtf8(word.text())};
}

struct TypedText {
    std::vector<TypedWord> words; ///< in the order of `forEachParagraph`
    std::vector<Loss> losses;
};

} // namespace cuneiform::edits
