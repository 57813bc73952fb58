#include "cli/edconvert/worker.hpp"

#include "cli/edconvert/inputs.hpp"
#include "model/text.hpp"
#include "pipeline/formats.hpp"

#include <com/sun/star/awt/XCallback.hpp>
#include <com/sun/star/container/XNameAccess.hpp>
#include <com/sun/star/frame/XLoadable.hpp>
#include <com/sun/star/frame/XStorable.hpp>
#include <com/sun/star/task/ErrorCodeIOException.hpp>
#include <com/sun/star/task/XStatusIndicator.hpp>
#include <com/sun/star/util/XCloseable.hpp>
#include <cppuhelper/implbase2.hxx>
#include <rtl/ref.hxx>

namespace cuneiform::cli {
namespace {

using namespace writer;
namespace fs = std::filesystem;
using pipeline::Outcome;

/// Hears from the filter how far it is, and what became of each file.
class Observer : public cppu::WeakImplHelper2<css::awt::XCallback, css::task::XStatusIndicator> {
public:
    explicit Observer(std::function<void(double)> onProgress)
        : onProgress_(std::move(onProgress)) {}

    void SAL_CALL notify(const uno::Any& text) override {
        if (outcomes.empty()) {
            outcomes = pipeline::decodeOutcomes(fromOffice(text.get<OUString>()));
        }
    }
    void SAL_CALL start(const OUString& /*text*/, sal_Int32 range) override {
        range_ = std::max(range, 1);
    }
    void SAL_CALL setValue(sal_Int32 value) override { onProgress_(1.0 * value / range_); }
    void SAL_CALL setText(const OUString& /*text*/) override {}
    void SAL_CALL end() override {}
    void SAL_CALL reset() override {}

    std::vector<Outcome> outcomes;

private:
    std::function<void(double)> onProgress_;
    sal_Int32 range_ = 1;
};

void publish(const fs::path& draft, const fs::path& output) {
    const fs::path partial = output.parent_path() / ("." + output.filename().string() + ".part");
    try {
        fs::create_directories(fs::absolute(output).parent_path());
        fs::remove(partial);
        fs::copy_file(draft, partial);
        fs::rename(partial, output);
    } catch (const fs::filesystem_error& error) {
        std::error_code ignored;
        fs::remove(partial, ignored);
        throw std::runtime_error("cannot write " + output.string() + ": " + error.code().message());
    }
}

/// The office cannot open a path that is not UTF-8, so such a file is reached through a link.
OUString reachableUrlOf(const fs::path& file, const fs::path& link) {
    const std::string path = fs::absolute(file);
    if (model::toUtf8(model::fromUtf8(path)) == path) {
        return urlOf(path);
    }
    fs::remove(link);
    fs::create_symlink(path, link);
    return urlOf(link);
}

/// Nothing if it does not load. A view takes as long to make as the rest, so it is left out if it
/// can be.
Object load(const Office& office, const OUString& url, Properties arguments, bool withView) {
    if (withView) {
        return office.desktop()->loadComponentFromURL(url, "_blank", 0, arguments.sequence());
    }
    Object document = office.context()->getServiceManager()->createInstanceWithContext(
        "com.sun.star.text.TextDocument", office.context());
    try {
        query<css::frame::XLoadable>(document)->load(arguments.set("URL", url).sequence());
    } catch (const css::task::ErrorCodeIOException&) {
        query<css::util::XCloseable>(document)->close(true);
        return {};
    }
    return document;
}

bool isAlive(const Office& office) {
    try {
        return office.desktop().is();
    } catch (const uno::Exception&) {
        return false;
    }
}

} // namespace

Workshop::Workshop() {
    std::string name = fs::temp_directory_path() / "edconvert-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) {
        throw std::system_error(errno, std::generic_category(), "cannot make " + name);
    }
    folder_ = name;
    setenv("TMPDIR", name.c_str(), 1); // for what a killed office leaves behind
}

Workshop::~Workshop() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

std::vector<Outcome> Worker::run(const Job& job) {
    const fs::path draft = folder_ / ("draft." + arguments_.format.suffix);
    std::string fault;
    // An office may have died of something else than this file, so the file gets a second one.
    for (int tries = 0; tries < 2; ++tries) {
        start();
        std::unique_lock lock(mutex_);
        deadline_ = Clock::now() + arguments_.timeout * (1 + job.files.size() / 20);
        lock.unlock();
        std::vector<Outcome> outcomes;
        try {
            outcomes = convert(job, draft);
        } catch (const uno::Exception& error) {
            fault = "LibreOffice failed: " + fromOffice(error.Message);
        } catch (const std::runtime_error& error) {
            fault = error.what();
        }
        const bool alive = !outcomes.empty() || isAlive(*office_);
        lock.lock();
        deadline_.reset();
        const bool killed = std::exchange(killed_, false);
        lock.unlock();
        if (killed || !alive) {
            rest();
        }
        if (!outcomes.empty()) {
            return outcomes;
        }
        if (!alive) {
            fault = killed ? "LibreOffice did not finish in time"
                           : "LibreOffice died while converting it";
        }
        if (alive || killed) {
            break;
        }
    }
    return {job.files.size(), Outcome{.error = fault}};
}

void Worker::rest() {
    office_.reset();
}

void Worker::watch(bool abandon) {
    const std::lock_guard lock(mutex_);
    if (deadline_ && !killed_ && (abandon || Clock::now() > *deadline_)) {
        killed_ = true;
        office_->kill();
    }
}

void Worker::start() {
    if (office_) {
        return;
    }
    const fs::path profile = folder_ / "profile";

    office_ = std::make_unique<Office>(profile, Launch{.errorLog = "/dev/null"});
    // A built edconvert brings its own extension. The package installs one for all users.
    const fs::path extension =
        fs::read_symlink("/proc/self/exe").replace_filename("cuneiform-ed.oxt");
    if (!std::exchange(installed_, true) && fs::exists(extension)) {
        office_->install(extension);
        rest();
        start();
    }
    const auto filters = office_->context()->getServiceManager()->createInstanceWithContext(
        "com.sun.star.document.FilterFactory", office_->context());
    if (!query<css::container::XNameAccess>(filters)->hasByName(toOffice(pipeline::edFilter))) {
        throw std::runtime_error("the extension is neither installed for all users nor at " +
                                 extension.string());
    }
}

std::vector<Outcome> Worker::convert(const Job& job, const fs::path& draft) {
    const rtl::Reference<Observer> observer = new Observer(job.onProgress);
    Properties data;
    data.set("Observer", Reference<css::awt::XCallback>(observer.get()));
    Properties loading;
    std::vector<OUString> urls;
    urls.reserve(job.files.size());
    for (const fs::path& file : job.files) {
        urls.push_back(
            reachableUrlOf(file, folder_ / ("page" + std::to_string(urls.size() + 1) + ".ed")));
    }
    if (job.files.size() > 1) {
        data.set("BookPages", sequenceOf(urls));
        loading.set("StatusIndicator", Reference<css::task::XStatusIndicator>(observer.get()));
    }
    const std::string filter = filterOf(job.files.front());
    loading.set("Hidden", true)
        .set("ReadOnly", true)
        .set("FilterName", toOffice(filter.empty() ? pipeline::edFilter : filter))
        .set("FilterOptions", toOffice(arguments_.options))
        .set("FilterData", data.sequence());
    const Object document = load(*office_, urls.front(), loading, arguments_.format.needsView);
    if (!document.is()) {
        if (observer->outcomes.empty() ||
            std::ranges::any_of(observer->outcomes, &Outcome::pages)) {
            throw std::runtime_error("LibreOffice could not load it");
        }
        observer->outcomes.resize(job.files.size(), observer->outcomes.front());
        return observer->outcomes;
    }
    Properties storing;
    storing.set("FilterName", toOffice(arguments_.format.filter));
    if (!arguments_.format.filterOptions.empty()) {
        storing.set("FilterOptions", toOffice(arguments_.format.filterOptions));
    }
    const auto close = [&] { query<css::util::XCloseable>(document)->close(true); };
    try {
        query<css::frame::XStorable>(document)->storeToURL(urlOf(draft), storing.sequence());
    } catch (const uno::Exception&) {
        close();
        throw;
    }
    close();
    if (observer->outcomes.size() != job.files.size()) {
        throw std::runtime_error("the installed extension is of another version");
    }
    publish(draft, job.output);
    return observer->outcomes;
}

} // namespace cuneiform::cli
