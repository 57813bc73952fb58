#include "pipeline/recognition.hpp"

#include "images/packing.hpp"
#include "layout/missed_cells.hpp"
#include "model/lookahead.hpp"
#include "model/text.hpp"
#include "ocr/page_building.hpp"
#include "pipeline/scan_supply.hpp"
#include "programs/running.hpp"
#include "scan/placement.hpp"

#include <boost/algorithm/string/join.hpp>

#include <numeric>
#include <set>

namespace cuneiform::pipeline {
namespace {

using namespace model;

/// Nothing on it stands out from the paper, but for a speck or two.
bool isBlank(const images::Bitmap& pixels) {
    constexpr int step = 3;
    constexpr int faintestInk = 48;
    constexpr int fewestDots = 20;
    const int paper = images::lightOf(pixels.at(pixels.width() / 2, pixels.height() / 2));
    int dots = 0;
    for (int y = 0; y < pixels.height() && dots < fewestDots; y += step) {
        for (int x = 0; x < pixels.width(); x += step) {
            dots += std::abs(images::lightOf(pixels.at(x, y)) - paper) > faintestInk ? 1 : 0;
        }
    }
    return dots < fewestDots;
}

/// A sheet of the image's size with nothing on it, or with nothing but the image.
Page sheetFor(const images::Image& image, bool shown) {
    Document document;
    const images::Bitmap& pixels = image.pixels;
    ocr::addPage({.box = {0, 0, 1.0 * pixels.width(), 1.0 * pixels.height()},
                  .across = image.horizontalDpi,
                  .down = image.verticalDpi},
                 document);
    Page page = std::move(document.pages.front());
    if (shown) {
        Section& section = page.sections.front();
        section.setup.margins = {};
        section.columns = {{section.setup.textWidth(), {}}};
        section.flows = {{{pictureParagraph(0)}}};
        // Writer needs a little room under it, for the line that it stands in.
        const double fit =
            0.98 *
            std::min(section.setup.paper.width.real() * page.scan.horizontalDpi / pixels.width(),
                     section.setup.paper.height.real() * page.scan.verticalDpi / pixels.height());
        page.pictures[0] = {
            .encoding = Picture::Encoding::packed,
            .file = images::packed(pixels),
            .pixelWidth = pixels.width(),
            .pixelHeight = pixels.height(),
            .size = {Twips::nearest(fit * pixels.width() / page.scan.horizontalDpi),
                     Twips::nearest(fit * pixels.height() / page.scan.verticalDpi)}};
        page.recognition.statesLayout = true;
    }
    return page;
}

struct Attempt {
    engines::Recognition read; ///< it names no engine if that gave no text
    std::optional<Page> fallback;
    std::string fault;
    bool hopeless = false; ///< so it would be for any page like it
};

bool hasWords(const Page& page) {
    return !scan::wordBoxesOf(page).empty();
}

Attempt attempt(const scan::Found& found, const Scan& stated, const engines::Request& request,
                bool wanted) {
    if (!found.image) {
        return {.fault =
                    found.fault.empty() ? "there is no scan for an engine to read" : found.fault,
                .hopeless = true};
    }
    // A drawn page has no tag.
    const bool drawn = found.image->verticalDpi == 0 &&
                       stated.resolution == Scan::Resolution::stated && stated.width > 0 &&
                       std::max(stated.width, stated.height) ==
                           std::max(found.image->pixels.width(), found.image->pixels.height());
    const std::optional<images::Image> tagged =
        drawn ? std::optional(images::Image{found.image->pixels, 1.0 * stated.horizontalDpi,
                                            1.0 * stated.verticalDpi})
              : std::nullopt;
    const images::Image& image = tagged ? *tagged : *found.image;
    const bool blank = isBlank(image.pixels);
    Attempt result;
    try {
        if (wanted && !blank) {
            result.read = engines::recognise(image, request);
            if (hasWords(result.read.page)) {
                return result;
            }
            result = {.fault = result.read.engine + " found no text on it"};
        }
    } catch (const programs::Missing& error) {
        result = {.fault = error.what(), .hopeless = true};
    } catch (const programs::Failure& error) {
        result = {.fault = error.what()};
    }
    result.fallback = sheetFor(image, !blank);
    return result;
}

/// The new page takes the place of the old one in its file.
void succeed(Page& page, Page next) {
    next.source = page.source;
    next.number = page.number;
    next.scan.name = page.scan.name;
    next.scan.pageNumber = page.scan.pageNumber;
    next.scan.sharesImage = page.scan.sharesImage;
    page = std::move(next);
}

class Recogniser {
public:
    Recogniser(Document& document, const std::string& url, const Options& options,
               const Services& services)
        : document_(document), url_(url), options_(options), services_(services),
          wanted_(document.unread) {
        if (options.recognise == Recognise::all) {
            wanted_.resize(document.pages.size());
            std::iota(wanted_.begin(), wanted_.end(), 0);
        } else if (options.recognise == Recognise::none) {
            std::erase_if(wanted_,
                          [&](std::size_t index) { return hasWords(document.pages[index]); });
        }
    }

    void run() {
        readPages();
        if (!wanted_.empty() && hopeless_ > 0 && std::ranges::none_of(document_.pages, hasWords) &&
            hopeless_ + blanks_ == document_.pages.size()) {
            throw ReadError(0, faults_.front().second);
        }
        tell();
    }

private:
    /// The first pages tell the others which language to try first. A page that begins before that
    /// is known tries the usual one, and is read again if that was wrong.
    Attempt readPage(const scan::Found& found, const Scan& stated, engines::Request request,
                     const std::shared_future<std::string>& likeliest) const {
        const bool wanted = options_.recognise != Recognise::none;
        if (likeliest.valid() &&
            likeliest.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            Attempt early = attempt(found, stated, request, wanted);
            if (likeliest.get().empty() || likeliest.get() == engines::usualLanguage) {
                return early;
            }
        }
        request.likeliest = likeliest.valid() ? likeliest.get() : "";
        return attempt(found, stated, request, wanted);
    }

    void readPages() {
        const std::size_t telling =
            options_.languages.empty() && wanted_.size() > 3 ? 2 : wanted_.size();
        engines::Request request{.engine = options_.engine,
                                 .languages = options_.languages,
                                 .missedOn = layout::missedCellsOf,
                                 .wantsChoices = options_.forReview || options_.correct};
        std::shared_future<std::string> likeliest;
        Lookahead<Attempt> attempts(wanted_.size(), coresAndOne(), [&](std::size_t at) {
            const Page& page = document_.pages[wanted_[at]];
            return [&, found = scanOf(page, url_, options_, services_.decode), stated = page.scan,
                    told = at < telling ? std::shared_future<std::string>() : likeliest] {
                return readPage(found, stated, request, told);
            };
        });
        // It ends before the tasks do, so that none waits for it after a cancelling.
        std::promise<std::string> language;
        likeliest = language.get_future();
        request.stop = attempts.stopToken();
        for (std::size_t at = 0; at < wanted_.size(); ++at) {
            const auto tellProgress = [&] {
                if (services_.onRecognising) {
                    services_.onRecognising(at, wanted_.size());
                }
            };
            tellProgress();
            take(attempts.next(tellProgress), wanted_[at]);
            if (at + 1 == telling) {
                language.set_value(likeliest_);
            }
        }
    }

    void take(Attempt result, std::size_t index) {
        Page& page = document_.pages[index];
        const bool keepsItsText = std::ranges::count(document_.unread, index) == 0;
        if (!result.read.engine.empty()) {
            likeliest_ = result.read.languages;
            ++counts_[{result.read.engine, result.read.languages}];
            if (!result.read.advice.empty() && advice_.insert(result.read.advice).second) {
                document_.warnings.push_back(leadOf(index) + result.read.advice);
            }
            succeed(page, std::move(result.read.page));
            return;
        }
        hopeless_ += result.hopeless ? 1 : 0;
        blanks_ += result.fault.empty() ? 1 : 0;
        if (!result.fault.empty()) {
            faults_.emplace_back(index, result.fault);
        }
        if (!keepsItsText && result.fallback) {
            succeed(page, std::move(*result.fallback));
        }
        page.findings.confidence = keepsItsText || result.fault.empty() ? 1 : 0;
    }

    std::string leadOf(std::size_t index) const {
        return document_.pages.size() > 1 ? "page " + std::to_string(index + 1) + ": " : "";
    }

    /// Pages that failed alike share a warning.
    void tell() {
        std::map<std::pair<std::string, std::string>, std::vector<std::string>> pages;
        for (const auto& [index, fault] : faults_) {
            const Page& page = document_.pages[index];
            pages[{hasWords(page)          ? "the file's own text is kept"
                   : page.pictures.empty() ? "left empty"
                                           : "kept as a picture",
                   fault}]
                .push_back(std::to_string(index + 1));
        }
        for (const auto& [fate, numbers] : pages) {
            document_.warnings.push_back((numbers.size() > 1 ? "pages " : "page ") +
                                         boost::join(numbers, ", ") + ": " + fate.first +
                                         ", since " + fate.second);
        }
        for (const auto& [reading, count] : counts_) {
            document_.remarks.push_back(reading.first + " read " + std::to_string(count) +
                                        (count > 1 ? " pages" : " page") + " in the language " +
                                        reading.second);
        }
    }

    Document& document_;
    const std::string& url_;
    const Options& options_;
    const Services& services_;
    std::vector<std::size_t> wanted_;
    std::string likeliest_;

    std::map<std::pair<std::string, std::string>, int>
        counts_; ///< of pages, by engine and languages
    std::vector<std::pair<std::size_t, std::string>> faults_;
    std::set<std::string> advice_;
    std::size_t hopeless_ = 0;
    std::size_t blanks_ = 0;
};

} // namespace

void recognisePages(Document& document, const std::string& url, const Options& options,
                    const Services& services) {
    Recogniser(document, url, options, services).run();
}

Page pageAsRecognised(const Scan& stored, const std::string& source) {
    Page page{.source = source, .number = stored.pageNumber, .scan = stored};
    succeed(page, engines::pageStoredIn(stored.reading));
    return page;
}

} // namespace cuneiform::pipeline
