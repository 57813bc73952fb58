#pragma once

#include "proof/vocabulary.hpp"
#include <map>

namespace cuneiform::proof {

/// A few letters that the engine reads for others, such as "rn" for "m".
struct Confusion {
    std::u16string read;
    std::u16string printed;
    friend auto operator<=>(const Confusion&, const Confusion&) = default;
};

/// What is left of two words without their common start and end.
Confusion differenceOf(std::u16string_view read, std::u16string_view printed);

/// The misreadings of one document, learnt from its strange words that one change turns into its
/// sound ones.
class Confusions {
public:
    /// @param vocabulary must outlive it
    explicit Confusions(const Vocabulary& vocabulary);

    /// About the number of different words that show it.
    double weightOf(const Confusion& confusion) const;

    /// Of all the common confusions of these printed letters, or of any if there are none.
    double weightOfMisreading(const std::u16string& printed) const;

    /// From a correction that the user made.
    void confirm(const Confusion& confusion);

    /// The document's sound words that one change of a few letters gives. All are in one case.
    std::vector<std::u16string> neighboursOf(const std::u16string& word) const;

    /// The heaviest first.
    const std::vector<std::pair<Confusion, double>>& commonest() const { return commonest_; }

private:
    void rank();

    std::unordered_multimap<std::size_t, const std::u16string*> byGap_;
    std::map<Confusion, double> weights_;
    std::vector<std::pair<Confusion, double>> commonest_;
};

} // namespace cuneiform::proof
