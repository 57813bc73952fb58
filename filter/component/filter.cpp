#include "component/filter.hpp"

#include "component/descriptor.hpp"
#include "component/importing.hpp"
#include "component/output_format.hpp"

#include "component/password.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/read_ahead.hpp"
#include "review/dialogs/phrases.hpp"
#include "review/service/scans.hpp"
#include "review/service/settings.hpp"

#include <com/sun/star/document/XExtendedFilterDetection.hpp>
#include <com/sun/star/document/XFilter.hpp>
#include <com/sun/star/document/XImporter.hpp>
#include <com/sun/star/io/WrongFormatException.hpp>
#include <com/sun/star/lang/WrappedTargetRuntimeException.hpp>
#include <com/sun/star/lang/XServiceInfo.hpp>
#include <com/sun/star/text/XTextAppend.hpp>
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

/// How edconvert learns what became of each file, which the office has no channel for.
void tell(const Descriptor& descriptor, std::vector<pipeline::Outcome> outcomes,
          const std::vector<std::string>& allWarnings) {
    const auto observer = Descriptor(descriptor.get<PropertyValues>("FilterData"))
                              .get<Reference<css::awt::XCallback>>("Observer");
    if (observer.is()) {
        pipeline::shareOut(allWarnings, outcomes);
        observer->notify(uno::Any(toOffice(pipeline::encode(outcomes))));
    }
}

class Filter : public cppu::WeakImplHelper4<css::document::XFilter, css::document::XImporter,
                                            css::document::XExtendedFilterDetection,
                                            css::lang::XServiceInfo> {
public:
    explicit Filter(const Reference<uno::XComponentContext>& context) : context_(context) {}

    OUString SAL_CALL detect(PropertyValues& values) override {
        // Asked early about everyone's files; an exception would end detection for all filters.
        try {
            const files::Format* format =
                pipeline::formatOf([&](std::size_t most) { return Descriptor(values).read(most); });
            // The Open dialog names the filter that the user chose, and still asks.
            const bool chosen =
                format != nullptr &&
                fromOffice(Descriptor(values).get<OUString>("FilterName")) == format->filter;
            return format != nullptr && (format->isDetected() || chosen)
                       ? toOffice(std::string(format->type))
                       : OUString();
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
        std::vector<pipeline::Outcome> outcomes;
        try {
            load(descriptor);
            return sal_True;
        } catch (const review::Cancelled&) {
            // Writer would call a failed load an input/output error, so the user gets what there
            // is.
            const bool seen = !descriptor.get<bool>("Hidden");
            if (seen &&
                !descriptor.get<Reference<css::text::XTextRange>>("TextInsertModeRange").is()) {
                writer::guarded([&] { noteCancellation(); });
            }
            return seen;
        } catch (const pipeline::NothingRead& error) {
            cause = error.what();
            outcomes = error.outcomes;
        } catch (const std::exception& error) {
            cause = error.what();
        } catch (const uno::Exception& error) {
            cause = "a call into Writer: " + fromOffice(error.Message);
        } catch (...) {
            cause = "an unknown fault";
        }
        report(descriptor, "error", cause);
        if (outcomes.empty()) {
            outcomes.push_back({.error = cause});
        }
        writer::guarded([&] { tell(descriptor, outcomes, {}); });
        // The one form that fails the load and shows its message. Most others abort the office.
        const css::io::WrongFormatException shown(toOffice(cause + " "), {});
        throw css::lang::WrappedTargetRuntimeException(toOffice(cause), {}, uno::Any(shown));
    }

    void SAL_CALL cancel() override { cancelled_ = true; }

    OUString SAL_CALL getImplementationName() override { return "org.cuneiformed.Filter"; }

    sal_Bool SAL_CALL supportsService(const OUString& name) override {
        return static_cast<sal_Bool>(cppu::supportsService(this, name));
    }

    uno::Sequence<OUString> SAL_CALL getSupportedServiceNames() override {
        return sequenceOf<OUString>(
            {"com.sun.star.document.ImportFilter", "com.sun.star.document.ExtendedTypeDetection"});
    }

private:
    void noteCancellation() const {
        const OUString notice = review::Phrases(context_)(
            "The import was cancelled, and the rest of the text is missing.");
        const auto text = query<css::text::XTextAppend>(document_->getText());
        text->finishParagraph({});
        text->appendTextPortion(notice,
                                Properties().set("CharColor", sal_Int32{0xA00000}).sequence());
    }

    void load(const Descriptor& descriptor) {
        if (!document_.is()) {
            throw std::invalid_argument("the target is not a Writer document");
        }
        const std::string given = fromOffice(descriptor.get<OUString>("FilterOptions"));
        pipeline::Options options =
            pipeline::parseOptions(review::defaultOptions(context_) + given);
        options.filter = fromOffice(descriptor.get<OUString>("FilterName"));
        const bool seen = !descriptor.get<bool>("Hidden");
        review::Progress progress(
            context_, document_,
            descriptor.get<Reference<css::task::XStatusIndicator>>("StatusIndicator"), seen,
            cancelled_);
        const Descriptor data(descriptor.get<PropertyValues>("FilterData"));

        options.forReview = !data.get<bool>("Final");
        const auto pages = data.get<uno::Sequence<OUString>>("BookPages");
        const auto coming = data.get<uno::Sequence<OUString>>("ReadAhead");
        std::vector<std::string> urls(coming.getLength());
        std::ranges::transform(itemsOf(coming), urls.begin(), fromOffice);
        pipeline::readAhead(urls, options);
        const auto observer = data.get<Reference<css::awt::XCallback>>("Observer");
        // So that it can allow the time that they take.
        const auto announcePages = [&](std::size_t count) {
            if (observer.is()) {
                observer->notify(uno::Any(static_cast<sal_Int32>(count)));
            }
        };
        double filesRead = 0;
        std::size_t recognised = 0;
        const auto onRecognising = [&](std::size_t done, std::size_t all) {
            constexpr double enginesShare = 0.8;
            constexpr std::size_t pagesOfLayout = 20; // that take as long as an engine may for one
            if (std::exchange(recognised, done) != done) {
                announcePages(pagesOfLayout);
            }
            progress.reach(enginesShare *
                           (filesRead + static_cast<double>(done) / static_cast<double>(all)) /
                           std::max(pages.getLength(), 1));
        };
        pipeline::Binder binder(options, {review::decoderOf(context_), onRecognising,
                                          std::bind_front(passwordFor, std::cref(descriptor))});
        for (const OUString& url : itemsOf(pages)) {
            binder.add(fromOffice(url), [&] { return pipeline::bytesAt(fromOffice(url)); });
            progress.reach(
                std::max(readingShare * ++filesRead / pages.getLength(), progress.reached()));
        }
        if (!pages.hasElements()) {
            binder.add(fromOffice(descriptor.get<OUString>("URL")),
                       [&] { return descriptor.readWhole(); });
        }
        announcePages(binder.pageCount());

        // A scan that nobody asked for this time must not get into a print from a window.
        const Backdrop wanted = seen && !pipeline::parseOptions(given).scanBehind
                                    ? Backdrop::onScreen
                                    : Backdrop::printed;
        const std::string regions = fromOffice(data.get<OUString>("RegionsFolder"));
        const auto insertAt =
            descriptor.get<Reference<css::text::XTextRange>>("TextInsertModeRange");
        const std::vector<std::string> warnings =
            importPages(binder,
                        {{context_, document_, insertAt.is()},
                         insertAt,
                         options.doubts == pipeline::Doubts::show,
                         options.scanBehind ? wanted : Backdrop::none,
                         seen,
                         outputFormatOf(fromOffice(data.get<OUString>("OutputFormat"))),
                         data.get<Reference<css::text::XTextDocument>>("Earlier"),
                         regions.empty() ? std::nullopt : std::optional(files::Folder(regions))},
                        progress);
        for (const std::string& warning : warnings) {
            report(descriptor, "warning", warning);
        }
        tell(descriptor, binder.outcomes(), warnings);
    }

    std::atomic<bool> cancelled_ = false;
    Reference<uno::XComponentContext> context_;
    Reference<css::text::XTextDocument> document_;
};

} // namespace

Object createFilter(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new Filter(context));
}

} // namespace cuneiform::component
