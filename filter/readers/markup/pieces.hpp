#pragma once

#include <string_view>
#include <vector>

namespace cuneiform::markup {

/// Some whole pages of a file's text. A tree takes many times the room of its text, so a volume is
/// parsed piece by piece.
struct Piece {
    std::string_view prologue; ///< what stands before its document's first page, unless it has that
    std::string_view body;
    bool endsDocument = true;
};

/// Documents that were joined into one file part here too. There is always one piece.
std::vector<Piece> piecesOf(std::string_view text);

} // namespace cuneiform::markup
