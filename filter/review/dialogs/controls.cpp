#include "review/dialogs/controls.hpp"

#include <com/sun/star/beans/XPropertySet.hpp>
#include <com/sun/star/resource/XStringResourceResolver.hpp>

namespace cuneiform::review {

using namespace writer;

void Controls::showText(const char* name, const OUString& text) const {
    // A tilde would be a mnemonic, and under GTK even a doubled one is. This sign looks the same.
    constexpr sal_Unicode tildeOperator = u'\u223C';
    set(name, "Label", text.replace(u'~', tildeOperator));
}

void Controls::translateLabels() const {
    const auto controls = all();
    for (const auto& control : itemsOf(controls)) {
        const auto model = query<css::beans::XPropertySet>(control->getModel());
        // Otherwise a word that starts with "&" is taken for the name of a translation.
        Properties()
            .set("ResourceResolver", Reference<css::resource::XStringResourceResolver>())
            .applyTo(model);
        if (model->getPropertySetInfo()->hasPropertyByName("Label")) {
            Properties()
                .set("Label", say(fromOffice(propertyOf(model, "Label").get<OUString>())))
                .applyTo(model);
        }
    }
}

} // namespace cuneiform::review
