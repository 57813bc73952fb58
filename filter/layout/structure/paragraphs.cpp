#include "layout/structure/paragraphs.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/structure/tabs.hpp"
#include "model/letters.hpp"
#include <functional>
#include <set>

namespace cuneiform::layout {
namespace {

using namespace model;
using Lines = std::span<const MeasuredLine>;

/// Lengths in this file are in ems of the line in hand.
constexpr double leastIndent = 0.6;
constexpr double flushWithin = 0.35;
constexpr Span possiblePitches{1.0, 2.7};
/// A step of more than this many pitches is a gap between paragraphs.
constexpr double widestStep = 1.22;
constexpr double widestStepInSentence = 1.6;

template <class Measure>
double spreadOf(Lines lines, Measure measure) {
    Span range;
    for (const MeasuredLine& line : lines) {
        range.include({std::invoke(measure, line), std::invoke(measure, line)});
    }
    return range.length() / lines.front().size;
}

double startOf(const MeasuredLine& line) {
    return line.pen.from;
}

double middleOf(const MeasuredLine& line) {
    return line.pen.middle();
}

std::vector<double> startsOf(Lines lines) {
    std::vector<double> starts(lines.size());
    std::ranges::transform(lines, starts.begin(), &MeasuredLine::leftOffset);
    return starts;
}

double firstWordOf(const MeasuredLine& line) {
    return line.words.front().box.x.to - line.pen.from;
}

bool differInSize(const MeasuredLine& a, const MeasuredLine& b) {
    constexpr std::size_t enoughToSize = 12;
    const std::size_t least = std::min(a.weight, b.weight);
    constexpr double plainly = 1.35;
    constexpr double slightly = 1.15;
    const double ratio = ratioOf(a.size, b.size);
    return ratio > (least > 2 ? plainly : plainly * plainly) ||
           (ratio > slightly && least >= enoughToSize && !sentenceRunsOn(a, b));
}

/// Whether `above` ended because the first word of `below` had no room on it.
/// @param edge the right offset of the longest lines round it
bool isFull(const MeasuredLine& above, const MeasuredLine& below, double edge) {
    // A block may be indented from the right, but hardly by much more than from the left.
    const double plausible =
        std::min(above.leftOffset(), below.leftOffset()) + 0.15 * above.measure.length();
    const double spare = above.rightOffset() - std::min(edge, plausible);
    const bool midSentence = sentenceRunsOn(above, below) && above.words.size() > 2;
    return endsInHyphen(above) ||
           spare <
               firstWordOf(below) + (midSentence ? 0.3 * above.measure.length() : above.size / 2);
}

/// Lines that all start with a capital and end where they like: a poem, an address, a list of
/// names.
bool isVerse(Lines lines) {
    constexpr std::size_t fewest = 4;
    std::size_t capitals = 0;
    std::vector<double> ends;
    for (const MeasuredLine& line : lines) {
        const std::u16string text = line.text();
        const auto letter = std::ranges::find_if(text, isLetterOrDigit);
        const bool numbered =
            letter != text.end() && isDigit(*letter) && line.words.size() <= 4; // a house or a date
        capitals += letter != text.end() && (isUpperCase(*letter) || numbered) &&
                            std::ranges::any_of(text, isLowerCase) && !endsInHyphen(line)
                        ? 1
                        : 0;
        ends.push_back(line.rightOffset());
    }
    const bool justified =
        largestCluster(ends, flushWithin * lines.front().size) * 2 > lines.size() &&
        median(ends) < lines.front().size;
    return lines.front().stated->verse ||
           (lines.size() >= fewest && capitals * 10 > lines.size() * 9 && !justified);
}

/// Program text: fixed pitch, with indents that prose would not have.
bool isListing(Lines lines) {
    std::set<long> indents;
    for (const MeasuredLine& line : lines) {
        if (line.words.front().letters.front().format->font.pitch != FontPitch::fixed) {
            return false;
        }
        indents.insert(
            std::lround((line.leftOffset() - lines.front().leftOffset()) / line.size / 1.2));
    }
    return indents.size() > 2 &&
           std::ranges::count_if(
               lines,
               [](const MeasuredLine& line) {
                   return line.text().find_first_of(u"=(){}[];_") != std::u16string::npos;
               }) * 3 >=
               std::ssize(lines);
}

/// A bare number and then a capital, as in a catalogue.
bool opensNumberedEntry(const MeasuredLine& line) {
    return line.words.size() > 2 && isNumeric(line.words[0]) &&
           isUpperCase(line.words[1].letters.front().printed());
}

/// Divides lines that follow each other with no gap or change of type.
class Divider {
public:
    Divider(std::span<MeasuredLine> lines, bool codeIsKnown)
        : lines_(lines),
          listing_(isListing(lines) || (codeIsKnown && std::ranges::all_of(lines, isInFixedPitch))),
          verse_(listing_ || isVerse(lines)) {}

    void divide(std::vector<TextParagraph>& paragraphs) {
        std::vector<std::size_t> ends;
        for (std::size_t at = 1; at < lines_.size(); ++at) {
            if (!continues(at)) {
                ends.push_back(first_ = at);
            }
        }
        ends.push_back(lines_.size());
        std::size_t first = 0;
        for (const std::size_t end : ends) {
            TextParagraph& paragraph =
                paragraphs.emplace_back(TextParagraph{.form = *lines_[first].stated});
            std::ranges::move(lines_.subspan(first, end - first),
                              std::back_inserter(paragraph.lines));
            first = end;
        }
    }

private:
    Lines open(std::size_t end) const { return lines_.subspan(first_, end - first_); }

    const MeasuredLine* after(std::size_t at) const {
        return at + 1 < lines_.size() ? &lines_[at + 1] : nullptr;
    }

    bool continues(std::size_t at) {
        MeasuredLine& last = lines_[at - 1];
        const MeasuredLine& line = lines_[at];
        if (!line.tabs.empty() || !line.words.front().initial.empty() || startsItem(at)) {
            return false;
        }
        if (!last.tabs.empty()) {
            return hangsFromLastTab(last, line) && isFull(last, line, edgeNear(at));
        }
        if (!listing_ && isRagged(at)) {
            constexpr double nearlyFull = 0.8;
            const bool wrapped =
                last.pen.length() + firstWordOf(line) > nearlyFull * last.measure.length();
            last.hardEnd = !wrapped && !startsInLowerCase(line) && !endsInHyphen(last);
            return true;
        }
        if (verse_) {
            return last.hardEnd =
                       std::abs(line.leftOffset() - last.leftOffset()) < leastIndent * line.size;
        }
        return fitsLeftEdge(at) && isFull(last, line, edgeNear(at)) &&
               !endsShortOfJustifiedEdge(at) && !endsHeading(last, line) &&
               (lines_.size() > 3 || showsAnEdge(at));
    }

    /// A few short lines show no right edge, since one of them must be the longest.
    bool showsAnEdge(std::size_t at) const {
        constexpr std::size_t longLine = 5; // words
        const MeasuredLine& last = lines_[at - 1];
        return endsInHyphen(last) ||
               (sentenceRunsOn(last, lines_[at]) && endsSentence(lines_[at])) ||
               last.words.size() >= longLine || last.rightOffset() < last.size ||
               ratioOf(last.pen.length(), last.measure.length()) < 1.25;
    }

    static bool endsHeading(const MeasuredLine& last, const MeasuredLine& line) {
        constexpr double nearlyAll = 0.9;
        const auto [least, most] =
            std::minmax({shareOf(last, &Letter::bold), shareOf(line, &Letter::bold)});
        return most > nearlyAll && least < 1 - nearlyAll && !startsInLowerCase(line) &&
               !endsInHyphen(last) && last.rightOffset() > last.size;
    }

    /// In justified text any line that falls short is a last one.
    bool endsShortOfJustifiedEdge(std::size_t at) const {
        constexpr std::size_t reach = 4;
        const MeasuredLine& last = lines_[at - 1];
        const double edge = edgeNear(at);
        const Lines near =
            lines_.subspan(at - std::min(at, reach),
                           std::min(lines_.size(), at + reach) - (at - std::min(at, reach)));
        const auto flush = std::ranges::count_if(near, [&](const MeasuredLine& line) {
            return line.rightOffset() < edge + flushWithin * line.size;
        });
        return flush >= 3 && flush * 2 > std::ssize(near) &&
               last.rightOffset() > edge + last.size && endsSentence(last) &&
               !startsInLowerCase(lines_[at]);
    }

    double edgeNear(std::size_t at) const {
        constexpr std::size_t reach = 3;
        const MeasuredLine& last = lines_[at - 1];
        const double left =
            std::min(last.leftOffset(), lines_[at].leftOffset()) - leastIndent * last.size;
        double edge = last.rightOffset();
        for (std::size_t i = at - std::min(at, reach + 1); i < std::min(lines_.size(), at + reach);
             ++i) {
            edge = lines_[i].leftOffset() > left && (i >= first_ || left < 0)
                       ? std::min(edge, lines_[i].rightOffset())
                       : edge;
        }
        return edge;
    }

    bool isRagged(std::size_t at) const {
        constexpr std::size_t sample = 4;
        const Lines so = open(at + 1).last(std::min(at + 1 - first_, sample));
        const MeasuredLine& line = lines_[at];
        if (so.size() > 2) {
            const bool wasRagged =
                raggedAlignmentOf(open(at).first(std::min(at - first_, sample))) ||
                at - first_ == 2;
            return wasRagged && spreadOf(so, &MeasuredLine::leftOffset) > 1 &&
                   raggedAlignmentOf(so).has_value();
        }
        // A heading is centred over its paragraph too.
        const bool opensProse =
            after(at) != nullptr &&
            std::abs(after(at)->rightOffset() - line.rightOffset()) < flushWithin * line.size &&
            line.rightOffset() < line.size &&
            std::abs(after(at)->leftOffset() - line.leftOffset()) < 3 * line.size &&
            !sentenceRunsOn(so.front(), line);
        return !opensProse && raggedAlignmentOf(so).has_value();
    }

    /// Only a paragraph's first line starts further in or out than the rest.
    bool fitsLeftEdge(std::size_t at) const {
        const MeasuredLine& last = lines_[at - 1];
        const MeasuredLine& line = lines_[at];
        const MeasuredLine* next = after(at);
        const double shift = (line.leftOffset() - last.leftOffset()) / line.size;
        const double nextShift =
            next == nullptr ? 0 : (next->leftOffset() - line.leftOffset()) / line.size;
        if (line.words.size() <= 2 && shift * line.size > line.measure.length() / 2) {
            return false; // a catchword or a signature
        }
        if (endsInHyphen(last) ||
            (sentenceRunsOn(last, line) && (shift > -leastIndent || line.words.size() > 2))) {
            return true;
        }
        if (std::abs(shift) < leastIndent) {
            // A line that runs on further in or out opens a paragraph, whatever stood above it.
            const bool opens = next != nullptr && std::abs(nextShift) > leastIndent &&
                               !labelOf(*next) &&
                               (nextShift < 0 ? !endsSentence(line) : sentenceRunsOn(line, *next));
            return !opens || !(endsSentence(last) || nextShift > 0);
        }
        if (at - first_ > 1) {
            return false;
        }
        const bool hangs = startsInLowerCase(line) || labelOf(last) || !endsSentence(last) ||
                           (next != nullptr && std::abs(nextShift) < leastIndent) ||
                           // as in the paragraph before
                           (first_ > 1 && std::abs(lines_[first_ - 1].leftOffset() -
                                                   line.leftOffset()) < flushWithin * line.size);
        return shift < 0 || (hangs && !(nextShift < -leastIndent && sentenceRunsOn(line, *next)));
    }

    bool startsItem(std::size_t at) const {
        const MeasuredLine& line = lines_[at];
        const std::optional<ListItem> label = labelOf(line);
        if (!label) {
            return opensNumberedEntry(line) && opensNumberedEntry(lines_[first_]) &&
                   std::abs(line.leftOffset() - lines_[first_].leftOffset()) < line.size;
        }
        const std::optional<ListItem> open = labelOf(lines_[first_]);
        const bool isNext =
            open && label->label == open->label && label->suffix == open->suffix &&
            std::abs(line.leftOffset() - lines_[first_].leftOffset()) < leastIndent * line.size &&
            (label->label == ListItem::Label::bullet || label->number == open->number + 1);
        const bool moved =
            std::abs(line.leftOffset() - lines_[at - 1].leftOffset()) > leastIndent * line.size;
        return isNext || hasTrueBullet(*label) ||
               (open && moved && label->label != ListItem::Label::bullet);
    }

    std::span<MeasuredLine> lines_;
    bool listing_;
    bool verse_;
    std::size_t first_ = 0; ///< of the open paragraph
};

/// The steps of the lines round this one, which a gap between paragraphs stands out from.
double pitchNear(Lines lines, std::size_t at) {
    constexpr std::size_t reach = 3;
    const double size = std::max(lines[at].size, lines[at - 1].size);
    std::vector<double> steps;
    for (std::size_t i = std::max(at, reach + 1) - reach;
         i < std::min(lines.size(), at + reach + 1); ++i) {
        if (i != at && !differInSize(lines[i - 1], lines[at]) &&
            !differInSize(lines[i], lines[at])) {
            steps.push_back(lines[i].baseline - lines[i - 1].baseline);
        }
    }
    constexpr double usualPitch = 1.35;
    std::ranges::sort(steps);
    const double pitch = steps.empty() ? usualPitch * size : steps[(steps.size() - 1) / 3];
    return std::clamp(pitch, possiblePitches.from * size, possiblePitches.to * size);
}

bool isSetOff(Lines lines, std::size_t at) {
    const MeasuredLine& last = lines[at - 1];
    const MeasuredLine& line = lines[at];
    const ParagraphFormat& above = last.stated->format;
    const ParagraphFormat& below = line.stated->format;
    const double widest = sentenceRunsOn(last, line) ? widestStepInSentence : widestStep;
    return line.baseline - last.baseline > widest * pitchNear(lines, at) ||
           differInSize(last, line) || above.shading != below.shading ||
           above.borders != below.borders || last.stated->verse != line.stated->verse;
}

/// A line of prose may hold nothing but a long name or address too, but then it was wrapped.
bool partsCodeFromProse(const MeasuredLine& last, const MeasuredLine& line) {
    return isInFixedPitch(last) != isInFixedPitch(line) && !endsInHyphen(last) &&
           last.rightOffset() > firstWordOf(line) + last.size;
}

} // namespace

std::vector<TextParagraph> findParagraphs(MeasuredLines lines, bool codeIsKnown) {
    findTabs(lines);
    std::vector<std::size_t> ends;
    for (std::size_t at = 1; at <= lines.size(); ++at) {
        if (at == lines.size() || isSetOff(lines, at) ||
            (codeIsKnown && partsCodeFromProse(lines[at - 1], lines[at]))) {
            ends.push_back(at);
        }
    }
    std::vector<TextParagraph> paragraphs;
    std::size_t first = 0;
    for (const std::size_t end : ends) {
        Divider(std::span(lines).subspan(first, end - first), codeIsKnown).divide(paragraphs);
        first = end;
    }
    return paragraphs;
}

bool runsOn(const TextParagraph& before, const TextParagraph& after) {
    constexpr double sameSize = 1.06;
    const MeasuredLine& last = before.lines.back();
    const MeasuredLine& first = after.lines.front();
    if (after.form.dropCap || after.form.listItem || before.form.role != after.form.role ||
        !last.tabs.empty() || !first.tabs.empty() ||
        ratioOf(before.type.size.real() * before.type.widthPercent,
                after.type.size.real() * after.type.widthPercent) > sameSize) {
        return false;
    }
    const bool indented =
        std::abs(after.form.format.firstLineIndent.real()) > leastIndent * first.size;
    const bool unfinished = startsInLowerCase(first) || !endsSentence(last) ||
                            before.form.format.firstLineIndent > 0_tw;
    const double edge =
        std::ranges::min_element(before.lines, {}, &MeasuredLine::rightOffset)->rightOffset();
    return !indented && unfinished && (before.lines.size() > 1 || last.words.size() > 3) &&
           isFull(last, first, edge);
}

std::optional<Alignment> raggedAlignmentOf(Lines lines) {
    constexpr double sameCentre = 0.6;
    constexpr double deepestIndent = 5;
    // Two lines with starts a few ems apart are just a paragraph with an indent.
    const Lines rest = lines.subspan(lines.size() > 2 ? 1 : 0);
    if (lines.size() < 2 ||
        std::min(spreadOf(rest, &MeasuredLine::leftOffset), spreadOf(rest, startOf)) <= 1) {
        const bool shortFirst = lines.size() > 2 && spreadOf(lines, startOf) > 1 &&
                                spreadOf(lines, middleOf) < sameCentre &&
                                lines[1].leftOffset() > lines[1].size;
        return shortFirst ? std::optional(Alignment::centre) : std::nullopt;
    }
    const bool midColumn = std::abs(lines[0].leftOffset() - lines[0].rightOffset()) < lines[0].size;
    const bool indentLike =
        lines.size() == 2 && spreadOf(lines, &MeasuredLine::leftOffset) < deepestIndent;
    const bool opensIndented = indentLike && lines[0].leftOffset() > lines[1].leftOffset();
    if (spreadOf(lines, middleOf) < sameCentre && (midColumn || !opensIndented)) {
        return Alignment::centre;
    }
    const auto atLeft = std::ranges::count_if(lines, [](const MeasuredLine& line) {
        return line.leftOffset() < flushWithin * line.size;
    });
    const bool hangs = indentLike && lines[0].leftOffset() < flushWithin * lines[0].size;
    if (spreadOf(lines, &MeasuredLine::rightOffset) < sameCentre && !opensIndented && !hangs &&
        atLeft * 2 <= std::ssize(lines) &&
        largestCluster(startsOf(lines), flushWithin * lines[0].size) * 2 <= lines.size()) {
        return Alignment::right;
    }
    return std::nullopt;
}

} // namespace cuneiform::layout
