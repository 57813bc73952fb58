#include "writer/target.hpp"

#include <com/sun/star/container/XNamed.hpp>
#include <com/sun/star/style/XStyle.hpp>
#include <com/sun/star/style/XStyleFamiliesSupplier.hpp>
#include <com/sun/star/text/XTextFramesSupplier.hpp>
#include <com/sun/star/text/XTextGraphicObjectsSupplier.hpp>
#include <com/sun/star/text/XTextSectionsSupplier.hpp>

namespace cuneiform::writer {

Target::Target(const Reference<uno::XComponentContext>& context,
               const Reference<css::text::XTextDocument>& document, bool inserting)
    : context_(context), document_(document),
      factory_(query<css::lang::XMultiServiceFactory>(document_)), inserting_(inserting) {}

Object Target::create(const char* service) const {
    return factory_->createInstance(toOffice(std::string("com.sun.star.") + service));
}

Object Target::createNamed(const char* service, const std::string& kind) {
    OUString name;
    do {
        name = toOffice(nextName(kind));
    } while (inserting_ && nameTaken(name));
    Object object = create(service);
    query<css::container::XNamed>(object)->setName(name);
    return object;
}

bool Target::nameTaken(const OUString& name) const {
    using namespace css::text;
    return query<XTextFramesSupplier>(document_)->getTextFrames()->hasByName(name) ||
           query<XTextGraphicObjectsSupplier>(document_)->getGraphicObjects()->hasByName(name) ||
           query<XTextSectionsSupplier>(document_)->getTextSections()->hasByName(name);
}

Reference<css::container::XNameContainer> Target::styleFamily(const char* family) const {
    const auto families = query<css::style::XStyleFamiliesSupplier>(document_)->getStyleFamilies();
    return query<css::container::XNameContainer>(families->getByName(toOffice(family)));
}

OUString Target::ensureStyle(const char* family, const char* service, const std::string& name,
                             const Properties& properties) const {
    OUString officeName = toOffice(name);
    if (!ensured_.emplace(family, name).second) {
        return officeName;
    }
    const auto styles = styleFamily(family);
    if (!styles->hasByName(officeName)) {
        const auto style = query<css::style::XStyle>(create(service));
        styles->insertByName(officeName, uno::Any(style));
        properties.applyTo(style);
    }
    return officeName;
}

void Target::removeStyle(const char* family, const std::string& name) const {
    ensured_.erase({family, name});
    if (const auto styles = styleFamily(family); styles->hasByName(toOffice(name))) {
        styles->removeByName(toOffice(name));
    }
}

} // namespace cuneiform::writer
