#include "edits/tracing.hpp"

#include "edits/revisions.hpp"

#include <map>

namespace cuneiform::edits {
namespace {

using Indices = std::vector<std::size_t>;

/// Text that was moved is missing at one place and new at another. So the words that one comparison
/// leaves over on either side are compared again.
class Tracer {
public:
    Tracer(const std::vector<record::PlacedWord>& read, std::vector<TypedWord> typed)
        : read_(read), typed_(std::move(typed)) {
        for (std::size_t at = 0; at < typed_.size(); ++at) {
            typed_[at].number = at;
        }
        heirs_ = compare(read_, typed_);
    }

    std::vector<Indices> run() {
        // Each round follows all moves that keep their order among themselves.
        constexpr int mostRounds = 8;
        for (int round = 0; round < mostRounds && followMoves(); ++round) {
        }
        return std::move(heirs_);
    }

private:
    /// An imported word and a typed one.
    using Pair = std::pair<std::size_t, std::size_t>;

    static std::vector<Indices> compare(const std::vector<record::PlacedWord>& read,
                                        const std::vector<TypedWord>& typed) {
        std::vector<Loss> ignored;
        std::vector<Indices> heirs;
        for (const std::optional<Revision>& revision : revisionsOf(read, typed, true, ignored)) {
            heirs.emplace_back();
            if (revision) {
                std::ranges::transform(revision->typed, std::back_inserter(heirs.back()),
                                       &TypedWord::number);
            }
        }
        return heirs;
    }

    std::optional<std::size_t> equalAmong(const Indices& heirs, std::size_t word) const {
        const auto same = std::ranges::find_if(heirs, [&](std::size_t heir) {
            return std::ranges::equal(typed_[heir].letters, read_[word].text, {},
                                      &TypedLetter::character);
        });
        return same == heirs.end() ? std::nullopt : std::optional(*same);
    }

    /// It stands as it was read, or was corrected between two words that do.
    std::optional<std::size_t> settledHeirOf(std::size_t word) const {
        const auto stands = [&](std::size_t at) {
            return at >= read_.size() || equalAmong(heirs_[at], at);
        };
        const std::optional<std::size_t> same = equalAmong(heirs_[word], word);
        return !same && !heirs_[word].empty() && stands(word - 1) && stands(word + 1)
                   ? heirs_[word].front()
                   : same;
    }

    /// The unsettled words that a comparison of their own pairs, and whether each pair is equal.
    std::map<Pair, bool> candidates() const {
        Indices missing;
        std::vector<record::PlacedWord> read;
        std::vector<bool> settled(typed_.size());
        for (std::size_t at = 0; at < read_.size(); ++at) {
            if (const std::optional<std::size_t> heir = settledHeirOf(at)) {
                settled[*heir] = true;
            } else {
                missing.push_back(at);
                read.push_back(read_[at]);
            }
        }
        std::vector<TypedWord> typed;
        std::ranges::copy_if(typed_, std::back_inserter(typed),
                             [&](const TypedWord& word) { return !settled[word.number]; });
        const std::vector<Indices> found = compare(read, typed);
        std::map<Pair, bool> pairs;
        for (std::size_t at = 0; at < found.size(); ++at) {
            if (!found[at].empty()) {
                const std::optional<std::size_t> same = equalAmong(found[at], missing[at]);
                pairs[{missing[at], same.value_or(found[at].front())}] = same.has_value();
            }
        }
        return pairs;
    }

    /// One word that was deleted here and typed there is no move, unless it opens a paragraph.
    bool isMove(Pair pair, const std::map<Pair, bool>& pairs) const {
        const auto [word, heir] = pair;
        const auto isEqual = [&](Pair other) { return pairs.contains(other) && pairs.at(other); };
        return isEqual({word - 1, heir - 1}) || isEqual({word + 1, heir + 1}) ||
               (isEqual(pair) && read_[word].gap == record::Gap::paragraph &&
                typed_[heir].gap == record::Gap::paragraph);
    }

    /// @return whether there were any
    bool followMoves() {
        const std::map<Pair, bool> pairs = candidates();
        std::map<std::size_t, std::size_t> moved; // by the typed word
        for (const auto& [pair, equal] : pairs) {
            if (isMove(pair, pairs)) {
                moved[pair.second] = pair.first;
            }
        }
        for (Indices& heirs : heirs_) {
            std::erase_if(heirs, [&](std::size_t heir) { return moved.contains(heir); });
        }
        for (const auto& [heir, word] : moved) {
            heirs_[word] = {heir};
        }
        return !moved.empty();
    }

    const std::vector<record::PlacedWord>& read_;
    std::vector<TypedWord> typed_;
    std::vector<Indices> heirs_;
};

} // namespace

std::vector<Indices> heirsOf(const std::vector<record::PlacedWord>& read,
                             std::vector<TypedWord> typed) {
    return Tracer(read, std::move(typed)).run();
}

std::vector<std::optional<std::size_t>> originsOf(const std::vector<record::PlacedWord>& read,
                                                  const std::vector<TypedWord>& typed) {
    const std::vector<Indices> heirs = heirsOf(read, typed);
    std::vector<std::optional<std::size_t>> origins(typed.size());
    for (std::size_t word = 0; word < read.size(); ++word) {
        const auto same = std::ranges::find(heirs[word], read[word].text,
                                            [&](std::size_t heir) { return typed[heir].text(); });
        for (const std::size_t heir : heirs[word]) {
            if (same == heirs[word].end() || heir == *same) {
                origins[heir] = word;
            }
        }
    }
    return origins;
}

} // namespace cuneiform::edits
