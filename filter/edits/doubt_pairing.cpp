#include "edits/doubt_pairing.hpp"

#include "edits/revisions.hpp"

#include <list>
#include <map>
#include <set>

namespace cuneiform::edits {
namespace {

/// Whether the doubt was stored after the word that stood before the origin.
bool followsAlike(const record::Doubt& doubt, const Origin& origin) {
    const std::u16string_view lead = doubt.word.before;
    const std::size_t blank = lead.find_last_of(u" \t\n");
    const std::u16string_view before =
        lead.substr(0, blank == std::u16string_view::npos ? 0 : blank);
    return before.empty() ? origin.word->gap != record::Gap::blank
                          : before.ends_with(origin.before) || origin.before.ends_with(before);
}

bool concerns(const record::Doubt& doubt, const Origin& origin) {
    const record::PlacedWord& word = *origin.word;
    if (doubt.boxes.empty()) {
        return word.text.find(doubt.word.text) != std::u16string::npos &&
               followsAlike(doubt, origin);
    }
    return std::ranges::any_of(doubt.boxes, [&](const model::PixelBox& box) {
        return record::holdsCentreOf(word.box, box) || record::holdsCentreOf(box, word.box) ||
               record::holdsCentreOf(word.restBox, box);
    });
}

class DoubtPairer {
public:
    DoubtPairer(const std::vector<MarkedWord>& marks, const std::vector<record::PageRecord>& pages)
        : marks_(marks), pages_(pages), paired_(marks.size()) {}

    std::vector<StoredDoubt> run() {
        pairByOrigin(true);
        pairByOrigin(false);
        pairByText();
        return std::move(paired_);
    }

private:
    void pairByOrigin(bool unchanged) {
        for (std::size_t at = 0; at < marks_.size(); ++at) {
            const MarkedWord& mark = marks_[at];
            if (paired_[at].doubt != nullptr || mark.origin.word == nullptr) {
                continue;
            }
            const record::Doubt* best = nullptr;
            for (const record::Doubt& doubt : pages_[mark.origin.page].doubts) {
                // Some files give several words one box.
                if ((!unchanged || doubt.word.text == mark.text) && concerns(doubt, mark.origin) &&
                    !taken_.contains(&doubt) &&
                    (best == nullptr || !followsAlike(*best, mark.origin))) {
                    best = &doubt;
                }
            }
            taken_.insert(best);
            paired_[at] = {mark.origin.page, best};
        }
    }

    /// For a word that was moved by itself, and so cannot be traced.
    void pairByText() {
        std::map<std::u16string, std::list<std::size_t>> waiting;
        for (std::size_t at = 0; at < marks_.size(); ++at) {
            if (paired_[at].doubt == nullptr) {
                waiting[marks_[at].text].push_back(at);
            }
        }
        for (std::size_t page = 0; page < pages_.size(); ++page) {
            for (const record::Doubt& doubt : pages_[page].doubts) {
                if (const auto equal = waiting.find(doubt.word.text);
                    equal != waiting.end() && !equal->second.empty() &&
                    taken_.insert(&doubt).second) {
                    paired_[equal->second.front()] = {page, &doubt};
                    equal->second.pop_front();
                }
            }
        }
    }

    const std::vector<MarkedWord>& marks_;
    const std::vector<record::PageRecord>& pages_;
    std::vector<StoredDoubt> paired_;
    std::set<const record::Doubt*> taken_;
};

} // namespace

std::vector<record::PlacedWord> knownWordsOf(const record::PageRecord& page) {
    if (page.storesWords) {
        return page.words;
    }
    std::u16string text;
    std::size_t reached = 0; // in the imported text
    std::map<std::size_t, model::PixelBox> boxes;
    for (const record::Doubt& doubt : page.doubts) {
        const record::Occurrence& word = doubt.word;
        const std::u16string around = word.before + word.text + word.after;
        const std::size_t start = word.offset - word.before.size();
        // The surroundings of two doubts may overlap.
        const std::size_t known =
            start < reached && text.ends_with(around.substr(0, reached - start))
                ? std::min(reached - start, around.size())
                : 0;
        const bool opens = word.before.size() < record::contextLength;
        text += (known > 0 ? u"" : opens ? u"\n" : u" ") + around.substr(known);
        reached = start + around.size();
        if (!doubt.boxes.empty()) {
            boxes[text.size() - word.after.size() - word.text.size()] = doubt.boxes.front();
        }
    }
    std::vector<TypedWord> typed;
    addWordsOf(text, typed);
    std::vector<record::PlacedWord> words;
    for (const TypedWord& word : typed) {
        const auto box = boxes.lower_bound(word.number);
        const bool doubted = box != boxes.end() && box->first < word.number + word.letters.size();
        words.push_back(
            {word.text(), doubted ? box->second : model::PixelBox{},
             text[word.number - 1] == u'\n' ? record::Gap::paragraph : record::Gap::blank});
    }
    return words;
}

std::vector<StoredDoubt> doubtsOf(const std::vector<MarkedWord>& marks,
                                  const std::vector<record::PageRecord>& pages) {
    return DoubtPairer(marks, pages).run();
}

} // namespace cuneiform::edits
