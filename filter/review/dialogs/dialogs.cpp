#include "review/dialogs/dialogs.hpp"

#include "files/formats.hpp"
#include "review/dialogs/hold.hpp"
#include "review/dialogs/phrases.hpp"

#include <com/sun/star/awt/MessageBoxButtons.hpp>
#include <com/sun/star/awt/MessageBoxResults.hpp>
#include <com/sun/star/awt/Toolkit.hpp>
#include <com/sun/star/ui/dialogs/FilePicker.hpp>
#include <com/sun/star/ui/dialogs/TemplateDescription.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;
namespace awt = css::awt;

sal_Int16 showBox(const Reference<css::frame::XFrame>& frame,
                  const Reference<uno::XComponentContext>& context, awt::MessageBoxType type,
                  sal_Int32 buttons, const OUString& text) {
    const Hold hold(context, frame);
    return awt::Toolkit::create(context)
        ->createMessageBox(query<awt::XWindowPeer>(frame->getContainerWindow()), type, buttons,
                           Phrases(context)("OCR Review"), text)
        ->execute();
}

} // namespace

void inform(const Reference<css::frame::XFrame>& frame,
            const Reference<uno::XComponentContext>& context, const OUString& message) {
    showBox(frame, context, awt::MessageBoxType_INFOBOX, awt::MessageBoxButtons::BUTTONS_OK,
            message);
}

bool confirm(const Reference<css::frame::XFrame>& frame,
             const Reference<uno::XComponentContext>& context, const OUString& question) {
    return showBox(frame, context, awt::MessageBoxType_QUERYBOX,
                   awt::MessageBoxButtons::BUTTONS_YES_NO |
                       awt::MessageBoxButtons::DEFAULT_BUTTON_NO,
                   question) == awt::MessageBoxResults::YES;
}

std::vector<OUString> pickFiles(const Reference<css::frame::XFrame>& frame,
                                const Reference<uno::XComponentContext>& context,
                                const OUString& title, const OUString& kind,
                                const OUString& patterns, bool several) {
    namespace dialogs = css::ui::dialogs;
    const Hold hold(context, frame);
    const auto picker =
        dialogs::FilePicker::createWithMode(context, dialogs::TemplateDescription::FILEOPEN_SIMPLE);
    query<dialogs::XExecutableDialog>(picker)->setTitle(title);
    picker->setMultiSelectionMode(several);
    picker->appendFilter(kind, patterns + ";" + patterns.toAsciiUpperCase());
    if (picker->execute() == 0) {
        return {};
    }
    const uno::Sequence<OUString> urls = picker->getSelectedFiles();
    return {itemsOf(urls).begin(), itemsOf(urls).end()};
}

bool askForScan(const Reference<css::frame::XFrame>& frame, Session& session, int page) {
    const auto& context = session.target().context();
    const Phrases say(context);
    if (const std::string fault = session.scanFaultOf(page); !fault.empty()) {
        inform(frame, context, say("No scan can be shown: %1.", fault));
    }
    const std::string source =
        loadRecord(session.target(), page).value_or(record::PageRecord{}).source;
    const std::vector<OUString> urls = pickFiles(
        frame, context, say("Choose the scan of %1", source), say("Scans"),
        toOffice(files::patternsOf([](const files::Format& each) { return each.isScan(); })),
        false);
    if (urls.empty()) {
        return false;
    }
    const scan::Found scan = session.chooseScan(page, urls.front());
    if (!scan.image) {
        inform(frame, context,
               say("No scan can be shown: %1.",
                   scan.fault.empty() ? "the file cannot be opened" : scan.fault));
    }
    return scan.image != nullptr;
}

} // namespace cuneiform::review
