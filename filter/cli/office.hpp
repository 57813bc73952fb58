#pragma once

#include "writer/uno.hpp"

#include <com/sun/star/frame/XDesktop2.hpp>
#include <com/sun/star/uno/XComponentContext.hpp>

#include <filesystem>
#include <memory>

namespace cuneiform::cli {

struct Launch {
    std::filesystem::path
        moreTypes;                  ///< a type library for our side; only the first office's counts
    bool windows = false;           ///< otherwise headless
    std::filesystem::path errorLog; ///< for its standard error; empty to share ours
};

/// A LibreOffice of our own, on a private profile. It ends with this object, and with the thread
/// that made it, however that ends.
class Office {
public:
    /// @throws std::runtime_error if the office does not start
    explicit Office(const std::filesystem::path& profile, const Launch& launch = {});
    ~Office();
    Office(const Office&) = delete;
    Office& operator=(const Office&) = delete;

    const css::uno::Reference<css::uno::XComponentContext>& context() const { return context_; }
    css::uno::Reference<css::frame::XDesktop2> desktop() const;

    /// Through the Extension Manager, which unlike unopkg serves root's profiles too.
    void install(const std::filesystem::path& extension) const;

    int processId() const;

    /// Ends the office at once, so that any call into it fails. Safe from any thread.
    void kill() const;

private:
    struct Process;

    std::unique_ptr<Process> process_;
    css::uno::Reference<css::uno::XComponentContext> context_;
};

rtl::OUString urlOf(const std::filesystem::path& path);

} // namespace cuneiform::cli
