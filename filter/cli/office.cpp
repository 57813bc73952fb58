#include "cli/office.hpp"

#include <utility> // Boost 1.74 uses std::exchange without it

#include <com/sun/star/bridge/UnoUrlResolver.hpp>
#include <com/sun/star/deployment/ExtensionManager.hpp>
#include <com/sun/star/frame/Desktop.hpp>
#include <com/sun/star/task/XInteractionApprove.hpp>
#include <com/sun/star/ucb/XCommandEnvironment.hpp>
#include <cppuhelper/bootstrap.hxx>
#include <cppuhelper/implbase2.hxx>
#include <rtl/bootstrap.hxx>
#include <rtl/uri.hxx>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <array>
#include <chrono>
#include <csignal>
#include <fstream>
#include <random>
#include <thread>

// Boost 1.86 moved this interface aside for a second one.
#if __has_include(<boost/process/v1/child.hpp>)
#include <boost/process/v1/args.hpp>
#include <boost/process/v1/child.hpp>
#include <boost/process/v1/env.hpp>
#include <boost/process/v1/extend.hpp>
#include <boost/process/v1/io.hpp>
namespace process = boost::process::v1;
#else
#include <boost/process.hpp>
#include <boost/process/extend.hpp>
namespace process = boost::process;
#endif

namespace cuneiform::cli {
namespace {

using namespace writer;
using namespace std::chrono_literals;

constexpr auto pollInterval = 20ms;
constexpr auto patience = 120s;

/// An office ends once on purpose, when it has set up a profile. It may also crash: those that are
/// the first to run from an installation race to make its folder for shared extensions.
constexpr int mostStarts = 4;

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

std::filesystem::path programFolder() {
    const char* other = std::getenv("CUNEIFORM_OFFICE");
    return std::filesystem::path(other != nullptr ? other : OFFICE_HOME) / "program";
}

const Reference<uno::XComponentContext>& localContext(const std::filesystem::path& moreTypes) {
    static const auto* context = [&] {
        rtl::Bootstrap::set("URE_MORE_TYPES",
                            urlOf(OFFICE_HOME "/program/types/offapi.rdb") +
                                (moreTypes.empty() ? OUString() : " " + urlOf(moreTypes)));
        // Never released: the bridge's threads may outlive main.
        return new Reference<uno::XComponentContext>(
            cppu::defaultBootstrap_InitialComponentContext());
    }();
    return *context;
}

std::array<sal_Bool, 128> pathCharacters() {
    std::array<sal_Bool, 128> kept{};
    for (int byte = 0; byte < 128; ++byte) {
        kept[byte] =
            std::isalnum(byte) != 0 || byte == '/' || byte == '.' || byte == '-' || byte == '_';
    }
    return kept;
}

/// No lock files in the user's folders. No thumbnails or spelling checks, which keep Writer busy
/// between our calls. And no self-test of graphics, which takes seconds at every start until a
/// version is recorded.
void seedProfile(const std::filesystem::path& profile) {
    const std::filesystem::path path = profile / "user/registrymodifications.xcu";
    if (exists(path)) {
        return;
    }
    create_directories(path.parent_path());
    std::ofstream file(path);
    const auto set = [&](const char* node, const char* name, const char* value) {
        file << "<item oor:path='/org.openoffice." << node << "'><prop oor:name='" << name
             << "'><value>" << value << "</value></prop></item>";
    };
    file << "<oor:items xmlns:oor='http://openoffice.org/2001/registry'>";
    set("Office.Common/Misc", "UseLocking", "false");
    set("Office.Common/Misc", "ShowTipOfTheDay", "false");
    set("Office.Common/Save/Document", "GenerateThumbnail", "false");
    // An ODT that is given for export may link pictures from anywhere.
    set("Office.Common/Security/Scripting", "BlockUntrustedRefererLinks", "true");
    set("Office.Linguistic/SpellChecking", "IsSpellAuto", "false");
    set("Setup/Product", "ooSetupLastVersion", "999.0");
    file << "</oor:items>";
}

/// Starts the office itself, not its launcher, so that there is one process to watch. It cannot
/// open a name that its locale cannot spell.
process::child spawn(const std::vector<std::string>& arguments,
                     const std::filesystem::path& errorLog) {
    const auto prepare = [&, parent = getpid()](auto& /*executor*/) {
        setpgid(0, 0); // Ctrl-C is ours to handle
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        if (getppid() != parent) {
            _exit(1);
        }
        if (const int log = open(errorLog.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
            log >= 0) {
            dup2(log, STDERR_FILENO);
        }
    };
    return process::child((programFolder() / "soffice.bin").string(), process::args(arguments),
                          process::env["LC_ALL"] = "C.UTF-8", (process::std_in < process::null),
                          (process::std_out > process::null),
                          process::extend::on_exec_setup = prepare);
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

/// Null if the office ends, or our patience does, before it answers on the pipe.
Reference<uno::XComponentContext> answerOf(process::child& office, const std::string& pipe,
                                           const std::filesystem::path& moreTypes) {
    const auto resolver = css::bridge::UnoUrlResolver::create(localContext(moreTypes));
    Reference<uno::XComponentContext> context;
    waitUntil([&] {
        try {
            context.set(resolver->resolve(toOffice("uno:" + pipe + "StarOffice.ComponentContext")),
                        uno::UNO_QUERY);
            return true;
        } catch (const uno::Exception&) {
            return !office.running();
        }
    });
    return context;
}

std::string endOf(const process::child& office) {
    return (WIFSIGNALED(office.native_exit_code()) ? "it was ended by signal "
                                                   : "it ended with status ") +
           std::to_string(office.exit_code());
}

} // namespace

struct Office::Process {
    process::child child; ///< killed on destruction if it still runs
};

OUString urlOf(const std::filesystem::path& path) {
    // Byte for byte, since names in old archives are in any encoding.
    const std::string bytes = std::filesystem::absolute(path).string();
    return "file://" + rtl::Uri::encode(OUString(bytes.data(), static_cast<sal_Int32>(bytes.size()),
                                                 RTL_TEXTENCODING_ISO_8859_1),
                                        pathCharacters().data(), rtl_UriEncodeIgnoreEscapes,
                                        RTL_TEXTENCODING_ISO_8859_1);
}

Office::Office(const std::filesystem::path& profile, const Launch& launch) {
    const std::string pipe =
        "pipe,name=cuneiform-ed-" + std::to_string(std::random_device()()) + ";urp;";
    const std::vector<std::string> arguments{"-env:UserInstallation=" + fromOffice(urlOf(profile)),
                                             launch.windows ? "--nodefault" : "--headless",
                                             "--nologo", "--norestore", "--accept=" + pipe};
    seedProfile(profile);
    for (int starts = 1;; ++starts) {
        process_ = std::make_unique<Process>(Process{spawn(arguments, launch.errorLog)});
        context_ = answerOf(process_->child, pipe, launch.moreTypes);
        if (context_.is()) {
            return;
        }
        const bool hangs = process_->child.running();
        if (hangs || starts == mostStarts) {
            throw std::runtime_error("LibreOffice did not start on the profile " +
                                     profile.string() + ": " +
                                     (hangs ? "it does not answer" : endOf(process_->child)));
        }
    }
}

int Office::processId() const {
    return process_->child.id();
}

void Office::kill() const {
    ::kill(processId(), SIGKILL);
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
