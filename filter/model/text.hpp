#pragma once

#include "model/document.hpp"
#include "model/letters.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace cuneiform::model {

/// A stretch of running text in one format. It points into its paragraph.
struct Portion {
    const CharFormat* format = nullptr;
    std::u16string text; ///< '\n' is a hard line break
    std::optional<int> picture;
    bool doubtful = false;
};

/// Joins a paragraph's lines into running text: soft ends become a space or nothing, hard ones
/// '\n'.
std::vector<Portion> portionsOf(const Paragraph& paragraph);

/// A word that was broken at a hyphen goes on without a space; a dash standing alone does not.
bool needsSpaceAfter(const Line& line);

std::u16string textOf(const Paragraph& paragraph);
std::u16string textOf(const Line& line);

std::size_t glyphCountOf(const Paragraph& paragraph);

bool isEmpty(const Paragraph& paragraph);

/// The number of the picture that is all the paragraph holds, if that is so.
std::optional<int> solePicture(const Paragraph& paragraph);

/// A paragraph of one line that was never on a scan.
Paragraph paragraphOf(std::u16string_view text, const CharFormat& format);

/// A paragraph that is one picture.
Paragraph pictureParagraph(int number, const PixelBox& box = {});

/// Adds `more` after one blank.
void appendSpaced(std::vector<Run>& runs, const std::vector<Run>& more);

/// A paragraph with no text that takes up just this height, of at least a point.
Paragraph spacerOf(Twips height);

bool endsSentence(std::u16string_view text);

/// What a warning about one page of a document starts with: its file's name, and its number if the
/// file has several. Empty if it is the only page.
std::string leadFor(const Document& document, std::size_t page);

/// For comparing names without case. One that is not UTF-8 counts byte for byte.
std::u16string foldedName(const std::string& name);

/// What follows the last slash, backslash or colon, and so cannot lead out of a folder.
std::string lastPartOf(const std::string& path);

std::u16string fromUtf8(std::string_view text);
std::string toUtf8(std::u16string_view text);

} // namespace cuneiform::model
