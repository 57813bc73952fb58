#pragma once

#include "model/paragraph.hpp"

#include <optional>
#include <set>
#include <string>
#include <vector>

/// Writes a document as it now stands into the formats that the office has not, or has too poorly.
namespace cuneiform::exports {

/// Text of one look, or one picture, note's mark or start of a printed page.
struct Stretch {
    std::u16string text; ///< '\n' is a line break
    bool bold = false;
    bool italic = false;
    bool doubtful = false;
    model::Script script = model::Script::normal;
    std::string link;
    std::optional<std::size_t> picture;
    std::optional<std::size_t> note;
    std::u16string folio;
};

struct Passage;

struct TableCell {
    std::size_t row = 0;
    std::size_t column = 0;
    std::size_t rows = 1;
    std::size_t columns = 1;
    std::vector<Passage> passages;
};

/// A paragraph, or a table if it has cells.
struct Passage {
    std::vector<Stretch> stretches;
    model::Role role = model::Role::body;
    int headingLevel = 0;
    std::optional<int> listLevel; ///< from 0
    std::u16string label;         ///< in its list; empty for a bullet
    std::vector<TableCell> cells; ///< row by row
    std::size_t headingRows = 0;

    std::u16string text() const;
    std::size_t rowCount() const;
    std::size_t columnCount() const;
    bool isBlank() const;
};

using Passages = std::vector<Passage>;

struct Note {
    std::u16string label;
    Passages passages;
};

struct Illustration {
    std::string file;
    bool isJpeg = false;
    std::u16string description;

    const char* mediaType() const { return isJpeg ? "image/jpeg" : "image/png"; }
};

/// A Writer document's content in reading order.
struct Manuscript {
    std::u16string title;
    std::u16string author;
    std::string language = "en";
    Passages passages;
    std::set<std::u16string>
        runningLines; ///< of all page styles, with an anchor character for a field
    std::vector<Note> notes;
    std::vector<Illustration> pictures;
    std::vector<std::string> warnings; ///< on what the document has besides
};

struct Result {
    std::string bytes;
    std::vector<std::string> warnings; ///< on what the format cannot hold
};

/// For XML text and attributes in double quotes. What XML forbids becomes U+FFFD.
std::string escaped(std::u16string_view text);
std::string countOf(std::size_t count, const std::string& thing);

} // namespace cuneiform::exports
