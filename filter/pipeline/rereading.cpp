#include "pipeline/rereading.hpp"

#include "layout/geometry/rect_index.hpp"
#include "model/lookahead.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include "ocr/languages.hpp"
#include "pipeline/read_words.hpp"
#include "pipeline/scan_supply.hpp"
#include "programs/running.hpp"

#include <algorithm>
#include <map>

namespace cuneiform::pipeline {
namespace {

using namespace model;
using layout::Rect;

PixelBox wholeOf(const Scan& scan) {
    return model::pixelBoxOf(0, 0, scan.width, scan.height);
}

/// The words of a line that are new, if the engine is surer of them than it is of dirt.
Line newPartOf(Line line, const layout::RectIndex& known, std::vector<Rect>& added) {
    constexpr double sure = 180;
    std::vector<WordReading> words = wordsIn(line);
    std::erase_if(words, [&](const WordReading& word) {
        return !known.meeting(rectOf(word.box).widened(-word.box.height / 5.0)).empty();
    });
    double confidence = 0;
    double letters = 0;
    for (const WordReading& word : words) {
        const auto count = static_cast<double>(std::ranges::count_if(word.text, isLetterOrDigit));
        confidence += count * word.confidence;
        letters += count;
    }
    if (letters == 0 || confidence < sure * letters) {
        return {};
    }
    std::ranges::transform(words, std::back_inserter(added), rectOf, &WordReading::box);
    keepOnly(words, line);
    return line;
}

struct Rereading {
    std::map<engines::Engine, Page> pages;
    std::string fault;
};

/// @param faults how many pages each one hit
void report(const std::map<std::string, int>& faults, std::size_t added, Document& document) {
    for (const auto& [fault, count] : faults) {
        document.warnings.push_back(std::to_string(count) +
                                    (count > 1 ? " pages were" : " page was") +
                                    " not read again, since " + fault);
    }
    if (added > 0) {
        document.remarks.push_back("an engine added " + std::to_string(added) +
                                   (added > 1 ? " words" : " word") + " that the file lacks");
    }
}

Rereading reread(const scan::Found& found, const Page& page, const Options& options,
                 const engines::Request& common) {
    const scan::Found fitted =
        found.image ? scan::fitted(found.image, page.scan, scan::wordBoxesOf(page)) : found;
    if (!fitted.image) {
        return {.fault = fitted.fault.empty() ? "there is no scan" : fitted.fault};
    }
    const images::Image image{fitted.image->pixels, 1.0 * page.scan.horizontalDpi,
                              1.0 * page.scan.verticalDpi};
    Rereading result;
    try {
        for (const auto& engine :
             {options.second, options.recognise == Recognise::gaps ? std::optional(options.engine)
                                                                   : std::nullopt}) {
            if (engine && !result.pages.contains(*engine)) {
                result.pages[*engine] = engines::recognise(image, {*engine, options.languages,
                                                                   ocr::codeOf(page.language),
                                                                   common.stop, false, common.crew})
                                            .page;
            }
        }
    } catch (const programs::Failure& error) {
        return {.fault = error.what()};
    }
    return result;
}

} // namespace

std::vector<WordReading> wordsReadOn(const images::Image& image, const Scan& scan,
                                     const engines::Request& request) {
    return wordsIn(
        placedAt(wholeOf(scan),
                 engines::recognise(
                     {image.pixels, 1.0 * scan.horizontalDpi, 1.0 * scan.verticalDpi}, request)
                     .page));
}

std::size_t fillGaps(Page& page, const Page& read) {
    constexpr double leastText = 0.2; // of a picture's area
    const layout::RectIndex known(
        layout::boxesOf(wordsIn(page), [](const WordReading& word) { return rectOf(word.box); }));
    const Page scaled = placedAt(wholeOf(page.scan), read);
    std::vector<Rect> added;
    Blocks blocks;
    forEachParagraph(scaled, [&](const Paragraph& paragraph) {
        Paragraph fresh{.format = paragraph.format};
        for (const Line& line : paragraph.lines) {
            if (Line part = newPartOf(line, known, added); !part.runs.empty()) {
                fresh.lines.push_back(std::move(part));
            }
        }
        if (!fresh.lines.empty()) {
            blocks.push_back({std::move(fresh)});
        }
    });
    forEachParagraph(page, [&](Paragraph& paragraph) {
        for (Line& line : paragraph.lines) {
            std::erase_if(line.runs, [&](const Run& run) {
                const Rect picture = run.picture ? rectOf(run.glyphs.front().box) : Rect{};
                double text = 0;
                std::ranges::for_each(added,
                                      [&](const Rect& word) { text += picture.sharedArea(word); });
                return text > leastText * picture.area();
            });
        }
    });
    std::ranges::move(blocks, std::back_inserter(page.sections.back().flows.back()));
    page.scan.gapsReading = added.empty() ? "" : read.scan.reading;
    return added.size();
}

void rereadPages(Document& document, const std::string& url, const Options& options,
                 const Services& services) {
    if (!options.second && options.recognise != Recognise::gaps) {
        return;
    }
    engines::Request common;
    std::vector<Page>& pages = document.pages;
    Lookahead<Rereading> readings(
        pages.size(), coresAndOne(), [&](std::size_t at) -> std::function<Rereading()> {
            Options wanted = options;
            // The same engine would leave the same gaps.
            wanted.recognise = pages[at].scan.reading.empty() ? options.recognise : Recognise::none;
            if (scan::wordBoxesOf(pages[at]).empty() ||
                (!wanted.second && wanted.recognise != Recognise::gaps)) {
                return [] { return Rereading{}; };
            }
            return [&, at, wanted, found = scanOf(pages[at], url, options, services.decode)] {
                return reread(found, pages[at], wanted, common);
            };
        });
    std::map<std::string, int> faults;
    std::size_t added = 0;
    common.stop = readings.stopToken();
    for (std::size_t at = 0; at < pages.size(); ++at) {
        const Rereading result = readings.next([&] {
            if (services.onRecognising) {
                services.onRecognising(at, pages.size());
            }
        });
        if (!result.fault.empty()) {
            ++faults[result.fault];
        }
        if (options.second && result.pages.contains(*options.second)) {
            pages[at].recognition.secondReading =
                wordsIn(placedAt(wholeOf(pages[at].scan), result.pages.at(*options.second)));
        }
        if (options.recognise == Recognise::gaps && pages[at].scan.reading.empty() &&
            result.pages.contains(options.engine)) {
            added += fillGaps(pages[at], result.pages.at(options.engine));
        }
    }

    report(faults, added, document);
}

} // namespace cuneiform::pipeline
