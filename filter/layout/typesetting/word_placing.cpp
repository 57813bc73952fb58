#include "layout/typesetting/word_placing.hpp"

#include "layout/metrics/line_breaking.hpp"
#include "layout/structure/glyph_fit.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::layout {

using namespace model;

namespace {

/// A quarter of a millimetre. Smaller corrections only add formatting.
constexpr double unnoticed = 14;
constexpr double headroom = 240;

class WordPlacer {
public:
    WordPlacer(const CharFormat& type, double start, const FontMetrics& metrics)
        : type_(type), metrics_(metrics), pen_(start) {}

    /// @param dropCap the line's first letter is one, and stands before `start`
    Line place(const MeasuredLine& line, bool dropCap) {
        std::optional<Leader> leader;
        for (const Word& word : line.words) {
            const Span place = penOf({&word, 1}, typefaceOf(type_.font),
                                     type_.size.real() * type_.widthPercent / 100, metrics_);
            std::span<const Letter> letters = word.letters;
            if (leader) {
                addTab(word.blank, leader->sign, place.from);
            } else if (&word != &line.words.front()) {
                addBlank(word.blank, place.from);
            } else if (dropCap) {
                append(result_, formatOf(letters.front(), type_), letters.front().glyph);
                letters = letters.subspan(1);
            }
            addWord(letters, place.length());
            leader = word.leader;
        }
        if (leader) {
            addTab(line.words.back().letters.back(), leader->sign, leader->to);
        }
        result_.hardEnd = true;
        showFinalHyphen(result_);
        return std::move(result_);
    }

    /// Of the leaders in the line that was placed.
    std::vector<TabStop> tabStops(double columnLeft) const {
        std::vector<TabStop> stops = stops_;
        for (TabStop& stop : stops) {
            stop.position -= Twips::nearest(columnLeft);
        }
        return stops;
    }

private:
    void addTab(const Letter& blank, char16_t leader, double until) {
        pen_ = std::max(until, pen_ + unnoticed);
        stops_.push_back({.position = Twips::nearest(pen_), .leader = leader});
        append(result_, formatOf(blank, type_), {.character = u'\t'});
    }

    void addWord(std::span<const Letter> letters, double width) {
        constexpr double unnoticedShare = 0.03;
        constexpr Span scales{0.4, 1.5};
        std::vector<CharFormat> formats;
        formats.reserve(letters.size());
        for (const Letter& letter : letters) {
            formats.push_back(formatOf(letter, type_));
        }
        const auto naturalWidth = [&] {
            double sum = 0;
            for (std::size_t i = 0; i < letters.size(); ++i) {
                sum += formats[i].hidden ? 0
                                         : advanceOf(i > 0 ? letters[i - 1].printed() : 0,
                                                     letters[i].printed(), formats[i], metrics_);
            }
            return sum;
        };
        const double spacing = type_.letterSpacing.real() * static_cast<double>(letters.size());
        const double natural = naturalWidth() - spacing;
        const double wanted = width - spacing + type_.letterSpacing.real();
        if (natural > 0 &&
            std::abs(wanted - natural) > std::max(2 * unnoticed, unnoticedShare * natural)) {
            const double scale = std::clamp(wanted / natural, scales.from, scales.to);
            for (CharFormat& format : formats) {
                format.widthPercent = static_cast<int>(std::lround(type_.widthPercent * scale));
            }
        }
        for (std::size_t i = 0; i < letters.size(); ++i) {
            append(result_, formats[i], letters[i].glyph, letters[i].picture);
        }
        pen_ += letters.front().picture ? width : naturalWidth();
    }

    void addBlank(const Letter& blank, double until) {
        constexpr double widestSpacing = 18000; // the API passes 16 bits
        CharFormat format = formatOf(blank, type_);
        format.letterSpacing = {};
        const double natural = advanceOf(0, u' ', format, metrics_);
        if (const double missing = until - pen_ - natural; missing > unnoticed) {
            format.letterSpacing = Twips::nearest(std::min(missing, widestSpacing));
        } else if (missing < -unnoticed) {
            // Writer ignores negative spacing after a single character.
            format.widthPercent = static_cast<int>(
                std::lround(format.widthPercent * std::max(1 + missing / natural, 0.5)));
        }
        append(result_, format, {});
        pen_ += advanceOf(0, u' ', format, metrics_);
    }

    const CharFormat& type_;
    const FontMetrics& metrics_;
    double pen_;
    Line result_;
    std::vector<TabStop> stops_;
};

bool staysInPlace(const SetText& open, const MeasuredLine& line, double columnLeft) {
    constexpr double tolerance = 20;
    const double baseline =
        open.lines.front().baseline + open.source->pitch * static_cast<double>(open.lines.size());
    const double left = columnLeft + open.paragraph.format.leftIndent.real();
    const bool leaders =
        std::ranges::any_of(line.words, [](const Word& word) { return word.leader.has_value(); }) ||
        !open.paragraph.format.tabStops.empty();
    return !leaders && std::abs(line.baseline - baseline) < tolerance &&
           (open.lines.size() == 1 || std::abs(line.pen.from - left) < tolerance);
}

/// A drop cap stays one, and so needs the lines beside it in one paragraph with no indents.
SetText placeBesideDropCap(const TextParagraph& text, const Paragraph& form,
                           std::span<const MeasuredLine> lines, Span column,
                           const FontMetrics& metrics) {
    SetText set{form, &text, lines, lines.size()};
    set.paragraph.format.leftIndent += Twips::nearest(text.column.from - column.from);
    for (const MeasuredLine& line : lines) {
        set.paragraph.lines.push_back(
            WordPlacer(text.type, line.measure.from, metrics).place(line, &line == &lines.front()));
    }
    return set;
}

void widen(ColumnContent& column, Span limits) {
    for (const Element& element : column.elements) {
        if (element.text() != nullptr) {
            for (const MeasuredLine& line : element.text()->lines) {
                column.x.include(line.pen);
            }
        }
    }
    column.x = {std::max(column.x.from, limits.from),
                std::isinf(limits.to) ? column.x.to + headroom : limits.to};
}

} // namespace

std::vector<SetText> placeWords(const TextParagraph& text, Span column,
                                const FontMetrics& metrics) {
    Paragraph form = text.form;
    form.emptySize = text.type.size;
    const bool boxed = form.format.shading.black > 0 || anyVisible(form.format.borders);
    form.format.alignment = Alignment::left;
    form.format.tabStops.clear();
    // A box ends where the column did, before it was given headroom.
    const bool keepsBox =
        boxed && text.lines.size() == 1 && text.lines.front().rightOffset() > headroom;
    form.format.rightIndent = keepsBox ? Twips::nearest(column.to - text.column.to) : 0_tw;

    std::vector<SetText> result;
    std::span<const MeasuredLine> rest = text.lines;
    if (form.dropCap) {
        result.push_back(
            placeBesideDropCap(text, form, rest.first(form.dropCap->lines), column, metrics));
        rest = rest.subspan(form.dropCap->lines);
        form.dropCap.reset();
    }
    for (const MeasuredLine& line : rest) {
        const Twips offset = std::max(Twips::nearest(line.pen.from - column.from), 0_tw);
        Twips start = offset;
        if (&line == &rest.front() || !staysInPlace(result.back(), line, column.from)) {
            result.push_back({form, &text, {&line, 1}, 1});
            // A box or shading would shrink with a left indent.
            result.back().paragraph.format.leftIndent = boxed ? 0_tw : offset;
            result.back().paragraph.format.firstLineIndent = boxed ? offset : 0_tw;
        } else {
            SetText& open = result.back();
            ParagraphFormat& format = open.paragraph.format;
            if (open.lineCount == 1) {
                format.firstLineIndent += std::exchange(format.leftIndent, offset) - offset;
            }
            start = format.leftIndent;
            open.lines = {open.lines.data(), ++open.lineCount};
        }
        WordPlacer placer(text.type, column.from + start.real(), metrics);
        result.back().paragraph.lines.push_back(placer.place(line, false));
        result.back().paragraph.format.tabStops = placer.tabStops(column.from);
    }
    for (SetText& set : result) {
        set.paragraph.lines.back().hardEnd = false;
    }
    return result;
}

void widenColumns(Structure& structure) {
    const Span open{-std::numeric_limits<double>::infinity(),
                    std::numeric_limits<double>::infinity()};

    for (BandContent& band : structure.bands) {
        std::vector<ColumnContent>& columns = band.columns;
        for (std::size_t i = columns.size(); i-- > 0;) {
            widen(columns[i], {i > 0 ? columns[i - 1].x.to : open.from,
                               i + 1 < columns.size() ? columns[i + 1].x.from : open.to});
        }
    }
    for (ColumnContent& column : structure.floats) {
        if (column.elements.front().text() != nullptr) {
            widen(column, open);
        }
    }
}

} // namespace cuneiform::layout
