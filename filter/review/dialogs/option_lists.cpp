#include "review/dialogs/option_lists.hpp"

#include <com/sun/star/awt/XListBox.hpp>
#include <com/sun/star/container/XNameAccess.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;

struct Choice {
    const char* key;
    std::vector<std::pair<const char*, const char*>> valuesAndLabels;
};

std::vector<Choice> choicesIn(const Object& settings) {
    std::vector<Choice> choices{
        {"layout",
         {{"editable", "Editable: flowing, and true to the scan"},
          {"exact", "Exact: every line in its place"},
          {"stated", "Stated: the file's own values"},
          {"plain", "Plain: one column"}}},
        {"doubts",
         {{"hide", "Marked, but invisible"}, {"show", "Highlighted"}, {"off", "Not marked"}}},
        {"scan", {{"none", "Not shown"}, {"behind", "Behind the text"}}},
        {"pages", {{"keep", "Each on its own sheet"}, {"flow", "Joined into one text"}}},
        {"recognise",
         {{"missing", "Pages that have no text"},
          {"all", "All pages, afresh"},
          {"none", "Nothing"}}},
        {"codepage",
         {{"auto", "Automatic"},
          {"866", "DOS 866"},
          {"1250", "Windows 1250"},
          {"1251", "Windows 1251"},
          {"1252", "Windows 1252"},
          {"1254", "Windows 1254"},
          {"1257", "Windows 1257"}}}};
    std::erase_if(choices, [&](const Choice& each) {
        return !query<css::container::XNameAccess>(settings)->hasByName(toOffice(each.key));
    });
    return choices;
}

} // namespace

void showChoices(const Controls& controls, const Object& settings) {
    for (const auto& [key, entries] : choicesIn(settings)) {
        const auto list = controls.get<css::awt::XListBox>(key);
        list->removeItems(0, list->getItemCount());
        sal_Int16 chosen = -1;
        for (const auto& [value, label] : entries) {
            chosen = propertyOf(settings, key) == toOffice(value) ? list->getItemCount() : chosen;
            list->addItem(controls.say(label), list->getItemCount());
        }
        list->selectItemPos(chosen, chosen >= 0);
    }
}

void takeChoices(const Controls& controls, const Object& settings) {
    Properties values;
    for (const auto& [key, entries] : choicesIn(settings)) {
        if (const sal_Int16 position = controls.get<css::awt::XListBox>(key)->getSelectedItemPos();
            position >= 0) {
            values.set(key, toOffice(entries.at(position).first));
        }
    }
    values.applyTo(settings);
}

} // namespace cuneiform::review
