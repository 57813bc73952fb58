#include "component/export_filter.hpp"

#include "component/descriptor.hpp"
#include "exports/epub.hpp"
#include "exports/markdown.hpp"
#include "exports/pdf/searchable.hpp"
#include "exports/scanned/markup.hpp"
#include "exports/scanned/placing.hpp"
#include "exports/xlsx.hpp"
#include "files/formats.hpp"
#include "model/text.hpp"
#include "pipeline/outcome.hpp"
#include "programs/running.hpp"
#include "review/panel/info_bar.hpp"
#include "review/service/manuscript_reading.hpp"
#include "review/service/origin.hpp"
#include "review/service/session.hpp"

#include <com/sun/star/awt/XCallback.hpp>
#include <com/sun/star/document/XExporter.hpp>
#include <com/sun/star/document/XFilter.hpp>
#include <com/sun/star/frame/XModel.hpp>
#include <com/sun/star/io/XOutputStream.hpp>
#include <cppuhelper/implbase2.hxx>

#include <ctime>
#include <filesystem>
#include <iostream>

namespace cuneiform::component {
namespace {

using namespace writer;
using ExportId = files::Export::Id;

std::string timeNow() {
    const std::time_t now = std::time(nullptr);
    std::tm parts{};
    std::array<char, 32> text{};
    return {text.data(), std::strftime(text.data(), text.size(), "%FT%TZ", gmtime_r(&now, &parts))};
}

/// One export of one document.
class Exporting {
public:
    Exporting(const Target& target, const Descriptor& descriptor)
        : target_(target), descriptor_(descriptor),
          data_(descriptor.get<uno::Sequence<css::beans::PropertyValue>>("FilterData")) {}

    pipeline::Outcome run() {
        const auto* const format = std::ranges::find(
            files::exportFormats, fromOffice(descriptor_.get<OUString>("FilterName")),
            &files::Export::filter);
        if (format == files::exportFormats.end()) {
            throw std::invalid_argument("no export filter of ours was named");
        }
        if (const std::string scans = fromOffice(data_.get<OUString>("Scans")); !scans.empty()) {
            review::rememberOrigins(target_, 0, {}, scans);
        }
        records_ = review::loadRecords(target_);
        refuseToReplaceInputs();
        manuscript_ = review::readManuscript(target_, format->id == ExportId::epub ||
                                                          format->id == ExportId::markdown);
        if (manuscript_.title.find_first_not_of(u' ') == std::u16string::npos) {
            manuscript_.title = model::fromUtf8(
                std::filesystem::path(files::fileNameOf(destination())).stem().string());
        }
        pipeline::Outcome outcome{.language = manuscript_.language,
                                  .pages = std::max(static_cast<int>(records_.size()), 1)};
        for (const exports::ProofreadWord& word : exports::placeWords(manuscript_, {})) {
            ++outcome.words;
            outcome.doubtfulWords += word.doubtful ? 1 : 0;
        }
        exports::Result result = resultIn(format->id);
        write(result.bytes);
        outcome.warnings = std::move(result.warnings);
        std::ranges::unique_copy(manuscript_.warnings, std::back_inserter(outcome.warnings));
        return outcome;
    }

private:
    /// edconvert has the office write a draft, which it moves there.
    std::string destination() const {
        const auto last = data_.get<OUString>("Destination");
        return fromOffice(last.isEmpty() ? descriptor_.get<OUString>("URL") : last);
    }

    std::string urlOf(std::size_t page, const std::string& name) const {
        for (const files::Folder& folder : review::scanFoldersOf(target_, page)) {
            if (std::string url = folder.urlOf(name); !url.empty()) {
                return url;
            }
        }
        return {};
    }

    void refuseToReplace(const std::string& input) const {
        std::error_code missing;
        if (!input.empty() && destination().starts_with("file:") &&
            std::filesystem::equivalent(programs::pathOf(input), programs::pathOf(destination()),
                                        missing)) {
            throw std::runtime_error(
                "the result would replace " + files::fileNameOf(input) +
                ", which the document was made from; choose another name or folder");
        }
    }

    void refuseToReplaceInputs() const {
        for (std::size_t page = 0; page < records_.size(); ++page) {
            refuseToReplace(urlOf(page, records_[page].source));
            refuseToReplace(urlOf(page, records_[page].scan.name));
        }
    }

    exports::PageScan scanOf(std::size_t page, review::Scans& scans) const {
        if (const auto observer = data_.get<Reference<css::awt::XCallback>>("Observer");
            observer.is() && page == 0) {
            observer->notify(
                uno::Any(static_cast<sal_Int32>(records_.size()))); // so that it allows the time
        }
        const scan::Found found = scans.of(page, records_[page]);
        const std::string url = found.image ? urlOf(page, found.image->name) : "";
        refuseToReplace(url);
        return {found.image, url, found.fault};
    }

    exports::Result resultIn(ExportId format) {
        if (format == ExportId::epub) {
            exports::markPageStarts(manuscript_, records_);
            return exports::epubOf(manuscript_, timeNow());
        }
        if (format == ExportId::markdown || format == ExportId::xlsx) {
            return format == ExportId::markdown ? exports::markdownOf(manuscript_)
                                                : exports::xlsxOf(manuscript_);
        }
        for (std::size_t page = 0; page < records_.size(); ++page) {
            if (!records_[page].storesWords) { // they are then read from the source again
                records_[page] =
                    review::Session::of(target_)->recordOf(static_cast<sal_Int32>(page) + 1);
            }
        }
        exports::ScanPages placed = exports::scanPagesOf(manuscript_, records_);
        review::Scans scans(target_);
        exports::Result result;
        if (format == ExportId::searchablePdf) {
            result = exports::searchablePdfOf(
                placed.pages, manuscript_, [&](std::size_t page) { return scanOf(page, scans); });
        } else {
            for (std::size_t page = 0; page < placed.pages.size(); ++page) {
                const exports::PageScan scan = scanOf(page, scans);
                placed.pages[page].turns = scan.image ? scan.image->turns : 0;
            }
            result.bytes = (format == ExportId::hocr ? exports::hocrOf
                                                     : exports::altoOf)(placed.pages, manuscript_);
        }
        result.warnings.insert(result.warnings.end(), placed.warnings.begin(),
                               placed.warnings.end());
        return result;
    }

    void write(std::string_view bytes) const {
        constexpr std::size_t chunkBytes = std::size_t{1} << 20;
        const auto stream = query<css::io::XOutputStream>(
            descriptor_.get<Reference<css::io::XOutputStream>>("OutputStream"));
        for (std::size_t at = 0; at < bytes.size(); at += chunkBytes) {
            const std::string_view chunk = bytes.substr(at, chunkBytes);
            stream->writeBytes({reinterpret_cast<const sal_Int8*>(chunk.data()),
                                static_cast<sal_Int32>(chunk.size())});
        }
        stream->flush();
    }

    const Target& target_;
    const Descriptor& descriptor_;
    Descriptor data_;
    std::vector<record::PageRecord> records_;
    exports::Manuscript manuscript_;
};

class ExportFilter
    : public cppu::WeakImplHelper2<css::document::XFilter, css::document::XExporter> {
public:
    explicit ExportFilter(const Reference<uno::XComponentContext>& context) : context_(context) {}

    void SAL_CALL setSourceDocument(const Reference<css::lang::XComponent>& document) override {
        document_.set(document, uno::UNO_QUERY_THROW);
    }

    sal_Bool SAL_CALL filter(const uno::Sequence<css::beans::PropertyValue>& values) override {
        const Descriptor descriptor(values);
        const Target target(context_, document_, true);
        pipeline::Outcome outcome;
        try {
            outcome = Exporting(target, descriptor).run();
        } catch (const std::exception& error) {
            outcome.error = error.what();
        } catch (const uno::Exception& error) {
            outcome.error = "a call into Writer: " + fromOffice(error.Message);
        }
        guarded([&] { tell(outcome, descriptor, target); });
        return static_cast<sal_Bool>(outcome.error.empty());
    }

    void SAL_CALL cancel() override {}

private:
    /// The office itself can only say that a file was not written.
    static void tell(const pipeline::Outcome& outcome, const Descriptor& descriptor,
                     const Target& target) {
        const auto observer =
            Descriptor(descriptor.get<uno::Sequence<css::beans::PropertyValue>>("FilterData"))
                .get<Reference<css::awt::XCallback>>("Observer");
        if (observer.is()) {
            observer->notify(uno::Any(toOffice(pipeline::encode({outcome}))));
            return;
        }
        std::vector<std::string> messages = outcome.warnings;
        messages.insert(messages.begin(), outcome.error.empty() ? 0 : 1, outcome.error);
        std::string all;
        for (const std::string& message : messages) {
            std::cerr << "cuneiform-ed: " + descriptor.fileName() +
                             (outcome.error.empty() ? ": warning: " : ": error: ") + message + '\n';
            all += (all.empty() ? "" : "; ") + message;
        }
        if (!all.empty()) {
            review::announceExport(target, all, !outcome.error.empty());
        }
    }

    Reference<uno::XComponentContext> context_;
    Reference<css::text::XTextDocument> document_;
};

} // namespace

Object createExportFilter(const Reference<uno::XComponentContext>& context) {
    return static_cast<cppu::OWeakObject*>(new ExportFilter(context));
}

} // namespace cuneiform::component
