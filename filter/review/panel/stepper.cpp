#include "review/panel/stepper.hpp"

#include "review/service/spelling.hpp"

#include <com/sun/star/text/XTextRangeCompare.hpp>

namespace cuneiform::review {

using namespace writer;

void Stepper::reload(const Reference<css::text::XTextRange>& position) {
    const uno::Sequence<Doubt> listed = session_->getDoubts();
    doubts_.assign(itemsOf(listed).begin(), itemsOf(listed).end());
    extended_.clear();
    index_ = index_ < doubts_.size() ? index_ : 0;
    if (!position.is()) {
        return;
    }
    const Reference<css::text::XText> text = position->getText();
    const auto order = query<css::text::XTextRangeCompare>(text);
    const auto ahead = std::ranges::find_if(doubts_, [&](const Doubt& doubt) {
        return doubt.Range->getText() == text &&
               order->compareRegionEnds(position, doubt.Range) >= 0;
    });
    // At the very start, frames that are read before the first word of the body come first.
    if (order->compareRegionStarts(position, text->getStart()) == 0 &&
        text == session_->target().document()->getText()) {
        index_ = 0;
    } else if (ahead != doubts_.end()) {
        index_ = ahead - doubts_.begin();
    }
}

std::size_t Stepper::countAlike(std::size_t amongFirst) const {
    return std::ranges::count(std::span(doubts_).first(amongFirst),
                              spellingOf(doubts_.at(index_).Text),
                              [](const Doubt& each) { return spellingOf(each.Text); });
}

void Stepper::step(int by) {
    if (!doubts_.empty()) {
        index_ = (index_ + doubts_.size() + by) % doubts_.size();
    }
}

bool Stepper::extend(int way) {
    const Range both = doubts_.empty() ? nullptr : withNeighbour(doubts_[index_].Range, way);
    if (both.is()) {
        doubts_[index_].Range = both;
        doubts_[index_].Text = toOffice(surroundingsOf(both).text);
        extended_.insert(index_);
    }
    return both.is();
}

void Stepper::settle(const OUString& replacement, bool all) {
    if (doubts_.empty()) {
        return;
    }
    const Doubt word = doubts_[index_];
    if (extended_.contains(index_) || (!all && !extended_.empty())) {
        session_->settle(word, replacement);
        reload(word.Range->getStart());
        return;
    }
    if (all) {
        index_ -= countAlike(index_);
        session_->settleAll(word, replacement);
        reload({});
        return;
    }
    session_->settle(word, replacement);
    doubts_.erase(doubts_.begin() + static_cast<std::ptrdiff_t>(index_));
    step(0);
}

} // namespace cuneiform::review
