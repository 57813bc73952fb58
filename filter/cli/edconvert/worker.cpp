#include "cli/edconvert/worker.hpp"

#include "pipeline/formats.hpp"

#include <com/sun/star/container/XNameAccess.hpp>

namespace cuneiform::cli {
namespace {

using namespace writer;
namespace fs = std::filesystem;
using pipeline::Outcome;

/// Until the filter has counted the pages, the size of the files must stand for them.
std::size_t timeoutsToRead(const Job& job) {
    constexpr std::uintmax_t bytesInATimeout = std::uintmax_t{20} << 20;
    std::uintmax_t bytes = 0;
    for (const fs::path& file : job.files) {
        std::error_code error;
        const std::uintmax_t size = file_size(file, error);
        bytes += error ? 0 : size;
    }
    return 1 + bytes / bytesInATimeout;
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
    // An office would give its memory back after each page, and fault it in again for the next.
    setenv("GLIBC_TUNABLES",
           "glibc.malloc.trim_threshold=33554432:glibc.malloc.mmap_threshold=4194304", 0);
}

Workshop::~Workshop() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

std::vector<Outcome> Worker::run(Job job) {
    constexpr int pagesInATimeout = 20;
    job.onPagesCounted = [this](int pages) { allow(pages / pagesInATimeout); };
    std::string fault;
    // An office may have died of something else than this file, so the file gets a second one.
    for (int tries = 0; tries < 2; ++tries) {
        start();
        DiskWatch disk(folder_);
        std::unique_lock lock(mutex_);

        timeLeft_ = allowed_ = arguments_.timeout * timeoutsToRead(job);
        lock.unlock();
        std::vector<Outcome> outcomes;
        try {
            outcomes = convert(job, arguments_, *office_, folder_, disk);
        } catch (const uno::Exception& error) {
            fault = "LibreOffice failed: " + fromOffice(error.Message);
        } catch (const std::runtime_error& error) {
            fault = error.what();
        }
        const bool alive = !outcomes.empty() || isAlive(*office_);
        lock.lock();
        timeLeft_.reset();
        const bool killed = std::exchange(killed_, false);
        lock.unlock();
        if (killed || !alive) {
            rest();
        }
        if (!outcomes.empty()) {
            if (tries > 0) {
                outcomes.front().warnings.push_back(fault + ", so a new one took it over");
            }
            return outcomes;
        }
        if (disk.ranOut()) {
            fault = disk.message();
            break;
        }
        if (!alive) {
            fault = killed
                        ? "LibreOffice did not finish in time (" +
                              std::to_string(allowed_.count()) + " seconds); --timeout allows more"
                        : "LibreOffice died while converting it";
        }
        if (alive || killed) {
            break;
        }
        job.next.clear(); // one of those may have been the cause
    }
    return {job.files.size(), Outcome{.error = fault}};
}

void Worker::rest() {
    office_.reset();
}

void Worker::watch(std::chrono::milliseconds passed, bool abandon) {
    const std::lock_guard lock(mutex_);
    if (timeLeft_ && !killed_ && (abandon || (*timeLeft_ -= passed).count() < 0)) {
        killed_ = true;
        office_->kill();
    }
}

void Worker::allow(std::size_t times) {
    const std::lock_guard lock(mutex_);
    if (timeLeft_) {
        *timeLeft_ += arguments_.timeout * times;
        allowed_ += arguments_.timeout * times;
    }
}

void Worker::start() {
    if (office_) {
        return;
    }
    create_directories(folder_);
    DiskWatch disk(folder_);
    std::string fault;
    try {
        launch();
        return;
    } catch (const uno::Exception& error) {
        fault = "LibreOffice could not be set up: " + fromOffice(error.Message);
    } catch (const std::runtime_error& error) {
        fault = error.what();
    }
    throw std::runtime_error(disk.ranOut() ? disk.message() : fault);
}

void Worker::launch() {
    const fs::path profile = folder_ / "profile";
    office_ = std::make_unique<Office>(profile, Launch{.errorLog = "/dev/null"});
    // Writer would read and walk these table styles, which no import uses, at each saving as ODT.
    fs::remove(profile / "user/config/autotbl.fmt");
    // A built edconvert brings its own extension. The package installs one for all users.
    const fs::path extension =
        fs::read_symlink("/proc/self/exe").replace_filename("cuneiform-ed.oxt");
    if (!std::exchange(installed_, true) && fs::exists(extension)) {
        office_->install(extension);
        rest();
        launch();
    }
    const auto filters = office_->context()->getServiceManager()->createInstanceWithContext(
        "com.sun.star.document.FilterFactory", office_->context());
    if (!query<css::container::XNameAccess>(filters)->hasByName(
            toOffice(std::string(files::formats.front().filter)))) {
        throw std::runtime_error("the extension is neither installed for all users nor at " +
                                 extension.string());
    }
}

} // namespace cuneiform::cli
