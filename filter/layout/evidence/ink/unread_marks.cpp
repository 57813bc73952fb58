#include "layout/evidence/ink/unread_marks.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// In ems.
constexpr Span widths{0.2, 0.6};
constexpr double clearOfWord = 0.04;
constexpr double leastInk = 0.012; // square ems

} // namespace

void findUnreadMarks(TextLines& lines, const Ink& ink, const Upright& upright) {
    for (TextLine& line : lines) {
        const double em = line.size;
        for (std::size_t i = 0; i < line.words.size(); ++i) {
            Word& word = line.words[i];
            Span x{word.box.x.to + clearOfWord * em, word.box.x.to + widths.to * em};
            x.to = i + 1 < line.words.size()
                       ? std::min(x.to, line.words[i + 1].box.x.from - widths.from * em)
                       : x.to;
            if (x.length() < widths.from * em) {
                continue;
            }
            const double baseline = word.weight() > 2 ? word.baseline : line.baseline;
            const auto inkIn = [&](double top, double bottom) {
                return ink
                    .amountIn(upright.onScan({x, {baseline - top * em, baseline - bottom * em}}))
                    .pixels;
            };
            const int raised = inkIn(0.8, 0.35);
            word.markFollows =
                raised > leastInk * upright.pixelsAcross(em) * upright.pixelsDown(em) &&
                inkIn(0.2, 0) * 8 < raised;
        }
    }
}

} // namespace cuneiform::layout
