#pragma once

#include <filesystem>
#include <string>

/// Compares a printed page with the glyph boxes of its ED file. docs/layout.md gives the method.
namespace cuneiform::test {

/// Percentages of words, as means over pages.
struct Fidelity {
    double onLine = 0;
    double inPlace = 0;
    double trueWidth = 0;
    double onePage = 0; ///< of pages
};

/// Measures every ED file in the folder, and prints a table.
Fidelity measureFidelity(const std::filesystem::path& folder, const std::string& layout);

} // namespace cuneiform::test
