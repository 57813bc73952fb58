#include "cli/office.hpp"

#include <utility> // Boost 1.74 uses std::exchange without it

#include <boost/process/args.hpp>
#include <boost/process/child.hpp>
#include <boost/process/io.hpp>
#include <com/sun/star/bridge/UnoUrlResolver.hpp>
#include <com/sun/star/connection/NoConnectException.hpp>
#include <com/sun/star/deployment/ExtensionManager.hpp>
#include <com/sun/star/frame/Desktop.hpp>
#include <com/sun/star/task/XInteractionApprove.hpp>
#include <com/sun/star/ucb/XCommandEnvironment.hpp>
#include <cppuhelper/bootstrap.hxx>
#include <cppuhelper/implbase2.hxx>
#include <osl/file.hxx>
#include <rtl/bootstrap.hxx>

#include <chrono>
#include <random>
#include <thread>

namespace cuneiform::cli {
namespace {

using namespace writer;
using namespace std::chrono_literals;

constexpr auto pollInterval = 50ms;
constexpr auto patience = 120s;

/// Says yes where the Extension Manager asks whether to install or replace.
class Consent
    : public cppu::WeakImplHelper2<css::ucb::XCommandEnvironment, css::task::XInteractionHandler> {
public:
    Reference<css::task::XInteractionHandler> SAL_CALL getInteractionHandler() override {
        return this;
    }
    Reference<css::ucb::XProgressHandler> SAL_CALL getProgressHandler() override { return {}; }

    void SAL_CALL handle(const Reference<css::task::XInteractionRequest>& request) override {
        const auto choices = request->getContinuations();
        for (sal_Int32 i = 0; i < choices.getLength(); ++i) {
            if (Reference<css::task::XInteractionApprove>(choices[i], uno::UNO_QUERY).is()) {
                choices[i]->select();
            }
        }
    }
};

const Reference<uno::XComponentContext>& localContext() {
    static const auto* context = [] {
        rtl::Bootstrap::set("URE_MORE_TYPES", urlOf(OFFICE_HOME "/program/types/offapi.rdb"));
        // Never released: the bridge's threads may outlive main.
        return new Reference<uno::XComponentContext>(
            cppu::defaultBootstrap_InitialComponentContext());
    }();
    return *context;
}

template <class Condition>
bool waitUntil(Condition condition) {
    const auto deadline = std::chrono::steady_clock::now() + patience;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) {
            return false;
        }
        std::this_thread::sleep_for(pollInterval);
    }
    return true;
}

} // namespace

struct Office::Process {
    boost::process::child child; ///< killed on destruction if it still runs
};

OUString urlOf(const std::filesystem::path& path) {
    OUString url;
    osl::FileBase::getFileURLFromSystemPath(toOffice(std::filesystem::absolute(path).string()),
                                            url);
    return url;
}

Office::Office(const std::filesystem::path& profile) {
    namespace process = boost::process;
    const std::string pipe =
        "pipe,name=cuneiform-ed-" + std::to_string(std::random_device()()) + ";urp;";
    const std::vector<std::string> arguments{"-env:UserInstallation=" + fromOffice(urlOf(profile)),
                                             "--headless", "--norestore", "--accept=" + pipe};
    process_ = std::make_unique<Process>(
        Process{process::child(OFFICE_HOME "/program/soffice", process::args(arguments),
                               process::std_in<process::null, process::std_out> process::null)});
    const auto resolver = css::bridge::UnoUrlResolver::create(localContext());
    waitUntil([&] {
        try {
            context_.set(resolver->resolve(toOffice("uno:" + pipe + "StarOffice.ComponentContext")),
                         uno::UNO_QUERY);
        } catch (const css::connection::NoConnectException&) {
            return !process_->child.running();
        }
        return true;
    });
    if (!context_.is()) {
        throw std::runtime_error("LibreOffice did not start on the profile " + profile.string());
    }
}

Office::~Office() {
    try {
        desktop()->terminate();
    } catch (const uno::Exception&) {
        // The office may drop the connection before it answers.
    }
    std::error_code ignored;
    waitUntil([&] { return !process_->child.running(ignored); });
}

Reference<css::frame::XDesktop2> Office::desktop() const {
    return css::frame::Desktop::create(context_);
}

void Office::install(const std::filesystem::path& extension) const {
    css::deployment::ExtensionManager::get(context_)->addExtension(urlOf(extension), {}, "user", {},
                                                                   new Consent);
}

} // namespace cuneiform::cli
