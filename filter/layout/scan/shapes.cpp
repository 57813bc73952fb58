#include "layout/scan/shapes.hpp"

#include "layout/scan/paragraphs.hpp"
#include "layout/scan/tidy.hpp"

#include <map>
#include <numeric>

namespace cuneiform::layout {
namespace {

using namespace model;

double ownPitchOf(const Piece& piece) {
    return (piece.lines.back().baseline - piece.lines.front().baseline) /
           static_cast<double>(piece.lines.size() - 1);
}

/// The mean pitch of the paragraphs that are near the median, or 0 if none has two lines.
double commonPitchOf(const std::vector<Piece*>& group) {
    std::vector<double> pitches;
    for (const Piece* piece : group) {
        if (piece->lines.size() > 1) {
            pitches.insert(pitches.end(), piece->lines.size() - 1, ownPitchOf(*piece));
        }
    }
    const double middle = median(pitches);
    std::erase_if(pitches, [&](double pitch) { return std::abs(pitch - middle) > 0.04 * middle; });
    return pitches.empty()
               ? 0
               : std::reduce(pitches.begin(), pitches.end()) / static_cast<double>(pitches.size());
}

std::vector<double> offsetsOf(std::span<const ScanLine> lines, double (ScanLine::*offset)() const) {
    std::vector<double> offsets;
    for (const ScanLine& line : lines) {
        offsets.push_back((line.*offset)());
    }
    return offsets;
}

bool hasFlushRightEdge(const Piece& piece) {
    const std::vector<double> offsets =
        offsetsOf(std::span(piece.lines).first(piece.lines.size() - 1), &ScanLine::rightOffset);
    const double edge = median(offsets);
    const double tolerance = 0.3 * piece.type.size.real();
    const auto flush = std::ranges::count_if(
        offsets, [&](double offset) { return std::abs(offset - edge) < tolerance; });
    const bool wraps = std::ranges::none_of(std::span(piece.lines).first(offsets.size()),
                                            [](const ScanLine& line) { return line.line.hardEnd; });
    return wraps && flush * 5 >= std::ssize(offsets) * 4;
}

/// Replaces the blank before each wide gap with a tab, and sets a stop for it.
void setTabs(Piece& piece, Tidy& tidy) {
    ScanLine& line = piece.lines.front();
    const std::vector<std::size_t> gaps = tabGapsOf(line);
    Glyph* blank = nullptr;
    std::size_t mark = 0;
    for (Run& run : line.line.runs) {
        for (Glyph& glyph : run.glyphs) {
            if (glyph.blank()) {
                blank = &glyph;
                continue;
            }
            if (!glyph.box.empty() && blank != nullptr && std::ranges::count(gaps, mark) > 0) {
                blank->character = u'\t';
                const bool toMargin = mark == gaps.back() && line.rightOffset() < line.size;
                piece.paragraph.format.tabStops.push_back(
                    toMargin ? TabStop{Twips::nearest(line.room.length()), Alignment::right}
                             : TabStop{tidy(line.marks[mark].ink.x.from - line.room.from)});
            }
            mark += glyph.box.empty() ? 0 : 1;
            blank = nullptr;
        }
    }
}

class ShapeFinder {
public:
    explicit ShapeFinder(const std::vector<Piece*>& paragraphs) {
        std::size_t flush = 0;
        std::size_t all = 0;
        for (const Piece* piece : paragraphs) {
            if (piece->lines.size() > 2) {
                all += piece->lines.size();
                flush += hasFlushRightEdge(*piece) ? piece->lines.size() : 0;
            }
        }
        justifiedPage_ = flush * 2 > all;
    }

    /// Paragraphs of several lines must come first: they show what a lone line's indent means.
    void shape(Piece& piece) {
        ParagraphFormat& format = piece.paragraph.format;
        format = {.shading = format.shading,
                  .borders = format.borders,
                  .padding = format.padding,
                  .ownBox = format.ownBox};
        if (const std::optional<Alignment> alignment = raggedAlignmentOf(piece.lines)) {
            shapeRagged(piece, *alignment);
        } else if (piece.lines.size() == 1) {
            shapeLoneLine(piece);
        } else {
            shapeBlock(piece);
        }
    }

private:
    void shapeRagged(Piece& piece, Alignment alignment) {
        ParagraphFormat& format = piece.paragraph.format;
        const double left = std::ranges::min(offsetsOf(piece.lines, &ScanLine::leftOffset));
        const double right = std::ranges::min(offsetsOf(piece.lines, &ScanLine::rightOffset));
        format.alignment = alignment;
        if (alignment == Alignment::right) {
            format.rightIndent = std::max(tidy_(right), 0_tw);
        } else if (std::abs(left - right) > piece.type.size.real()) {
            (left > right ? format.leftIndent : format.rightIndent) = tidy_(std::abs(left - right));
        }
    }

    void shapeLoneLine(Piece& piece) {
        ParagraphFormat& format = piece.paragraph.format;
        const ScanLine& line = piece.lines.front();
        const double em = piece.type.size.real();
        const double left = line.leftOffset();
        setTabs(piece, tidy_);
        const bool usualIndent = std::ranges::any_of(
            firstIndents_, [&](Twips indent) { return std::abs(indent.real() - left) < em / 3; });
        const bool free = format.tabStops.empty() && !usualIndent;
        if (free && left > 1.5 * em &&
            std::abs(left - line.rightOffset()) < std::max(em, 0.02 * line.room.length())) {
            format.alignment = Alignment::centre;
        } else if (free && line.rightOffset() < em / 2 && left > line.room.length() / 4) {
            format.alignment = Alignment::right;
        } else {
            format.alignment =
                justifiedPage_ && format.tabStops.empty() ? Alignment::justified : Alignment::left;
            (usualIndent ? format.firstLineIndent : format.leftIndent) =
                std::max(tidy_(left), 0_tw);
        }
    }

    void shapeBlock(Piece& piece) {
        ParagraphFormat& format = piece.paragraph.format;
        const std::span<const ScanLine> lines = piece.lines;
        const double left = median(offsetsOf(lines.subspan(1), &ScanLine::leftOffset));
        const double right =
            median(offsetsOf(lines.first(lines.size() - 1), &ScanLine::rightOffset));
        format.leftIndent = std::max(tidy_(left), 0_tw);
        format.firstLineIndent =
            std::max(tidy_(lines.front().leftOffset() - left), -format.leftIndent);
        if (format.firstLineIndent > 0_tw && format.leftIndent == 0_tw) {
            firstIndents_.push_back(format.firstLineIndent);
        }
        // One or two full lines are flush by chance too often to count on their own.
        const bool credible =
            lines.size() > 3 || (justifiedPage_ && right < left + piece.type.size.real());
        if (credible && hasFlushRightEdge(piece)) {
            format.alignment = Alignment::justified;
            format.rightIndent = std::max(tidy_(right), 0_tw);
        }
    }

    Tidy tidy_{70, 10};
    std::vector<Twips> firstIndents_;
    bool justifiedPage_ = false;
};

/// A drop cap that is a word of its own, such as "A", has a space between it and its line.
void restoreSpaceAfterCap(Piece& piece) {
    ScanLine& first = piece.lines.front();
    if (piece.lines.size() > 1 &&
        first.pen.from - piece.lines[1].pen.from > 0.15 * piece.type.size.real() &&
        first.line.runs.size() > 1 && !first.line.runs[1].picture &&
        !first.line.runs[1].glyphs.front().blank()) {
        std::vector<Glyph>& glyphs = first.line.runs[1].glyphs;
        glyphs.insert(glyphs.begin(), Glyph{});
    }
}

} // namespace

void findPitches(const std::vector<Piece*>& paragraphs) {
    std::map<Twips, std::vector<Piece*>> bySize;
    for (Piece* piece : paragraphs) {
        bySize[piece->type.size].push_back(piece);
    }
    for (const auto& [size, group] : bySize) {
        const double common = commonPitchOf(group);
        Tidy tidy(3, 1);
        for (Piece* piece : group) {
            double pitch = common;
            if (piece->lines.size() > 1 && std::abs(ownPitchOf(*piece) - common) > 0.04 * common) {
                pitch = ownPitchOf(*piece);
            } else if (common == 0) {
                const bool banner = piece->paragraph.format.shading.black > 0;
                pitch = std::round(size.points() * (banner ? 1.6 : 1.15)) * twipsPerPoint;
            }
            piece->pitch = tidy(std::max(pitch, 0.7 * size.real())).real();
        }
    }
}

void findShapes(const std::vector<Piece*>& paragraphs) {
    ShapeFinder finder(paragraphs);
    std::vector<Piece*> longestFirst = paragraphs;
    std::ranges::stable_sort(longestFirst, std::greater{},
                             [](const Piece* piece) { return piece->lines.size(); });
    for (Piece* piece : longestFirst) {
        finder.shape(*piece);
    }
}

void findDropCaps(Stack& column, const FontMetrics& metrics) {
    for (Piece& piece : column.pieces) {
        if (piece.dropCap.empty() || !piece.paragraph.dropCap) {
            continue;
        }
        DropCap& cap = *piece.paragraph.dropCap;
        const double below = piece.dropCap.y.to - piece.lines.front().baseline;
        cap.lines = std::clamp(static_cast<int>(std::lround(below / piece.pitch)) + 1, 2, 9);
        // Writer scales the letter to reach from the first line's ascent to the last's baseline.
        const Run& letters = piece.lines.front().line.runs.front();
        const GlyphShape shape =
            metrics.shape(faceOf(letters.format), letters.glyphs.front().character);
        const double height = (cap.lines - 1 + 0.8) * piece.pitch;
        const double width = shape.advance * cap.characters * height / std::max(shape.top, 0.4);
        const double textStart =
            piece.lines[std::min<std::size_t>(1, piece.lines.size() - 1)].room.from;
        cap.distance = Twips::nearest(std::clamp(textStart - column.x.from - width, 40.0, 720.0));
        restoreSpaceAfterCap(piece);
    }
}

} // namespace cuneiform::layout
