#include "review/panel/toolbar.hpp"

#include "review/dialogs/phrases.hpp"

#include <com/sun/star/container/XIndexContainer.hpp>
#include <com/sun/star/frame/XLayoutManager.hpp>
#include <com/sun/star/ui/ItemStyle.hpp>
#include <com/sun/star/ui/ItemType.hpp>
#include <com/sun/star/ui/XUIElementSettings.hpp>

namespace cuneiform::review {

using namespace writer;

void fillWithTools(const Object& container, const std::vector<Tool>& tools, bool asText,
                   const Reference<uno::XComponentContext>& context) {
    const Phrases say(context);
    const auto items = query<css::container::XIndexContainer>(container);
    for (const Tool& tool : tools) {
        Properties item;
        item.set("Type", tool.command.empty() ? css::ui::ItemType::SEPARATOR_LINE
                                              : css::ui::ItemType::DEFAULT);
        if (!tool.command.empty()) {
            item.set("CommandURL",
                     toOffice(tool.command.starts_with('.') ? tool.command
                                                            : "org.cuneiformed:" + tool.command))
                .set("Label", say(tool.label))
                .set("Style", asText ? css::ui::ItemStyle::TEXT : sal_Int16{0});
        }
        items->insertByIndex(items->getCount(), uno::Any(item.sequence()));
    }
}

void showToolbar(const Reference<css::frame::XFrame>& frame, const std::string& name,
                 const std::vector<Tool>& tools, bool asText, const css::awt::Point& place,
                 const Reference<uno::XComponentContext>& context) {
    const auto layout = query<css::frame::XLayoutManager>(propertyOf(frame, "LayoutManager"));
    const OUString url = toOffice("private:resource/toolbar/" + name);
    layout->createElement(url);
    if (const Reference<css::ui::XUIElementSettings> bar(layout->getElement(url), uno::UNO_QUERY);
        bar.is()) {
        const Reference<css::container::XIndexAccess> items = bar->getSettings(true);
        if (items->getCount() == 0) {
            fillWithTools(items, tools, asText, context);
            bar->setSettings(items);
        }
        layout->dockWindow(url, css::ui::DockingArea_DOCKINGAREA_TOP, place);
        layout->showElement(url);
    }
}

} // namespace cuneiform::review
