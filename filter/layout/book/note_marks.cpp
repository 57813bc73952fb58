#include "layout/book/note_marks.hpp"

#include "model/letters.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// How much each kind of evidence counts.
constexpr double byReading = 3;
constexpr double byInk = 2;
constexpr double byGap = 1;

bool isRaised(const Letter& letter, double baseline, double em) {
    constexpr double clearOfBaseline = 0.2;
    constexpr double tallerThanAQuote = 0.33;
    if (letter.format->script == Script::superscript) {
        return true;
    }
    return !letter.ink.empty() && letter.ink.y.to < baseline - clearOfBaseline * em &&
           letter.ink.y.from < baseline - em / 2 &&
           (isDigit(letter.printed()) || letter.glyph.unrecognised ||
            letter.ink.y.length() > tallerThanAQuote * em);
}

double usualGapOf(const MeasuredLine& line) {
    std::vector<double> gaps;
    for (std::size_t i = 1; i < line.words.size(); ++i) {
        gaps.push_back(line.words[i].box.x.from - line.words[i - 1].box.x.to);
    }
    return median(std::move(gaps));
}

NoteMark markAfter(TextParagraph& paragraph, std::size_t lineIndex, std::size_t wordIndex,
                   double usualGap) {
    constexpr double widthOfAMark = 0.3; // ems
    constexpr std::size_t longest = 3;
    const MeasuredLine& line = paragraph.lines[lineIndex];
    const Word& word = line.words[wordIndex];
    const double baseline = word.weight() > longest ? word.baseline : line.baseline;
    NoteMark mark{&paragraph, lineIndex, wordIndex};
    for (auto letter = word.letters.rbegin();
         letter != word.letters.rend() && mark.letters < longest &&
         (isNoteSign(letter->printed()) || isRaised(*letter, baseline, line.size));
         ++letter) {
        ++mark.letters;
        mark.reading.insert(0, 1, letter->printed());
    }
    if (mark.letters > 0 && (wordIndex > 0 || mark.letters < word.letters.size())) {
        const bool legible = std::ranges::all_of(mark.reading, isDigit) ||
                             std::ranges::all_of(mark.reading, isNoteSign);
        const Letter& last = word.letters.back();
        const bool quote =
            std::u16string_view(u"'\"`’”").find(last.printed()) != std::u16string_view::npos;
        mark.strength = legible ? byReading : byInk + (quote ? -0.5 : 0.25);
        if (!legible) {
            // Figures are taller than they are wide, and an asterisk is not.
            mark.reading =
                mark.letters == 1 && !quote && last.ink.x.length() > 0.85 * last.ink.y.length()
                    ? u"*"
                    : u"";
        }
        return mark;
    }
    mark.letters = 0;
    mark.reading.clear();
    const double gap = wordIndex + 1 < line.words.size()
                           ? line.words[wordIndex + 1].box.x.from - word.box.x.to - usualGap
                           : 0;
    const bool wide = Span{widthOfAMark, 1.5}.holds(gap / line.size); // a wider one is a tab
    mark.strength = word.markFollows ? byInk + (wide ? 0.5 : 0) : wide ? byGap : 0;
    return mark;
}

} // namespace

bool isNoteSign(char16_t character) {
    return std::u16string_view(u"*†‡§¶").find(character) != std::u16string_view::npos;
}

std::vector<NoteMark> findNoteMarks(const std::vector<TextParagraph*>& text, std::size_t notes,
                                    bool typeset) {
    std::vector<NoteMark> marks;
    for (TextParagraph* paragraph : text) {
        for (std::size_t line = 0; line < paragraph->lines.size(); ++line) {
            const double usualGap = usualGapOf(paragraph->lines[line]);
            for (std::size_t word = 0; word < paragraph->lines[line].words.size(); ++word) {
                if (NoteMark mark = markAfter(*paragraph, line, word, usualGap);
                    mark.strength > 0) {
                    marks.push_back(std::move(mark));
                }
            }
        }
    }
    std::erase_if(marks, [&](const NoteMark& mark) {
        const Word& word = mark.paragraph->lines[mark.line].words[mark.word];
        return typeset && mark.strength < byReading &&
               word.letters.back().format->script != Script::superscript;
    });
    // A kind of evidence counts only if it does not point to more places than there are notes.
    while (marks.size() > notes) {
        const double weakest = std::ranges::min(marks, {}, &NoteMark::strength).strength;
        std::erase_if(marks, [&](const NoteMark& mark) { return mark.strength <= weakest; });
    }
    if (marks.size() < notes) {
        std::erase_if(marks, [](const NoteMark& mark) { return mark.strength <= byGap; });
    }
    return marks;
}

void anchorAt(const NoteMark& mark, Anchor note) {
    MeasuredLine& line = mark.paragraph->lines[mark.line];
    std::vector<Letter>& letters = line.words[mark.word].letters;
    Letter anchor = letters.back();
    anchor.glyph = {.character = anchorCharacter};
    anchor.picture.reset();
    letters.resize(letters.size() - mark.letters);
    if (letters.empty()) {
        line.words.erase(line.words.begin() + static_cast<std::ptrdiff_t>(mark.word));
        std::erase(line.tabs, mark.word);
        for (std::size_t& tab : line.tabs) {
            tab -= tab > mark.word ? 1 : 0;
        }
        line.words[mark.word - 1].letters.push_back(anchor);
    } else {
        letters.push_back(anchor);
    }
    std::vector<Anchor>& anchors = mark.paragraph->form.anchors;
    anchors.insert(anchors.begin(), std::move(note));
}

} // namespace cuneiform::layout
