#include "component/ed_filter.hpp"

#include "component/descriptor.hpp"
#include "component/importing.hpp"
#include "ed/limits.hpp"
#include "ed/sheet_header.hpp"
#include "review/settings.hpp"

#include <com/sun/star/document/XExtendedFilterDetection.hpp>
#include <com/sun/star/document/XFilter.hpp>
#include <com/sun/star/document/XImporter.hpp>
#include <com/sun/star/io/WrongFormatException.hpp>
#include <com/sun/star/lang/WrappedTargetRuntimeException.hpp>
#include <com/sun/star/lang/XServiceInfo.hpp>
#include <cppuhelper/implbase4.hxx>
#include <cppuhelper/supportsservice.hxx>

#include <iostream>

namespace cuneiform::component {
namespace {

using namespace writer;
using PropertyValues = uno::Sequence<css::beans::PropertyValue>;

/// Headless conversion shows the user nothing else.
void report(const Descriptor& descriptor, const char* kind, const std::string& message) {
    std::cerr << "cuneiform-ed: " + descriptor.fileName() + ": " + kind + ": " + message + "\n";
}

class EdFilter : public cppu::WeakImplHelper4<css::document::XFilter, css::document::XImporter,
                                              css::document::XExtendedFilterDetection,
                                              css::lang::XServiceInfo> {
public:
    explicit EdFilter(const Reference<uno::XComponentContext>& context) : context_(context) {}

    OUString SAL_CALL detect(PropertyValues& values) override {
        // Asked early about everyone's files; an exception would end detection for all filters.
        try {
            const bool ours = ed::startsSheet(Descriptor(values).read(ed::signatureBytes));
            return ours ? OUString("writer_CuneiForm_ED") : OUString();
        } catch (...) {
            return {};
        }
    }

    void SAL_CALL setTargetDocument(const Reference<css::lang::XComponent>& document) override {
        document_.set(document, uno::UNO_QUERY);
    }

    sal_Bool SAL_CALL filter(const PropertyValues& values) override {
        const Descriptor descriptor(values);
        std::string cause;
        try {
            load(descriptor);
            return sal_True;
        } catch (const std::exception& error) {
            cause = error.what();
        } catch (const uno::Exception& error) {
            cause = "a call into Writer: " + fromOffice(error.Message);
        } catch (...) {
            cause = "an unknown fault";
        }
        report(descriptor, "error", cause);
        // The one form that fails the load and shows its message. Most others abort the office.
        const css::io::WrongFormatException shown(toOffice(cause + " "), {});
        throw css::lang::WrappedTargetRuntimeException(toOffice(cause), {}, uno::Any(shown));
    }

    void SAL_CALL cancel() override {} // the office never calls it on an import

    OUString SAL_CALL getImplementationName() override { return "org.cuneiformed.EdFilter"; }

    sal_Bool SAL_CALL supportsService(const OUString& name) override {
        return static_cast<sal_Bool>(cppu::supportsService(this, name));
    }

    uno::Sequence<OUString> SAL_CALL getSupportedServiceNames() override {
        return sequenceOf<OUString>(
            {"com.sun.star.document.ImportFilter", "com.sun.star.document.ExtendedTypeDetection"});
    }

private:
    void load(const Descriptor& descriptor) const {
        if (!document_.is()) {
            throw std::invalid_argument("the target is not a Writer document");
        }
        const std::string given = fromOffice(descriptor.get<OUString>("FilterOptions"));
        const pipeline::Options options =
            pipeline::parseOptions(review::defaultOptions(context_) + given);
        const std::string url = fromOffice(descriptor.get<OUString>("URL"));
        model::Document document =
            ed::read(descriptor.read(ed::limits::fileBytes + 1), options.reading);
        for (model::Page& page : document.pages) {
            page.source = files::fileNameOf(url);
        }
        const std::vector folders(document.pages.size(), files::Folder::of(url));
        // A scan that nobody asked for this time must not get into a print from a window.
        const bool asked =
            pipeline::parseOptions(given).scanBehind || descriptor.get<bool>("Hidden");
        const Backdrop wanted = asked ? Backdrop::printed : Backdrop::onScreen;
        const auto insertAt =
            descriptor.get<Reference<css::text::XTextRange>>("TextInsertModeRange");
        Target target(context_, document_, insertAt.is());
        for (const std::string& warning :
             importPages(pipeline::prepare(std::move(document), options), folders, target, insertAt,
                         options.doubts == pipeline::Doubts::show,
                         options.scanBehind ? wanted : Backdrop::none)) {
            report(descriptor, "warning", warning);
        }
    }

    Reference<uno::XComponentContext> context_;
    Reference<css::text::XTextDocument> document_;
};

} // namespace

Object createEdFilter(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new EdFilter(context));
}

} // namespace cuneiform::component
