#include "layout/structure/shapes.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/tidy.hpp"
#include "layout/structure/insets.hpp"
#include "layout/structure/paragraphs.hpp"

#include <set>

namespace cuneiform::layout {
namespace {

using namespace model;
using Lines = std::span<const MeasuredLine>;

/// In ems.
constexpr double shapeFlushWithin = 0.35;
/// In twips: indents this close are meant to be one.
constexpr double sameIndent = 70;

std::vector<double> offsetsOf(Lines lines, double (MeasuredLine::*offset)() const) {
    std::vector<double> offsets(lines.size());
    std::ranges::transform(lines, offsets.begin(), offset);
    return offsets;
}

Lines allButLast(const TextParagraph& paragraph) {
    return std::span(paragraph.lines).first(paragraph.lines.size() - 1);
}

/// Each line is compared with the next, since the edge of a bent page wanders.
bool hasFlushRightEdge(const TextParagraph& paragraph) {
    const Lines lines = allButLast(paragraph);
    const double tolerance = shapeFlushWithin * paragraph.type.size.real();
    std::size_t flush = 1;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        flush += std::abs(lines[i].rightOffset() - lines[i - 1].rightOffset()) < tolerance ? 1 : 0;
    }
    return std::ranges::none_of(lines, &MeasuredLine::hardEnd) && flush * 10 >= lines.size() * 7;
}

/// An indent counts from the column's edge, so beside an inset it shows nothing.
bool isInset(const TextParagraph& paragraph, double Span::*side) {
    return std::ranges::any_of(paragraph.lines, [&](const MeasuredLine& line) {
        return std::abs(line.measure.*side - paragraph.column.*side) > 1;
    });
}

void setDropCap(TextParagraph& paragraph, const FontMetrics& metrics) {
    constexpr int deepest = 9;
    constexpr Span distances{20, 720};
    const Word& word = paragraph.lines.front().words.front();
    const int lines = std::min(static_cast<int>(linesBesideInitial(paragraph.lines)), deepest);
    if (lines < 2) {
        return;
    }
    // Writer scales the letter to reach from the first line's ascent to the last's baseline.
    const Letter& letter = word.letters.front();
    const GlyphShape shape = metrics.shape(
        {typefaceOf(paragraph.type.font), letter.bold, letter.italic}, letter.printed());
    const double height = (lines - 1 + 0.8) * paragraph.pitch;
    const double width = shape.advance * height / std::max(shape.top, 0.4);
    const double start = paragraph.column.from + paragraph.form.format.leftIndent.real() + width;
    const double distance =
        std::clamp(paragraph.lines[1].pen.from - start, distances.from, distances.to);
    paragraph.form.dropCap = {1, lines, Twips::nearest(distance)};
    for (MeasuredLine& line : std::span(paragraph.lines).first(lines)) {
        line.measure.from = start + distance;
    }
}

class ShapeFinder {
public:
    explicit ShapeFinder(const std::vector<TextParagraph*>& paragraphs) {
        std::size_t flush = 0;
        std::size_t all = 0;
        for (const TextParagraph* paragraph : paragraphs) {
            if (paragraph->lines.size() > 2) {
                all += paragraph->lines.size();
                flush += hasFlushRightEdge(*paragraph) ? paragraph->lines.size() : 0;
            }
        }
        justifiedPage_ = flush * 2 > all;
    }

    /// Paragraphs of several lines must come first: they show what a lone line's indent means.
    void shape(TextParagraph& paragraph) {
        ParagraphFormat& format = paragraph.form.format;
        format = {.shading = format.shading,
                  .borders = format.borders,
                  .padding = format.padding,
                  .ownBox = format.ownBox};
        const std::optional<Alignment> alignment = raggedAlignmentOf(paragraph.lines);
        if (alignment && paragraph.lines.front().tabs.empty()) {
            shapeRagged(paragraph, *alignment);
        } else if (paragraph.lines.size() == 1) {
            shapeLoneLine(paragraph);
        } else {
            shapeBlock(paragraph);
        }
        setTabStops(paragraph);
    }

private:
    void shapeRagged(TextParagraph& paragraph, Alignment alignment) {
        ParagraphFormat& format = paragraph.form.format;
        const double left = std::ranges::min(offsetsOf(paragraph.lines, &MeasuredLine::leftOffset));
        const double right =
            std::ranges::min(offsetsOf(paragraph.lines, &MeasuredLine::rightOffset));
        format.alignment = alignment;
        if (alignment == Alignment::right) {
            format.rightIndent = std::max(tidy_(right), 0_tw);
        } else if (std::abs(left - right) > paragraph.lines.front().size) {
            (left > right ? format.leftIndent : format.rightIndent) = tidy_(std::abs(left - right));
        }
    }

    void shapeLoneLine(TextParagraph& paragraph) {
        ParagraphFormat& format = paragraph.form.format;
        const MeasuredLine& line = paragraph.lines.front();
        const double em = std::min(paragraph.type.size, 14_pt).real();
        const double left = line.leftOffset();
        const bool usualIndent = std::ranges::any_of(
            firstIndents_, [&](Twips indent) { return std::abs(indent.real() - left) < em / 3; });
        const bool free = line.tabs.empty() && !usualIndent;
        if (free && left > 1.5 * em &&
            std::abs(left - line.rightOffset()) < std::max(em, 0.02 * line.measure.length())) {
            format.alignment = Alignment::centre;
        } else if (free && line.rightOffset() < em / 2 && left > line.measure.length() / 4) {
            format.alignment = Alignment::right;
        } else {
            format.alignment =
                justifiedPage_ && line.tabs.empty() ? Alignment::justified : Alignment::left;
            (usualIndent || isInset(paragraph, &Span::from) ? format.firstLineIndent
                                                            : format.leftIndent) =
                std::max(tidy_(left), 0_tw);
        }
    }

    void shapeBlock(TextParagraph& paragraph) {
        constexpr std::size_t enoughLines = 4;
        ParagraphFormat& format = paragraph.form.format;
        const Lines lines = paragraph.lines;
        if (lines[0].words[0].initial.empty() &&
            std::ranges::min(offsetsOf(lines, &MeasuredLine::leftOffset)) > 2 * lines[0].size) {
            // Its indent, which counts from the column's edge, keeps it clear of any inset.
            for (MeasuredLine& line : paragraph.lines) {
                line.measure.from = paragraph.column.from;
            }
        }
        const double left = median(offsetsOf(lines.subspan(1), &MeasuredLine::leftOffset));
        const double right = median(offsetsOf(allButLast(paragraph), &MeasuredLine::rightOffset));
        format.leftIndent = isInset(paragraph, &Span::from) && left < 2 * lines[0].size
                                ? 0_tw
                                : std::max(tidy_(left), 0_tw);
        // Against the line under it, in case the edge leans.
        const double first =
            lines[0].leftOffset() -
            (std::abs(lines[1].leftOffset() - left) < lines[0].size ? lines[1].leftOffset() : left);
        format.firstLineIndent =
            lines[0].words[0].initial.empty() ? std::max(tidy_(first), -format.leftIndent) : 0_tw;
        if (format.firstLineIndent > 0_tw && format.leftIndent == 0_tw) {
            firstIndents_.insert(format.firstLineIndent);
        }
        // One or two full lines are flush by chance too often to count on their own.
        const bool atEdge =
            justifiedPage_ && right < std::max(left, 0.0) + paragraph.type.size.real();
        const bool wraps = std::ranges::none_of(lines, &MeasuredLine::hardEnd);
        if ((atEdge && wraps && right < shapeFlushWithin * lines[0].size) ||
            ((lines.size() >= enoughLines || atEdge) && hasFlushRightEdge(paragraph))) {
            format.alignment = Alignment::justified;
            format.rightIndent =
                isInset(paragraph, &Span::to) ? 0_tw : std::max(tidy_(right), 0_tw);
        }
    }

    void setTabStops(TextParagraph& paragraph) {
        const MeasuredLine& line = paragraph.lines.front();
        const double left = paragraph.column.from;
        for (std::size_t i = 0; i < line.tabs.size(); ++i) {
            const bool last = i + 1 == line.tabs.size();
            const Leader leader = line.words[line.tabs[i] - 1].leader.value_or(Leader{u' '});
            if (line.tabs[i] == line.words.size()) {
                paragraph.form.format.tabStops.push_back(
                    {Twips::nearest(std::min(leader.to, line.measure.to) - left), Alignment::right,
                     false, leader.sign});
                break;
            }
            const Word& first = line.words[line.tabs[i]];
            const Word& end = last ? line.words.back() : line.words[line.tabs[i + 1] - 1];
            TabStop stop{tabs_(first.box.x.from - left)};
            if (last && paragraph.lines.size() > 1) {
                stop.position = paragraph.form.format.leftIndent;
            } else if (last && line.rightOffset() < line.size) {
                stop = {Twips::nearest(line.measure.to - left), Alignment::right};
            } else if (&first == &end && isNumeric(first)) {
                stop = {tabs_(end.box.x.to - left), Alignment::right};
            }
            stop.leader = leader.sign;
            paragraph.form.format.tabStops.push_back(stop);
        }
    }

    Tidy tidy_{sameIndent, 10};
    Tidy tabs_{sameIndent / 2, 10};
    std::set<Twips> firstIndents_;
    bool justifiedPage_ = false;
};

} // namespace

void findShapes(const std::vector<TextParagraph*>& paragraphs, const FontMetrics& metrics) {
    ShapeFinder finder(paragraphs);
    std::vector<TextParagraph*> longestFirst = paragraphs;
    std::ranges::stable_sort(longestFirst, std::greater{}, [](const TextParagraph* paragraph) {
        return paragraph->lines.size();
    });
    for (TextParagraph* paragraph : longestFirst) {
        finder.shape(*paragraph);
        setDropCap(*paragraph, metrics);
    }
}

} // namespace cuneiform::layout
