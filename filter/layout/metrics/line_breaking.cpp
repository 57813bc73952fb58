#include "layout/metrics/line_breaking.hpp"
#include "model/text.hpp"

#include <unilbrk.h>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr double defaultTabWidth = 720;
constexpr double scriptScale = 0.58;

/// For each character, whether Writer may end a line after it. That is where Unicode allows it, but
/// always after a hyphen and never after a slash.
std::vector<bool> breaksAfterIn(const Line& line) {
    std::vector<std::uint16_t> text;
    for (const Run& run : line.runs) {
        std::ranges::transform(run.glyphs, std::back_inserter(text), &Glyph::character);
    }
    std::vector<char> before(text.size() + 1, UC_BREAK_PROHIBITED);
    u16_possible_linebreaks(text.data(), text.size(), "UTF-8", before.data());
    std::vector<bool> after(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        after[at] = text[at] == u'-' || (before[at + 1] == UC_BREAK_POSSIBLE && text[at] != u'/');
    }
    return after;
}

class SegmentCollector {
public:
    SegmentCollector(const Page& page, const FontMetrics& metrics)
        : page_(page), metrics_(metrics) {}

    void addLine(const Line& line, int number) {
        scanLine_ = number;
        const std::size_t before = segments_.size();
        const std::vector<bool> breaks = breaksAfterIn(line);
        auto first = breaks.begin();
        for (const Run& run : line.runs) {
            addRun(run, first);
            first += std::ssize(run.glyphs);
        }
        if (segments_.size() == before && line.hardEnd) {
            current();
        }
        if (!ended_ && !line.runs.empty() && needsSpaceAfter(line)) {
            segments_.back().spaceAfter = advanceOf(0, u' ', line.runs.back().format, metrics_);
        }
        if (line.hardEnd) {
            segments_.back().breakAfter = true;
        }
        ended_ = true;
    }

    std::vector<Segment> take() { return std::move(segments_); }

private:
    Segment& current() {
        if (ended_) {
            segments_.push_back({.scanLine = scanLine_});
            ended_ = false;
        }
        return segments_.back();
    }

    void addRun(const Run& run, std::vector<bool>::const_iterator breaksAfter) {
        if (run.format.hidden) {
            return;
        }
        const double height = run.format.size.real() * metrics_.lineHeight(faceOf(run.format));
        if (const auto picture = page_.pictures.find(run.picture.value_or(-1));
            picture != page_.pictures.end()) {
            ended_ = true;
            current().width = picture->second.size.width.real();
            current().height = picture->second.size.height.real() + height / 4;
            ended_ = true;
            return;
        }
        char16_t previous = 0;
        for (const Glyph& glyph : run.glyphs) {
            addCharacter(glyph.character,
                         advanceOf(previous, glyph.character, run.format, metrics_),
                         *breaksAfter++);
            segments_.back().height = std::max(segments_.back().height, height);
            previous = glyph.character;
        }
    }

    void addCharacter(char16_t character, double advance, bool breaksAfter) {
        const bool follows = !segments_.empty() && segments_.back().scanLine == scanLine_;
        if (character == u' ' || character == u'\t') {
            (follows ? segments_.back() : current()).spaceAfter += advance;
            ended_ = true;
        } else if (character == softHyphen) {
            current().hyphenAfter = advance;
            ended_ = true;
        } else {
            Segment& segment = current();
            segment.width += advance;
            ++segment.characters;
            ended_ = breaksAfter;
        }
    }

    const Page& page_;
    const FontMetrics& metrics_;
    std::vector<Segment> segments_;
    int scanLine_ = 0;
    bool ended_ = true;
};

} // namespace

double advanceOf(char16_t previous, char16_t character, const CharFormat& format,
                 const FontMetrics& metrics) {
    if (character == u'\t') {
        return defaultTabWidth;
    }

    const char16_t shown = character == softHyphen ? u'-' : character;
    const double ems = metrics.advance(faceOf(format), previous, shown);
    const double scale = format.script == Script::normal ? 1 : scriptScale;
    return ems * format.size.real() * scale * format.widthPercent / 100 +
           format.letterSpacing.real();
}

std::vector<Segment> segmentsOf(const Paragraph& paragraph, const Page& page,
                                const FontMetrics& metrics) {
    SegmentCollector collector(page, metrics);
    int number = 0;
    for (const Line& line : paragraph.lines) {
        collector.addLine(line, number++);
    }
    return collector.take();
}

std::size_t segmentsThatFit(std::span<const Segment> segments, double width, double letterSpacing) {
    std::size_t fitting = 1;
    double used = 0;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const Segment& segment = segments[i];
        used += segment.width + segment.characters * letterSpacing;
        if (used > width && i > 0) {
            break;
        }
        if (used + segment.hyphenAfter <= width) {
            fitting = i + 1;
        }
        if (segment.breakAfter) {
            break;
        }
        used += segment.spaceAfter > 0 ? segment.spaceAfter + letterSpacing : 0;
    }
    return fitting;
}

double pitchOf(const LineSpacing& spacing, double natural) {
    switch (spacing.rule) {
    case LineSpacing::Rule::exact:
        return spacing.height.real();
    case LineSpacing::Rule::leading:
        return natural + spacing.height.real();
    case LineSpacing::Rule::atLeast:
        return std::max(spacing.height.real(), natural);
    default:
        return natural * spacing.percent / 100;
    }
}

LineSlot findSlot(Span column, double top, double height, std::span<const Rect> obstacles) {
    constexpr double narrowestSlot = 1134; // Writer sets no text in less than 2 cm beside a frame
    for (;;) {
        Span free = column;
        double clearAt = std::numeric_limits<double>::infinity();
        for (const Rect& obstacle : obstacles) {
            if (obstacle.intersects({free, {top, top + height}})) {
                const Span left{free.from, obstacle.x.from};
                const Span right{obstacle.x.to, free.to};
                free = left.length() >= right.length() ? left : right;
                clearAt = std::min(clearAt, obstacle.y.to);
            }
        }
        if (free.length() >= narrowestSlot || std::isinf(clearAt)) {
            return {top, free};
        }
        top = clearAt;
    }
}

} // namespace cuneiform::layout
