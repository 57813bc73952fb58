#pragma once

#include <array>
#include <string>
#include <vector>

namespace cuneiform::pipeline {

/// Text that was read, and is not in the document.
struct Omission {
    int page = 1; ///< of its file
    std::string text;
    std::array<int, 4> box{}; ///< x, y, width and height, in the scan's pixels
};

/// What became of one input file.
struct Outcome {
    std::string url;
    std::string error; ///< why it failed, or why it is only partly there
    std::vector<std::string> warnings;
    std::string language;
    int pages = 0; ///< none if it failed
    int words = 0;
    int doubtfulWords = 0;
    double layoutConfidence = 1; ///< of its worst page
    int tables = 0;
    int correctedWords = 0;
    std::vector<Omission> leftOut;
    std::size_t pictureBytes = 0; ///< of its largest picture
};

/// Gives each of a document's warnings to the file whose name it starts with, or else to the first.
void shareOut(const std::vector<std::string>& warnings, std::vector<Outcome>& outcomes);

/// For the way from the filter to edconvert. It is no public format.
std::string encode(const std::vector<Outcome>& outcomes);
std::vector<Outcome> decodeOutcomes(const std::string& text);

} // namespace cuneiform::pipeline
