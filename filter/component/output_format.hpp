#pragma once

#include <string>

namespace cuneiform::component {

/// What the format that a document is loaded for keeps of it.
struct OutputFormat {
    bool keepsFrames = true; ///< and headers, each with its text in its place
    bool keepsNotes = true;
    bool keepsChanges = true; ///< tracked ones
    bool isWords = false;     ///< one of Word's
};

/// @param suffix empty for that of the office's own --convert-to, if it was started with one
OutputFormat outputFormatOf(std::string suffix);

} // namespace cuneiform::component
