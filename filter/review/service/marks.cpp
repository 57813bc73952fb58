#include "review/service/marks.hpp"

#include "review/service/editing.hpp"
#include "writer/styles.hpp"

#include <com/sun/star/beans/XPropertyState.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;
using Piece = ParagraphText::Piece;

bool hasMark(const Piece& piece) {
    return piece.divisible && propertyOf(piece.portion, "CharStyleName") == toOffice(doubtfulStyle);
}

/// The start and the end of each run of marked text.
std::vector<std::pair<std::size_t, std::size_t>> markedStretchesOf(const ParagraphText& paragraph) {
    std::vector<std::pair<std::size_t, std::size_t>> stretches;
    for (const Piece& piece : paragraph.pieces()) {
        if (piece.start < piece.end && hasMark(piece)) {
            if (stretches.empty() || stretches.back().second != piece.start) {
                stretches.emplace_back(piece.start, piece.start);
            }
            stretches.back().second = piece.end;
        }
    }
    return stretches;
}

Object markStyle(const Target& target) {
    return target.styleFamily("CharacterStyles")->getByName(toOffice(doubtfulStyle)).get<Object>();
}

} // namespace

std::vector<Mark> marksIn(const ParagraphText& paragraph,
                          const std::set<std::u16string>& wholeTexts) {
    constexpr std::u16string_view blanks = u" \t\n";
    const std::u16string& text = paragraph.text();
    std::vector<Mark> marks;
    for (const auto& [from, to] : markedStretchesOf(paragraph)) {
        const bool whole = wholeTexts.contains(text.substr(from, to - from));
        for (std::size_t start = whole ? from : text.find_first_not_of(blanks, from); start < to;) {
            const std::size_t end = whole ? to : std::min(text.find_first_of(blanks, start), to);
            marks.push_back(
                {text.substr(start, end - start), start, paragraph.rangeOf(start, end)});
            start = text.find_first_not_of(blanks, end);
        }
    }
    return marks;
}

void mark(const Target& target, const Range& range) {
    const Tracking untracked(target, false);
    Properties()
        .set("CharStyleName",
             target.ensureStyle("CharacterStyles", "style.CharacterStyle", doubtfulStyle, {}))
        .applyTo(range);
}

void unmark(const Target& target, const Range& range) {
    if (const auto word = range->getText()->createTextCursorByRange(range); !word->isCollapsed()) {
        const Tracking untracked(target, false);
        query<css::beans::XPropertyState>(word)->setPropertyToDefault("CharStyleName");
    }
}

void replaceText(const Range& range, const OUString& replacement) {
    const Reference<css::text::XText> text = range->getText();
    const auto word = text->createTextCursorByRange(range);
    // Text takes the format of what stands before it, so it goes in after the old word.
    const auto doomed = text->createTextCursorByRange(word->getEnd());
    text->insertString(query<css::text::XTextRange>(doomed), replacement, false);
    for (sal_Int32 at = 0; at < replacement.getLength(); replacement.iterateCodePoints(&at)) {
        doomed->goLeft(1, false);
    }
    doomed->gotoRange(word->getStart(), true);
    doomed->setString({});
}

std::size_t correctMarks(const Target& target,
                         const std::map<std::u16string, std::u16string>& corrections,
                         bool tracked) {
    std::set<std::u16string> texts;
    std::ranges::transform(corrections, std::inserter(texts, texts.end()),
                           [](const auto& each) { return each.first; });
    std::vector<Mark> marks;
    if (!corrections.empty() && hasMarkStyle(target)) {
        readParagraphs(target, [&](const ParagraphText& paragraph) {
            std::ranges::copy_if(marksIn(paragraph, texts), std::back_inserter(marks),
                                 [&](const Mark& each) { return texts.contains(each.text); });
        });
    }
    if (marks.empty()) {
        return 0;
    }
    for (const Mark& each : marks) {
        unmark(target, each.range);
    }
    const Tracking tracking(target, tracked);
    for (const Mark& each : marks) {
        replaceText(each.range, toOffice(corrections.at(each.text)));
    }
    return marks.size();
}

bool isMarked(const Range& word) {
    const ParagraphText paragraph = ParagraphText::around(word);
    const std::size_t start = paragraph.offsetOf(word->getStart());
    const std::size_t end = paragraph.offsetOf(word->getEnd());
    return std::ranges::any_of(paragraph.pieces(), [&](const Piece& piece) {
        return std::max(piece.start, start) < std::min(piece.end, end) && hasMark(piece);
    });
}

bool hasMarkStyle(const Target& target) {
    return target.styleFamily("CharacterStyles")->hasByName(toOffice(doubtfulStyle));
}

void removeMarkStyle(const Target& target) {
    // Newer offices leave the name of a removed style on its text.
    readParagraphs(target, [&](const ParagraphText& paragraph) {
        for (const Piece& piece : paragraph.pieces()) {
            if (hasMark(piece)) {
                unmark(target, piece.portion);
            }
        }
    });
    target.removeStyle("CharacterStyles", doubtfulStyle);
}

bool isHighlighted(const Target& target) {
    return hasMarkStyle(target) &&
           query<css::beans::XPropertyState>(markStyle(target))
                   ->getPropertyState("CharBackColor") == css::beans::PropertyState_DIRECT_VALUE;
}

void highlight(const Target& target, bool on) {
    constexpr sal_Int32 paleYellow = 0xFFE680;
    if (!hasMarkStyle(target) || on == isHighlighted(target)) {
        return;
    }
    if (on) {
        Properties().set("CharBackColor", paleYellow).applyTo(markStyle(target));
    } else {
        query<css::beans::XPropertyState>(markStyle(target))->setPropertyToDefault("CharBackColor");
    }
}

} // namespace cuneiform::review
