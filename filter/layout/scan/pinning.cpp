#include "layout/scan/pinning.hpp"

#include "layout/line_breaking.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// A quarter of a millimetre. Smaller corrections only add formatting.
constexpr double unnoticed = 14;

/// Room to the right of a line, so that a font a little wider than foreseen does not wrap it.
constexpr double headroom = 240;

struct Letter {
    const Run* run;
    Glyph glyph;
};

class LinePinner {
public:
    LinePinner(const ScanLine& line, double start, const FontMetrics& metrics)
        : line_(line), metrics_(metrics), pen_(start) {}

    Line pin() {
        for (const Run& run : line_.line.runs) {
            for (const Glyph& glyph : run.glyphs) {
                if (glyph.blank()) {
                    flushWord();
                    blank_ = result_.runs.empty() ? nullptr : &run;
                } else {
                    word_.push_back({&run, glyph});
                }
            }
        }
        flushWord();
        result_.hardEnd = true;
        return std::move(result_);
    }

private:
    double widthOfWord(int percent) const {
        double width = 0;
        char16_t previous = 0;
        for (const Letter& letter : word_) {
            const CharFormat& format = letter.run->format;
            width += format.hidden ? 0
                                   : advanceOf(previous, letter.glyph.character, format, metrics_) *
                                         percent / format.widthPercent;
            previous = letter.glyph.character;
        }
        return width;
    }

    /// From the first glyph's origin to the last one's end, if the word has boxes.
    Span takePlaceOfWord() {
        const auto boxed = std::ranges::count_if(
            word_, [](const Letter& letter) { return !letter.glyph.box.empty(); });
        const std::size_t first = mark_;
        mark_ = std::min(mark_ + boxed, line_.marks.size());
        if (mark_ == first) {
            return {};
        }
        const CharFormat& format = word_.front().run->format;
        const GlyphShape start = metrics_.shape(faceOf(format), line_.marks[first].character);
        const GlyphShape end = metrics_.shape(faceOf(format), line_.marks[mark_ - 1].character);
        return {line_.marks[first].ink.x.from - start.left * format.size.real(),
                line_.marks[mark_ - 1].ink.x.to + (end.advance - end.right) * format.size.real()};
    }

    void flushWord() {
        if (word_.empty()) {
            return;
        }
        const Span place = takePlaceOfWord();
        if (blank_ != nullptr) {
            addSpace(place.empty() ? std::nullopt : std::optional(place.from));
        }
        int percent = word_.front().run->format.widthPercent;
        const double natural = widthOfWord(percent);
        if (!place.empty() && natural > 0 &&
            std::abs(place.length() - natural) > std::max(2 * unnoticed, 0.03 * natural)) {
            percent = std::clamp(static_cast<int>(std::lround(percent * place.length() / natural)),
                                 50, 150);
        }
        for (const Letter& letter : word_) {
            CharFormat format = letter.run->format;
            format.widthPercent = percent;
            append(format, letter.glyph, letter.run->picture);
        }
        pen_ += word_.front().run->picture ? place.length() : widthOfWord(percent);
        word_.clear();
    }

    void addSpace(std::optional<double> until) {
        constexpr double widestSpacing = 18000; // the API passes 16 bits
        CharFormat format = blank_->format;
        const double natural = advanceOf(0, u' ', format, metrics_);
        const double missing = until ? *until - pen_ - natural : 0;
        if (missing > unnoticed) {
            format.letterSpacing = Twips::nearest(std::min(missing, widestSpacing));
        } else if (missing < -unnoticed) {
            // Writer ignores negative spacing after a single character.
            format.widthPercent = static_cast<int>(
                std::lround(format.widthPercent * std::max(1 + missing / natural, 0.5)));
        }
        append(format, {}, {});
        pen_ += advanceOf(0, u' ', format, metrics_);
    }

    void append(const CharFormat& format, const Glyph& glyph, std::optional<int> picture) {
        std::vector<Run>& runs = result_.runs;
        if (runs.empty() || picture || runs.back().picture || runs.back().format != format) {
            runs.push_back({format, {}, picture});
        }
        runs.back().glyphs.push_back(glyph);
    }

    const ScanLine& line_;
    const FontMetrics& metrics_;
    double pen_;
    std::size_t mark_ = 0;
    std::vector<Letter> word_;
    const Run* blank_ = nullptr;
    Line result_;
};

/// No word stays whole across a fixed break, so the printer's hyphen is shown.
void showFinalHyphen(Line& line) {
    char16_t& last = line.runs.back().glyphs.back().character;
    last = last == softHyphen ? u'-' : last;
}

bool staysInPlace(const Piece& open, const ScanLine& line, double columnLeft) {
    constexpr double tolerance = 20;
    const double baseline =
        open.lines.front().baseline + open.pitch * static_cast<double>(open.lines.size());
    const double left = columnLeft + open.paragraph.format.leftIndent.real();
    return std::abs(line.baseline - baseline) < tolerance &&
           (open.lines.size() == 1 || std::abs(line.pen.from - left) < tolerance);
}

void pin(Piece piece, const Span& column, const FontMetrics& metrics, Pieces& result) {
    const std::vector<ScanLine> lines = std::move(piece.lines);
    ParagraphFormat& format = piece.paragraph.format;
    const bool boxed = format.shading.black > 0 || anyVisible(format.borders);
    format.alignment = Alignment::left;
    format.tabStops.clear();
    // A box ends where the column did, before it was given headroom.
    const double spare = lines.empty() ? 0 : column.to - lines.front().room.to;
    format.rightIndent = boxed && lines.size() == 1 && lines.front().rightOffset() > headroom
                             ? Twips::nearest(spare)
                             : 0_tw;
    for (const ScanLine& line : lines) {
        const Twips offset = std::max(Twips::nearest(line.pen.from - column.from), 0_tw);
        if (&line == &lines.front() || !staysInPlace(result.back(), line, column.from)) {
            result.push_back(
                {.paragraph = piece.paragraph, .type = piece.type, .pitch = piece.pitch});
            // A box or shading would shrink with a left indent.
            result.back().paragraph.format.leftIndent = boxed ? 0_tw : offset;
            result.back().paragraph.format.firstLineIndent = boxed ? offset : 0_tw;
        } else if (ParagraphFormat& open = result.back().paragraph.format;
                   result.back().lines.size() == 1) {
            open.firstLineIndent += open.leftIndent - offset;
            open.leftIndent = offset;
        }
        const bool first = result.back().lines.empty();
        const Twips start = first ? offset : result.back().paragraph.format.leftIndent;
        ScanLine pinned = line;
        pinned.line = LinePinner(line, column.from + start.real(), metrics).pin();
        pinned.room = column;
        showFinalHyphen(pinned.line);
        result.back().add(std::move(pinned));
    }
}

/// A drop cap stays one, and so needs the lines beside it in one paragraph with no indents.
void pinWithDropCap(Piece piece, const Span& column, const FontMetrics& metrics, Pieces& result) {
    const auto beside =
        std::min<std::ptrdiff_t>(piece.paragraph.dropCap->lines, std::ssize(piece.lines));
    Piece rest = piece;
    rest.paragraph.dropCap.reset();
    rest.lines.erase(rest.lines.begin(), rest.lines.begin() + beside);
    piece.lines.resize(beside);
    piece.paragraph.format.alignment = Alignment::left;
    piece.paragraph.format.rightIndent = {};
    const double start = piece.lines.back().pen.from;
    for (ScanLine& line : piece.lines) {
        std::vector<Run> lead;
        if (&line == &piece.lines.front()) {
            std::vector<Run>& runs = line.line.runs;
            lead.push_back(runs.front());
            runs.erase(runs.begin());
            if (runs.front().glyphs.front().blank()) {
                lead.push_back({runs.front().format, {Glyph{}}, {}});
            }
        }
        line.line = LinePinner(line, lead.empty() ? start : line.pen.from, metrics).pin();
        line.line.runs.insert(line.line.runs.begin(), lead.begin(), lead.end());
        line.room.to = column.to;
        showFinalHyphen(line.line);
    }
    result.push_back(std::move(piece));
    pin(std::move(rest), column, metrics, result);
}

void pin(Stack& stack, const FontMetrics& metrics) {
    Pieces result;
    for (Piece& piece : stack.pieces) {
        if (!piece.isText()) {
            result.push_back(std::move(piece));
        } else if (piece.paragraph.dropCap && !piece.dropCap.empty()) {
            pinWithDropCap(std::move(piece), stack.x, metrics, result);
        } else {
            pin(std::move(piece), stack.x, metrics, result);
        }
    }
    stack.pieces = std::move(result);
}

} // namespace

void pinWords(Arrangement& arrangement, const FontMetrics& metrics) {
    for (Band& band : arrangement.bands) {
        for (std::size_t i = 0; i < band.size(); ++i) {
            band[i].x.to = i + 1 < band.size() ? band[i + 1].x.from : band[i].x.to + headroom;
        }
    }
    for (Float& floating : arrangement.floats) {
        if (floating.stack.pieces.front().isText()) {
            floating.box.x.to = floating.stack.x.to += headroom;
        }
    }
    for (Stack* stack : arrangement.stacks()) {
        pin(*stack, metrics);
    }
}

} // namespace cuneiform::layout
