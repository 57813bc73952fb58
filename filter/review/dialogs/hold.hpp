#pragma once

#include "review/service/store.hpp"

#include <com/sun/star/frame/XFrame.hpp>
#include <rtl/ref.hxx>

namespace cuneiform::review {

/// While a dialog waits, the office serves other windows and scripts. They could close what the
/// dialog and its caller stand on, so for as long as this lives the office refuses to, and to quit.
/// What was told to close for good does so afterwards.
class Hold {
public:
    /// @param held documents and frames
    Hold(const Reference<css::uno::XComponentContext>& context, const std::vector<Object>& held);
    /// The frame and its document.
    Hold(const Reference<css::uno::XComponentContext>& context,
         const Reference<css::frame::XFrame>& frame);
    ~Hold();
    Hold(const Hold&) = delete;
    Hold& operator=(const Hold&) = delete;

private:
    class Objector;

    Reference<css::uno::XComponentContext> context_;
    std::vector<Object> held_;
    rtl::Reference<Objector> objector_;
};

/// Closes a document or a frame, at once or as soon as nothing holds it.
void closeForGood(const Object& closeable);

} // namespace cuneiform::review
