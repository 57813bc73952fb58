#include "pipeline/prepare.hpp"

#include "edits/carrying.hpp"
#include "layout/account/telling.hpp"
#include "layout/book/joining.hpp"
#include "model/text.hpp"
#include "proof/marking.hpp"
#include "record/blocks.hpp"
#include "record/words.hpp"

#include <memory>

namespace cuneiform::pipeline {

namespace {

/// Layout may have corrected the resolution that the blocks were measured at.
void rescale(std::vector<layout::Rect>& blocks, const model::Scan& from, const model::Scan& to) {
    for (layout::Rect& block : blocks) {
        const double across = 1.0 * from.horizontalDpi / to.horizontalDpi;
        const double down = 1.0 * from.verticalDpi / to.verticalDpi;
        block = {{block.x.from * across, block.x.to * across},
                 {block.y.from * down, block.y.to * down}};
    }
}

/// Null for one page, since loading a dictionary takes longer than opening it. Review catches up.
std::unique_ptr<proof::Proofreader>
proofreaderFor(model::Document& document, const Options& options, const layout::Host& host) {
    const bool scanned = std::ranges::any_of(
        document.pages, [](const model::Page& page) { return page.scan.width > 0; });
    if (!scanned || (!options.correct && !options.second &&
                     (document.pages.size() == 1 || options.doubts == Doubts::off))) {
        return nullptr;
    }
    auto proofreader =
        std::make_unique<proof::Proofreader>(proof::vocabularyOf(document, host.isSpeltRight));
    if (const std::string language = proofreader->vocabulary().missingDictionary();
        !language.empty()) {
        document.remarks.push_back("a spelling dictionary for " + language +
                                   " would find more misread words");
    }
    return proofreader;
}

void findCorrections(const record::PageRecord& record, const proof::Proofreader& proofreader,
                     Prepared& prepared) {
    for (const record::Doubt& doubt : record.doubts) {
        if (doubt.secondIsSure) {
            prepared.corrections.try_emplace(doubt.word.text, doubt.second);
        } else if (const auto right = prepared.corrections.contains(doubt.word.text)
                                          ? std::nullopt
                                          : proofreader.sureCorrectionOf(doubt.word.text)) {
            prepared.corrections[doubt.word.text] = *right;
        }
    }
}

/// A correction is made wherever its word is marked, so the second engine must agree everywhere.
void dropDisputedCorrections(Prepared& prepared) {
    for (const record::PageRecord& record : prepared.records) {
        for (const record::Doubt& doubt : record.doubts) {
            if (const auto made = prepared.corrections.find(doubt.word.text);
                made != prepared.corrections.end() && !doubt.second.empty() &&
                made->second != doubt.second) {
                prepared.corrections.erase(made);
            }
        }
    }
}

/// Review may have marked more words than the engine doubted.
void carryReview(const record::PageRecord& earlier, record::PageRecord& record) {
    for (const record::Doubt& doubt : earlier.doubts) {
        const auto same = std::ranges::find(record.doubts, doubt.boxes, &record::Doubt::boxes);
        if (same == record.doubts.end()) {
            record.doubts.push_back(doubt);
        } else if (same->variants.empty() && same->word.text == doubt.word.text) {
            same->variants = doubt.variants; // which a stored reading lacks
            same->second = doubt.second;
        }
    }
    record.provisional = earlier.provisional;
    record.seen = earlier.seen;
}

void carryEdits(const Earlier& earlier, Prepared& prepared) {
    if (earlier.records.size() != prepared.records.size()) {
        prepared.losses.push_back({"The source files have changed, so no edit can be kept."});
        return;
    }
    // The first release stored no words, and may have put them in another order.
    std::vector<record::PlacedWord> read;
    std::vector<std::size_t> counts;
    bool stored = true;
    for (std::size_t at = 0; at < earlier.records.size(); ++at) {
        const std::vector<record::PlacedWord>& own = earlier.records[at].words;
        const std::vector<record::PlacedWord>& words =
            earlier.records[at].storesWords ? own : prepared.records[at].words;
        stored = stored && earlier.records[at].storesWords;
        read.insert(read.end(), words.begin(), words.end());
        counts.push_back(words.size());
    }
    prepared.losses = earlier.text.losses;
    if (!stored) {
        prepared.losses.push_back(
            {"An earlier version made this document, so only replaced words can be kept."});
    }
    const auto revisions = edits::revisionsOf(read, earlier.text.words, stored, prepared.losses);
    for (std::size_t at = 0, first = 0; at < counts.size(); first += counts[at++]) {
        edits::carry(std::span(revisions).subspan(first, counts[at]), prepared.document.pages[at],
                     prepared.losses);
        carryReview(earlier.records[at], prepared.records[at]);
    }
    prepared.corrections.clear();
}

} // namespace

Prepared prepare(model::Document document, const Options& options, const layout::Host& host,
                 const Earlier* earlier) {
    Prepared prepared;
    for (const model::Page& page : document.pages) {
        prepared.records.push_back({.source = page.source,
                                    .scan = page.scan,
                                    .blocks = record::blocksOf(page),
                                    .options = options.text});
    }
    layout::Host allowed = host;
    allowed.flow = options.flow;
    if (!options.usePixels) {
        allowed.scanOf = {};
    }
    prepared.document =
        layout::layOut(std::move(document), options.layout, layout::standardMetrics(), allowed);
    const std::unique_ptr<proof::Proofreader> proofreader =
        proofreaderFor(prepared.document, options, host);
    prepared.keepsMarks = options.doubts != Doubts::off;
    std::size_t offset = 0;
    int sheet = 1;
    auto record = prepared.records.begin();
    for (model::Page& page : prepared.document.pages) {
        rescale(record->blocks, record->scan, page.scan);
        record->scan = page.scan;
        record->scan.name = model::lastPartOf(page.scan.name);
        record->paper = page.sections.front().setup.paper;
        record->sheet = sheet;
        record->regions = std::move(page.findings.regions);
        record->givenRegions = page.givenRegions;
        record->layoutConfidence = page.findings.confidence;
        sheet +=
            static_cast<int>(std::ranges::count(page.sections, true, &model::Section::startsSheet));
        if (prepared.keepsMarks || options.correct) {
            record->doubts = proof::markDoubts(page, options.threshold, offset,
                                               page.scan.width > 0 ? proofreader.get() : nullptr);
        }
        record->words = record::wordsOf(page);
        record->besideText = record::wordsBesideText(page, record->regions);
        record->folio = page.folio ? page.folio->text() : u"";
        record->threshold = options.threshold;
        record->provisional =
            prepared.keepsMarks && !proofreader &&
            !std::ranges::all_of(record->words, &model::PixelBox::empty, &record::PlacedWord::box);
        if (options.correct && proofreader) {
            findCorrections(*record, *proofreader, prepared);
        }
        ++record;
    }
    dropDisputedCorrections(prepared);
    if (earlier != nullptr) {
        carryEdits(*earlier, prepared);
    }
    // After marking, while each word is still with the page whose scan shows it.
    layout::joinNotes(prepared.document, host.isSpeltRight);
    if (options.flow ||
        (options.layout == layout::Mode::plain && prepared.document.pages.size() > 1)) {
        layout::joinAcrossPages(prepared.document, options.flow, host.isSpeltRight);
        // Reflowed pages no longer match sheets one to one.
        std::ranges::for_each(prepared.records, [](record::PageRecord& each) { each.sheet = 0; });
    }
    layout::tellOfLeftOut(prepared.document);
    return prepared;
}

} // namespace cuneiform::pipeline
