#include "proof/proofreader.hpp"

#include "model/letters.hpp"
#include "proof/readings.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::proof {
namespace {

using namespace model;

constexpr std::u16string_view joints = u" -–—/";

/// Weights of confusions, in words that show them.
constexpr double unseen = 0.02;
constexpr double engineOffered = 0.6;
constexpr double established = 3;
constexpr int recurring = 3; // times
/// Two confusions in one word are this much rarer than one.
constexpr double secondChange = 0.04;

using Scores = std::map<std::u16string, double>;

void raise(Scores& scores, const std::u16string& text, double score) {
    scores[text] = std::max(scores[text], score);
}

/// What each of the commonest confusions makes of the word.
Scores undo(const std::u16string& word, const Confusions& confusions, double leastWeight) {
    Scores changed;
    for (const auto& [confusion, weight] : confusions.commonest()) {
        for (std::size_t at = word.find(confusion.read);
             weight >= leastWeight && at != std::u16string::npos;
             at = word.find(confusion.read, at + 1)) {
            raise(changed,
                  std::u16string(word).replace(at, confusion.read.size(), confusion.printed),
                  weight);
        }
    }
    return changed;
}

Scores undoUpToTwo(const std::u16string& word, const Confusions& confusions) {
    Scores scores = undo(word, confusions, 0);
    for (const auto& [once, weight] : Scores(scores)) {
        for (const auto& [twice, second] : weight > 1 ? undo(once, confusions, 1) : Scores()) {
            raise(scores, twice, std::min(weight, second) * secondChange * 4);
        }
        for (const std::u16string& near :
             weight > established ? confusions.neighboursOf(once) : std::vector<std::u16string>()) {
            raise(scores, near, unseen * secondChange);
        }
    }
    return scores;
}

/// Spelling has changed in its vowels and doubled letters; the engine errs in shapes.
bool couldBeOldSpelling(const Confusion& confusion) {
    constexpr std::u16string_view vowels = u"aeiouyàâéèêîôûäöüаеиоуыэюяѣіъь";
    const auto allVowels = [&](const std::u16string& text) {
        return text.find_first_not_of(vowels) == std::u16string::npos;
    };
    const auto allLetters = [](const std::u16string& text) {
        return std::ranges::all_of(text, isLetter);
    };
    return confusion.read.empty() || (confusion.printed.empty() && allLetters(confusion.read)) ||
           (allVowels(confusion.read) && allVowels(confusion.printed)) ||
           (confusion.read.size() == 1 && confusion.printed.size() == 1 &&
            std::u16string_view(u"uvu,szs,csc,ckc,ji,td,fs")
                    .find(confusion.read + confusion.printed) != std::u16string_view::npos);
}

} // namespace

Confusion confusionOf(const std::u16string& read, const std::u16string& printed) {
    return differenceOf(foldCase(withoutSoftHyphens(std::u16string(model::coreOf(read)))),
                        foldCase(std::u16string(model::coreOf(printed))));
}

Standing Proofreader::standingOf(const std::u16string& word) const {
    const std::u16string whole = withoutSoftHyphens(word);
    Standing worst = Standing::vouchedFor;
    bool any = false;
    for (std::size_t start = 0, end = 0; start < whole.size(); start = end + 1) {
        end = std::min(whole.find_first_of(joints, start), whole.size());
        if (const std::u16string core(
                model::coreOf(std::u16string_view(whole).substr(start, end - start)));
            !core.empty()) {
            const auto [known, isNew] = standings_.try_emplace(core);
            known->second = isNew ? judge(core) : known->second;
            worst = std::max(worst, known->second);
            any = true;
        }
    }
    return any ? worst : Standing::unknown;
}

bool Proofreader::hasRival(const std::u16string& core, double leastWeight,
                           double timesCommoner) const {
    const double least = timesCommoner * vocabulary_.countOf(core);
    return std::ranges::any_of(
        undo(foldCase(core), confusions_, leastWeight), [&](const auto& changed) {
            return vocabulary_.countOf(changed.first) >= std::max(least, 1.0) &&
                   vocabulary_.isSound(vocabulary_.entries().at(changed.first).form);
        });
}

/// Where the engine seldom reads one letter rightly, what it makes of it is often a word too.
bool Proofreader::hidesWeakLetter(const std::u16string& core) const {
    constexpr double weak = 15;
    constexpr double seen = 0.9;
    const std::u16string word = foldCase(core);
    return std::ranges::any_of(confusions_.neighboursOf(word), [&](const std::u16string& near) {
        const Confusion change = differenceOf(word, near);
        const int count = vocabulary_.countOf(near);
        const bool likely =
            confusions_.weightOf(change) > seen
                ? count * 4 >= vocabulary_.countOf(word)
                : change.read.size() > 1 && word.size() > change.read.size() + 1 && count > 4 &&
                      (count > vocabulary_.countOf(word) || vocabulary_.countOf(word) > 4);
        return change.printed.size() == 1 && likely &&
               confusions_.weightOfMisreading(change.printed) >
                   std::max(weak, confusions_.weightOfMisreading({}) / 4);
    });
}

bool Proofreader::areOneWord(const std::u16string& first, const std::u16string& second) const {
    const std::u16string head(model::coreOf(first));
    const std::u16string tail = withoutSoftHyphens(std::u16string(model::coreOf(second)));
    if (head.empty() || tail.empty() || !first.ends_with(head) || second.front() != tail.front() ||
        !isLowerCase(tail.front()) || !isLetter(head.back())) {
        return false;
    }
    const bool strange = std::max(standingOf(head), standingOf(tail)) == Standing::suspect;
    const int count = vocabulary_.countOf(head + tail);
    return strange ? count > 0 || vocabulary_.isSpeltRight(head + tail) == true
                   : count > 1 &&
                         std::min(vocabulary_.countOf(head), vocabulary_.countOf(tail)) < count;
}

Standing Proofreader::judge(const std::u16string& core) const {
    constexpr std::size_t shortWord = 3; // the dictionary holds most runs of letters this short
    if (core.size() > longestWord || std::ranges::none_of(core, isLetter)) {
        return Standing::unknown;
    }
    if (isMisshapen(core)) {
        return Standing::suspect;
    }
    if (std::ranges::any_of(core, isDigit)) {
        return Standing::unknown;
    }
    const int count = vocabulary_.countOf(core);
    const std::optional<bool> right = vocabulary_.isSpeltRight(core);
    if (right == true) {
        if (core.size() == 1 && isLowerCase(core[0]) &&
            static_cast<std::size_t>(count) * 100 < vocabulary_.entries().size()) {
            return Standing::suspect;
        }
        if (hidesWeakLetter(core)) {
            return Standing::suspect;
        }
        if (core.size() > 1 && hasRival(core, 2 * established, 8)) {
            return core.size() > 2 ? Standing::suspect : Standing::unknown;
        }
        // A misreading can also hit a rare name, as "Minter" for "Winter" does.
        const bool byChance =
            (core.size() <= shortWord && count < recurring) || (isCapitalised(core) && count == 1);
        return byChance || hasRival(core, established / 2, 3) ? Standing::unknown
                                                              : Standing::vouchedFor;
    }
    return judgeStrange(core, right.has_value());
}

Standing Proofreader::judgeStrange(const std::u16string& core, bool hasDictionary) const {
    const int count = vocabulary_.countOf(core);
    if (hasRival(core, hasDictionary ? 1 : established,
                 isCapitalised(core) || !hasDictionary ? 2 : 0.3)) {
        return Standing::suspect;
    }
    if (hasDictionary &&
        std::ranges::any_of(undo(foldCase(core), confusions_, established / 2),
                            [&](const auto& changed) {
                                return !isCapitalised(core) &&
                                       vocabulary_.isSpeltRight(changed.first).value_or(false);
                            })) {
        return Standing::suspect;
    }
    const bool nearCommonWord =
        hasDictionary &&
        std::ranges::any_of(confusions_.neighboursOf(foldCase(core)),
                            [&](const std::u16string& near) {
                                return vocabulary_.countOf(near) >= recurring * count;
                            });
    if (count >= (hasDictionary && !nearCommonWord ? 2 : recurring)) {
        return Standing::vouchedFor;
    }
    return hasDictionary && (!isCapitalised(core) || nearCommonWord) ? Standing::suspect
                                                                     : Standing::unknown;
}

std::u16string Proofreader::inCaseOf(const std::u16string& core,
                                     const std::u16string& candidate) const {
    const auto known = vocabulary_.entries().find(candidate);
    std::u16string text = candidate;
    if (core.size() > 1 && std::ranges::count_if(core, isUpperCase) * 3 > std::ssize(core) * 2) {
        std::ranges::transform(text, text.begin(), capitalOf);
    } else if (isCapitalised(core) ||
               (known != vocabulary_.entries().end() && isCapitalised(known->second.form) &&
                foldCase(core).front() != text.front())) {
        text.front() = capitalOf(text.front());
    }
    return text;
}

/// For words that were run together.
void Proofreader::addSplits(const std::u16string& core, std::vector<Candidate>& candidates) const {
    const std::u16string word = foldCase(core);
    for (std::size_t cut = 1; cut < word.size(); ++cut) {
        const std::u16string first = word.substr(0, cut);
        const std::u16string second(model::coreOf(std::u16string_view(word).substr(cut)));
        const int rarer = std::min(vocabulary_.countOf(first), vocabulary_.countOf(second));
        if (word.size() > 4 && vocabulary_.isSound(inCaseOf(core, first)) &&
            vocabulary_.isSound(second) &&
            std::max(vocabulary_.countOf(first), vocabulary_.countOf(second)) > 2 &&
            (rarer > 9 || std::min(first.size(), second.size()) > 1)) {
            candidates.push_back(
                {std::u16string(first).append(u" ").append(second), 0.1 * std::sqrt(rarer + 0.3)});
        }
    }
}

std::vector<Proofreader::Candidate>
Proofreader::candidatesFor(const std::u16string& core,
                           const std::vector<std::u16string>& readings) const {
    const std::u16string word = foldCase(core);
    Scores scores = undoUpToTwo(word, confusions_);
    for (const std::u16string& near : confusions_.neighboursOf(word)) {
        const Confusion change = differenceOf(word, near);
        const double weak =
            change.printed.empty() ? 0 : confusions_.weightOfMisreading(change.printed) / 100;
        const bool unread = !change.read.empty() && std::ranges::none_of(change.read, isLetter);
        const auto length =
            static_cast<double>(std::max(change.read.size(), change.printed.size()));
        raise(scores, near,
              confusions_.weightOf(change) + weak +
                  (unread ? engineOffered : unseen) / (length * length * length));
    }
    if (const std::size_t blank = word.find(u' '); blank != std::u16string::npos) {
        raise(scores, std::u16string(word).erase(blank, 1), 100);
    }
    for (const std::u16string& reading : readings) {
        scores[foldCase(std::u16string(model::coreOf(reading)))] += engineOffered / 2;
    }
    std::vector<Candidate> candidates;
    for (const auto& [text, score] : scores) {
        const int count = vocabulary_.countOf(text);
        if (!text.empty() && text != word &&
            (vocabulary_.isSound(inCaseOf(core, text)) ||
             (count > 0 && vocabulary_.isSound(vocabulary_.entries().at(text).form)))) {
            candidates.push_back({text, score * std::sqrt(count + (text.size() > 4 ? 0.3 : 0.03))});
        }
    }
    addSplits(core, candidates);
    std::ranges::stable_sort(candidates, std::greater{}, &Candidate::score);
    return candidates;
}

std::vector<std::u16string>
Proofreader::suggest(const std::u16string& word,
                     const std::vector<std::u16string>& readings) const {
    const std::u16string whole = withoutSoftHyphens(word);
    const std::u16string_view view = model::coreOf(whole);
    const std::u16string core(view);
    std::vector<std::u16string> suggestions;
    for (const Candidate& each : core.size() > longestWord || core.empty()
                                     ? std::vector<Candidate>()
                                     : candidatesFor(core, readings)) {
        suggestions.push_back(std::u16string(whole).replace(view.data() - whole.data(), core.size(),
                                                            inCaseOf(core, each.text)));
    }
    return suggestions;
}

std::optional<std::u16string> Proofreader::sureCorrectionOf(const std::u16string& word) const {
    constexpr double clearLead = 4;
    const std::u16string whole = withoutSoftHyphens(word);
    const std::u16string core(model::coreOf(whole));
    if (core.size() < 3 || core.find(u' ') != std::u16string::npos || core.size() > longestWord ||
        isCapitalised(core) || std::ranges::count_if(core, isDigit) > 1 ||
        std::ranges::count_if(core, isLetter) < 2 || isDigit(core.front()) ||
        vocabulary_.isSpeltRight(core) != false) {
        return std::nullopt;
    }
    const std::vector<Candidate> candidates = candidatesFor(core, {});
    if (candidates.empty() ||
        (candidates.size() > 1 && candidates[0].score < clearLead * candidates[1].score)) {
        return std::nullopt;
    }
    const std::u16string& best = candidates[0].text;
    const Confusion change = differenceOf(foldCase(core), best);
    const double needed = vocabulary_.countOf(best) > 0 ? established * 2 / 3 : established * 1.5;
    if (confusions_.weightOf(change) < needed || couldBeOldSpelling(change) ||
        vocabulary_.isSpeltRight(best) != true) {
        return std::nullopt;
    }
    return std::u16string(whole).replace(whole.find(core), core.size(), best);
}

void Proofreader::learn(const std::u16string& read, const std::u16string& printed) {
    confusions_.confirm(confusionOf(read, printed));
    standings_.clear();
}

} // namespace cuneiform::proof
