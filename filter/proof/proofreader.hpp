#pragma once

#include "proof/confusions.hpp"

namespace cuneiform::proof {

/// What the document and its dictionary say of a word, whatever the engine's confidence.
enum class Standing : std::uint8_t { vouchedFor, unknown, suspect };

/// Judges words and proposes their corrections. Words come with their punctuation.
class Proofreader {
public:
    explicit Proofreader(Vocabulary vocabulary)
        : vocabulary_(std::move(vocabulary)), confusions_(vocabulary_) {}
    Proofreader(const Proofreader&) = delete;
    Proofreader& operator=(const Proofreader&) = delete;
    ~Proofreader() = default;

    const Vocabulary& vocabulary() const { return vocabulary_; }

    Standing standingOf(const std::u16string& word) const;

    /// Whether the blank between two words is one too many.
    bool areOneWord(const std::u16string& first, const std::u16string& second) const;

    /// Sound words, the likeliest first, with the word's own case and punctuation.
    /// @param readings the engine's other ones
    std::vector<std::u16string> suggest(const std::u16string& word,
                                        const std::vector<std::u16string>& readings) const;

    /// Nothing unless it is beyond reasonable doubt.
    std::optional<std::u16string> sureCorrectionOf(const std::u16string& word) const;

    void learn(const std::u16string& read, const std::u16string& printed);

private:
    struct Candidate {
        std::u16string text; ///< in one case
        double score = 0;
    };

    Standing judge(const std::u16string& core) const;
    Standing judgeStrange(const std::u16string& core, bool hasDictionary) const;
    bool hidesWeakLetter(const std::u16string& core) const;
    bool hasRival(const std::u16string& core, double leastWeight, double timesCommoner) const;
    std::vector<Candidate> candidatesFor(const std::u16string& core,
                                         const std::vector<std::u16string>& readings) const;
    void addSplits(const std::u16string& core, std::vector<Candidate>& candidates) const;
    std::u16string inCaseOf(const std::u16string& core, const std::u16string& candidate) const;

    Vocabulary vocabulary_;
    Confusions confusions_;
    mutable std::unordered_map<std::u16string, Standing> standings_;
};

/// The confusion between a word and its correction, whatever their case.
Confusion confusionOf(const std::u16string& read, const std::u16string& printed);

} // namespace cuneiform::proof
