#include "layout/layout.hpp"

#include "layout/account/account.hpp"
#include "layout/book/flowing.hpp"
#include "layout/book/outline.hpp"
#include "layout/book/sharing.hpp"
#include "layout/bounds/block_bounds.hpp"
#include "layout/bounds/long_table.hpp"
#include "layout/bounds/picture_bounds.hpp"
#include "layout/bounds/sheet_bounds.hpp"
#include "layout/boxes/fixed_pitch.hpp"
#include "layout/boxes/line_boxes.hpp"
#include "layout/boxes/reading_frame.hpp"
#include "layout/finishing/addresses.hpp"
#include "layout/finishing/linked_areas.hpp"
#include "layout/finishing/notice.hpp"
#include "layout/finishing/plain.hpp"
#include "layout/finishing/stand_ins.hpp"
#include "layout/finishing/styles.hpp"
#include "layout/finishing/word_forms.hpp"
#include "layout/finishing/writer_forms.hpp"
#include "layout/rebuilding.hpp"
#include "model/fonts.hpp"
#include "model/scripts.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {

namespace {

using namespace model;

Book::Terms termsOf(Mode mode, const Host& host) {
    const bool editable = mode == Mode::editable;
    return {host.flow || (editable && host.showsFrames && !host.inserting),
            host.showsNotes && (host.flow || editable), host.notesBefore, host.bodyType,
            host.threads};
}

/// For a page that has no layout of its own, and cannot be given one.
void noteOneColumn(Document& document, std::size_t index) {
    constexpr double guesswork = 0.2;
    Page& page = document.pages[index];
    bool hasText = false;
    forEachParagraph(page, [&](const Paragraph& each) { hasText = hasText || !isEmpty(each); });
    if (hasText) {
        page.findings.confidence = guesswork;
        document.warnings.push_back(leadFor(document, index) +
                                    "the page is set in one column in the file's order, since its "
                                    "boxes are missing or unusable");
    }
}

/// @return the account of its letters, if the page was rebuilt
std::optional<Account> rebuild(Document& document, std::size_t index, Mode mode, Analysis& found,
                               Book& book, const FontMetrics& metrics, const Host& host) {
    Page& page = document.pages[index];
    const auto tell = [&](std::vector<std::string>& list, const std::string& message) {
        if (!message.empty()) {
            list.push_back(leadFor(document, index) + message);
        }
    };
    tell(document.warnings, found.scan.fault);
    tell(document.warnings, found.resolutionWarning.value_or(""));
    if (!found.evidence) {
        sizePictures(page);
        if (!page.givenRegions.empty()) {
            tell(document.remarks,
                 "the regions were not used, since the page was not laid out from its boxes");
        }
        return std::nullopt;
    }
    Account account(page);
    account.creditAsDrawn(found.evidence->drawnSigns);
    account.writeOff(glyphsOf(found.evidence->specks));
    for (const std::string& remark : rebuildFromBoxes(page, found, mode, book, metrics, host)) {
        tell(document.remarks, remark);
    }
    return account;
}

/// Text that flows prints the running lines of the page that opened its chapter.
void listLeftOut(std::vector<Page>& pages, const std::map<std::size_t, Account>& accounts) {
    std::span<const Furniture> flowing;
    for (std::size_t at = 0; at < pages.size(); ++at) {
        Page& page = pages[at];
        flowing = page.flowFurniture ? *page.flowFurniture : flowing;
        if (const auto account = accounts.find(at); account != accounts.end()) {
            account->second.balance(page,
                                    flowing.empty() ? std::span(&page.furniture, 1) : flowing);
        }
    }
}

/// Only a note that goes on overleaf needs a limit to its room.
void freeNoteRooms(std::vector<Page>& pages) {
    for (std::size_t at = 0; at < pages.size(); ++at) {
        const bool goesOn = at + 1 < pages.size() && !pages[at + 1].restOfNote.empty();
        for (Section& section : pages[at].sections) {
            section.setup.noteRoom = goesOn ? section.setup.noteRoom : 0_tw;
        }
    }
}

void unite(Document& document, const std::vector<Page*>& measured, Mode mode, const Host& host) {
    freeNoteRooms(document.pages);
    if (measured.size() > 1 && mode != Mode::plain) {
        if (mode == Mode::editable) {
            shareMeasures(measured);
        }
        shareMargins(measured);
    }
    if (measured.size() == 1 && host.sheet) {
        keepSheet(*host.sheet, *measured.front());
    }
    if (measured.size() > 1) {
        rankHeadings(document);
    }
    if (!measured.empty() && !host.inserting) {
        linkContents(document);
    }
    document.title = titleOf(document);
    if (host.flow) {
        setAsFlow(document);
    }
}

void prepareBoxes(Page& page, const FontMetrics& metrics) {
    intoReadingFrame(page);
    shareOutLineBoxes(page, metrics);
    if (page.recognition.boxesMayBeLoose) {
        if (page.scan.wordsAreBoxed && !page.recognition.boxesAreGuesses &&
            otherScriptOf(page.language) == nullptr &&
            page.recognition.typeSource != TypeSource::fonts) {
            findFixedPitch(page, metrics);
        }
        trimLooseBoxes(page, metrics);
    }
}

} // namespace

Document layOut(Document document, Mode mode, const FontMetrics& metrics, const Host& host) {
    noteDamage(document);
    for (Page& page : document.pages) {
        prepareBoxes(page, metrics);
        useWriterForms(page);
    }
    Corrections corrections;
    Corrections unreported; // only the file's own values are worth a warning
    std::vector<Page*> measuredPages;
    std::map<std::size_t, Account> accounts;
    Book book(document, termsOf(mode, host), host.isSpeltRight, metrics);
    const Mode form = host.flow ? Mode::plain : mode;
    Analyst analyst(document, mode, book, metrics, host);
    for (Page& page : document.pages) {
        const std::size_t index = &page - document.pages.data();
        std::optional<Account> account =
            rebuild(document, index, form, *analyst.take(index), book, metrics, host);
        if (!account && !page.recognition.statesLayout && mode != Mode::stated) {
            noteOneColumn(document, index);
        }
        if (form == Mode::plain) {
            dropAreas(page);
            makePlain(page);
        }
        if (!host.showsFrames) {
            dropAreas(page);
            dissolveFrames(page);
        }
        boundSheets(page, corrections);
        boundPictures(page, corrections);
        packPictures(page);
        boundBlocks(page, metrics, account ? unreported : corrections);
        if (account) {
            measuredPages.push_back(&page);
            accounts.emplace(index, std::move(*account)).first->second.creditText(page);
        }
        fillLinkedAreas(page, metrics);
        addNotice(page);
        growToFit(page, metrics);
        if (host.afterPage) {
            host.afterPage();
        }
    }
    unite(document, measuredPages, form, host);
    listLeftOut(document.pages, accounts);
    if (host.forWord) {
        std::ranges::for_each(measuredPages, [](Page* page) { useWordForms(*page); });
    }
    std::ranges::for_each(document.pages, outOfReadingFrame);
    nameMissingFonts(document, host.hasFont);
    if (!host.inserting) {
        precedeLongTable(document.pages.front(), metrics);
    }
    corrections.reportTo(document.remarks);
    if (mode != Mode::stated) {
        linkAddresses(document);
    }
    // Plain text has single spacing, whatever its font.
    nameStandIns(document, host.hasFont, form == Mode::plain ? nullptr : host.lineHeightOf,
                 metrics);
    assignStyles(document);
    return document;
}

} // namespace cuneiform::layout
