#include "review/text_places.hpp"

#include "doubts/vocabulary.hpp"

#include <com/sun/star/text/XParagraphCursor.hpp>
#include <com/sun/star/util/XSearchable.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;

constexpr std::u16string_view blanks = u" \t\n";
constexpr std::size_t longestWord = 200;

/// @param before characters that it takes in; negative to leave some out
Range widened(const Range& range, std::ptrdiff_t before, std::ptrdiff_t after) {
    const auto moved = [&](const Range& end, std::ptrdiff_t by) {
        auto cursor = range->getText()->createTextCursorByRange(end);
        const auto steps = static_cast<sal_Int16>(std::min<std::size_t>(std::abs(by), longestWord));
        by < 0 ? cursor->goLeft(steps, false) : cursor->goRight(steps, false);
        return cursor;
    };
    const auto cursor = moved(range->getStart(), -before);
    cursor->gotoRange(moved(range->getEnd(), after)->getStart(), true);
    return query<css::text::XTextRange>(cursor);
}

/// How far the word that a text starts with reaches, without its last punctuation.
std::ptrdiff_t reachInto(std::u16string_view text) {
    const std::size_t end =
        std::min(text.find_first_of(blanks, text.find_first_not_of(blanks)), text.size());
    const std::u16string_view core = doubts::coreOf(text.substr(0, end));
    return core.empty() ? 0 : core.data() + core.size() - text.data();
}

std::u16string reversed(const std::u16string& text) {
    return {text.rbegin(), text.rend()};
}

} // namespace

doubts::Occurrence surroundingsOf(const Range& word) {
    const auto from = [&](const Range& end) {
        return query<css::text::XParagraphCursor>(word->getText()->createTextCursorByRange(end));
    };
    const auto before = from(word->getStart());
    const auto after = from(word->getEnd());
    before->gotoStartOfParagraph(true);
    after->gotoEndOfParagraph(true);
    return {std::u16string(viewOf(word->getString())), std::u16string(viewOf(before->getString())),
            std::u16string(viewOf(after->getString()))};
}

Range wordAt(const Range& place) {
    const Range start = place->getStart();
    const doubts::Occurrence around = surroundingsOf(start);
    const auto reach = [](const std::u16string& side) {
        return side.empty() || blanks.find(side.front()) != std::u16string_view::npos
                   ? 0
                   : reachInto(side);
    };
    const std::ptrdiff_t before = reach(reversed(around.before));
    const std::ptrdiff_t after = reach(around.after);
    return before + after > 0 ? widened(start, before, after) : nullptr;
}

Range withNeighbour(const Range& word, int way) {
    const doubts::Occurrence around = surroundingsOf(word);
    const std::ptrdiff_t reach = reachInto(way < 0 ? reversed(around.before) : around.after);
    return reach > 0 ? widened(word, way < 0 ? reach : 0, way < 0 ? 0 : reach) : nullptr;
}

std::vector<Range> findWord(const Target& target, const std::u16string& text) {
    const auto document = query<css::util::XSearchable>(target.document());
    const auto search = document->createSearchDescriptor();
    search->setSearchString(toOffice(text));
    Properties().set("SearchCaseSensitive", true).applyTo(search);
    const auto found = document->findAll(search);
    std::vector<Range> places;
    for (sal_Int32 i = 0; i < found->getCount(); ++i) {
        if (const Range word = wordAt(found->getByIndex(i).get<Range>());
            word.is() && viewOf(word->getString()) == text) {
            places.push_back(word);
        }
    }
    return places;
}

} // namespace cuneiform::review
