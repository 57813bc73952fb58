#include "layout/book/notes.hpp"

#include "layout/book/note_marks.hpp"
#include "layout/evidence/wording.hpp"
#include "layout/typesetting/copyfitting.hpp"
#include "layout/typesetting/leading.hpp"
#include "model/letters.hpp"
#include "model/text.hpp"

#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

/// Of the text's size.
constexpr double largestNote = 0.94;

struct Note {
    std::vector<std::size_t> elements; ///< its paragraphs in the column
    std::u16string label;
    bool labelRead = false; ///< the first word is the label
    bool sure = false;
    std::optional<NoteMark> mark;
};

double sizeOf(const TextParagraph& text) {
    return text.type.size.real() * std::sqrt(text.type.widthPercent / 100.0);
}

/// The first of the small paragraphs that end the column.
std::size_t startOfNotes(const ColumnContent& column, const std::vector<TextParagraph*>& all) {
    std::vector<double> sizes;
    for (const TextParagraph* text : all) {
        sizes.insert(sizes.end(), text->lines.size(), sizeOf(*text));
    }
    std::ranges::sort(sizes);
    const double body = sizes.empty() ? 0 : sizes[sizes.size() * 2 / 3];
    std::size_t start = column.elements.size();
    while (start > 1) {
        const TextParagraph* text = column.elements[start - 1].text();
        if (text == nullptr || (text->form.role != Role::note &&
                                (text->roleIsGiven || sizeOf(*text) > largestNote * body ||
                                 text->form.role != Role::body || text->weight() < 3))) {
            break;
        }
        --start;
    }
    // The notes of a table stay under it.
    for (bool ofTable = start > 0 && column.elements[start - 1].table() != nullptr;
         ofTable && start < column.elements.size();) {
        const TextParagraph& text = *column.elements[start].text();
        ofTable = !text.roleIsGiven &&
                  text.box().y.from - column.elements[start - 1].box().y.to < 1.5 * sizeOf(text);
        start += ofTable ? 1 : 0;
    }
    return start;
}

void readLabel(const TextParagraph& text, Note& note) {
    constexpr std::size_t longest = 3;
    constexpr int sure = 200;
    const MeasuredLine& line = text.lines.front();
    const Word& first = line.words.front();
    std::u16string word = first.text();
    word.erase(word.find_last_not_of(u".)") + 1);
    if (line.words.size() < 2 || word.empty() || word.size() > longest) {
        return;
    }
    const bool legible =
        std::ranges::all_of(word, isDigit) || std::ranges::all_of(word, isNoteSign);
    note.labelRead = legible || first.letters.front().format->script == Script::superscript ||
                     first.box.y.to < line.baseline - line.size / 4;
    note.label = legible ? word : u"";
    note.sure = std::ranges::all_of(
        first.letters, [](const Letter& letter) { return letter.glyph.confidence >= sure; });
}

/// The first has no label if it is the rest of an earlier page's.
std::vector<Note> notesIn(const ColumnContent& column, std::size_t start) {
    std::vector<Note> notes;
    for (std::size_t at = start; at < column.elements.size(); ++at) {
        readLabel(*column.elements[at].text(), notes.emplace_back(Note{{at}}));
    }
    return notes;
}

/// Where marks are too few and labels were read, a paragraph without one goes on with its note.
void joinFurtherParagraphs(std::vector<Note>& notes, std::size_t marks) {
    if (notes.front().labelRead &&
        std::cmp_equal(std::ranges::count(notes, true, &Note::labelRead), marks)) {
        for (std::size_t at = notes.size(); at-- > 1;) {
            if (!notes[at].labelRead) {
                std::ranges::copy(notes[at].elements, std::back_inserter(notes[at - 1].elements));
                notes.erase(notes.begin() + static_cast<std::ptrdiff_t>(at));
            }
        }
    }
}

/// Labels the notes by the sequence that most readings agree with. Returns the last number.
int label(std::vector<Note>& notes, const std::vector<NoteMark>& marks, int last) {
    std::map<int, double> votes{{1, 0.9}};
    votes[last + 1] += 1;
    bool signs = false;
    for (std::size_t i = 0; i < notes.size(); ++i) {
        const std::u16string marked = marks.size() == notes.size() ? marks[i].reading : u"";
        for (const auto& [reading, weight] :
             {std::pair(notes[i].label, notes[i].sure ? 2.0 : 0.8), std::pair(marked, 1.2)}) {
            signs = signs || (!reading.empty() && isNoteSign(reading.front()));
            if (const int first = numberOf(reading).value_or(0) - static_cast<int>(i); first > 0) {
                votes[first] += weight;
            }
        }
    }
    int number =
        std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
    constexpr std::u16string_view order = u"*†‡§‖¶";
    for (std::size_t i = 0; i < notes.size(); ++i) {
        if (!signs) {
            notes[i].label = Folio{number++}.text();
        } else if (notes[i].label.empty() || !isNoteSign(notes[i].label.front())) {
            notes[i].label.assign(i / order.size() + 1, order[i % order.size()]);
        }
    }
    return signs ? last : number - 1;
}

void assign(std::vector<Note>& notes, const std::vector<NoteMark>& marks) {
    auto next = marks.begin();
    for (Note& note : notes) {
        const auto own = marks.size() == notes.size()
                             ? next
                             : std::ranges::find(next, marks.end(), note.label, &NoteMark::reading);
        if (own != marks.end()) {
            note.mark = *own;
            next = own + 1;
        }
    }
}

class NoteSetter {
public:
    NoteSetter(const ColumnContent& column, const CharFormat& type, const Page& page, bool fitted,
               const FontMetrics& metrics)
        : column_(column), type_(type), page_(page), fitted_(fitted), metrics_(metrics) {}

    std::vector<Paragraph> set(const Note& note) const {
        std::vector<Paragraph> paragraphs;
        for (const std::size_t at : note.elements) {
            TextParagraph text = *column_.elements[at].text();
            text.form.role = Role::note;
            text.type = type_;
            dropFalseBold(text);
            const bool labelled = paragraphs.empty() && !note.label.empty();
            if (labelled) {
                dropLabel(text, note.labelRead);
            }
            Paragraph& paragraph = paragraphs.emplace_back(
                fitted_ ? copyfit(text, page_, metrics_).paragraph : paragraphOf(text));
            if (fitted_) {
                paragraph.format.lineSpacing =
                    growingLeading(text.pitch, text.type, metrics_).spacing;
            }
            if (labelled) {
                // Writer prints the label and a blank in the room that they had.
                const Twips room = text.type.size * static_cast<int>(2 * note.label.size() + 1) / 4;
                paragraph.format.firstLineIndent =
                    std::max(paragraph.format.firstLineIndent - room, -paragraph.format.leftIndent);
            }
        }
        return paragraphs;
    }

private:
    /// Ink spreads as much in small type as in large, and makes it seem bold.
    static void dropFalseBold(TextParagraph& text) {
        if (shareOf(text.lines.front(), &Letter::bold) < 0.5) {
            return;
        }
        for (MeasuredLine& line : text.lines) {
            for (Word& word : line.words) {
                word.blank.bold = false;
                for (Letter& letter : word.letters) {
                    letter.bold = false;
                }
            }
        }
    }

    static void dropLabel(TextParagraph& text, bool read) {
        MeasuredLine& line = text.lines.front();
        ParagraphFormat& format = text.form.format;
        if (read) {
            line.words.erase(line.words.begin());
        }
        line.tabs.clear();
        format.tabStops.clear();
        if (text.lines.size() == 1) {
            format = {};
        }
        format.firstLineIndent =
            Twips::nearest(std::round((line.words.front().box.x.from - line.measure.from) / 20) *
                           20) -
            format.leftIndent;
    }

    const ColumnContent& column_;
    CharFormat type_;
    const Page& page_;
    bool fitted_;
    const FontMetrics& metrics_;
};

/// Takes them out of the column, with the rule above if none stays.
Span remove(std::vector<std::size_t> moved, std::size_t start, ColumnContent& column) {
    if (const Figure* above = column.elements[start - 1].figure();
        start > 1 && moved.size() == column.elements.size() - start && above != nullptr &&
        above->block.as<Paragraph>() != nullptr && isEmpty(*above->block.as<Paragraph>())) {
        moved.push_back(start - 1);
    }
    std::ranges::sort(moved, std::greater{});
    Span y;
    for (const std::size_t at : moved) {
        y.include(column.elements[at].box().y);
        column.elements.erase(column.elements.begin() + static_cast<std::ptrdiff_t>(at));
    }
    return y;
}

} // namespace

Span NoteFinder::take(Structure& structure, Page& page, bool fitted, const FontMetrics& metrics) {
    const bool mayGoOn = std::exchange(unfinished_, false);
    BandContent& band = structure.bands.back();
    ColumnContent& column = band.columns.back();
    std::vector<TextParagraph*> text = structure.paragraphs();
    const std::size_t start = startOfNotes(column, text);
    if (band.columns.size() > 1 || start == column.elements.size()) {
        return {};
    }
    text.erase(std::ranges::find(text, column.elements[start].text()), text.end());
    std::vector<Note> notes = notesIn(column, start);
    const Element& heaviest =
        *std::ranges::max_element(std::span(column.elements).subspan(start), {},
                                  [](const Element& each) { return each.text()->weight(); });
    const NoteSetter setter(column, heaviest.text()->type, page, fitted, metrics);
    std::vector<std::size_t> moved;
    if (const TextParagraph& first = *column.elements[start].text();
        mayGoOn && !notes.front().labelRead &&
        (startsInLowerCase(first.lines.front()) ||
         first.lines.front().leftOffset() < first.lines.front().size / 2)) {
        page.restOfNote = setter.set(notes.front());
        moved.push_back(start);
        notes.erase(notes.begin());
    }
    // A PDF's own text has lost no label.
    const bool typeset = page.recognition.typeSource == TypeSource::fonts;
    if (const std::vector<NoteMark> marks = findNoteMarks(text, notes.size(), typeset);
        !marks.empty() && (!typeset || std::ranges::any_of(notes, &Note::labelRead))) {
        joinFurtherParagraphs(notes, marks.size());
        last_ = label(notes, marks, last_);
        assign(notes, marks);
    }
    for (std::size_t at = notes.size(); at-- > 0;) {
        const Note* note = &notes[at];
        if (const std::optional<NoteMark>& mark = note->mark) {
            anchorAt(*mark, {note->label, setter.set(*note)});
            std::ranges::copy(note->elements, std::back_inserter(moved));
        }
    }
    const MeasuredLine& end = column.elements.back().text()->lines.back();
    unfinished_ = std::ranges::count(moved, column.elements.size() - 1) > 0 && !endsSentence(end) &&
                  end.rightOffset() < 2 * end.size;
    return remove(std::move(moved), start, column);
}

} // namespace cuneiform::layout
