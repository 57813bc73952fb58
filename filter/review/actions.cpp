#include "review/actions.hpp"

#include "files/natural_order.hpp"
#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/modal_dialog.hpp"
#include "review/dialogs/phrases.hpp"

#include "files/formats.hpp"
#include "review/dialogs/scan_options.hpp"
#include "review/service/origin.hpp"

#include <com/sun/star/frame/Desktop.hpp>
#include <com/sun/star/task/InteractionHandler.hpp>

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

/// As a new, untitled document. The office asks for a password, and shows why a load failed.
Reference<css::lang::XComponent> openPages(const Reference<uno::XComponentContext>& context,
                                           const std::vector<OUString>& urls,
                                           const OUString& options, Properties data,
                                           const OUString& frameName = "_blank") {
    data.set("BookPages", sequenceOf(urls));
    return css::frame::Desktop::create(context)->loadComponentFromURL(
        urls.front(), frameName, 0,
        Properties()
            .set("FilterName", OUString("CuneiForm ED"))
            .set("FilterOptions", options)
            .set("AsTemplate", true)
            .set("InteractionHandler", css::task::InteractionHandler::createWithParent(context, {}))
            .set("FilterData", data.sequence())
            .sequence());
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

void reopen(const Reference<XFrame>& frame, const Target& target, const OUString& layout) {
    std::vector<OUString> urls;
    const std::vector<record::PageRecord> pages = loadRecords(target);
    for (std::size_t i = 0; i < pages.size(); ++i) {
        const std::string url = sourceOf(target, i, pages[i].source);
        if (url.empty()) {
            inform(frame, target.context(),
                   Phrases(target.context())("%1 is not beside this document.", pages[i].source));
            return;
        }
        if (urls.empty() || urls.back() != toOffice(url)) {
            urls.push_back(toOffice(url));
        }
    }
    if (!urls.empty()) {
        openPages(target.context(),
                  urls, // A folder that only the document names is not to be read.
                  toOffice(pages.front().options + ",scans=" + namedScansOf(target)) +
                      ",layout=" + layout,
                  Properties().set("Earlier", target.document()));
    }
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
