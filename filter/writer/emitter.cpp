#include "writer/emitter.hpp"

#include "model/walk.hpp"
#include "writer/characters.hpp"
#include "writer/first_view.hpp"
#include "writer/sections.hpp"

#include <com/sun/star/document/XDocumentPropertiesSupplier.hpp>
#include <com/sun/star/text/ControlCharacter.hpp>
#include <com/sun/star/text/XParagraphCursor.hpp>
#include <com/sun/star/util/XRefreshable.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;
using css::text::XTextRange;

/// A new document inherits these from the user's options, and they all move text.
void fixSettings(const Target& target, const std::string& language) {
    Properties()
        .set("AddParaTableSpacing", true)
        .set("AddParaTableSpacingAtStart", true)
        .set("AddParaSpacingToTableCells", true)
        .set("AddExternalLeading", true)
        .set("UseFormerLineSpacing", false)
        .set("UseFormerObjectPositioning", false)
        .set("UseFormerTextWrapping", false)
        .set("ConsiderTextWrapOnObjPos", false)
        .set("DoNotJustifyLinesWithManualBreak", false)
        .set("MsWordCompTrailingBlanks", false)
        .set("TabsRelativeToIndent", true)
        .set("ProtectForm", false)
        .set("PrinterIndependentLayout", sal_Int16{3}) // high resolution
        .applyAtOnceTo(target.create("document.Settings"));
    Properties()
        .set("CharLocale", localeOf(language))
        .set("TabStopDistance", 720_tw)
        .applyTo(target.create("text.Defaults"));
    query<css::document::XDocumentPropertiesSupplier>(target.document())
        ->getDocumentProperties()
        ->setLanguage(localeOf(language));
}

/// Before its first layout, Writer cuts a long table into as many as 60 parts on a guess, and one
/// pass of the layout mends only 20 of them.
void mendLongTables(const Target& target, const Document& document) {
    constexpr std::size_t mendedInAPass = 20;
    constexpr int mostPasses = 3;
    constexpr std::size_t mostOnASheet = 150;
    std::size_t mostRows = 0;
    for (const Page& page : document.pages) {
        std::size_t rows = 0;
        forEachFlow(page, [&](const Blocks& flow) {
            for (const Block& block : flow) {
                const auto* table = block.as<Table>();
                rows += table == nullptr ? 0 : table->rows.size();
            }
        });
        // A longer one fills several sheets anyway, and laying it out would only delay the opening.
        mostRows = std::max(mostRows, rows <= mostOnASheet ? rows : 0);
    }
    if (mostRows <= mendedInAPass) {
        return;
    }
    onFirstView(target, [pages = std::ssize(document.pages)](const auto& view) {
        for (int pass = 0;
             pass < mostPasses && propertyOf(view, "PageCount").template get<sal_Int32>() > pages;
             ++pass) {
            query<css::util::XRefreshable>(view->getModel())->refresh();
        }
    });
}

/// The same guesses can leave a chapter's first sheet in the page style of the chapter before.
void mendChapterStyles(const Target& target, const Document& document) {
    if (std::ranges::count_if(
            document.pages, [](const Page& page) { return page.flowFurniture.has_value(); }) > 1) {
        onFirstView(target, [](const auto& view) {
            propertyOf(view, "PageCount");
            query<css::util::XRefreshable>(view->getModel())->refresh();
        });
    }
}

/// Makes an empty paragraph at the insertion point, splitting the one that is there.
Reference<XTextRange> makeRoom(const Reference<XTextRange>& position) {
    const Reference<css::text::XText> text = position->getText();
    const auto cursor = query<css::text::XParagraphCursor>(text->createTextCursorByRange(position));
    auto range = query<XTextRange>(cursor);
    const auto split = [&] {
        text->insertControlCharacter(range, css::text::ControlCharacter::PARAGRAPH_BREAK, false);
    };
    if (!cursor->isStartOfParagraph()) {
        split();
    }
    if (!cursor->isEndOfParagraph()) {
        split();
        cursor->goLeft(1, false);
    }
    return range;
}

} // namespace

void emit(const Document& document, Target& target, const Reference<XTextRange>& insertAt) {
    const Reference<css::text::XTextDocument>& into = target.document();
    const std::string& language = document.pages.front().language;
    if (!target.inserting()) {
        fixSettings(target, language);
        mendLongTables(target, document);
        mendChapterStyles(target, document);
    }
    const Styles styles(target, document.styles);
    const Reference<XTextRange> start =
        insertAt.is() ? makeRoom(insertAt) : into->getText()->getStart();
    Flow body(insertAt.is() ? insertAt->getText() : into->getText(), start);
    SectionWriter sections(target, styles, body);
    for (const Page& page : document.pages) {
        sections.write(page);
    }
    body.close(true);
    sections.finish();
    if (!target.inserting() && !document.title.empty()) {
        query<css::document::XDocumentPropertiesSupplier>(into)->getDocumentProperties()->setTitle(
            toOffice(document.title));
    }
}

} // namespace cuneiform::writer
