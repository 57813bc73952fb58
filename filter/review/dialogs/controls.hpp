#pragma once

#include "review/dialogs/phrases.hpp"
#include "review/service/store.hpp"

#include <com/sun/star/awt/XControlContainer.hpp>

namespace cuneiform::review {

/// The controls of a window that was made from one of the extension's dialog files.
class Controls {
public:
    Controls(const Object& window, const Reference<css::uno::XComponentContext>& context)
        : say(context), container_(writer::query<css::awt::XControlContainer>(window)) {}

    template <class Interface>
    Reference<Interface> get(const char* name) const {
        return writer::query<Interface>(container_->getControl(writer::toOffice(name)));
    }

    Object modelOf(const char* name) const { return get<css::awt::XControl>(name)->getModel(); }

    template <class Value>
    void set(const char* name, const char* property, const Value& value) const {
        writer::Properties().set(property, value).applyTo(modelOf(name));
    }

    /// For a label that shows a document's text.
    void showText(const char* name, const OUString& text) const;

    css::uno::Sequence<Reference<css::awt::XControl>> all() const {
        return container_->getControls();
    }

    /// Dialog files are in English.
    void translateLabels() const;

    Phrases say;

private:
    Reference<css::awt::XControlContainer> container_;
};

} // namespace cuneiform::review
