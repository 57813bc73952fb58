#include "pipeline/binder.hpp"

#include "layout/finishing/linked_areas.hpp"
#include "layout/finishing/notice.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/patching.hpp"
#include "pipeline/read_ahead.hpp"
#include "pipeline/recognition.hpp"
#include "pipeline/rereading.hpp"
#include "pipeline/scan_supply.hpp"
#include "programs/poppler.hpp"
#include "record/regions_file.hpp"

namespace cuneiform::pipeline {
namespace {

int tablesIn(const model::Blocks& blocks) {
    int count = 0;
    for (const model::Block& block : blocks) {
        count += block.as<model::Table>() != nullptr ? 1 : 0;
        model::forEachChildList(
            block, [&](const model::Blocks& children) { count += tablesIn(children); });
    }
    return count;
}

using namespace model;

int countWords(const Document& document) {
    int words = 0;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        bool inWord = false;
        for (const Line& line : paragraph.lines) {
            for (const Run& run : line.runs) {
                for (const Glyph& glyph : run.glyphs) {
                    const bool printed = !glyph.blank() && !run.picture;
                    words += printed && !inWord ? 1 : 0;
                    inWord = printed;
                }
            }
            inWord = inWord && !line.hardEnd && !needsSpaceAfter(line);
        }
    });
    return words;
}

/// @param number of the page in its file
void addUp(const Page& page, int number, Outcome& outcome) {
    forEachFlow(page, [&](const Blocks& flow) { outcome.tables += tablesIn(flow); });
    outcome.layoutConfidence = std::min(outcome.layoutConfidence, page.findings.confidence);
    for (const auto& [text, box] : page.findings.leftOut) {
        outcome.leftOut.push_back({number, toUtf8(text), {box.x, box.y, box.width, box.height}});
    }
    for (const auto& [key, picture] : page.pictures) {
        outcome.pictureBytes = std::max(outcome.pictureBytes, picture.file.size());
    }
}

void readRegionsBeside(const std::string& url, Document& document) {
    const std::string name = record::regionsFileNameOf(files::fileNameOf(url));
    const auto bytes =
        files::readFile(files::Folder::of(url).urlOf(name), record::largestRegionsFile + 1);
    if (!bytes) {
        return;
    }
    std::vector<Scan> scans(document.pages.size());
    std::ranges::transform(document.pages, scans.begin(), &Page::scan);
    try {
        for (auto& [index, regions] : record::readRegions(
                 {reinterpret_cast<const char*>(bytes->data()), bytes->size()}, scans)) {
            document.pages[index].givenRegions = std::move(regions);
        }
    } catch (const ReadError& error) {
        document.warnings.push_back(name + " was not used: " + error.what());
    }
}

} // namespace

Document Binder::readUnlocked(const std::vector<std::uint8_t>& file, const std::string& url) {
    for (bool again = false;; again = true) {
        try {
            std::optional<ReadAhead> ahead = takeReadAhead(url);
            if (!ahead) {
                return read(file, url, options_);
            }
            for (std::size_t at = 0; at < ahead->firstScans.size(); ++at) {
                drawnAhead_[urls_.size() + at] = std::move(ahead->firstScans[at]);
            }
            return std::move(ahead->document);
        } catch (const programs::PasswordNeeded& error) {
            const std::optional<std::string> password =
                services_.askPassword ? services_.askPassword(url, again) : std::nullopt;
            if (!password) {
                throw ReadError(0, error.what());
            }
            programs::Pdf::rememberPassword(url, *password);
        }
    }
}

std::vector<files::Folder> Binder::folders() const {
    std::vector<files::Folder> folders(urls_.size());
    std::ranges::transform(urls_, folders.begin(), files::Folder::of);
    return folders;
}

void Binder::add(const std::string& url, const std::function<std::vector<std::uint8_t>()>& bytes) {
    Outcome& outcome = outcomes_.emplace_back(Outcome{url});
    try {
        Document document = readUnlocked(bytes(), url);
        recognisePages(document, url, options_, services_);
        rereadPages(document, url, options_, services_);
        for (const std::string& remark : document.remarks) {
            remarks_.emplace_back(url, remark);
        }
        layout::noteDamage(document);
        readRegionsBeside(url, document);
        outcome = {url,
                   document.damage ? document.damage->message() : "",
                   document.warnings,
                   document.pages.front().language,
                   static_cast<int>(document.pages.size()),
                   countWords(document)};
        document.pages.front().followsGap =
            outcomes_.size() > 1 && !outcomes_[outcomes_.size() - 2].error.empty();
        urls_.insert(urls_.end(), document.pages.size(), url);
        std::ranges::move(document.pages, std::back_inserter(book_.pages));
    } catch (const ReadError& error) {
        outcome.error = error.what();
    }
}

void Binder::gatherMessages() {
    const auto leadOf = [&](const std::string& url) {
        return outcomes_.size() > 1 ? files::fileNameOf(url) + ": " : "";
    };
    for (const Outcome& outcome : outcomes_) {
        if (outcome.pages == 0) {
            book_.warnings.push_back(leadOf(outcome.url) + "left out: " + outcome.error);
        }
        for (const std::string& warning : outcome.warnings) {
            book_.warnings.push_back(leadOf(outcome.url) + warning);
        }
    }
    for (const auto& [url, remark] : remarks_) {
        book_.remarks.push_back(leadOf(url) + remark);
    }
}

Prepared Binder::bind(layout::Host host, const Earlier* earlier) {
    if (book_.pages.empty()) {
        throw NothingRead(outcomes_);
    }
    gatherMessages();
    if (host.inserting || book_.pages.size() > 1) {
        std::ranges::for_each(book_.pages, layout::dropAreas);
    }
    for (std::size_t at = 0;
         earlier != nullptr && at < std::min(earlier->records.size(), book_.pages.size()); ++at) {
        if (const auto& given = earlier->records[at].givenRegions; !given.empty()) {
            book_.pages[at].givenRegions = given;
        }
        for (const Scan::Patch& patch : earlier->records[at].scan.patches) {
            applyPatch(patch, book_.pages[at]);
        }
    }
    ScanSupply supply(urls_, options_, services_.decode, std::move(drawnAhead_));
    host.servesAnyThread = std::bind_front(&ScanSupply::servesAnyThread, &supply);
    host.scanOf = std::bind_front(&ScanSupply::of, &supply);
    Prepared prepared = prepare(std::move(book_), options_, host, earlier);
    std::ranges::move(supply.warnings(prepared.document),
                      std::back_inserter(prepared.document.warnings));
    auto record = prepared.records.begin();
    auto laidOut = prepared.document.pages.begin();
    for (Outcome& outcome : outcomes_) {
        for (int page = 0; page < outcome.pages; ++page) {
            const auto corrected =
                std::ranges::count_if(record->doubts, [&](const record::Doubt& doubt) {
                    return prepared.corrections.contains(doubt.word.text);
                });
            outcome.correctedWords += static_cast<int>(corrected);
            if (prepared.keepsMarks) {
                outcome.doubtfulWords += static_cast<int>(std::ssize(record->doubts) - corrected);
            } else {
                record->doubts.clear();
            }
            ++record;
            addUp(*laidOut++, page + 1, outcome);
        }
    }
    return prepared;
}

} // namespace cuneiform::pipeline
