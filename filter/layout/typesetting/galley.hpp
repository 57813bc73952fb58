#pragma once

#include "layout/metrics/line_breaking.hpp"
#include "layout/structure/structure.hpp"

namespace cuneiform::layout {

/// Foresees how a paragraph's words will fall on the lines that the scan has for them.
class Galley {
public:
    /// @param paragraph made from `text`. Of a first line with tabs, only the last field counts.
    Galley(const TextParagraph& text, const model::Paragraph& paragraph, const model::Page& page,
           const FontMetrics& metrics);

    struct Trial {
        double scale = 1;
        double letterSpacing = 0;
        double narrowing = 0; ///< of each line
    };
    struct Outcome {
        std::size_t lines = 0;
        double strayWords = 0; ///< each counted by how many lines it is from its own
    };

    Outcome set(const Trial& trial) const;
    /// In stray words. It is high for a fit so close that Writer's rounding could undo it.
    double cost(const Trial& trial) const;

    double wordCount() const { return static_cast<double>(segments_.size()); }
    double widthOf(std::size_t line) const;
    /// Those that the scan has on that line.
    std::span<const Segment> segmentsOn(std::size_t line) const;

private:
    std::vector<Segment> segments_;
    std::vector<double> widths_;
};

} // namespace cuneiform::layout
