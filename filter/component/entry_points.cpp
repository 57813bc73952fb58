// The constructors that registry/cuneiform-ed.components names.

#include "component/export_filter.hpp"
#include "component/filter.hpp"
#include "review/commands.hpp"
#include "review/dialogs/options_page.hpp"
#include "review/panel/own_view.hpp"
#include "review/panel/sidebar.hpp"
#include "review/service/session.hpp"

#include <com/sun/star/lang/IllegalArgumentException.hpp>

namespace {

using namespace cuneiform;
using css::uno::XComponentContext;
using css::uno::XInterface;
using Arguments = css::uno::Sequence<css::uno::Any>;

/// The caller owns one reference.
XInterface* handOver(const writer::Object& object) {
    object->acquire();
    return object.get();
}

} // namespace

extern "C" {

SAL_DLLPUBLIC_EXPORT XInterface* createCuneiformFilter(XComponentContext* context,
                                                       const Arguments& /*arguments*/) {
    return handOver(component::createFilter(context));
}

SAL_DLLPUBLIC_EXPORT XInterface* createCuneiformExportFilter(XComponentContext* context,
                                                             const Arguments& /*arguments*/) {
    return handOver(component::createExportFilter(context));
}

SAL_DLLPUBLIC_EXPORT XInterface* createCuneiformCommands(XComponentContext* context,
                                                         const Arguments& /*arguments*/) {
    return handOver(review::createCommands(context));
}

SAL_DLLPUBLIC_EXPORT XInterface* createCuneiformPanelFactory(XComponentContext* context,
                                                             const Arguments& /*arguments*/) {
    return handOver(review::createPanelFactory(context));
}

SAL_DLLPUBLIC_EXPORT XInterface* createCuneiformOptionsPage(XComponentContext* context,
                                                            const Arguments& /*arguments*/) {
    return handOver(review::createOptionsPage(context));
}

SAL_DLLPUBLIC_EXPORT XInterface* createCuneiformViewJob(XComponentContext* context,
                                                        const Arguments& /*arguments*/) {
    return handOver(review::createViewJob(context));
}

SAL_DLLPUBLIC_EXPORT XInterface* createCuneiformReview(XComponentContext* context,
                                                       const Arguments& arguments) {
    const writer::Reference<css::text::XTextDocument> document(
        arguments.hasElements() ? arguments[0] : css::uno::Any(), css::uno::UNO_QUERY);
    if (!document.is()) {
        throw css::lang::IllegalArgumentException("Review needs a Writer document", {}, 0);
    }
    return handOver(
        static_cast<cppu::OWeakObject*>(review::Session::of({context, document, true}).get()));
}
}
