#include "review/dialogs/scan_options.hpp"

#include "ocr/languages.hpp"
#include "pipeline/options.hpp"
#include "programs/running.hpp"
#include "review/dialogs/dialogs.hpp"
#include "review/dialogs/modal_dialog.hpp"
#include "review/dialogs/option_lists.hpp"
#include "review/service/settings.hpp"

#include <com/sun/star/awt/XCheckBox.hpp>
#include <com/sun/star/awt/XListBox.hpp>
#include <com/sun/star/awt/XTextComponent.hpp>
#include <com/sun/star/i18n/LocaleData2.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;

/// The code, and after it the name if the office knows one: "deu (German)".
OUString labelOfLanguage(const std::string& code,
                         const Reference<uno::XComponentContext>& context) {
    const std::string tag = ocr::languageTagOf(code);
    const std::size_t dash = std::min(tag.find('-'), tag.size());
    const css::lang::Locale locale(toOffice(tag.substr(0, dash)),
                                   toOffice(tag.substr(std::min(dash + 1, tag.size()))), {});
    const auto known = css::i18n::LocaleData2::create(context)->getLanguageCountryInfo(locale);
    return toOffice(code) + (known.Language == locale.Language
                                 ? " (" + known.LanguageDefaultName + ")"
                                 : OUString());
}

void showLanguages(const Controls& controls, const OUString& chosen,
                   const Reference<uno::XComponentContext>& context) {
    std::vector<OUString> labels{controls.say("Automatic")};
    OUString shown = chosen == "auto" ? labels.front() : chosen;
    try {
        for (const std::string& code : engines::installedLanguages()) {
            labels.push_back(labelOfLanguage(code, context));
            shown = chosen == toOffice(code) ? labels.back() : shown;
        }
    } catch (const programs::Failure&) {
        labels.resize(1); // the import will name the cause, if it needs an engine
    }
    controls.set("languages", "StringItemList", sequenceOf(labels));
    controls.set("languages", "Text", shown);
}

OUString languagesShown(const Controls& controls) {
    const OUString text = controls.get<css::awt::XTextComponent>("languages")->getText().trim();
    return text.isEmpty() || text == controls.say("Automatic")
               ? OUString("auto")
               : text.getToken(0, '(').replaceAll(" ", "").replace(',', '+');
}

void refuseLanguages(const Reference<css::frame::XFrame>& frame, const Controls& controls,
                     const Reference<uno::XComponentContext>& context) {
    inform(frame, context,
           controls.say("“%1” is no list of language codes, such as eng+rus.",
                        fromOffice(languagesShown(controls))));
}

} // namespace

std::optional<std::string> askForScanOptions(const Reference<css::frame::XFrame>& frame,
                                             const Reference<uno::XComponentContext>& context) {
    const Object settings = openSettings(context, scanSettings, true);
    const ModalDialog dialog(frame, context, "open-scan", "Open Scan or PDF");
    const Controls& controls = dialog.controls();
    showChoices(controls, settings);
    showLanguages(controls, propertyOf(settings, "languages").get<OUString>(), context);
    while (dialog.run()) {
        takeChoices(controls, settings);
        Properties().set("languages", languagesShown(controls)).applyTo(settings);
        try {
            std::string options = pipeline::parseOptions(optionsIn(settings)).text;
            query<css::util::XChangesBatch>(settings)->commitChanges();
            return options;
        } catch (const pipeline::OptionError&) {
            refuseLanguages(frame, controls, context);
        }
    }
    return std::nullopt;
}

std::optional<EngineChoice> askForEngine(const Reference<css::frame::XFrame>& frame,
                                         const Reference<uno::XComponentContext>& context,
                                         const char* title, const char* purpose,
                                         bool* correctSure) {
    std::vector<OUString> names;
    for (const engines::Engine engine : engines::installedEngines()) {
        names.push_back(toOffice(engine == engines::Engine::tesseract ? "Tesseract" : "CuneiForm"));
    }
    if (names.empty()) {
        inform(frame, context,
               Phrases(context)(
                   "No OCR engine is installed. Debian has one in the package tesseract-ocr."));
        return std::nullopt;
    }
    const ModalDialog dialog(frame, context, "engine", title);
    const Controls& controls = dialog.controls();
    controls.set("purpose", "Label", controls.say(purpose));
    controls.set("engine", "StringItemList", sequenceOf(names));
    controls.get<css::awt::XListBox>("engine")->selectItemPos(0, true);
    controls.get<css::awt::XWindow>("correct")->setVisible(correctSure != nullptr);
    showLanguages(controls, "auto", context);
    while (dialog.run()) {
        if (correctSure != nullptr) {
            *correctSure = controls.get<css::awt::XCheckBox>("correct")->getState() == 1;
        }
        try {
            return engineChoiceOf(
                controls.get<css::awt::XListBox>("engine")->getSelectedItem().toAsciiLowerCase(),
                languagesShown(controls));
        } catch (const css::lang::IllegalArgumentException&) {
            refuseLanguages(frame, controls, context);
        }
    }
    return std::nullopt;
}

} // namespace cuneiform::review
