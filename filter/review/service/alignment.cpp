#include "review/service/alignment.hpp"

#include "edits/revisions.hpp"
#include "edits/tracing.hpp"

namespace cuneiform::review {

using namespace writer;

Alignment::Alignment(const Target& target, Records pages,
                     const std::function<void(const ParagraphText&)>& visit)
    : pages_(std::move(pages)) {
    for (const record::PageRecord& page : *pages_) {
        firstWords_.push_back(read_.size());
        std::ranges::move(edits::knownWordsOf(page), std::back_inserter(read_));
    }
    std::vector<edits::TypedWord> typed;
    std::vector<std::size_t> paragraphOf; // each typed word
    readParagraphs(target, [&](const ParagraphText& paragraph) {
        addWordsOf(paragraph.text(), typed);
        paragraphOf.resize(typed.size(), paragraphs_.size());
        paragraphs_.push_back({Object(paragraph.paragraph(), uno::UNO_QUERY), paragraph.text()});
        if (visit) {
            visit(paragraph);
        }
    });
    const std::vector<std::optional<std::size_t>> origins = edits::originsOf(read_, typed);
    homes_.resize(read_.size());
    for (std::size_t at = 0; at < typed.size(); ++at) {
        const std::size_t start = typed[at].number;
        const std::optional<std::size_t>& origin = origins[at];
        paragraphs_[paragraphOf[at]].words.push_back(
            {start, start + typed[at].letters.size(), origin});
        if (origin && !homes_[*origin]) {
            homes_[*origin] = paragraphOf[at];
        }
    }
}

std::vector<Alignment::Word> Alignment::wordsOf(const Paragraph& paragraph,
                                                const std::u16string& now) const {
    if (now == paragraph.text) {
        return paragraph.words;
    }
    std::vector<std::size_t> numbers;
    std::vector<record::PlacedWord> read;
    for (const Word& word : paragraph.words) {
        if (word.origin && (numbers.empty() || numbers.back() != *word.origin)) {
            numbers.push_back(*word.origin);
            read.push_back(read_[*word.origin]);
        }
    }
    std::vector<edits::TypedWord> typed;
    addWordsOf(now, typed);
    std::vector<Word> words;
    for (const std::optional<std::size_t>& origin : edits::originsOf(read, typed)) {
        const edits::TypedWord& word = typed[words.size()];
        words.push_back({word.number, word.number + word.letters.size(),
                         origin ? std::optional(numbers[*origin]) : std::nullopt});
    }
    return words;
}

Alignment::Origin Alignment::originAmong(const std::vector<Word>& words, std::size_t offset) const {
    const auto word = std::ranges::upper_bound(words, offset, {}, &Word::end);
    const std::optional<std::size_t> origin = word == words.end() ? std::nullopt : word->origin;
    if (!origin) {
        return {};
    }
    const auto nextPage = std::ranges::upper_bound(firstWords_, *origin);
    return {static_cast<std::size_t>(nextPage - firstWords_.begin()) - 1, &read_[*origin],
            *origin > 0 ? std::u16string_view(read_[*origin - 1].text) : u""};
}

Alignment::Origin Alignment::originAt(std::size_t paragraph, std::size_t offset) const {
    return originAmong(paragraphs_.at(paragraph).words, offset);
}

std::optional<Alignment::Origin> Alignment::originAt(const Range& place) const {
    const ParagraphText now = ParagraphText::around(place);
    const auto known = std::ranges::find(paragraphs_, Object(now.paragraph(), uno::UNO_QUERY).get(),
                                         [](const Paragraph& each) { return each.object.get(); });
    if (known == paragraphs_.end()) {
        return std::nullopt;
    }
    const std::vector<Word> words = wordsOf(*known, now.text());
    const Origin origin = originAmong(words, now.offsetOf(place->getStart()));
    // Text from another paragraph goes to the word that it stands after.
    const auto heirs = std::ranges::count_if(words, [&](const Word& word) {
        return word.origin && &read_[*word.origin] == origin.word;
    });
    return heirs == 1 || now.text() == known->text ? std::optional(origin) : std::nullopt;
}

Range Alignment::find(std::size_t page, std::size_t word) const {
    const std::size_t number = firstWords_.at(page) + word;
    const std::optional<std::size_t>& home = homes_.at(number);
    if (!home) {
        return nullptr;
    }
    try {
        const ParagraphText now(paragraphs_[*home].object);
        const std::vector<Word> words = wordsOf(paragraphs_[*home], now.text());
        if (const auto heir = std::ranges::find(words, std::optional(number), &Word::origin);
            heir != words.end()) {
            return now.rangeOf(heir->start, heir->end);
        }
    } catch (const uno::RuntimeException&) {
        // The paragraph has been deleted, or joined to another.
    }
    return nullptr;
}

std::vector<Alignment::Standing> Alignment::unchangedOn(std::size_t page) const {
    std::vector<Standing> words;
    std::shared_ptr<const ParagraphText> now;
    const std::size_t first = firstWords_.at(page);
    for (std::size_t number = first; number < first + (*pages_)[page].words.size(); ++number) {
        const std::optional<std::size_t>& home = homes_[number];
        if (!home) {
            continue;
        }
        const Paragraph& paragraph = paragraphs_[*home];
        if (!now || now->paragraph() != paragraph.object) {
            now = std::make_shared<ParagraphText>(paragraph.object);
        }
        const Word& word =
            *std::ranges::find(paragraph.words, std::optional(number), &Word::origin);
        if (now->text().compare(std::min(word.start, now->text().size()), word.end - word.start,
                                read_[number].text) == 0) {
            words.push_back({&read_[number], now, word.start});
        }
    }
    return words;
}

} // namespace cuneiform::review
