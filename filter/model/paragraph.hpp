#pragma once

#include "model/format.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cuneiform::model {

inline constexpr char16_t softHyphen = u'\u00AD';
inline constexpr char16_t pictureCharacter = u'\uFFFC';
inline constexpr char16_t anchorCharacter = u'\uFFF9';

/// One way to read a glyph.
struct Reading {
    char16_t character = 0;
    std::uint8_t confidence = 0;
    friend bool operator==(const Reading&, const Reading&) = default;
};

/// Another way to read the whole word in a box.
struct WordReading {
    PixelBox box;
    std::u16string text;
    int confidence = 0;
};

struct Glyph {
    char16_t character = u' ';
    std::uint8_t confidence = 0;
    bool unrecognised : 1 = false;
    bool unsureGap : 1 = false; ///< a blank may be none; any other glyph may have one after it
    bool doubtful : 1 = false;  ///< part of a word that is marked for review
    bool ownHyphen : 1 = false; ///< the file says that it stays when its line is joined to the next
    PixelBox box;
    /// The readings after the first, as a stretch of `Recognition::alternatives`.
    std::uint32_t firstAlternative = 0;
    std::uint32_t alternativeCount = 0;

    bool blank() const { return character == u' ' || character == u'\t'; }
};

/// Glyphs in one format, or one picture.
struct Run {
    CharFormat format;
    std::vector<Glyph> glyphs;  ///< a picture is a single `pictureCharacter`
    std::optional<int> picture; ///< a key of `Page::pictures`
};

/// A line as it stood on the scan.
struct Line {
    std::vector<Run> runs;
    bool hardEnd = false;
    PixelBox box;                ///< only where its glyphs have none
    bool endsInsideWord = false; ///< with no hyphen to show it, as a web address may
};

enum class Role : std::uint8_t {
    body,
    heading,
    caption,
    tableText,
    tableHeading,
    frameText,
    note,
    notice,
    spacer
};

struct DropCap {
    int characters = 1;
    int lines = 3;
    Twips distance;
};

/// Membership of a list. The label itself is not part of the paragraph's text.
struct ListItem {
    enum class Label : std::uint8_t { bullet, arabic, lowerLetter, upperLetter };

    int list = 0; ///< items of a page that share this are numbered together
    Label label = Label::bullet;
    int number = 1;
    std::u16string prefix;
    std::u16string suffix; ///< or the bullet itself
    int level = 0;
    bool continues = false; ///< its list began on an earlier page
};

struct Paragraph;

/// A footnote, or a named place if it has no paragraphs.
struct Anchor {
    std::u16string name; ///< a note's mark
    std::vector<Paragraph> note;
};

struct Paragraph {
    ParagraphFormat format;
    std::vector<Line> lines;
    Twips emptySize = 12_pt;   ///< the font size that gives an empty paragraph its height
    PixelBox ruleBox;          ///< of an empty paragraph whose border is a rule on the scan
    bool verse = false;        ///< its hard line ends are certain
    bool endsAtMargin = false; ///< its last line is full, so it may go on overleaf
    Role role = Role::body;
    int headingLevel = 0;
    std::string style; ///< names one of `Document::styles`, once styles are assigned
    std::optional<DropCap> dropCap;
    std::optional<ListItem> listItem;
    std::optional<int> blockNumber; ///< of the block that the user or the engine drew on the scan
    std::optional<int> colourIndex; ///< into a colour table that ED never defined
    std::vector<Anchor> anchors;    ///< one for each `anchorCharacter` in it, in order
    std::u16string link;            ///< the named place that its text leads to
};

} // namespace cuneiform::model
