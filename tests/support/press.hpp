#pragma once

#include "layout/layout.hpp"
#include "support/ed_file.hpp"

namespace cuneiform::test {

/// A line's place and type. Lengths are twips on the upright page.
struct Setting {
    double x = 1440;
    double baseline = 2000;
    double points = 12;
    double justifyTo = 0; ///< the right edge, or 0 for natural spaces
    layout::Face face;
    int confidence = 254;
    double fall = 0; ///< of the baseline, for each twip to the right
};

/// From the metric file of one of URW's fonts, such as "P052-Roman".
layout::GlyphShape shapeInFont(const std::string& name, char letter);

/// Makes up a scanned page: glyph boxes at 300 dpi, under stated values that are all wrong.
class Press {
public:
    explicit Press(const PageSpec& page = {}) : file(page), page_(page) {}

    /// Sets one line of ASCII as a paragraph of its own.
    Press& line(const std::string& text, const Setting& at);

    /// Sets one more line of the open paragraph.
    Press& nextLine(const std::string& text, const Setting& at);

    /// Sets a justified paragraph at 1.25 times its size, and returns the next free baseline.
    double paragraph(const std::string& text, Setting at, double firstIndent = 360);

    static double widthOf(const std::string& text, const Setting& at);

    model::Document laidOut(layout::Mode mode = layout::Mode::editable) const {
        return layout::layOut(file.read(), mode, layout::standardMetrics());
    }

    EdFile file;

private:
    PageSpec page_;
};

/// Sentences that fill about `words` words, starting with a capital and ending in a full stop.
std::string prose(int words, unsigned seed = 1);

} // namespace cuneiform::test
