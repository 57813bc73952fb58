#include "writer/fonts.hpp"

#include <com/sun/star/awt/Toolkit.hpp>
#include <com/sun/star/awt/XDevice.hpp>

#include <set>

namespace cuneiform::writer {

std::function<bool(const std::string&)>
fontCheckOf(const Reference<uno::XComponentContext>& context) {
    return [context, names = std::set<OUString>()](const std::string& name) mutable {
        if (names.empty()) {
            const auto fonts = css::awt::Toolkit::create(context)
                                   ->createScreenCompatibleDevice(1, 1)
                                   ->getFontDescriptors();
            for (const css::awt::FontDescriptor& font : itemsOf(fonts)) {
                names.insert(font.Name);
            }
        }
        return names.contains(toOffice(name));
    };
}

} // namespace cuneiform::writer
