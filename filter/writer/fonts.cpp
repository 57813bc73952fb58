#include "writer/fonts.hpp"

#include <com/sun/star/awt/Toolkit.hpp>
#include <com/sun/star/awt/XDevice.hpp>
#include <com/sun/star/awt/XFont.hpp>

#include <map>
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

std::function<double(const std::string&)>
lineHeightGaugeOf(const Reference<uno::XComponentContext>& context) {
    return [context, known = std::map<std::string, double>()](const std::string& name) mutable {
        constexpr sal_Int16 em = 1000; // pixels
        const auto [entry, isNew] = known.try_emplace(name);
        if (isNew) {
            css::awt::FontDescriptor wanted;
            wanted.Name = toOffice(name);
            wanted.Height = em;
            const auto device =
                css::awt::Toolkit::create(context)->createScreenCompatibleDevice(1, 1);
            if (const auto font = device->getFont(wanted); font.is()) {
                const css::awt::SimpleFontMetric metric = font->getFontMetric();
                entry->second = 1.0 * (metric.Ascent + metric.Descent) / em;
            }
        }
        return entry->second;
    };
}

} // namespace cuneiform::writer
