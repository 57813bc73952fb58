#pragma once

#include "support/press.hpp"
#include "support/scratch.hpp"

namespace cuneiform::test {

/// A page of three paragraphs, and between the last two a little table that layout takes for text.
/// "shecl" is doubtful.
inline Press ledgerPage(const std::string& opening = "First the boats came in with the tide.") {
    Press press;
    press.line(opening, {.baseline = 2000});
    press.line("Second the nets were hung in the", {.baseline = 3000});
    press.line("shecl", {.x = 1500 + Press::widthOf("Second the nets were hung in the", {}),
                         .baseline = 3000,
                         .confidence = 40});
    press.line("Herring", {.baseline = 4000}).line("salted", {.x = 4000, .baseline = 4000});
    press.line("Plaice", {.baseline = 4300}).line("smoked", {.x = 4000, .baseline = 4300});
    press.line("Third the men went home to their beds.", {.baseline = 5400});
    return press;
}

/// Three such pages, each with its own first line.
inline std::filesystem::path ledgerBook(const std::string& name) {
    std::vector<std::uint8_t> bytes;
    for (const char* opening : {"Once upon a time it snowed.", "We had luck with our catch in May.",
                                "Thrice the bell rang."}) {
        std::ranges::copy(ledgerPage(opening).file.bytes(), std::back_inserter(bytes));
    }
    return writeFile(name, bytes);
}

/// Round the lines of the ledger page: its paragraphs, and its table.
inline constexpr model::PixelBox firstBox{280, 360, 1200, 90};
inline constexpr model::PixelBox secondBox{280, 570, 1200, 90};
inline constexpr model::PixelBox thirdBox{280, 1070, 1200, 90};
inline constexpr model::PixelBox tableBox{280, 780, 900, 140};

} // namespace cuneiform::test
