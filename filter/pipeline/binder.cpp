#include "pipeline/binder.hpp"

#include "doubts/regions_file.hpp"
#include "layout/linked_areas.hpp"
#include "layout/notice.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"
#include "pipeline/formats.hpp"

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

int wordsIn(const Document& document) {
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
    outcome.layoutConfidence = std::min(outcome.layoutConfidence, page.layoutConfidence);
    for (const auto& [text, box] : page.leftOut) {
        outcome.leftOut.push_back({number, toUtf8(text), {box.x, box.y, box.width, box.height}});
    }
    for (const auto& [key, picture] : page.pictures) {
        outcome.pictureBytes = std::max(outcome.pictureBytes, picture.file.size());
    }
}

void readRegionsBeside(const std::string& url, Document& document) {
    const std::string name = doubts::regionsFileNameOf(files::fileNameOf(url));
    const auto bytes =
        files::readFile(files::Folder::of(url).urlOf(name), doubts::largestRegionsFile + 1);
    if (!bytes) {
        return;
    }
    std::vector<Scan> scans(document.pages.size());
    std::ranges::transform(document.pages, scans.begin(), &Page::scan);
    try {
        for (auto& [index, regions] : doubts::readRegions(
                 {reinterpret_cast<const char*>(bytes->data()), bytes->size()}, scans)) {
            document.pages[index].givenRegions = std::move(regions);
        }
    } catch (const ReadError& error) {
        document.warnings.push_back(name + " was not used: " + error.what());
    }
}

} // namespace

void Binder::add(const std::string& url, const std::function<std::vector<std::uint8_t>()>& bytes) {
    Outcome& outcome = outcomes_.emplace_back(Outcome{url});
    try {
        Document document = read(bytes(), url, options_);
        layout::noteDamage(document);
        readRegionsBeside(url, document);
        outcome = {url,
                   document.damage ? document.damage->message() : "",
                   document.warnings,
                   document.pages.front().language,
                   static_cast<int>(document.pages.size()),
                   wordsIn(document)};
        document.pages.front().followsGap =
            outcomes_.size() > 1 && !outcomes_[outcomes_.size() - 2].error.empty();
        folders_.insert(folders_.end(), document.pages.size(), files::Folder::of(url));
        std::ranges::move(document.pages, std::back_inserter(book_.pages));
    } catch (const ReadError& error) {
        outcome.error = error.what();
    }
}

Prepared Binder::bind(const layout::Host& host, const Earlier* earlier) {
    if (book_.pages.empty()) {
        throw NothingRead(outcomes_);
    }
    for (const Outcome& outcome : outcomes_) {
        const std::string lead = outcomes_.size() > 1 ? files::fileNameOf(outcome.url) + ": " : "";
        if (outcome.pages == 0) {
            book_.warnings.push_back(lead + "left out: " + outcome.error);
        }
        for (const std::string& warning : outcome.warnings) {
            book_.warnings.push_back(lead + warning);
        }
    }
    if (host.inserting || book_.pages.size() > 1) {
        std::ranges::for_each(book_.pages, layout::dropAreas);
    }
    for (std::size_t at = 0;
         earlier != nullptr && at < std::min(earlier->records.size(), book_.pages.size()); ++at) {
        if (const auto& given = earlier->records[at].givenRegions; !given.empty()) {
            book_.pages[at].givenRegions = given;
        }
    }
    Prepared prepared = prepare(std::move(book_), options_, host, earlier);
    auto record = prepared.records.begin();
    auto laidOut = prepared.document.pages.begin();
    for (Outcome& outcome : outcomes_) {
        for (int page = 0; page < outcome.pages; ++page) {
            const auto corrected =
                std::ranges::count_if(record->doubts, [&](const doubts::Doubt& doubt) {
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
