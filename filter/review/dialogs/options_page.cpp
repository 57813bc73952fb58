#include "review/dialogs/options_page.hpp"

#include "review/dialogs/controls.hpp"
#include "review/service/editing.hpp"
#include "review/service/settings.hpp"

#include <com/sun/star/awt/XContainerWindowEventHandler.hpp>
#include <com/sun/star/awt/XListBox.hpp>
#include <com/sun/star/awt/XNumericField.hpp>
#include <com/sun/star/util/XChangesBatch.hpp>
#include <cppuhelper/implbase1.hxx>

namespace cuneiform::review {
namespace {

using namespace writer;
namespace awt = css::awt;

/// A list box is named after its option.
struct Choice {
    const char* key;
    std::vector<std::pair<const char*, const char*>> valuesAndLabels;
};

std::vector<Choice> choices() {
    return {{"layout",
             {{"editable", "Editable: flowing, and true to the scan"},
              {"exact", "Exact: every line in its place"},
              {"stated", "Stated: the file's own values"},
              {"plain", "Plain: one column"}}},
            {"doubts",
             {{"hide", "Marked, but invisible"}, {"show", "Highlighted"}, {"off", "Not marked"}}},
            {"scan", {{"none", "Not shown"}, {"behind", "Behind the text"}}},
            {"pages", {{"keep", "Each on its own sheet"}, {"flow", "Joined into one text"}}},
            {"codepage",
             {{"auto", "Automatic"},
              {"866", "DOS 866"},
              {"1250", "Windows 1250"},
              {"1251", "Windows 1251"},
              {"1252", "Windows 1252"},
              {"1254", "Windows 1254"},
              {"1257", "Windows 1257"}}}};
}

void load(const Controls& controls, const Object& settings) {
    controls.translateLabels();
    for (const auto& [key, entries] : choices()) {
        const auto list = controls.get<awt::XListBox>(key);
        list->removeItems(0, list->getItemCount());
        sal_Int16 chosen = -1;
        for (const auto& [value, label] : entries) {
            chosen = propertyOf(settings, key) == toOffice(value) ? list->getItemCount() : chosen;
            list->addItem(controls.say(label), list->getItemCount());
        }
        list->selectItemPos(chosen, chosen >= 0);
    }
    controls.get<awt::XNumericField>("threshold")
        ->setValue(propertyOf(settings, "threshold").get<OUString>().toInt32());
}

void save(const Controls& controls, const Object& settings) {
    Properties values;
    for (const auto& [key, entries] : choices()) {
        if (const sal_Int16 position = controls.get<awt::XListBox>(key)->getSelectedItemPos();
            position >= 0) {
            values.set(key, toOffice(entries.at(position).first));
        }
    }
    values
        .set("threshold",
             OUString::number(std::clamp(
                 static_cast<int>(controls.get<awt::XNumericField>("threshold")->getValue()), 0,
                 255)))
        .applyTo(settings);
    query<css::util::XChangesBatch>(settings)->commitChanges();
}

class OptionsPage : public cppu::WeakImplHelper1<awt::XContainerWindowEventHandler> {
public:
    explicit OptionsPage(const Reference<uno::XComponentContext>& context) : context_(context) {}

    sal_Bool SAL_CALL callHandlerMethod(const Reference<awt::XWindow>& window,
                                        const uno::Any& event, const OUString& method) override {
        if (method != "external_event") {
            return false;
        }
        guarded([&] {
            (event == OUString("ok") ? save : load)({window, context_},
                                                    openSettings(context_, importSettings, true));
        });
        return true;
    }

    uno::Sequence<OUString> SAL_CALL getSupportedMethodNames() override {
        return sequenceOf<OUString>({"external_event"});
    }

private:
    Reference<uno::XComponentContext> context_;
};

} // namespace

Object createOptionsPage(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new OptionsPage(context));
}

} // namespace cuneiform::review
