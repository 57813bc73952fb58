#include "review/service/settings.hpp"

#include <com/sun/star/configuration/theDefaultProvider.hpp>
#include <com/sun/star/container/XNameAccess.hpp>

namespace cuneiform::review {

using namespace writer;

Object openSettings(const Reference<uno::XComponentContext>& context, const char* path,
                    bool toChange) {
    const uno::Any node(Properties().set("nodepath", toOffice(path)).sequence()[0]);
    return css::configuration::theDefaultProvider::get(context)->createInstanceWithArguments(
        toOffice(toChange ? "com.sun.star.configuration.ConfigurationUpdateAccess"
                          : "com.sun.star.configuration.ConfigurationAccess"),
        {&node, 1});
}

std::string optionsIn(const Object& group) {
    const auto settings = query<css::container::XNameAccess>(group);
    const uno::Sequence<OUString> keys = settings->getElementNames();
    std::string options;
    for (const OUString& key : itemsOf(keys)) {
        options += fromOffice(key + "=" + settings->getByName(key).get<OUString>() + ",");
    }
    return options;
}

std::string defaultOptions(const Reference<uno::XComponentContext>& context) {
    return optionsIn(openSettings(context, importSettings));
}

} // namespace cuneiform::review
