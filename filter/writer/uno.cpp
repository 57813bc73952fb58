#include "writer/uno.hpp"

#include <com/sun/star/beans/XMultiPropertySet.hpp>
#include <com/sun/star/beans/XPropertySet.hpp>

#include <iostream>

namespace cuneiform::writer {

OUString toOffice(std::string_view utf8) {
    return {utf8.data(), static_cast<sal_Int32>(utf8.size()), RTL_TEXTENCODING_UTF8};
}

OUString toOffice(std::u16string_view text) {
    return {reinterpret_cast<const sal_Unicode*>(text.data()), static_cast<sal_Int32>(text.size())};
}

std::string fromOffice(const OUString& text) {
    const rtl::OString utf8 = rtl::OUStringToOString(text, RTL_TEXTENCODING_UTF8);
    return {utf8.getStr(), static_cast<std::size_t>(utf8.getLength())};
}

std::u16string_view viewOf(const OUString& text) {
    return {reinterpret_cast<const char16_t*>(text.getStr()),
            static_cast<std::size_t>(text.getLength())};
}

Properties& Properties::add(const Properties& more) {
    values_.insert(values_.end(), more.values_.begin(), more.values_.end());
    return *this;
}

bool Properties::has(const char* name) const {
    return std::ranges::any_of(values_,
                               [&](const auto& value) { return value.Name.equalsAscii(name); });
}

void Properties::applyTo(const Object& object) const {
    const auto target = query<css::beans::XPropertySet>(object);
    for (const css::beans::PropertyValue& value : values_) {
        target->setPropertyValue(value.Name, value.Value);
    }
}

void Properties::applyAtOnceTo(const Object& object) const {
    std::vector<OUString> names;
    std::vector<uno::Any> values;
    for (const css::beans::PropertyValue& value : values_) {
        names.push_back(value.Name);
        values.push_back(value.Value);
    }
    query<css::beans::XMultiPropertySet>(object)->setPropertyValues(sequenceOf(names),
                                                                    sequenceOf(values));
}

uno::Any valueIn(const uno::Sequence<css::beans::PropertyValue>& values, const char* name) {
    for (const css::beans::PropertyValue& value : itemsOf(values)) {
        if (value.Name.equalsAscii(name)) {
            return value.Value;
        }
    }
    return {};
}

uno::Any propertyOf(const Object& object, const char* name) {
    return query<css::beans::XPropertySet>(object)->getPropertyValue(
        OUString::createFromAscii(name));
}

void guarded(const std::function<void()>& action) noexcept {
    try {
        action();
    } catch (const uno::Exception& error) {
        std::cerr << "cuneiform-ed: " << fromOffice(error.Message) << '\n';
    } catch (const std::exception& error) {
        std::cerr << "cuneiform-ed: " << error.what() << '\n';
    }
}

} // namespace cuneiform::writer
