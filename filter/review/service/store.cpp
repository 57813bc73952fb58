#include "review/service/store.hpp"

#include "record/encoding.hpp"
#include "writer/undo.hpp"

#include <boost/algorithm/string/join.hpp>
#include <com/sun/star/beans/PropertyAttribute.hpp>
#include <com/sun/star/beans/XPropertySet.hpp>
#include <com/sun/star/document/XDocumentPropertiesSupplier.hpp>
#include <com/sun/star/xml/AttributeData.hpp>
#include <cppuhelper/implbase1.hxx>

namespace cuneiform::review {
namespace {

using namespace writer;

const char* const styleName = "OCR Review Data";
const char* const warningsProperty = "OCR Warnings";
const char* const attributes = "ParaUserDefinedAttributes";

/// With the prefix, which Writer keeps as it finds it.
OUString nameOfPage(std::size_t number) {
    return toOffice("ocr:page" + std::to_string(number));
}

std::optional<record::PageRecord> recordIn(const Reference<css::container::XNameAccess>& pages,
                                           std::size_t number) {
    return record::decode(
        fromOffice(pages->getByName(nameOfPage(number)).get<css::xml::AttributeData>().Value));
}

uno::Any attributeOf(const OUString& encoded) {
    return uno::Any(css::xml::AttributeData("urn:cuneiform-ed:review", "CDATA", encoded));
}

Object dataStyle(const Target& target) {
    return target.styleFamily("ParagraphStyles")->getByName(toOffice(styleName)).get<Object>();
}

Reference<css::beans::XPropertyContainer> customProperties(const Target& target) {
    return query<css::document::XDocumentPropertiesSupplier>(target.document())
        ->getDocumentProperties()
        ->getUserDefinedProperties();
}

bool hasWarnings(const Reference<css::beans::XPropertyContainer>& properties) {
    return query<css::beans::XPropertySet>(properties)
        ->getPropertySetInfo()
        ->hasPropertyByName(toOffice(warningsProperty));
}

void putWarnings(const Reference<css::beans::XPropertyContainer>& properties,
                 const OUString& lines) {
    if (hasWarnings(properties)) {
        properties->removeProperty(toOffice(warningsProperty));
    }
    if (!lines.isEmpty()) {
        properties->addProperty(toOffice(warningsProperty),
                                css::beans::PropertyAttribute::REMOVABLE, uno::Any(lines));
    }
}

/// Writer's own undo leaves a document's properties alone.
class WarningsChange : public cppu::WeakImplHelper1<css::document::XUndoAction> {
public:
    WarningsChange(const Target& target, const OUString& after)
        : properties_(customProperties(target)), before_(warningsTextOf(target)), after_(after) {}

    OUString SAL_CALL getTitle() override { return {}; }
    void SAL_CALL undo() override { putWarnings(properties_, before_); }
    void SAL_CALL redo() override { putWarnings(properties_, after_); }

private:
    Reference<css::beans::XPropertyContainer> properties_;
    OUString before_;
    OUString after_;
};

} // namespace

bool hasRecords(const Target& target) {
    return target.styleFamily("ParagraphStyles")->hasByName(toOffice(styleName));
}

std::size_t countRecords(const Target& target) {
    return hasRecords(target)
               ? query<css::container::XNameAccess>(propertyOf(dataStyle(target), attributes))
                     ->getElementNames()
                     .getLength()
               : 0;
}

std::vector<record::PageRecord> loadRecords(const Target& target) {
    std::vector<record::PageRecord> records;
    if (!hasRecords(target)) {
        return records;
    }
    const auto pages =
        query<css::container::XNameAccess>(propertyOf(dataStyle(target), attributes));
    while (pages->hasByName(nameOfPage(records.size() + 1))) {
        records.push_back(recordIn(pages, records.size() + 1).value_or(record::PageRecord{}));
    }
    return records;
}

std::optional<record::PageRecord> loadRecord(const Target& target, int number) {
    if (!hasRecords(target)) {
        return std::nullopt;
    }
    const auto pages =
        query<css::container::XNameAccess>(propertyOf(dataStyle(target), attributes));
    return pages->hasByName(nameOfPage(number)) ? recordIn(pages, number) : std::nullopt;
}

std::vector<OUString> encodeRecords(const std::vector<record::PageRecord>& records) {
    std::vector<OUString> encoded(records.size());
    std::ranges::transform(records, encoded.begin(), [](const record::PageRecord& record) {
        return toOffice(record::encode(record));
    });
    return encoded;
}

std::size_t appendRecords(const Target& target, const std::vector<OUString>& encoded) {
    target.ensureStyle("ParagraphStyles", "style.ParagraphStyle", styleName,
                       Properties().set("Hidden", true));
    const Object style = dataStyle(target);
    const auto pages = query<css::container::XNameContainer>(propertyOf(style, attributes));
    std::size_t number = 0;
    for (const OUString& record : encoded) {
        while (pages->hasByName(nameOfPage(++number))) {
        }
        pages->insertByName(nameOfPage(number), attributeOf(record));
    }
    Properties().set(attributes, pages).applyTo(style);
    return number - encoded.size();
}

void replaceRecord(const Target& target, std::size_t number, const record::PageRecord& record) {
    replaceRecords(target, {{number, record}});
}

void replaceRecords(const Target& target,
                    const std::map<std::size_t, record::PageRecord>& byNumber) {
    const auto pages =
        query<css::container::XNameContainer>(propertyOf(dataStyle(target), attributes));
    for (const auto& [number, record] : byNumber) {
        pages->replaceByName(nameOfPage(number), attributeOf(toOffice(record::encode(record))));
    }
    Properties().set(attributes, pages).applyTo(dataStyle(target));
}

void removeRecords(const Target& target) {
    target.removeStyle("ParagraphStyles", styleName);
}

void storeWarnings(const Target& target, const std::vector<std::string>& warnings) {
    putWarnings(customProperties(target), toOffice(boost::join(warnings, "\n")));
}

void changeWarnings(const Target& target, const std::vector<std::string>& warnings) {
    if (const OUString lines = toOffice(boost::join(warnings, "\n"));
        lines != warningsTextOf(target)) {
        const Reference<css::document::XUndoAction> change = new WarningsChange(target, lines);
        change->redo();
        undoManagerOf(target)->addUndoAction(change);
    }
}

OUString warningsTextOf(const Target& target) {
    OUString lines;
    if (hasWarnings(customProperties(target))) {
        propertyOf(customProperties(target), warningsProperty) >>= lines;
    }
    return lines;
}

std::vector<OUString> loadWarnings(const Target& target) {
    const OUString lines = warningsTextOf(target);
    std::vector<OUString> warnings;
    for (sal_Int32 next = 0; next >= 0 && !lines.isEmpty();) {
        warnings.push_back(lines.getToken(0, '\n', next));
    }
    return warnings;
}

void removeWarnings(const Target& target) {
    putWarnings(customProperties(target), {});
}

} // namespace cuneiform::review
