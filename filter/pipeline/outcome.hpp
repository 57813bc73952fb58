#pragma once

#include <string>
#include <vector>

namespace cuneiform::pipeline {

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
};

/// For the way from the filter to edconvert. It is no public format.
std::string encode(const std::vector<Outcome>& outcomes);
std::vector<Outcome> decodeOutcomes(const std::string& text);

} // namespace cuneiform::pipeline
