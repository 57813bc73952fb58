#pragma once

#include "doubts/proofreader.hpp"
#include "review/text_places.hpp"
#include <memory>
#include <org/cuneiformed/Kind.hpp>
#include <set>

namespace cuneiform::review {

using org::cuneiformed::Doubt;

/// What review knows of an open document's words. Each part is made when it is first needed.
class Proofreading {
public:
    explicit Proofreading(const Target& target) : target_(target) {}

    /// idl/review.idl documents these.
    void refine(const std::vector<Doubt>& marked);
    std::vector<org::cuneiformed::Kind> kindsOf(const std::vector<Doubt>& marked);
    Doubt wordAt(const Range& place);

    bool needsRefining();
    std::vector<OUString> suggest(const Doubt& word);
    doubts::Proofreader& proofreader();

    /// Whether a marked word is no longer one that was imported as doubtful.
    bool wasRetyped(const OUString& word);

    /// The stored data has changed.
    void forget();

private:
    const std::vector<doubts::PageRecord>& records();
    void markSuspects(doubts::PageRecord& page, std::size_t index,
                      std::set<std::u16string>& sought);

    const Target& target_;
    std::vector<doubts::PageRecord> records_;
    std::unique_ptr<doubts::Proofreader> proofreader_;
};

} // namespace cuneiform::review
