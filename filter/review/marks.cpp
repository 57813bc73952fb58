#include "review/marks.hpp"

#include "writer/styles.hpp"

#include <com/sun/star/beans/XPropertyState.hpp>

#include <com/sun/star/container/XEnumerationAccess.hpp>
#include <com/sun/star/text/XTextFrame.hpp>
#include <com/sun/star/text/XTextTable.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;
using css::text::XText;
using css::text::XTextRange;

class MarkLister {
public:
    explicit MarkLister(const std::set<std::u16string>& wholeTexts) : wholeTexts_(wholeTexts) {}

    std::vector<std::u16string> takeParagraphs() { return std::move(paragraphs_); }

    void addText(const Object& text) {
        std::ranges::for_each(partsOf(text), [&](const Object& part) {
            if (const std::vector<Object> cells = cellsOf(part); !cells.empty()) {
                for (const Object& cell : cells) {
                    addText(cell);
                }
            } else {
                addFrames(part);
                addParagraph(part);
            }
        });
    }

    /// Each run of marked text, uncut.
    const std::vector<Reference<XTextRange>>& stretches() const { return stretches_; }

    std::vector<Mark> take() { return std::move(marks_); }

private:
    struct Stretch {
        std::size_t start = 0;
        std::size_t end = 0;
        Reference<css::text::XTextCursor> cursor;
    };

    void addFrames(const Object& anchor) {
        std::ranges::for_each(contentsAt(anchor), [&](const Object& content) {
            if (Reference<css::text::XTextFrame>(content, uno::UNO_QUERY).is()) {
                addText(content);
            }
        });
    }

    void addParagraph(const Object& paragraph) {
        constexpr std::size_t longestLabel = 5;
        std::u16string text;
        std::vector<Stretch> stretches;
        std::vector<Object> notes;
        std::ranges::for_each(partsOf(paragraph), [&](const Object& portion) {
            const auto range = query<XTextRange>(portion);
            const std::size_t start = text.size();
            text += viewOf(range->getString());
            const uno::Any type = text.size() - start <= longestLabel
                                      ? propertyOf(portion, "TextPortionType")
                                      : uno::Any();
            if (type == OUString("Footnote")) {
                text.resize(start);
                text += model::anchorCharacter;
                notes.push_back(propertyOf(portion, "Footnote").get<Object>());
            } else if (text.size() == start) {
                if (type == OUString("Frame")) {
                    addFrames(portion);
                }
            } else if (propertyOf(portion, "CharStyleName") == style_) {
                if (stretches.empty() || stretches.back().end != start) {
                    stretches.push_back(
                        {start, start,
                         range->getText()->createTextCursorByRange(range->getStart())});
                }
                stretches.back().end = text.size();
                stretches.back().cursor->gotoRange(range->getEnd(), true);
            }
        });
        for (const Stretch& stretch : stretches) {
            addWords(text, stretch);
            stretches_.push_back(query<XTextRange>(stretch.cursor));
        }
        offset_ += text.size();
        paragraphs_.push_back(std::move(text));
        for (const Object& note : notes) {
            addText(note);
        }
    }

    void addWords(const std::u16string& text, const Stretch& stretch) {
        constexpr std::u16string_view blanks = u" \t\n";
        const std::u16string whole = text.substr(stretch.start, stretch.end - stretch.start);
        if (whole.find_first_of(blanks) == std::u16string::npos || wholeTexts_.contains(whole)) {
            marks_.push_back({doubts::occurrenceIn(text, stretch.start, whole.size(), offset_),
                              query<XTextRange>(stretch.cursor)});
            return;
        }
        for (std::size_t start = whole.find_first_not_of(blanks);
             start < std::min<std::size_t>(whole.size(), SAL_MAX_INT16);) {
            const std::size_t end = std::min(whole.find_first_of(blanks, start), whole.size());
            const auto cursor =
                stretch.cursor->getText()->createTextCursorByRange(stretch.cursor->getStart());
            cursor->goRight(static_cast<sal_Int16>(start), false);
            cursor->goRight(static_cast<sal_Int16>(end - start), true);
            marks_.push_back(
                {doubts::occurrenceIn(text, stretch.start + start, end - start, offset_),
                 query<XTextRange>(cursor)});
            start = whole.find_first_not_of(blanks, end);
        }
    }

    const std::set<std::u16string>& wholeTexts_;
    const OUString style_ = toOffice(doubtfulStyle);
    std::size_t offset_ = 0;
    std::vector<Mark> marks_;
    std::vector<Reference<XTextRange>> stretches_;
    std::vector<std::u16string> paragraphs_;
};

void unmark(const Reference<XTextRange>& range) {
    if (const auto word = range->getText()->createTextCursorByRange(range); !word->isCollapsed()) {
        query<css::beans::XPropertyState>(word)->setPropertyToDefault("CharStyleName");
    }
}

void replace(const Reference<XTextRange>& range, const OUString& replacement) {
    const Reference<XText> text = range->getText();
    const auto word = text->createTextCursorByRange(range);
    if (const OUString old = word->getString(); old.isEmpty() || old == replacement) {
        return;
    }
    // Text takes the format of what stands before it, so it goes in after the old word.
    const auto doomed = text->createTextCursorByRange(word->getEnd());
    text->insertString(query<XTextRange>(doomed), replacement, false);
    for (sal_Int32 at = 0; at < replacement.getLength(); replacement.iterateCodePoints(&at)) {
        doomed->goLeft(1, false);
    }
    doomed->gotoRange(word->getStart(), true);
    doomed->setString({});
}

Object markStyle(const Target& target) {
    return target.styleFamily("CharacterStyles")->getByName(toOffice(doubtfulStyle)).get<Object>();
}

} // namespace

std::vector<Mark> listMarks(const Target& target, const std::set<std::u16string>& wholeTexts) {
    MarkLister lister(wholeTexts);
    if (hasMarkStyle(target)) {
        lister.addText(target.document()->getText());
    }
    return lister.take();
}

std::vector<std::u16string> listParagraphs(const Target& target) {
    const std::set<std::u16string> none;
    MarkLister lister(none);
    lister.addText(target.document()->getText());
    return lister.takeParagraphs();
}

void replaceAndUnmark(const Reference<XTextRange>& range, const OUString& replacement) {
    unmark(range);
    replace(range, replacement);
}

std::size_t correctMarks(const Target& target,
                         const std::map<std::u16string, std::u16string>& corrections,
                         bool tracked) {
    std::vector<Mark> marks = corrections.empty() ? std::vector<Mark>() : listMarks(target, {});
    std::erase_if(marks, [&](const Mark& each) { return !corrections.contains(each.word.text); });
    if (marks.empty()) {
        return 0;
    }
    // First, so that no change of style is tracked.
    for (const Mark& each : marks) {
        unmark(each.range);
    }
    const bool tracking = propertyOf(target.document(), "RecordChanges").get<bool>();
    Properties().set("RecordChanges", tracked).applyTo(target.document());
    for (const Mark& each : marks) {
        replace(each.range, toOffice(corrections.at(each.word.text)));
    }
    Properties().set("RecordChanges", tracking).applyTo(target.document());
    return marks.size();
}

void mark(const Target& target, const Reference<XTextRange>& range) {
    Properties()
        .set("CharStyleName",
             target.ensureStyle("CharacterStyles", "style.CharacterStyle", doubtfulStyle, {}))
        .applyTo(range);
}

bool isMarked(const Reference<XTextRange>& word) {
    bool marked = false;
    std::ranges::for_each(
        partsOf(word->getText()->createTextCursorByRange(word)), [&](const Object& paragraph) {
            std::ranges::for_each(partsOf(paragraph), [&](const Object& portion) {
                marked =
                    marked || (!query<XTextRange>(portion)->getString().isEmpty() &&
                               propertyOf(portion, "CharStyleName") == toOffice(doubtfulStyle));
            });
        });
    return marked;
}

bool hasMarkStyle(const Target& target) {
    return target.styleFamily("CharacterStyles")->hasByName(toOffice(doubtfulStyle));
}

void removeMarkStyle(const Target& target) {
    // Newer offices leave the name of a removed style on its text.
    const std::set<std::u16string> none;
    MarkLister lister(none);
    lister.addText(target.document()->getText());
    std::ranges::for_each(lister.stretches(), unmark);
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
