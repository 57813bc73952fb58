#include "cli/edconvert/conversion.hpp"

#include "cli/edconvert/inputs.hpp"
#include "cli/edconvert/reachable.hpp"
#include "model/text.hpp"
#include "pipeline/formats.hpp"
#include "record/regions_file.hpp"

#include <com/sun/star/awt/XCallback.hpp>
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
    explicit Observer(const Job& job)
        : onProgress_(job.onProgress), onPagesCounted_(job.onPagesCounted) {}

    void SAL_CALL notify(const uno::Any& news) override {
        if (sal_Int32 pages = 0; news >>= pages) {
            onPagesCounted_(pages);
        } else {
            outcomes = pipeline::decodeOutcomes(fromOffice(news.get<OUString>()));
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
    std::function<void(int)> onPagesCounted_;
    sal_Int32 range_ = 1;
};

void publish(const fs::path& draft, const fs::path& output) {
    // Of a fixed length, since the result's own name may be as long as a name can be.
    const std::size_t digest = std::hash<std::string>()(output.filename().string());
    const fs::path partial = output.parent_path() / ("." + std::to_string(digest) + ".part");
    try {
        fs::create_directories(fs::absolute(output).parent_path());
        fs::remove(partial);
        fs::copy_file(draft, partial);
        fs::rename(partial, output);
    } catch (const fs::filesystem_error& error) {
        std::error_code ignored;
        fs::remove(partial, ignored);
        const bool full =
            error.code() == std::errc::no_space_on_device || error.code().value() == EDQUOT;
        throw std::runtime_error("cannot write " + output.string() + ": " +
                                 (full ? "disk full" : error.code().message()));
    }
}

/// A regions file beside the source holds corrections, and is never replaced.
void publishRegions(const fs::path& drafts, const Job& job) {
    for (const fs::path& draft : fs::directory_iterator(drafts)) {
        const fs::path output = fs::path(job.output).replace_extension(draft.filename());
        std::error_code ignored;
        if (!equivalent(output, record::regionsFileNameOf(job.files.front()), ignored)) {
            publish(draft, output);
        }
    }
}

/// A document that was imported before, and may have been proofread since.
bool isReviewed(const Job& job, const Arguments& arguments) {
    return arguments.format.isOurs && job.files.size() == 1 && isWritersOwn(job.files.front());
}

OUString writersFilterFor(const fs::path& document) {
    return toOffice(document.extension().string().size() > 4 ? "OpenDocument Text Flat XML"
                                                             : "writer8");
}

/// It cannot keep what review needs.
bool isFinal(const OutputFormat& format) {
    return format.isOurs || format.suffix == "pdf" || format.suffix == "txt" ||
           format.suffix == "html";
}

/// Our exports read frames where they are anchored. Medley's are anchored in no text.
std::string importedFor(const Arguments& arguments, const files::Format* source) {
    const bool asOdt =
        arguments.format.isOurs && (source == nullptr || source->id != files::Format::Id::medley);
    return asOdt ? "odt" : arguments.format.suffix;
}

/// Links that the office needs to reach a file are made in `folder`.
std::vector<OUString> urlsOf(const Job& job, const fs::path& folder) {
    std::vector<OUString> urls;
    urls.reserve(job.files.size());
    for (const fs::path& file : job.files) {
        urls.push_back(urlOf(reachablePathOf(file, folder / std::to_string(urls.size()))));
    }
    return urls;
}

/// The PDFs among the job's own file and the next ones. Its own may be in hand already.
std::vector<OUString> urlsToReadAhead(const Job& job) {
    std::vector<fs::path> paths = job.next;
    paths.insert(paths.begin(), job.files.size() == 1 ? 1 : 0, job.files.front());
    std::vector<OUString> urls;
    for (const fs::path& path : paths) {
        if (formatOf(path) == &files::formatWith(files::Format::Id::pdf) && isReachable(path)) {
            urls.push_back(urlOf(path));
        }
    }
    return urls;
}

/// Adds what the export has said to what the import did.
void addExport(const std::vector<Outcome>& exported, std::vector<Outcome>& outcomes) {
    if (outcomes.empty()) {
        outcomes = exported;
    } else if (!exported.empty()) {
        std::ranges::copy(exported.front().warnings, std::back_inserter(outcomes.front().warnings));
    }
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

} // namespace

std::vector<Outcome> convert(const Job& job, const Arguments& arguments, const Office& office,
                             const fs::path& folder, DiskWatch& disk) {
    const rtl::Reference<Observer> observer = new Observer(job);
    Properties data;
    data.set("Observer", Reference<css::awt::XCallback>(observer.get()));

    data.set("ReadAhead", sequenceOf(urlsToReadAhead(job))).set("Final", isFinal(arguments.format));
    const fs::path regions = folder / "regions";
    if (arguments.writeRegions) {
        remove_all(regions);
        create_directories(regions);
        data.set("RegionsFolder", OUString(urlOf(regions) + "/"));
    }
    Properties loading;
    const std::vector<OUString> urls = urlsOf(job, folder / "links");
    if (job.files.size() > 1) {
        data.set("BookPages", sequenceOf(urls));
        loading.set("StatusIndicator", Reference<css::task::XStatusIndicator>(observer.get()));
    }
    const files::Format* format = formatOf(job.files.front());
    format = format != nullptr ? format : files::formatByName(job.files.front());
    data.set("OutputFormat", toOffice(importedFor(arguments, format)));
    loading.set("Hidden", true).set("ReadOnly", true);
    if (isReviewed(job, arguments)) {
        loading.set("FilterName", writersFilterFor(job.files.front()));
    } else {
        loading
            .set("FilterName", toOffice(std::string(
                                   (format != nullptr ? *format : files::formats.front()).filter)))
            .set("FilterOptions", toOffice(arguments.options))
            .set("FilterData", data.sequence());
    }
    const Object document = load(office, urls.front(), loading, arguments.format.needsView);
    if (!document.is()) {
        if (observer->outcomes.empty() ||
            std::ranges::any_of(observer->outcomes, &Outcome::pages)) {
            throw std::runtime_error("LibreOffice could not load it");
        }
        observer->outcomes.resize(job.files.size(), observer->outcomes.front());
        return observer->outcomes;
    }
    const fs::path draft = folder / ("draft." + arguments.format.suffix);
    Properties storing;
    storing.set("FilterName", toOffice(arguments.format.filter));
    if (!arguments.format.filterOptions.empty()) {
        storing.set("FilterOptions", toOffice(arguments.format.filterOptions));
    }
    const rtl::Reference<Observer> exporting = new Observer(job);
    if (arguments.format.isOurs) {
        storing.set("FilterData",
                    Properties()
                        .set("Observer", Reference<css::awt::XCallback>(exporting.get()))
                        .set("Destination", urlOf(job.output))
                        .set("Scans", toOffice(pipeline::parseOptions(arguments.options).scans))
                        .sequence());
    }
    const auto close = [&] {
        // First, since closing frees room.
        std::error_code missing;
        std::uintmax_t largest = file_size(draft, missing);
        largest = missing ? 0 : largest;
        for (const Outcome& outcome : observer->outcomes) {
            largest = std::max<std::uintmax_t>(largest, outcome.pictureBytes);
        }
        const bool full = disk.ranOut(largest);
        query<css::util::XCloseable>(document)->close(true);
        if (full) {
            remove(draft, missing);
            throw std::runtime_error(disk.message());
        }
    };
    try {
        query<css::frame::XStorable>(document)->storeToURL(urlOf(draft), storing.sequence());
    } catch (const uno::Exception&) {
        close();
        if (!exporting->outcomes.empty() && !exporting->outcomes.front().error.empty()) {
            throw std::runtime_error(exporting->outcomes.front().error);
        }
        throw;
    }
    close();
    addExport(exporting->outcomes, observer->outcomes);
    if (observer->outcomes.size() != job.files.size()) {
        throw std::runtime_error("the installed extension is of another version");
    }
    if (arguments.writeRegions) {
        publishRegions(regions, job);
    }
    publish(draft, job.output);
    remove(draft);
    return observer->outcomes;
}

} // namespace cuneiform::cli
