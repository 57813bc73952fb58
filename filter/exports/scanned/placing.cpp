#include "exports/scanned/placing.hpp"

#include "edits/tracing.hpp"
#include "record/words.hpp"

#include <algorithm>
#include <span>

namespace cuneiform::exports {
namespace {

using model::PixelBox;
using model::pixelBoxOf;
using record::Gap;

/// Lists words in the order in which they were recorded at import.
class WordLister {
public:
    explicit WordLister(Manuscript& manuscript) : manuscript_(manuscript) {
        add(manuscript.passages, {});
    }

    std::vector<edits::TypedWord> typed;
    std::vector<ProofreadWord> words;

private:
    void add(Passages& passages, WordSource source) {
        for (Passage& passage : passages) {
            WordSource inner = source;
            inner.table = source.table != nullptr ? source.table : &passage;
            for (TableCell& cell : passage.cells) {
                opensText_ = true;
                add(cell.passages, inner);
            }
            source.passage = &passage;
            addParagraph(source);
            for (const Stretch& stretch : passage.stretches) {
                if (stretch.note) {
                    add(manuscript_.notes[*stretch.note].passages, {.inNote = true});
                }
            }
        }
    }

    void openWord(const WordSource& source, Gap gap) {
        typed.push_back({.gap = gap, .opensText = std::exchange(opensText_, false)});
        words.push_back({.source = source, .runsOn = gap == Gap::none});
    }

    void addParagraph(WordSource source) {
        Gap gap = Gap::paragraph;
        bool open = false;
        for (source.stretch = 0; source.stretch < source.passage->stretches.size();
             ++source.stretch) {
            const Stretch& stretch = source.passage->stretches[source.stretch];
            open = open && !stretch.picture && !stretch.note;
            for (source.offset = 0; source.offset < stretch.text.size(); ++source.offset) {
                const char16_t character = stretch.text[source.offset];
                if (character == u'\n' && open && words.back().text.size() > 1 &&
                    words.back().text.ends_with(u'-')) {
                    continue;
                }
                if (std::u16string_view(u" \t\n").find(character) != std::u16string_view::npos) {
                    gap = std::max(gap, character == u'\n' ? Gap::line : Gap::blank);
                    open = false;
                    continue;
                }
                if (!std::exchange(open, true)) {
                    openWord(source, std::exchange(gap, Gap::blank));
                } else if (record::partsWithoutBlank(words.back().text.back(), character)) {
                    openWord(source, Gap::none);
                }
                typed.back().letters.push_back({character});
                words.back().text += character;
                words.back().doubtful = words.back().doubtful || stretch.doubtful;
            }
        }
    }

    Manuscript& manuscript_;
    bool opensText_ = false;
};

bool areLevel(const PixelBox& one, const PixelBox& other) {
    return std::min(one.y + one.height, other.y + other.height) - std::max(one.y, other.y) >
           std::min(one.height, other.height) / 3;
}

/// Cuts a box into one part for each word, by their lengths.
void shareOut(const Place& whole, std::span<ProofreadWord* const> words) {
    double letters = -1;
    for (const ProofreadWord* word : words) {
        letters += static_cast<double>(word->text.size()) + 1;
    }
    const double each = whole.box.width / letters;
    double x = whole.box.x;
    for (ProofreadWord* word : words) {
        const double width = each * static_cast<double>(word->text.size());
        word->place = {whole.page,
                       pixelBoxOf(x, whole.box.y, std::max(x + width, std::floor(x) + 1),
                                  whole.box.y + whole.box.height)};
        x += width + each;
    }
}

class Placer {
public:
    Placer(Manuscript& manuscript, const std::vector<record::PageRecord>& pages)
        : list_(manuscript) {
        for (std::size_t page = 0; page < pages.size(); ++page) {
            for (const record::PlacedWord& word : pages[page].words) {
                read_.push_back(word);
                pages_.push_back(page);
            }
        }
    }

    std::vector<ProofreadWord> run() {
        const std::vector<std::vector<std::size_t>> heirs =
            edits::heirsOf(read_, std::move(list_.typed));
        ProofreadWord* last = nullptr;
        for (std::size_t at = 0; at < read_.size(); ++at) {
            std::vector<ProofreadWord*> now(heirs[at].size());
            std::ranges::transform(heirs[at], now.begin(),
                                   [&](std::size_t heir) { return &list_.words[heir]; });
            if (!now.empty() && !read_[at].box.empty()) {
                last = give(at, now);
            } else if (last != nullptr) {
                join(*std::exchange(last, nullptr), at - 1, at);
            }
        }
        placeNewWords();
        return std::move(list_.words);
    }

private:
    /// @return the word, if one alone took the place
    ProofreadWord* give(std::size_t at, std::vector<ProofreadWord*> now) const {
        const record::PlacedWord& read = read_[at];
        const Place place{pages_[at], read.box};
        const auto same = std::ranges::find(now, read.text, &ProofreadWord::text);
        std::size_t letters = 0;
        std::ranges::for_each(now,
                              [&](const ProofreadWord* word) { letters += word->text.size(); });
        if (same == now.end() && now.size() > 1 &&
            letters <= read.text.size() + 2) { // it was split
            const bool divided = !read.restBox.empty();
            shareOut(place, std::span(now).first(now.size() - (divided ? 1 : 0)));
            now.back()->place = divided ? Place{place.page, read.restBox} : now.back()->place;
            return nullptr;
        }
        ProofreadWord& word = **(same == now.end() ? now.begin() : same);
        word.place = place;
        if (!read.restBox.empty() && word.text.size() > 1) {
            const std::size_t hyphen = word.text.find(model::softHyphen);
            word.rest = {place.page, read.restBox};
            word.restStart = std::clamp<std::size_t>(
                hyphen < word.text.size() && same == now.end() ? hyphen + 1 : read.restStart, 1,
                word.text.size() - 1);
        }
        return now.size() == 1 ? &word : nullptr;
    }

    /// A word that has taken in the next one that was read gets its place too.
    void join(ProofreadWord& word, std::size_t first, std::size_t second) const {
        const std::size_t own = read_[first].text.size();
        const std::size_t both = own + read_[second].text.size();
        if (!word.place || word.rest || read_[second].box.empty() || word.text.size() <= own ||
            word.text.size() + 2 < both) {
            return;
        }
        if (pages_[first] == pages_[second] && areLevel(word.place->box, read_[second].box)) {
            word.place->box = unionOf(word.place->box, read_[second].box);
        } else {
            word.rest = {pages_[second], read_[second].box};
            word.restStart =
                word.text.size() - std::min(read_[second].text.size(), word.text.size() - 1);
        }
    }

    /// They go into the blank after the word before, or before the next if they open its paragraph.
    void placeNewWords() {
        std::vector<ProofreadWord>& words = list_.words;
        const auto isPlaced = [](const ProofreadWord& word) { return word.place.has_value(); };
        for (auto first = std::ranges::find_if_not(words, isPlaced); first != words.end();) {
            const auto end = std::find_if(first, words.end(), isPlaced);
            const std::optional<Place> before =
                first == words.begin()
                    ? std::nullopt
                    : ((first - 1)->rest ? (first - 1)->rest : (first - 1)->place);
            const std::optional<Place> after = end == words.end() ? std::nullopt : end->place;
            const bool opens =
                after && (!before || (end->source.passage == first->source.passage &&
                                      (first - 1)->source.passage != first->source.passage));
            std::vector<ProofreadWord*> run;
            double letters = 0;
            for (; first != end; ++first) {
                run.push_back(&*first);
                first->isNew = true;
                letters += static_cast<double>(first->text.size());
            }
            if (const std::optional<Place> beside = opens ? after : before) {
                const PixelBox& box = beside->box;
                const double width = std::min(letters / 2, 3.0) * box.height;
                const double left = opens ? std::max(box.x - width, 0.0) : box.x + box.width;
                double right = opens ? box.x : left + width;
                if (!opens && after && after->page == beside->page && areLevel(box, after->box) &&
                    after->box.x >= left) {
                    right = std::min<double>(right, after->box.x);
                }
                shareOut({beside->page,
                          pixelBoxOf(left, box.y, std::max(right, left + 1), box.y + box.height)},
                         run);
            }
            first = std::find_if_not(end, words.end(), isPlaced);
        }
    }

    WordLister list_;
    std::vector<record::PlacedWord> read_;
    std::vector<std::size_t> pages_; ///< of each of those
};

} // namespace

std::vector<ProofreadWord> placeWords(Manuscript& manuscript,
                                      const std::vector<record::PageRecord>& pages) {
    return Placer(manuscript, pages).run();
}

void markPageStarts(Manuscript& manuscript, const std::vector<record::PageRecord>& pages) {
    std::vector<std::pair<WordSource, std::size_t>> starts;
    for (const ProofreadWord& word : placeWords(manuscript, pages)) {
        if (word.place && !word.source.inNote &&
            (starts.empty() || word.place->page > starts.back().second)) {
            starts.emplace_back(word.source, word.place->page);
        }
    }
    // From the end, so that the places of the rest still hold.
    std::ranges::reverse(starts);
    for (const auto& [source, page] : starts) {
        if (!pages[page].folio.empty()) {
            std::vector<Stretch>& stretches = source.passage->stretches;
            Stretch rest = stretches[source.stretch];
            rest.text.erase(0, source.offset);
            stretches[source.stretch].text.resize(source.offset);
            stretches.insert(stretches.begin() + static_cast<std::ptrdiff_t>(source.stretch) + 1,
                             {Stretch{.folio = pages[page].folio}, rest});
        }
    }
}

} // namespace cuneiform::exports
