#pragma once

#include "model/units.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cuneiform::model {

enum class FontFamily : std::uint8_t { unknown, serif, sans, typewriter, script, decorative };
enum class FontPitch : std::uint8_t { unknown, fixed, variable };

/// The faces whose widths layout knows. CuneiForm knows only the first three, which every office
/// has or has twins of.
enum class Typeface : std::uint8_t {
    serif,
    sans,
    fixedPitch,
    cambria,
    palatino,
    century,
    calibri,
    wideSans
};

struct Font {
    std::string name = "Times New Roman"; ///< UTF-8
    FontFamily family = FontFamily::serif;
    FontPitch pitch = FontPitch::variable;
    std::optional<Typeface> standIn; ///< if that is not the usual one for its family
    friend auto operator<=>(const Font&, const Font&) = default;
};

enum class Underline : std::uint8_t { none, single, twice };
enum class Script : std::uint8_t { normal, superscript, subscript };

struct CharFormat {
    Font font;
    Twips size = 12_pt;
    bool bold = false;
    bool italic = false;
    bool smallCaps = false;
    bool struckOut = false;
    bool outlined = false;
    bool shadowed = false;
    bool hidden = false;
    bool writeProtected = false;
    bool footnote = false;
    Underline underline = Underline::none;
    Script script = Script::normal;
    Twips raise;         ///< above the baseline, at full size
    Twips letterSpacing; ///< added after each character
    int widthPercent = 100;
    std::optional<Colour> colour;
    std::optional<Colour> background;
    std::string language = "en-US"; ///< BCP 47
    std::string link; ///< an address on the web or for mail, which only a click follows
    friend auto operator<=>(const CharFormat&, const CharFormat&) = default;
};

enum class BorderStyle : std::uint8_t { none, single, shadowed, dotted, dashed, twice };

struct Border {
    BorderStyle style = BorderStyle::none;
    Twips width; ///< of the pen; a double border is three times as wide

    Colour colour;

    bool visible() const { return style != BorderStyle::none; }
    Twips thickness() const { return style == BorderStyle::twice ? width * 3 : width; }
    friend auto operator<=>(const Border&, const Border&) = default;
};

using Borders = Sides<Border>;

inline bool anyVisible(const Borders& borders) {
    return borders.left.visible() || borders.right.visible() || borders.top.visible() ||
           borders.bottom.visible();
}

/// How much black covers a background, in hundredths of a percent.
struct Shading {
    int black = 0;
    std::optional<Colour> colour; ///< in place of grey; `black` is then how dark it is

    static constexpr int solid = 10000;
    friend auto operator<=>(const Shading&, const Shading&) = default;
};

enum class Alignment : std::uint8_t { left, right, centre, justified };

struct LineSpacing {
    enum class Rule : std::uint8_t { proportional, atLeast, exact, leading };

    Rule rule = Rule::proportional;
    int percent = 100; ///< for `proportional`
    Twips height;      ///< for the other rules

    static LineSpacing exactly(Twips height) { return {Rule::exact, 100, height}; }
    friend auto operator<=>(const LineSpacing&, const LineSpacing&) = default;
};

struct TabStop {
    Twips position; ///< from the column's left edge
    Alignment alignment = Alignment::left;
    bool decimal = false; ///< in place of the alignment
    char16_t leader = u' ';
    friend auto operator<=>(const TabStop&, const TabStop&) = default;
};

struct ParagraphFormat {
    Alignment alignment = Alignment::left;
    Twips firstLineIndent; ///< from the left indent
    Twips leftIndent;
    Twips rightIndent;
    Twips spaceBefore;
    Twips spaceAfter;
    LineSpacing lineSpacing;
    bool keepTogether = false;
    bool keepWithNext = false;
    bool pageBreakBefore = false;
    bool rightToLeft = false;
    Shading shading;
    Borders borders;
    Sides<Twips> padding; ///< between the borders and the text
    bool ownBox = false;  ///< does not share one box with neighbours that have the same borders
    std::vector<TabStop> tabStops;
    friend auto operator<=>(const ParagraphFormat&, const ParagraphFormat&) = default;
};

} // namespace cuneiform::model
