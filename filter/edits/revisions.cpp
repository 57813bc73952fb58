#include "edits/revisions.hpp"

#include "model/text.hpp"
#include "record/words.hpp"

#include <unordered_map>

namespace cuneiform::edits {

namespace {

using record::Gap;

/// Indices, the last excluded.
struct Stretch {
    std::size_t from = 0;
    std::size_t to = 0;
    std::size_t size() const { return to - from; }
};

class Comparison {
public:
    Comparison(const std::vector<record::PlacedWord>& read, const std::vector<TypedWord>& typed,
               bool sameOrder, std::vector<Loss>& losses)
        : read_(read), typed_(typed), sameOrder_(sameOrder), losses_(losses),
          revisions_(read.size()) {
        const std::hash<std::u16string> hash;
        std::ranges::transform(read, std::back_inserter(readKeys_),
                               [&](const auto& word) { return hash(word.text); });
        std::ranges::transform(typed, std::back_inserter(typedKeys_),
                               [&](const auto& word) { return hash(word.text()); });
    }

    Revisions run() {
        constexpr std::size_t tellingRun = 3; // words that seldom come together twice
        align({0, read_.size()}, {0, typed_.size()}, tellingRun);
        for (const auto& [before, words] : insertions_) {
            insert(before, words);
        }
        keepGapsOfDeleted();
        return std::move(revisions_);
    }

private:
    /// The nearest places from which `length` words agree again, or the ends.
    std::pair<std::size_t, std::size_t> nextAgreement(Stretch read, Stretch typed,
                                                      std::size_t length) const {
        const auto keyAt = [&](const std::vector<std::size_t>& keys, std::size_t at) {
            std::size_t key = 0;
            for (std::size_t i = 0; i < length; ++i) {
                key = key * 31 + keys[at + i];
            }
            return key;
        };
        std::unordered_map<std::size_t, std::size_t> inRead;
        std::unordered_map<std::size_t, std::size_t> inTyped;
        for (std::size_t step = 0; step + length <= std::max(read.size(), typed.size()); ++step) {
            if (step + length <= read.size()) {
                const std::size_t key = keyAt(readKeys_, read.from + step);
                inRead.try_emplace(key, read.from + step);
                if (const auto found = inTyped.find(key); found != inTyped.end()) {
                    return {read.from + step, found->second};
                }
            }
            if (step + length <= typed.size()) {
                const std::size_t key = keyAt(typedKeys_, typed.from + step);
                inTyped.try_emplace(key, typed.from + step);
                if (const auto found = inRead.find(key); found != inRead.end()) {
                    return {found->second, typed.from + step};
                }
            }
        }
        return {read.to, typed.to};
    }

    void align(Stretch read, Stretch typed, std::size_t length) {
        while (read.size() + typed.size() > 0) {
            if (read.size() > 0 && typed.size() > 0 &&
                readKeys_[read.from] == typedKeys_[typed.from]) {
                pair(read.from++, {typed.from, typed.from + 1});
                ++typed.from;
                continue;
            }
            const auto [readEnd, typedEnd] = nextAgreement(read, typed, length);
            const Stretch old{std::exchange(read.from, readEnd), readEnd};
            const Stretch now{std::exchange(typed.from, typedEnd), typedEnd};
            constexpr std::size_t fewWords = 3;
            if (!sameOrder_ && (std::max(old.size(), now.size()) > fewWords ||
                                std::min(old.size(), now.size()) == 0)) {
                continue;
            }
            if (length > 1 && !areAlike(old, now)) {
                align(old, now, 1);
            } else {
                replace(old, now);
            }
        }
    }

    /// Word for word, as in a column of figures, where equal words are no guide.
    bool areAlike(Stretch read, Stretch typed) const {
        bool alike = read.size() == typed.size();
        for (std::size_t at = 0; alike && at < read.size(); ++at) {
            alike =
                read_[read.from + at].gap == Gap::paragraph && typed_[typed.from + at].opensText;
        }
        return alike;
    }

    /// The first part goes on with the paragraph before, and may be empty.
    template <class Words>
    static std::vector<Stretch> paragraphsIn(Stretch whole, const Words& words) {
        std::vector<Stretch> parts{{whole.from, whole.from}};
        for (std::size_t at = whole.from; at < whole.to; ++at) {
            if (words[at].gap == Gap::paragraph) {
                parts.push_back({at, at});
            }
            ++parts.back().to;
        }
        return parts;
    }

    void replace(Stretch read, Stretch typed) {
        std::vector<Stretch> old = paragraphsIn(read, read_);
        std::vector<Stretch> now = paragraphsIn(typed, typed_);
        if (old.size() != now.size()) {
            old = {read};
            now = {typed};
        }
        for (std::size_t part = 0; part < old.size(); ++part) {
            Stretch rest = now[part];
            for (std::size_t at = old[part].from; at < old[part].to; ++at) {
                const std::size_t end =
                    at + 1 == old[part].to ? rest.to : std::min(rest.from + 1, rest.to);
                pair(at, {std::exchange(rest.from, end), end});
            }
            if (rest.size() > 0) {
                insertions_.emplace_back(old[part].from, rest);
            }
        }
    }

    std::vector<TypedWord> wordsIn(Stretch typed) const {
        const std::span words = std::span(typed_).subspan(typed.from, typed.size());
        return {words.begin(), words.end()};
    }

    void pair(std::size_t read, Stretch typed) {
        Revision revision{read_[read], wordsIn(typed)};
        if (!sameOrder_ && typed.size() > 0) {
            revision.read.gap = revision.typed.front().gap;
        }
        revisions_[read] = std::move(revision);
    }

    /// New words go with the word before, unless they open the paragraph or the line of the next.
    void insert(std::size_t before, Stretch typed) {
        const std::vector<TypedWord> words = wordsIn(typed);
        const bool opens = typed.to < typed_.size() && typed_[typed.to].gap < words.front().gap;
        const bool prefix = before < read_.size() && (before == 0 || opens);
        if (read_.empty()) {
            losses_.push_back({"The text “%1” has no place.", model::toUtf8(words.front().text())});
        } else if (std::optional<Revision>& neighbour = revisions_[prefix ? before : before - 1]) {
            neighbour->typed.insert(prefix ? neighbour->typed.begin() : neighbour->typed.end(),
                                    words.begin(), words.end());
        }
    }

    /// A word that opens its paragraph because the first was deleted has not split it.
    void keepGapsOfDeleted() {
        Gap passed = Gap::none;
        for (std::optional<Revision>& revision : revisions_) {
            if (revision && revision->typed.empty()) {
                passed = std::max(passed, revision->read.gap);
            } else if (revision &&
                       std::exchange(passed, Gap::none) == revision->typed.front().gap &&
                       revision->typed.front().gap > std::max(revision->read.gap, Gap::blank)) {
                revision->read.gap = revision->typed.front().gap;
            }
        }
    }

    const std::vector<record::PlacedWord>& read_;
    const std::vector<TypedWord>& typed_;
    bool sameOrder_;
    std::vector<Loss>& losses_;
    std::vector<std::size_t> readKeys_;
    std::vector<std::size_t> typedKeys_;
    Revisions revisions_;
    std::vector<std::pair<std::size_t, Stretch>>
        insertions_; ///< with the imported word that follows
};

} // namespace

void addWordsOf(const std::u16string& text, std::vector<TypedWord>& words) {
    const std::u16string ends{u' ', u'\t', u'\n', model::anchorCharacter};
    Gap gap = Gap::paragraph;
    bool open = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (ends.find(text[at]) != std::u16string::npos) {
            open = false;
            gap = std::max(gap, Gap::blank);
            continue;
        }
        if (!std::exchange(open, true) || record::partsWithoutBlank(text[at - 1], text[at])) {
            words.push_back({.gap = gap, .opensText = gap == Gap::paragraph, .number = at});
            gap = Gap::none;
        }
        words.back().letters.push_back({text[at]});
    }
}

Revisions revisionsOf(const std::vector<record::PlacedWord>& read,
                      const std::vector<TypedWord>& typed, bool sameOrder,
                      std::vector<Loss>& losses) {
    return Comparison(read, typed, sameOrder, losses).run();
}

} // namespace cuneiform::edits
