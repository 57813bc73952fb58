#pragma once

#include "layout/geometry/geometry.hpp"
#include "layout/metrics/font_metrics.hpp"
#include "model/document.hpp"

#include <span>
#include <vector>

/// Foresees how Writer will break text into lines.
namespace cuneiform::layout {

/// Text between two places where a line may break.
struct Segment {
    double width = 0;
    double spaceAfter = 0;  ///< costs nothing at a line's end
    double hyphenAfter = 0; ///< costs only at a line's end
    double height = 0;      ///< of a single-spaced line that holds it
    int characters = 0;
    int scanLine = 0; ///< its line in the paragraph as read
    bool breakAfter = false;
};

/// How far a character moves the pen, in twips. `previous` is 0 at the start of a run.
double advanceOf(char16_t previous, char16_t character, const model::CharFormat& format,
                 const FontMetrics& metrics);

std::vector<Segment> segmentsOf(const model::Paragraph& paragraph, const model::Page& page,
                                const FontMetrics& metrics);

/// How many of the segments go on one line: at least one.
std::size_t segmentsThatFit(std::span<const Segment> segments, double width,
                            double letterSpacing = 0);

/// The pitch of a line whose tallest segment is `natural` high.
double pitchOf(const model::LineSpacing& spacing, double natural);

/// Where a line can stand among the frames that text wraps round.
struct LineSlot {
    double top = 0;
    Span x;
};

/// The first slot at or below `top`: the widest free part of `column`.
LineSlot findSlot(Span column, double top, double height, std::span<const Rect> obstacles);

} // namespace cuneiform::layout
