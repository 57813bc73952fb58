#include "review/service/alignment.hpp"

#include "edits/revisions.hpp"

#include <algorithm>

namespace cuneiform::review {

using namespace writer;

namespace {

edits::Revisions aligned(const std::vector<record::PlacedWord>& read,
                         const std::vector<edits::TypedWord>& typed) {
    std::vector<edits::Loss> ignored;
    return edits::revisionsOf(read, typed, true, ignored);
}

/// Of the words that stand for one, that which still reads as it, or else the first. May be null.
const edits::TypedWord* heirOf(const std::optional<edits::Revision>& revision) {
    if (!revision || revision->typed.empty()) {
        return nullptr;
    }
    const auto same =
        std::ranges::find(revision->typed, revision->read.text, &edits::TypedWord::text);
    return same == revision->typed.end() ? revision->typed.data() : &*same;
}

} // namespace

Alignment::Alignment(const Target& target, Records pages) : pages_(std::move(pages)) {
    std::vector<record::PlacedWord> read;
    for (const record::PageRecord& page : *pages_) {
        firstSpots_.push_back(spots_.size());
        for (const record::PlacedWord& word : page.words) {
            spots_.push_back({&word});
            read.push_back(word);
        }
    }
    std::vector<edits::TypedWord> typed;
    std::vector<std::size_t> offsets{0};
    readParagraphs(target, [&](const ParagraphText& paragraph) {
        paragraphs_.emplace_back(paragraph.paragraph(), uno::UNO_QUERY);
        addWordsOf(paragraph.text(), offsets.back(), typed);
        offsets.push_back(offsets.back() + paragraph.text().size() + 1);
    });
    const edits::Revisions revisions = aligned(read, typed);
    for (std::size_t at = 0; at < spots_.size(); ++at) {
        if (const edits::TypedWord* heir = heirOf(revisions[at])) {
            const auto next = std::ranges::upper_bound(offsets, heir->number);
            spots_[at] = {spots_[at].read, static_cast<std::size_t>(next - offsets.begin()) - 1,
                          heir->number - *std::prev(next), heir->text() == read[at].text};
            spotsBefore_.resize(std::max(spotsBefore_.size(), spots_[at].paragraph + 1), at);
        }
    }
    spotsBefore_.resize(paragraphs_.size() + 1, spots_.size());
}

std::pair<std::size_t, edits::Revisions> Alignment::realigned(std::size_t paragraph,
                                                              const ParagraphText& now) const {
    std::vector<record::PlacedWord> read;
    for (std::size_t at = spotsBefore_[paragraph]; at < spotsBefore_[paragraph + 1]; ++at) {
        read.push_back(*spots_[at].read);
    }
    std::vector<edits::TypedWord> typed;
    addWordsOf(now.text(), 0, typed);
    return {spotsBefore_[paragraph], aligned(read, typed)};
}

std::optional<std::size_t> Alignment::numberAt(const Range& place) const {
    const ParagraphText paragraph = ParagraphText::around(place);
    const auto known = std::ranges::find(
        paragraphs_, Object(paragraph.paragraph(), uno::UNO_QUERY).get(), &Object::get);
    if (known == paragraphs_.end()) {
        return std::nullopt;
    }
    const auto [first, revisions] = realigned(known - paragraphs_.begin(), paragraph);
    const std::size_t offset = paragraph.offsetOf(place->getStart());
    std::size_t last = 0;
    for (std::size_t at = 0; at < revisions.size(); ++at) {
        last = revisions[at] && !revisions[at]->typed.empty() &&
                       revisions[at]->typed.front().number <= offset
                   ? at
                   : last;
    }
    return first + last;
}

Range Alignment::find(std::size_t page, std::size_t word) const {
    const std::size_t number = firstSpots_.at(page) + word;
    const std::size_t home = spots_.at(number).paragraph;
    if (home == nowhere) {
        return nullptr;
    }
    try {
        const ParagraphText paragraph(paragraphs_[home]);
        const auto [first, revisions] = realigned(home, paragraph);
        if (const edits::TypedWord* heir =
                number - first < revisions.size() ? heirOf(revisions[number - first]) : nullptr) {
            return paragraph.rangeOf(heir->number, heir->number + heir->letters.size());
        }
    } catch (const uno::RuntimeException&) {
        // The paragraph has been deleted, or joined to another.
    }
    return nullptr;
}

std::vector<Alignment::Standing> Alignment::unchangedOn(std::size_t page) const {
    std::vector<Standing> words;
    std::shared_ptr<const ParagraphText> paragraph;
    for (const Spot& spot :
         std::span(spots_).subspan(firstSpots_.at(page), (*pages_)[page].words.size())) {
        if (!spot.unchanged) {
            continue;
        }
        if (!paragraph || paragraph->paragraph() != paragraphs_[spot.paragraph]) {
            paragraph = std::make_shared<ParagraphText>(paragraphs_[spot.paragraph]);
        }
        if (paragraph->text().compare(std::min(spot.start, paragraph->text().size()),
                                      spot.read->text.size(), spot.read->text) == 0) {
            words.push_back({spot.read, paragraph, spot.start});
        }
    }
    return words;
}

} // namespace cuneiform::review
