#include "review/service/text_places.hpp"

#include "model/letters.hpp"

#include <com/sun/star/text/XTextRangeCompare.hpp>
#include <com/sun/star/text/XTextViewCursorSupplier.hpp>
#include <com/sun/star/util/XSearchable.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;

constexpr std::u16string_view blanks = u" \t\n";

/// A range as offsets in the paragraph that it starts in.
struct Placed {
    explicit Placed(const Range& range)
        : paragraph(ParagraphText::around(range)), start(paragraph.offsetOf(range->getStart())),
          end(paragraph.offsetOf(range->getEnd())) {}

    std::u16string before() const { return paragraph.text().substr(0, start); }
    std::u16string after() const { return paragraph.text().substr(end); }

    /// Null if it takes in nothing.
    Range widened(std::size_t left, std::size_t right) const {
        return left + right > 0 ? paragraph.rangeOf(start - left, end + right) : nullptr;
    }

    ParagraphText paragraph;
    std::size_t start;
    std::size_t end;
};

/// Without its last punctuation; 0 if that is all there is.
std::size_t lengthOfWord(std::u16string_view text) {
    const std::u16string_view core = model::coreOf(text);
    return core.empty() ? 0 : core.data() + core.size() - text.data();
}

/// How far the next word of a text reaches, or the signs that stand in its place.
std::size_t reachInto(std::u16string_view text) {
    text = text.substr(0, text.find(model::anchorCharacter));
    const std::size_t start = text.find_first_not_of(blanks);
    const std::u16string_view next = text.substr(0, text.find_first_of(blanks, start));
    if (start == std::u16string_view::npos) {
        return 0;
    }
    return lengthOfWord(next) > 0 ? lengthOfWord(next) : next.size();
}

std::u16string reversed(const std::u16string& text) {
    return {text.rbegin(), text.rend()};
}

} // namespace

record::Occurrence surroundingsOf(const Range& word) {
    const Placed placed(word);
    return {placed.paragraph.text().substr(placed.start, placed.end - placed.start),
            placed.before(), placed.after()};
}

bool startTogether(const Range& one, const Range& other) {
    return one->getText() == other->getText() &&
           query<css::text::XTextRangeCompare>(one->getText())->compareRegionStarts(one, other) ==
               0;
}

Range wordAt(const Range& place) {
    const Placed placed(place->getStart());
    const auto reach = [](const std::u16string& side) {
        return lengthOfWord(side.substr(
            0, std::min(side.find_first_of(blanks), side.find(model::anchorCharacter))));
    };
    return placed.widened(reach(reversed(placed.before())), reach(placed.after()));
}

Range withNeighbour(const Range& word, int way) {
    const Placed placed(word);
    return way < 0 ? placed.widened(reachInto(reversed(placed.before())), 0)
                   : placed.widened(0, reachInto(placed.after()));
}

Reference<css::text::XPageCursor> pageCursorOf(const Target& target) {
    const Reference<css::text::XTextViewCursorSupplier> view(
        query<css::frame::XModel>(target.document())->getCurrentController(), uno::UNO_QUERY);
    return view.is() ? query<css::text::XPageCursor>(view->getViewCursor()) : nullptr;
}

int pageAtCursor(const Target& target) {
    const auto cursor = pageCursorOf(target);
    const int sheet = cursor.is() ? cursor->getPage() : 1;
    const std::vector<record::PageRecord> records = loadRecords(target);
    return std::max(static_cast<int>(std::ranges::count_if(records,
                                                           [&](const record::PageRecord& each) {
                                                               return each.sheet > 0 &&
                                                                      each.sheet <= sheet;
                                                           })),
                    1);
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
            word.is() && surroundingsOf(word).text == text) {
            places.push_back(word);
        }
    }
    return places;
}

} // namespace cuneiform::review
