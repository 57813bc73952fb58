#include "layout/analysis.hpp"

#include "layout/bounds/picture_bounds.hpp"
#include "layout/boxes/reading_frame.hpp"
#include "layout/boxes/resolution.hpp"
#include "layout/geometry/region_edits.hpp"
#include "layout/print/type_reading.hpp"

#include <numeric>

namespace cuneiform::layout {
namespace {

using namespace model;

/// Hands the typefaces that were chosen from each page to the next, whatever thread has it.
struct TypefaceRelay {
    const Typefaces& installed;
    std::shared_future<Typefaces> before;
    std::promise<Typefaces> after;
};

Typefaces installedTypefaces(const Document& document, const Host& host) {
    Typefaces installed{Typeface::serif, Typeface::sans};
    // Listing the fonts takes longer than opening an ED page, which has no use for them.
    const bool wanted = host.hasFont && std::ranges::any_of(document.pages, [](const Page& page) {
                            return page.recognition.boxesMayBeLoose;
                        });
    for (std::size_t at = 0; wanted && at < knownTypefaces.size(); ++at) {
        if (host.hasFont(knownTypefaces[at].twin) || host.hasFont(knownTypefaces[at].name)) {
            installed.insert(static_cast<Typeface>(at));
        }
    }
    return installed;
}

/// The stages that may run on any thread.
std::unique_ptr<Analysis> survey(Page& page, std::shared_ptr<const images::Image> image,
                                 TypefaceRelay relay, const FontMetrics& metrics) {
    auto found = std::make_unique<Analysis>();
    found->scan = image ? scanInReadingFrame(std::move(image), page) : scan::Found{};
    found->resolutionWarning = correctResolution(page, found->scan.image.get(), metrics);
    if (found->scan.image) {
        readPrint(page, found->scan.image->pixels, metrics);
    }
    relay.after.set_value(chooseTypefaces(page, relay.installed, relay.before.get(), metrics));
    sizePictures(page);
    page.givenRegions = untangled(std::move(page.givenRegions), page.scan.skew);
    found->evidence = gatherEvidence(page, found->scan.image.get(), metrics);
    return found;
}

} // namespace

Analyst::Analyst(Document& document, Mode mode, Book& book, const FontMetrics& metrics,
                 const Host& host)
    : pages_(document.pages), mode_(mode), book_(book), metrics_(metrics), host_(host),
      installed_(installedTypefaces(document, host)), order_(pages_.size()),
      surveys_(pages_.size(), host.threads,
               [this](std::size_t turn) { return surveyOf(order_[turn]); }) {
    constexpr std::size_t mostSamples = 9;
    const bool sharesType = pages_.size() > 1 && (mode == Mode::editable || host.flow);
    const std::size_t step = pages_.size() / mostSamples + 1;
    std::promise<Typefaces> first;
    first.set_value(host.bodyType ? Typefaces{typefaceOf(host.bodyType->font)} : Typefaces{});
    favoured_ = first.get_future();
    std::iota(order_.begin(), order_.end(), 0);
    const auto others = std::stable_partition(order_.begin(), order_.end(), [&](std::size_t index) {
        return sharesType && index % step == step / 2 &&
               pages_[index].recognition.typeSource != TypeSource::fonts;
    });
    for (const std::size_t index : std::span(order_.begin(), others)) {
        Analysis& sample = *(samples_[index] = analyseNext(index));
        book.weighType(sample.structure, pages_[index]);
        // No later stage needs the pixels, and nine scans would take much memory.
        if (sample.evidence && !host.inspect) {
            sample.evidence->tones = {};
            sample.scan.image.reset();
        }
    }
}

std::unique_ptr<Analysis> Analyst::take(std::size_t index) {
    auto sample = samples_.extract(index);
    return sample ? std::move(sample.mapped()) : analyseNext(index);
}

std::function<std::unique_ptr<Analysis>()> Analyst::surveyOf(std::size_t index) {
    Page& page = pages_[index];
    if (mode_ == Mode::stated || !hasTrustworthyBoxes(page)) {
        return [] { return std::make_unique<Analysis>(); };
    }
    const auto relay = std::make_shared<TypefaceRelay>(TypefaceRelay{installed_, favoured_});
    favoured_ = relay->after.get_future();
    const bool later = host_.scanOf && host_.servesAnyThread && host_.servesAnyThread(page, index);
    return [&page, &metrics = metrics_, &host = host_, index, relay, later,
            image = host_.scanOf && !later ? host_.scanOf(page, index) : nullptr]() mutable {
        return survey(page, later ? host.scanOf(page, index) : std::move(image), std::move(*relay),
                      metrics);
    };
}

std::unique_ptr<Analysis> Analyst::analyseNext(std::size_t index) {
    std::unique_ptr<Analysis> found = surveys_.next();
    if (std::optional<Evidence>& evidence = found->evidence) {
        Page& page = pages_[index];
        found->numberWarning = book_.takeFurniture(index, *evidence, page, found->runningLines);
        found->regions = findRegions(*evidence);
        found->structure =
            findStructure(found->regions, *evidence, Upright(page.scan), book_.lexicon(), metrics_);
    }
    return found;
}

} // namespace cuneiform::layout
