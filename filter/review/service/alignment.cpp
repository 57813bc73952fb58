#include "review/service/alignment.hpp"

#include "edits/revisions.hpp"

#include <algorithm>

namespace cuneiform::review {

using namespace writer;

namespace {

/// Adds the words of a paragraph, each numbered by its offset in the whole text.
void addWordsOf(const std::u16string& text, std::size_t offset,
                std::vector<edits::TypedWord>& words) {
    constexpr std::array<char16_t, 5> ends{u' ', u'\t', u'\n', model::anchorCharacter};
    record::Gap gap = record::Gap::paragraph;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_of(ends.data(), start), text.size());
        if (start < end) {
            edits::TypedWord& word = words.emplace_back();
            word.opensText = gap == record::Gap::paragraph;
            word.gap = std::exchange(gap, record::Gap::blank);
            word.number = offset + start;
            std::ranges::transform(text.substr(start, end - start),
                                   std::back_inserter(word.letters),
                                   [](char16_t each) { return edits::TypedLetter{each}; });
        }
    }
}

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
        paragraphs_.push_back(paragraph.paragraph());
        addWordsOf(paragraph.text(), offsets.back(), typed);
        offsets.push_back(offsets.back() + paragraph.text().size() + 1);
    });
    const edits::Revisions revisions = aligned(read, typed);
    for (std::size_t at = 0; at < spots_.size(); ++at) {
        if (const edits::TypedWord* heir = heirOf(revisions[at])) {
            const auto next = std::ranges::upper_bound(offsets, heir->number);
            spots_[at] = {spots_[at].read, static_cast<std::size_t>(next - offsets.begin()) - 1,
                          heir->number - *std::prev(next), heir->text() == read[at].text};
        }
    }
}

Range Alignment::find(std::size_t page, std::size_t word) const {
    const auto own = spots_.begin() + static_cast<std::ptrdiff_t>(firstSpots_.at(page) + word);
    if (own->paragraph == nowhere) {
        return nullptr;
    }
    const auto isElsewhere = [&](const Spot& spot) {
        return spot.paragraph != own->paragraph && spot.paragraph != nowhere;
    };
    const auto first = std::find_if(std::reverse_iterator(own), spots_.rend(), isElsewhere).base();
    std::vector<record::PlacedWord> read;
    std::transform(first, std::find_if(own, spots_.end(), isElsewhere), std::back_inserter(read),
                   [](const Spot& spot) { return *spot.read; });
    try {
        const ParagraphText paragraph(paragraphs_[own->paragraph]);
        std::vector<edits::TypedWord> typed;
        addWordsOf(paragraph.text(), 0, typed);
        const edits::Revisions revisions = aligned(read, typed);
        if (const edits::TypedWord* heir = heirOf(revisions[own - first])) {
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
