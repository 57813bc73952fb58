#pragma once

#include "review/service/session.hpp"
#include <set>

namespace cuneiform::review {

/// The user's place among a document's doubts.
class Stepper {
public:
    explicit Stepper(const rtl::Reference<Session>& session) : session_(session) {}

    /// Lists the doubts anew, and goes to the first one that does not end before `position`.
    void reload(const Reference<css::text::XTextRange>& position);

    /// Null when there are none.
    const Doubt* current() const { return doubts_.empty() ? nullptr : &doubts_[index_]; }
    std::size_t number() const { return index_ + 1; }
    std::size_t count() const { return doubts_.size(); }

    /// Of the doubts that read as the current one, with itself.
    std::size_t countAlike() const { return countAlike(doubts_.size()); }

    /// Goes round at either end.
    void step(int by);

    /// Takes the word beside the current one into it. False if there is none.
    bool extend(int way);

    /// Settles the current word, or all like it, and goes on to the next.
    void settle(const OUString& replacement, bool all);

private:
    std::size_t countAlike(std::size_t amongFirst) const;

    rtl::Reference<Session> session_;
    std::vector<Doubt> doubts_;
    std::size_t index_ = 0;
    std::set<std::size_t> extended_; ///< words that may now hold another doubt
};

} // namespace cuneiform::review
