#include "writer/flow.hpp"

#include "model/text.hpp"
#include "writer/characters.hpp"
#include "writer/frames.hpp"
#include "writer/lists.hpp"
#include "writer/notes.hpp"
#include "writer/pictures.hpp"
#include "writer/tables/tables.hpp"

#include <com/sun/star/container/XEnumerationAccess.hpp>
#include <com/sun/star/text/XParagraphCursor.hpp>

#include <com/sun/star/style/BreakType.hpp>
#include <utility>

namespace cuneiform::writer {

using namespace model;
using css::text::XText;
using css::text::XTextContent;

namespace {

Object paragraphAt(const Object& cursor) {
    return query<css::container::XEnumerationAccess>(cursor)
        ->createEnumeration()
        ->nextElement()
        .get<Object>();
}

} // namespace

Flow::Flow(const Reference<XText>& text, const Reference<css::text::XTextRange>& start)
    : text_(text), append_(query<css::text::XTextAppend>(text)),
      cursor_(text->createTextCursorByRange(start).get()) {}

void Flow::fill(const Object& text, const Blocks& blocks, const Context& context) {
    const auto inside = query<XText>(text);
    Flow flow(inside, inside->getStart());
    flow.write(blocks, context);
    flow.close(false);
}

void Flow::write(const Blocks& blocks, const Context& context) {
    for (const Block& block : blocks) {
        if (const auto* paragraph = block.as<Paragraph>()) {
            write(*paragraph, context);
        } else if (const auto* table = block.as<Table>()) {
            write(*table, context);
        } else {
            frames_.push_back(block.as<Frame>());
        }
    }
    // Frames with no paragraph after them, or a break with nothing to stand before.
    if (!frames_.empty() || !break_.empty()) {
        holdPlace(context);
    }
}

void Flow::write(const Paragraph& paragraph, const Context& context) {
    beginParagraph(
        context.styles.propertiesOf(paragraph).add(context.lists.propertiesOf(paragraph)));
    restart_ = context.lists.restartOf(paragraph);
    // Inserted text starts in a paragraph that has the format of the one that it split.
    bare_ = !context.target.inserting();
    auto anchor = paragraph.anchors.begin();
    const std::vector<Portion> portions = portionsOf(paragraph);
    // Blanks and digits take the script of their neighbours.
    const bool allScripts = std::ranges::any_of(portions, goesBeyondWestern, &Portion::text);
    for (const Portion& portion : portions) {
        if (portion.picture) {
            context.pictures.insertInLine(*portion.picture, text_, cursor_);
            bare_ = false;
            continue;
        }
        const Properties properties = context.styles.propertiesOf(portion, paragraph, allScripts);
        std::u16string_view text = portion.text;
        for (std::size_t at = 0;
             anchor != paragraph.anchors.end() && (at = text.find(anchorCharacter)) < text.size();
             text.remove_prefix(at + 1)) {
            write(text.substr(0, at), properties);
            context.notes.insert(*anchor++, text_, cursor_, context);
            bare_ = false;
        }
        write(text, properties);
    }
    anchorFrames(context);
    context.target.countParagraph();
}

/// Where a line breaks at a soft hyphen, Writer asks for the hyphenation data of its language, and
/// puts up a bar if that is not installed. So the hyphen itself has no language.
void Flow::write(std::u16string_view text, const Properties& properties) {
    while (!text.empty()) {
        const bool hyphen = text.front() == softHyphen;
        const std::u16string_view part = text.substr(0, hyphen ? 1 : text.find(softHyphen));
        bare_ = bare_ && !hyphen && properties.empty();
        if (bare_) {
            text_->insertString(cursor_, toOffice(part), false);
        } else {
            append_->insertTextPortion(
                toOffice(part),
                hyphen ? Properties(properties).set("CharLocale", localeOf("zxx")).sequence()
                       : properties.sequence(),
                cursor_);
        }
        text.remove_prefix(part.size());
    }
}

void Flow::write(const Table& table, const Context& context) {
    // Word, and so DOCX and DOC, would join two tables that touch. Nor has it a column break before
    // a table. Writer may put one that
    // touches a section on the next page.
    if (!frames_.empty() || opensColumn_ ||
        ((last_ == Last::table || last_ == Last::section) && break_.empty())) {
        holdPlace(context);
    }
    finishParagraph();
    insertTable(table, std::exchange(break_, {}), text_, cursor_, context);
    last_ = Last::table;
}

void Flow::breakColumn(const Context& context) {
    // Saving as DOCX, Writer would put the break into a frame of the paragraph before.
    if (last_ == Last::paragraph && hasFrames_) {
        holdPlace(context);
    }
    break_ = Properties().set("BreakType", css::style::BreakType_COLUMN_BEFORE);
    opensColumn_ = true;
}

void Flow::holdPlace(const Context& context) {
    beginParagraph(context.styles.spacer());
    anchorFrames(context);
}

Flow Flow::insertSection(const Object& section) {
    finishParagraph();
    const auto content = query<XTextContent>(section);
    text_->insertTextContent(cursor_, content, false);
    last_ = Last::section;
    Flow inside(text_, content->getAnchor()->getStart());
    inside.breakBefore(std::exchange(break_, {}));
    return inside;
}

void Flow::close(bool endsDocument) {
    if (openParagraph_) {
        // A cursor is quicker, but knows nothing of fills.
        openParagraph_->applyAtOnceTo(openParagraph_->has("FillStyle") ? paragraphAt(cursor_)
                                                                       : Object(cursor_));
        restart_.applyTo(cursor_);
    } else if (last_ == Last::section || (last_ == Last::table && !endsDocument)) {
        query<XTextContent>(paragraphAt(cursor_))->dispose();
    }
}

void Flow::beginParagraph(const Properties& properties) {
    finishParagraph();
    openParagraph_ = properties;
    openParagraph_->add(std::exchange(break_, {}));
    breaksColumn_ = std::exchange(opensColumn_, false);
    last_ = Last::paragraph;
}

void Flow::anchorFrames(const Context& context) {
    hasFrames_ = !frames_.empty();
    for (const Frame* frame : std::exchange(frames_, {})) {
        // In DOCX a paragraph's own frames come before its break, and so would stay in the column
        // before.
        insertFrame(*frame, text_, cursor_, context, breaksColumn_);
    }
}

void Flow::finishParagraph() {
    if (openParagraph_) {
        const auto finished = append_->finishParagraphInsert(openParagraph_->sequence(), cursor_);
        if (!restart_.empty()) {
            std::exchange(restart_, {}).applyTo(finished);
        }
        query<css::text::XParagraphCursor>(cursor_)->gotoNextParagraph(false);
        openParagraph_.reset();
    }
}

} // namespace cuneiform::writer
