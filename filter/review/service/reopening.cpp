#include "review/service/reopening.hpp"

#include "review/dialogs/phrases.hpp"
#include "review/service/origin.hpp"

#include <com/sun/star/frame/Desktop.hpp>
#include <com/sun/star/io/IOException.hpp>
#include <com/sun/star/task/InteractionHandler.hpp>

namespace cuneiform::review {

using namespace writer;

Reference<css::lang::XComponent> openPages(const Reference<uno::XComponentContext>& context,
                                           const std::vector<OUString>& urls,
                                           const OUString& options, Properties data,
                                           const OUString& frameName, bool hidden) {
    data.set("BookPages", sequenceOf(urls));
    Properties descriptor;
    descriptor.set("FilterName", OUString("CuneiForm ED"))
        .set("FilterOptions", options)
        .set("AsTemplate", true)
        .set("FilterData", data.sequence());
    if (hidden) {
        descriptor.set("Hidden", true);
    } else {
        descriptor.set("InteractionHandler",
                       css::task::InteractionHandler::createWithParent(context, {}));
    }
    return css::frame::Desktop::create(context)->loadComponentFromURL(urls.front(), frameName, 0,
                                                                      descriptor.sequence());
}

Reference<css::lang::XComponent> reopenSources(const Target& target, const OUString& options,
                                               bool hidden) {
    const Phrases say(target.context());
    std::vector<OUString> urls;
    const std::vector<record::PageRecord> pages = loadRecords(target);
    for (std::size_t i = 0; i < pages.size(); ++i) {
        const std::string url = sourceOf(target, i, pages[i].source);
        if (url.empty()) {
            throw css::io::IOException(say("%1 is not beside this document.", pages[i].source), {});
        }
        if (urls.empty() || urls.back() != toOffice(url)) {
            urls.push_back(toOffice(url));
        }
    }
    if (urls.empty()) {
        throw css::io::IOException(say("This document has no review data."), {});
    }
    // A folder that only the document names is not to be read.
    return openPages(target.context(), urls,
                     toOffice(pages.front().options + ",scans=" + namedScansOf(target) + ",") +
                         options,
                     Properties().set("Earlier", target.document()), "_blank", hidden);
}

} // namespace cuneiform::review
