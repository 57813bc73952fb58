#include "review/service/second_engine.hpp"

#include "model/letters.hpp"
#include "model/lookahead.hpp"
#include "pipeline/rereading.hpp"
#include "programs/running.hpp"
#include "proof/marking.hpp"
#include "proof/second_reading.hpp"
#include "review/dialogs/phrases.hpp"
#include "review/service/editing.hpp"
#include "review/service/marks.hpp"

#include <com/sun/star/io/IOException.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

struct PageRead {
    std::vector<model::WordReading> words;
    OUString fault;
};

std::function<PageRead()> readingOf(const record::PageRecord& page, const scan::Found& found,
                                    const engines::Request& request, const Phrases& say) {
    return [&page, found, request, say]() -> PageRead {
        if (!found.image) {
            return {.fault = say.whyNoScan(page.source, found.fault)};
        }
        try {
            return {pipeline::wordsReadOn(*found.image, page.scan, request)};
        } catch (const programs::Missing&) {
            throw;
        } catch (const programs::Failure& error) {
            return {.fault = toOffice(error.what())};
        }
    };
}

/// What is to be done to the words of one page.
class Weighing {
public:
    Weighing(record::PageRecord& page, std::span<const model::WordReading> second,
             const proof::Proofreader& proofreader, bool correctSure)
        : page_(page), second_(second), proofreader_(proofreader), correctSure_(correctSure) {}

    void weigh(const std::vector<Alignment::Standing>& words) {
        for (auto word = words.begin(); word != words.end(); ++word) {
            const record::PlacedWord& read = *word->read;
            std::vector<model::PixelBox> boxes{read.box};
            boxes.insert(boxes.end(), read.restBox.empty() ? 0 : 1, read.restBox);
            const auto next = std::next(word);
            const bool joins =
                next != words.end() && next->paragraph == word->paragraph &&
                next->start == word->start + read.text.size() + 1 &&
                proof::readsAsOne({boxes.back(), read.text}, {next->read->box, next->read->text},
                                  second_, proofreader_);
            if (joins) {
                boxes.back() = unionOf(boxes.back(), next->read->box);
                weighWord(*word->paragraph, word->start, read.text + u' ' + next->read->text,
                          boxes);
                word = next;
            } else if (!read.box.empty()) {
                weighWord(*word->paragraph, word->start, read.text, boxes);
            }
        }
    }

    std::vector<Range> cleared;
    std::vector<Range> doubted;
    std::vector<std::pair<Range, OUString>> corrected;

private:
    /// One that was marked for its letters, or by an earlier reading, and is not now.
    bool wasAccepted(const record::Doubt& doubt) const {
        return isDoubtfulByItsLetters(doubt) || doubt.confidence >= page_.threshold ||
               !doubt.second.empty();
    }

    bool isDoubtfulByItsLetters(const record::Doubt& doubt) const {
        return proof::isDoubtful(proofreader_.standingOf(doubt.word.text), doubt.confidence,
                                 page_.threshold);
    }

    void weighWord(const ParagraphText& paragraph, std::size_t start, const std::u16string& whole,
                   const std::vector<model::PixelBox>& boxes) {
        record::Doubt* doubt = doubtAt(boxes.front());
        const bool isPair = whole.find(u' ') != std::u16string::npos;
        // Its mark may hold signs that the engine was unsure of.
        const std::u16string text(doubt != nullptr && !isPair ? doubt->word.text
                                                              : model::coreOf(whole));
        const std::size_t offset = whole.find(text);
        const auto opinion = text.empty() || offset == std::u16string::npos
                                 ? std::nullopt
                                 : proof::secondOpinionOn(text, boxes, second_, proofreader_);
        if (!opinion || (doubt == nullptr && !opinion->outweighs)) {
            return;
        }
        const Range range = paragraph.rangeOf(start + offset, start + offset + text.size());
        const bool marked = isMarked(range);
        if (opinion->agrees) {
            cleared.insert(cleared.end(),
                           marked && doubt != nullptr && isDoubtfulByItsLetters(*doubt) ? 1 : 0,
                           range);
            return;
        }
        if (!marked && (!opinion->outweighs || (doubt != nullptr && wasAccepted(*doubt)))) {
            return;
        }
        if (doubt == nullptr || doubt->word.text != text) {
            doubt = &page_.doubts.emplace_back(record::Doubt{
                record::occurrenceIn(paragraph.text(), start + offset, text.size(), 0), 255,
                boxes});
        }
        doubt->second = opinion->likelier;
        if (correctSure_ && opinion->sure) {
            corrected.emplace_back(range, toOffice(opinion->likelier));
        } else if (!marked || isPair) {
            doubted.push_back(range);
        }
    }

    record::Doubt* doubtAt(const model::PixelBox& box) const {
        const auto found = std::ranges::find_if(page_.doubts, [&](const record::Doubt& each) {
            return !each.boxes.empty() && (record::holdsCentreOf(box, each.boxes.front()) ||
                                           record::holdsCentreOf(each.boxes.front(), box));
        });
        return found == page_.doubts.end() ? nullptr : &*found;
    }

    record::PageRecord& page_;
    std::span<const model::WordReading> second_;
    const proof::Proofreader& proofreader_;
    bool correctSure_;
};

} // namespace

SecondPages readScansAgain(const Target& target, Scans& scans, const EngineChoice& choice,
                           const Meanwhile& meanwhile) {
    const Phrases say(target.context());
    const std::vector<record::PageRecord> pages = loadRecords(target);
    engines::Request request;
    model::Lookahead<PageRead> readings(pages.size(), model::coresAndOne(), [&](std::size_t at) {
        return readingOf(pages[at], scans.of(at, pages[at]), request, say);
    });
    request = choice.requestFor(target, readings.stopToken());
    SecondPages second;
    try {
        while (second.words.size() < pages.size()) {
            PageRead read = readings.next([&] {
                meanwhile(static_cast<double>(second.words.size()) /
                          static_cast<double>(pages.size()));
            });
            second.words.push_back(std::move(read.words));
            second.unread += read.fault.isEmpty() ? 0 : 1;
            second.fault = second.fault.isEmpty() ? read.fault : second.fault;
        }
    } catch (const programs::Missing& error) {
        throw css::io::IOException(toOffice(error.what()), {});
    }
    if (second.unread == std::ssize(pages)) {
        throw css::io::IOException(
            pages.empty() ? say("This document has no review data.") : second.fault, {});
    }
    return second;
}

org::cuneiformed::SecondReading weighSecondReading(const Target& target, const SecondPages& second,
                                                   const Alignment& alignment,
                                                   const proof::Proofreader& proofreader,
                                                   bool correctSure) {
    std::map<std::size_t, record::PageRecord> records;
    std::vector<Weighing> pages;
    for (std::size_t at = 0; at < std::min(second.words.size(), alignment.pages()->size()); ++at) {
        if (!second.words[at].empty()) {
            pages
                .emplace_back(records[at + 1] = alignment.pages()->at(at), second.words[at],
                              proofreader, correctSure)
                .weigh(alignment.unchangedOn(at));
        }
    }
    org::cuneiformed::SecondReading result(0, 0, 0, second.unread, second.fault);
    const UndoStep step(target, Phrases(target.context())("Second reading"));
    replaceRecords(target, records);
    for (const Weighing& page : pages) {
        std::ranges::for_each(page.cleared, [&](const Range& word) { unmark(target, word); });
        std::ranges::for_each(page.doubted, [&](const Range& word) { mark(target, word); });
        for (const auto& [word, text] : page.corrected) {
            unmark(target, word);
            const Tracking tracked(target, true);
            replaceText(word, text);
        }
        result.Cleared += static_cast<sal_Int32>(page.cleared.size());
        result.Marked += static_cast<sal_Int32>(page.doubted.size());
        result.Corrected += static_cast<sal_Int32>(page.corrected.size());
    }
    return result;
}

} // namespace cuneiform::review
