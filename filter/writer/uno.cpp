#include "writer/uno.hpp"

#include <com/sun/star/beans/XMultiPropertySet.hpp>
#include <com/sun/star/beans/XPropertySet.hpp>
#include <com/sun/star/container/XContentEnumerationAccess.hpp>
#include <com/sun/star/container/XEnumerationAccess.hpp>
#include <com/sun/star/table/ShadowFormat.hpp>
#include <com/sun/star/text/XTextTable.hpp>

#include <array>
#include <iostream>
#include <set>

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

namespace {

/// Writer keeps several properties in one attribute, which text has either whole or not at all.
OUString attributeOf(const OUString& property) {
    constexpr std::array<std::pair<const char*, const char*>, 9> parts{
        {{"ParaTopMargin", "Space"},
         {"ParaBottomMargin", "Space"},
         {"Margin", "Indent"},
         {"Indent", "Indent"},
         {"ConnectBorder", "Connect"},
         {"Border", "Border"},
         {"ParaShadow", "Border"},
         {"CharFont", "Font"},
         {"CharEscapement", "Escapement"}}};
    const auto* const found = std::ranges::find_if(
        parts, [&](const auto& part) { return property.indexOf(toOffice(part.first)) >= 0; });
    return found == parts.end() ? property : toOffice(found->second);
}

std::vector<Object> allOf(const Reference<css::container::XEnumeration>& items) {
    std::vector<Object> all;
    while (items->hasMoreElements()) {
        all.push_back(items->nextElement().get<Object>());
    }
    return all;
}

} // namespace

std::vector<Object> partsOf(const Object& whole) {
    return allOf(query<css::container::XEnumerationAccess>(whole)->createEnumeration());
}

std::vector<Object> cellsOf(const Object& part) {
    std::vector<Object> cells;
    if (const Reference<css::text::XTextTable> table(part, uno::UNO_QUERY); table.is()) {
        const uno::Sequence<OUString> names = table->getCellNames();
        for (const OUString& name : itemsOf(names)) {
            cells.emplace_back(table->getCellByName(name));
        }
    }
    return cells;
}

std::vector<Object> contentsAt(const Object& anchor) {
    return allOf(query<css::container::XContentEnumerationAccess>(anchor)->createContentEnumeration(
        "com.sun.star.text.TextContent"));
}

Properties& Properties::dropEqualTo(const Object& style) {
    const auto own = query<css::beans::XPropertySet>(style);
    const auto known = own->getPropertySetInfo();
    std::set<OUString> differing;
    for (const css::beans::PropertyValue& value : values_) {
        css::table::ShadowFormat shadow;
        const bool same = (value.Value >>= shadow)
                              ? shadow.Location == css::table::ShadowLocation_NONE
                              : !value.Name.endsWith("StyleName") &&
                                    known->hasPropertyByName(value.Name) &&
                                    own->getPropertyValue(value.Name) == value.Value;
        if (!same) {
            differing.insert(attributeOf(value.Name));
        }
    }
    std::erase_if(values_, [&](const css::beans::PropertyValue& value) {
        return !differing.contains(attributeOf(value.Name));
    });
    return *this;
}

std::pair<std::size_t, std::size_t> addressOf(const OUString& cellName) {
    // Writer counts columns from A to Z, then a to z, then AA.
    constexpr std::size_t alphabet = 26;
    std::size_t column = 0;
    sal_Int32 at = 0;
    for (; at < cellName.getLength() && cellName[at] >= u'A'; ++at) {
        const std::size_t letter = cellName[at];
        column =
            column * 2 * alphabet + (letter >= u'a' ? letter - u'a' + alphabet : letter - u'A') + 1;
    }
    return {std::max(cellName.copy(at).toInt32(), 1) - 1, std::max<std::size_t>(column, 1) - 1};
}

} // namespace cuneiform::writer
