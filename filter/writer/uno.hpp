#pragma once

#include "model/units.hpp"

#include <com/sun/star/beans/PropertyValue.hpp>
#include <com/sun/star/uno/Reference.hxx>
#include <com/sun/star/uno/Sequence.hxx>
#include <rtl/ustring.hxx>

#include <functional>
#include <span>
#include <string_view>
#include <vector>

/// Small conveniences over the SDK's C++ binding.
namespace cuneiform::writer {

namespace uno = com::sun::star::uno;
using rtl::OUString;
using uno::Reference;
using Object = Reference<uno::XInterface>;

/// @throws uno::RuntimeException if the object lacks the interface
template <class Interface, class Source>
Reference<Interface> query(const Source& source) {
    return Reference<Interface>(source, uno::UNO_QUERY_THROW);
}

template <class T>
uno::Sequence<T> sequenceOf(const std::vector<T>& items) {
    return {items.data(), static_cast<sal_Int32>(items.size())};
}

template <class T>
std::span<const T> itemsOf(const uno::Sequence<T>& items) {
    return {items.getConstArray(), static_cast<std::size_t>(items.getLength())};
}

OUString toOffice(std::string_view utf8);
OUString toOffice(std::u16string_view text);
std::string fromOffice(const OUString& text);
std::u16string_view viewOf(const OUString& text);

/// The API's unit. Writer turns it back into the same twips.
inline sal_Int32 hundredthsOfMm(model::Twips length) {
    return static_cast<sal_Int32>(std::lround(length.real() * 2540 / model::twipsPerInch));
}

inline model::Twips twipsOf(sal_Int32 hundredths) {
    return model::Twips::nearest(1.0 * hundredths * model::twipsPerInch / 2540);
}

/// Property values, gathered in order to be applied at once.
class Properties {
public:
    template <class Value>
    Properties& set(const char* name, const Value& value) {
        values_.emplace_back(OUString::createFromAscii(name), 0, uno::Any(value),
                             com::sun::star::beans::PropertyState_DIRECT_VALUE);
        return *this;
    }
    Properties& set(const char* name, model::Twips length) {
        return set(name, hundredthsOfMm(length));
    }
    Properties& add(const Properties& more);

    /// Drops those that a style has already.
    Properties& dropEqualTo(const Object& style);
    bool has(const char* name) const;
    bool empty() const { return values_.empty(); }
    uno::Sequence<com::sun::star::beans::PropertyValue> sequence() const {
        return sequenceOf(values_);
    }

    /// One at a time, which every object supports.
    void applyTo(const Object& object) const;
    /// In one call, for cursors and styles.
    void applyAtOnceTo(const Object& object) const;

private:
    std::vector<com::sun::star::beans::PropertyValue> values_;
};

/// Empty if there is none of that name.
uno::Any valueIn(const uno::Sequence<com::sun::star::beans::PropertyValue>& values,
                 const char* name);

uno::Any propertyOf(const Object& object, const char* name);

/// The paragraphs and tables of a text, or the portions of a paragraph.
std::vector<Object> partsOf(const Object& whole);

/// Of a table; none of anything else.
std::vector<Object> cellsOf(const Object& part);

/// The row and the column of a cell, from 0.
std::pair<std::size_t, std::size_t> addressOf(const OUString& cellName);
/// The frames, pictures and shapes that are anchored to a paragraph or a portion.
std::vector<Object> contentsAt(const Object& anchor);

/// Runs `action`, for callers that the office lets no exception out of. A fault goes to standard
/// error.
void guarded(const std::function<void()>& action) noexcept;

} // namespace cuneiform::writer
