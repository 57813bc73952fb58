#include "review/actions.hpp"

#include "files/natural_order.hpp"
#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/modal_dialog.hpp"
#include "review/dialogs/phrases.hpp"

#include "files/formats.hpp"
#include "review/dialogs/scan_options.hpp"

#include "review/dialogs/progress.hpp"
#include "review/service/reopening.hpp"

#include <com/sun/star/frame/Desktop.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;
using css::frame::XFrame;

/// In the order of their names.
std::vector<OUString> pickPages(const Reference<XFrame>& frame,
                                const Reference<uno::XComponentContext>& context,
                                const OUString& title, const OUString& kind,
                                const std::string& patterns) {
    std::vector<OUString> urls = pickFiles(frame, context, title, kind, toOffice(patterns), true);
    std::ranges::sort(urls, files::naturallyBefore,
                      [](const OUString& url) { return files::fileNameOf(fromOffice(url)); });
    return urls;
}

} // namespace

void toggleScan(const Reference<XFrame>& frame, Session& session) {
    const bool on = !session.getScanShown();
    session.setScanShown(on);
    if (on && !session.getScanShown() &&
        askForScan(frame, session, std::max(session.pageWithoutScan(), 1))) {
        session.setScanShown(true);
    }
}

void toggleBlocks(const Reference<XFrame>& frame, Session& session) {
    const bool on = !session.getBlocksShown();
    session.setBlocksShown(on);
    if (const auto& context = session.target().context(); on && !session.getBlocksShown()) {
        inform(frame, context, Phrases(context)("This file holds no positions of blocks."));
    }
}

void showWarnings(const Reference<XFrame>& frame, const Target& target) {
    const OUString lines = warningsTextOf(target);
    if (lines.isEmpty()) {
        inform(frame, target.context(), Phrases(target.context())("The import gave no warnings."));
        return;
    }
    const ModalDialog dialog(frame, target.context(), "warnings", "Import Warnings");
    dialog.controls().set("lines", "Text", lines);
    dialog.run();
}

void toggleScanBeside(const Reference<XFrame>& frame, Session& session) {
    const int page = pageAtCursor(session.target());
    const std::optional<record::PageRecord> record = loadRecord(session.target(), page);
    if (session.getScanBeside()) {
        session.setScanBeside(false);
    } else if (record &&
               (session.getPageCount() > 1 || session.scans().of(page - 1, *record).image ||
                askForScan(frame, session, page))) {
        session.setScanBeside(true);
    }
}

void readWithSecondEngine(const Reference<XFrame>& frame, Session& session) {
    const auto& context = session.target().context();
    bool correctSure = false;
    const std::optional<EngineChoice> choice =
        askForEngine(frame, context, "Second Reading",
                     "An engine reads the scans again. Words that it agrees with lose their marks, "
                     "and others are marked.",
                     &correctSure);
    org::cuneiformed::SecondReading result;
    if (!choice || !recogniseInView(frame, context, [&](const Meanwhile& meanwhile) {
            result = session.readAgain(*choice, correctSure, meanwhile);
        })) {
        return;
    }
    const Phrases say(context);
    OUString told = say("Marks cleared: %1. Words newly marked: %2.",
                        std::to_string(result.Cleared), std::to_string(result.Marked));
    if (correctSure) {
        told += "\n" +
                say("Words corrected, as tracked changes: %1.", std::to_string(result.Corrected));
    }
    if (result.UnreadPages > 0) {
        told += "\n" + say("Pages that were not read: %1. %2", std::to_string(result.UnreadPages),
                           fromOffice(result.Fault));
    }
    inform(frame, context, told);
}

void openScans(const Reference<XFrame>& frame, const Reference<uno::XComponentContext>& context) {
    const Phrases say(context);
    const std::vector<OUString> urls =
        pickPages(frame, context, say("Open Scan or PDF"), say("Scans and PDFs"),
                  files::patternsOf([](const files::Format& each) { return each.isScan(); }));
    if (const auto options = urls.empty() ? std::nullopt : askForScanOptions(frame, context)) {
        // It takes the place of the Start Center, as any file does that is opened from there.
        openPages(context, urls, toOffice(*options), {}, "_default");
    }
}

void bindBook(const Reference<XFrame>& frame, const Reference<uno::XComponentContext>& context) {
    const Phrases say(context);
    const std::vector<OUString> urls =
        pickPages(frame, context, say("Choose the pages of the book"),
                  say("Recognised pages, scans and PDFs"),
                  files::patternsOf([](const files::Format& /*each*/) { return true; }) + ";*.gz");
    if (urls.empty()) {
        return;
    }
    const bool flow =
        urls.size() > 1 &&
        confirm(frame, context,
                say("Join the pages into one flowing text? With No, each stays on its own sheet."));
    const auto book = openPages(context, urls, toOffice(flow ? "pages=flow" : "pages=keep"), {});
    if (const Reference<css::text::XTextDocument> text(book, uno::UNO_QUERY); text.is()) {
        if (const Target target(context, text, true); !loadWarnings(target).empty()) {
            showWarnings(query<css::frame::XModel>(text)->getCurrentController()->getFrame(),
                         target);
        }
    }
}

} // namespace cuneiform::review
