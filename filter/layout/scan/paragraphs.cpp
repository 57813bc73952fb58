#include "layout/scan/paragraphs.hpp"

#include "layout/scan/type_fitting.hpp"
#include "layout/scan/wording.hpp"

#include <functional>

namespace cuneiform::layout {
namespace {

using namespace model;

/// Lengths in this file are in ems of the line in hand.
constexpr double leastIndent = 0.7;

template <class Measure>
double spreadOf(std::span<const ScanLine> lines, Measure measure) {
    Span range;
    for (const ScanLine& line : lines) {
        range.include({std::invoke(measure, line), std::invoke(measure, line)});
    }
    return range.length() / lines.front().size;
}

double firstWordOf(const ScanLine& line) {
    return wordsOf(line.marks).front().back().ink.x.to - line.pen.from;
}

bool mostly(const ScanLine& line, bool Mark::*trait) {
    return std::ranges::count(line.marks, true, trait) * 2 > std::ssize(line.marks);
}

bool differInSize(const ScanLine& a, const ScanLine& b) {
    const double tolerance = std::min(a.marks.size(), b.marks.size()) < 12 ? 1.35 : 1.15;
    return std::max(a.size, b.size) > tolerance * std::min(a.size, b.size);
}

/// What is known of the engine's paragraph that a line came from.
struct Source {
    double pitch = 0;       ///< 0 when it has too few lines to tell
    double rightOffset = 0; ///< of its longest line
};

Source sourceOf(const Piece& piece) {
    std::vector<double> steps;
    Source source{0, piece.lines.front().rightOffset()};
    for (std::size_t i = 1; i < piece.lines.size(); ++i) {
        steps.push_back(piece.lines[i].baseline - piece.lines[i - 1].baseline);
        source.rightOffset = std::min(source.rightOffset, piece.lines[i].rightOffset());
    }
    if (steps.size() > 1) {
        std::ranges::sort(steps);
        source.pitch = steps[(steps.size() - 1) / 2];
    }
    return source;
}

/// Whether `above` ended because the first word of `below` had no room on it.
bool isFull(const ScanLine& above, const ScanLine& below, double rightOffset) {
    // A block may be indented from the right, but hardly by much more than from the left.
    const double plausible =
        std::min(above.leftOffset(), below.leftOffset()) + 0.15 * above.room.length();
    const double spare = above.rightOffset() - std::min(rightOffset, plausible);
    const bool midSentence = startsInLowerCase(below) && !endsSentence(above);
    const double slack = midSentence ? 0.2 * above.room.length() : above.size;
    return endsInHyphen(above) || spare < firstWordOf(below) + slack;
}

class Regrouper {
public:
    Regrouper(const Stack& column, SoftEnds softEnds) : softEnds_(softEnds) {
        std::vector<double> steps;
        const ScanLine* previous = nullptr;
        for (const Piece& piece : column.pieces) {
            for (const ScanLine& line : piece.lines) {
                if (previous != nullptr) {
                    steps.push_back((line.baseline - previous->baseline) / line.size);
                }
                previous = &line;
            }
        }
        pitchInEms_ = std::clamp(median(steps), 1.2, 2.6);
    }

    void add(Piece piece) {
        if (!piece.isText()) {
            result_.push_back(std::move(piece));
            return;
        }
        const Source source = sourceOf(piece);
        const bool ragged = raggedAlignmentOf(piece.lines).has_value();
        std::vector<ScanLine> lines = std::move(piece.lines);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const ScanLine* after = i + 1 < lines.size() ? &lines[i + 1] : nullptr;
            const bool continues =
                i == 0 ? !ragged && joinsAcrossEnginesBreak(piece, lines[i], after, source)
                       : mustRunOn() || staysTogether(lines[i], after, source, ragged);
            if (!continues) {
                result_.push_back({.paragraph = piece.paragraph});
                if (i == 0) {
                    result_.back().box = result_.back().dropCap = piece.dropCap;
                } else {
                    result_.back().paragraph.dropCap.reset();
                }
            }
            result_.back().add(std::move(lines[i]));
        }
    }

    Pieces take() { return std::move(result_); }

private:
    bool mustRunOn() const {
        const Piece& open = result_.back();
        return open.paragraph.verse ||
               (softEnds_ == SoftEnds::keep && !open.lines.back().line.hardEnd);
    }

    /// Whether size and spacing let `line` belong to the open paragraph.
    bool isNextLine(const ScanLine& line, const Source& source) const {
        const std::vector<ScanLine>& open = result_.back().lines;
        const ScanLine& last = open.back();
        double pitch = source.pitch > 0 ? source.pitch : pitchInEms_ * line.size * 1.1;
        if (open.size() > 1) {
            pitch = (last.baseline - open.front().baseline) / static_cast<double>(open.size() - 1);
        }
        return line.baseline - last.baseline < 1.25 * pitch && !differInSize(last, line) &&
               tabGapsOf(last).empty() && tabGapsOf(line).empty();
    }

    /// Only a paragraph's first line starts further in or out than the rest.
    bool fitsLeftEdge(const ScanLine& line, const ScanLine* after) const {
        const std::vector<ScanLine>& open = result_.back().lines;
        const double shift = (line.leftOffset() - open.back().leftOffset()) / line.size;
        if (std::abs(shift) < leastIndent) {
            // An indented line that runs on further out opens a paragraph, whatever stood above it.
            return after == nullptr || !endsSentence(open.back()) || endsSentence(line) ||
                   line.leftOffset() - after->leftOffset() < leastIndent * line.size ||
                   labelOf(*after);
        }
        if (open.size() > 1) {
            return false;
        }
        const bool hangs = startsInLowerCase(line) || labelOf(open.front()) ||
                           (after != nullptr && std::abs(after->leftOffset() - line.leftOffset()) <
                                                    leastIndent * line.size);
        return shift < 0 || hangs;
    }

    bool startsNextItem(const ScanLine& line) const {
        const ScanLine& first = result_.back().lines.front();
        const std::optional<ListItem> label = labelOf(line);
        const std::optional<ListItem> open = labelOf(first);
        return label && open && label->label == open->label && label->suffix == open->suffix &&
               std::abs(line.leftOffset() - first.leftOffset()) < leastIndent * line.size &&
               (label->label == ListItem::Label::bullet || label->number == open->number + 1);
    }

    bool staysTogether(const ScanLine& line, const ScanLine* after, const Source& source,
                       bool ragged) {
        std::vector<ScanLine>& open = result_.back().lines;
        ScanLine& last = open.back();
        if (!isNextLine(line, source)) {
            return false;
        }
        if (ragged) {
            const bool wrapped = last.pen.length() + firstWordOf(line) > 0.8 * last.room.length();
            last.line.hardEnd = last.line.hardEnd && !wrapped && !startsInLowerCase(line);
            return true;
        }
        if (startsNextItem(line) || !fitsLeftEdge(line, after)) {
            return false;
        }
        if (isFull(last, line, source.rightOffset)) {
            last.line.hardEnd = false;
            return true;
        }
        // Verse and addresses are short lines from start to end; in prose a short line is the last.
        const bool shortSoFar =
            std::ranges::all_of(open, [](const ScanLine& each) { return each.line.hardEnd; });
        return shortSoFar && !endsSentence(last) && !labelOf(line) &&
               std::abs(line.leftOffset() - last.leftOffset()) < leastIndent * line.size &&
               mostly(last, &Mark::bold) == mostly(line, &Mark::bold) &&
               (after == nullptr || !isFull(line, *after, source.rightOffset));
    }

    bool joinsAcrossEnginesBreak(const Piece& piece, const ScanLine& line, const ScanLine* after,
                                 const Source& source) {
        if (result_.empty() || !result_.back().isText() || piece.paragraph.dropCap ||
            piece.paragraph.verse || result_.back().paragraph.verse) {
            return false;
        }
        Piece& open = result_.back();
        ScanLine& last = open.lines.back();
        const ParagraphFormat& format = open.paragraph.format;
        // Two lone lines show no right edge of their own. It is taken to mirror their left one.
        const bool lone = open.lines.size() == 1 && after == nullptr;
        last.line.hardEnd = false;
        if (lone && !endsInHyphen(last) &&
            last.rightOffset() - std::min(last.leftOffset(), line.leftOffset()) >
                firstWordOf(line) + 0.6 * last.size) {
            return false;
        }
        const double rightOffset = std::min(sourceOf(open).rightOffset, source.rightOffset);
        const bool flush = std::abs(last.rightOffset() - line.rightOffset()) < 0.3 * line.size;
        const bool midSentence = !endsSentence(last) && (open.lines.size() > 1 || flush) &&
                                 mostly(last, &Mark::bold) == mostly(line, &Mark::bold);
        return (startsInLowerCase(line) || midSentence) && !labelOf(line) &&
               format.shading == piece.paragraph.format.shading &&
               format.borders == piece.paragraph.format.borders && !raggedAlignmentOf(open.lines) &&
               isNextLine(line, source) && fitsLeftEdge(line, after) &&
               isFull(last, line, rightOffset);
    }

    SoftEnds softEnds_;
    double pitchInEms_ = 0;
    Pieces result_;
};

} // namespace

void findParagraphs(Stack& column, SoftEnds softEnds) {
    Regrouper regrouper(column, softEnds);
    for (Piece& piece : column.pieces) {
        regrouper.add(std::move(piece));
    }
    column.pieces = regrouper.take();
}

bool runsOn(const Piece& before, const Piece& after) {
    if (!before.isText() || !after.isText() || after.paragraph.dropCap ||
        after.paragraph.listItem || before.type.size != after.type.size ||
        before.paragraph.role != after.paragraph.role) {
        return false;
    }
    const ScanLine& last = before.lines.back();
    const ScanLine& first = after.lines.front();
    const bool indented =
        std::abs(after.paragraph.format.firstLineIndent.real()) > leastIndent * first.size;
    const bool unfinished = startsInLowerCase(first) || !endsSentence(last) ||
                            before.paragraph.format.firstLineIndent > 0_tw;
    return !indented && unfinished && isFull(last, first, sourceOf(before).rightOffset);
}

std::optional<Alignment> raggedAlignmentOf(const std::vector<ScanLine>& lines) {
    // Two lines with starts a few ems apart are just a paragraph with an indent.
    const bool raggedStarts = lines.size() > 2
                                  ? spreadOf(std::span(lines).subspan(1), &ScanLine::leftOffset) > 1
                                  : spreadOf(lines, &ScanLine::leftOffset) > 1;
    if (!raggedStarts) {
        return std::nullopt;
    }
    const auto centre = [](const ScanLine& line) { return line.pen.middle(); };
    const bool midColumn = std::abs(lines[0].leftOffset() - lines[0].rightOffset()) < lines[0].size;
    const bool indentLike = lines.size() == 2 && lines[0].leftOffset() > lines[1].leftOffset() &&
                            spreadOf(lines, &ScanLine::leftOffset) < 5;
    if (spreadOf(lines, centre) < 0.6 && (midColumn || !indentLike)) {
        return Alignment::centre;
    }
    const auto atLeft = std::ranges::count_if(
        lines, [](const ScanLine& line) { return line.leftOffset() < 0.3 * line.size; });
    if (spreadOf(lines, &ScanLine::rightOffset) < 0.6 && !indentLike &&
        atLeft * 2 <= std::ssize(lines)) {
        return Alignment::right;
    }
    return std::nullopt;
}

std::vector<std::size_t> tabGapsOf(const ScanLine& line) {
    std::vector<std::pair<std::size_t, double>> gaps;
    double narrowest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 1; i < line.marks.size(); ++i) {
        if (line.marks[i].startsWord) {
            gaps.emplace_back(i,
                              (line.marks[i].ink.x.from - line.marks[i - 1].ink.x.to) / line.size);
            narrowest = std::min(narrowest, gaps.back().second);
        }
    }
    // Justifying widens all the gaps of a line alike, and only a line that reaches the margin.
    const bool maybeJustified = line.rightOffset() < line.size;
    const double least = maybeJustified ? std::clamp(3 * narrowest, 2.5, 7.0) : 2.5;
    std::vector<std::size_t> tabs;
    for (const auto& [mark, gap] : gaps) {
        if (gap > least) {
            tabs.push_back(mark);
        }
    }
    return tabs;
}

} // namespace cuneiform::layout
