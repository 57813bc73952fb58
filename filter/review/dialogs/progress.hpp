#pragma once

#include "review/dialogs/hold.hpp"
#include "review/dialogs/relay.hpp"

#include <com/sun/star/awt/XDialog.hpp>
#include <com/sun/star/task/XStatusIndicator.hpp>
#include <rtl/ref.hxx>

#include <atomic>
#include <chrono>
#include <optional>

namespace cuneiform::review {

struct Cancelled {};

/// Moves Writer's progress bar. Writer has no way to cancel a task, so a long one that the user
/// can see also gets a small window with that button.
class Progress {
public:
    Progress(const Reference<css::uno::XComponentContext>& context, const Object& document,
             const Reference<css::task::XStatusIndicator>& bar, bool seen,
             std::atomic<bool>& cancelled, const char* title = "Importing");
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    /// Cheap enough to call for every paragraph.
    /// @param done from 0 to 1
    /// @throws Cancelled
    void reach(double done);

    double reached() const { return reached_; }

private:
    using Clock = std::chrono::steady_clock;

    void startBar();
    void openWindow();

    Reference<css::uno::XComponentContext> context_;
    Object document_;
    Reference<css::task::XStatusIndicator> bar_;
    const char* title_;
    bool seen_;
    bool started_ = false;
    double reached_ = 0;
    std::atomic<bool>& cancelled_;
    Clock::time_point start_ = Clock::now();
    Clock::time_point latest_ = start_;
    Reference<css::awt::XDialog> window_;
    rtl::Reference<Relay> relay_;
    std::optional<Hold> hold_; ///< while the window lets clicks through
};

/// Runs a task with progress in a document's window, where it can be cancelled. The task is to call
/// what it is given several times a second.
/// @return false if it was cancelled
bool recogniseInView(const Reference<css::frame::XFrame>& frame,
                     const Reference<css::uno::XComponentContext>& context,
                     const std::function<void(const std::function<void(double)>&)>& task);

} // namespace cuneiform::review
