#include "writer/sheets.hpp"

#include "writer/sections.hpp"

#include <com/sun/star/beans/XMultiPropertyStates.hpp>
#include <com/sun/star/beans/XPropertyState.hpp>
#include <com/sun/star/container/XEnumerationAccess.hpp>
#include <com/sun/star/text/XRelativeTextContentInsert.hpp>
#include <com/sun/star/text/XTextSection.hpp>
#include <com/sun/star/text/XTextTable.hpp>

namespace cuneiform::writer {

using namespace model;

namespace {

bool isTable(const Object& part) {
    return Reference<css::text::XTextTable>(part, uno::UNO_QUERY).is();
}

void disposeOf(const Object& object) {
    query<css::lang::XComponent>(object)->dispose();
}

void removeAnchored(const Object& paragraph) {
    std::ranges::for_each(contentsAt(paragraph), disposeOf);
    std::vector<Object> bookmarks;
    for (const Object& portion : partsOf(paragraph)) {
        if (propertyOf(portion, "TextPortionType") == OUString("Bookmark")) {
            bookmarks.push_back(propertyOf(portion, "Bookmark").get<Object>());
        }
    }
    std::ranges::for_each(bookmarks, disposeOf);
}

Object addParagraphAfter(const Object& table, const Target& target) {
    const Reference<css::text::XText> body = target.document()->getText();
// Nothing else can put a paragraph between a table and the next page.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    query<css::text::XRelativeTextContentInsert>(body)->insertTextContentAfter(
        query<css::text::XTextContent>(target.create("text.Paragraph")),
        query<css::text::XTextContent>(table));
#pragma GCC diagnostic pop
    // Writer does not tie the object to the new paragraph.
    const std::vector<Object> parts = partsOf(body);
    return parts.at(std::ranges::find(parts, table) - parts.begin() + 1);
}

/// Leaves one empty paragraph, and returns the place in it.
Reference<css::text::XTextRange> clearSheet(const Sheet& sheet, const Target& target) {
    const Reference<css::text::XText> body = target.document()->getText();
    std::vector<Object> paragraphs;
    for (const Object& part : sheet.parts) {
        for (Object section; (propertyOf(part, "TextSection") >>= section) && section.is();) {
            disposeOf(section);
        }
        if (!isTable(part)) {
            removeAnchored(part);
            paragraphs.push_back(part);
        }
    }
    if (isTable(sheet.parts.back())) {
        paragraphs.push_back(addParagraphAfter(sheet.parts.back(), target));
    }
    const auto all =
        body->createTextCursorByRange(query<css::text::XTextRange>(paragraphs.front())->getStart());
    const auto end =
        body->createTextCursorByRange(query<css::text::XTextRange>(paragraphs.back())->getEnd());
    for (const Object& part : sheet.parts) {
        if (isTable(part)) {
            disposeOf(part);
        }
    }
    all->gotoRange(end->getEnd(), true);
    // First, since an emptied paragraph keeps the attributes of its last word.
    query<css::beans::XPropertyState>(all)->setPropertyToDefault("CharStyleName");
    query<css::beans::XMultiPropertyStates>(all)->setAllPropertiesToDefault();
    all->setString({});
    return query<css::text::XTextRange>(all);
}

} // namespace

std::vector<Sheet> sheetsOf(const Target& target, std::size_t most) {
    std::vector<Sheet> sheets;
    const auto parts = query<css::container::XEnumerationAccess>(target.document()->getText())
                           ->createEnumeration();
    while (parts->hasMoreElements()) {
        const auto part = parts->nextElement().get<Object>();
        OUString style;
        propertyOf(part, "PageDescName") >>= style;
        if (sheets.empty() || !style.isEmpty()) {
            if (sheets.size() == most) {
                return sheets;
            }
            sheets.push_back({{},
                              style.isEmpty() ? OUString("Standard") : style,
                              style.isEmpty() ? uno::Any() : propertyOf(part, "PageNumberOffset")});
        }
        sheets.back().parts.push_back(part);
    }
    sheets.back().last = true;
    return sheets;
}

void replaceSheet(const Sheet& sheet, const Page& page, const OUString& style, const Styles& styles,
                  Target& target) {
    Properties start;
    start.set("PageDescName", style);
    if (sal_Int16 number = 0; (sheet.number >>= number) && number > 0) {
        start.set("PageNumberOffset", number);
    }
    Flow body(target.document()->getText(), clearSheet(sheet, target));
    SectionWriter(target, styles, body).write(page, start);
    body.close(sheet.last);
}

} // namespace cuneiform::writer
