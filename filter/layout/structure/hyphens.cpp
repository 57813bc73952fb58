#include "layout/structure/hyphens.hpp"

#include "layout/evidence/wording.hpp"
#include "model/address.hpp"
#include "model/letters.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

bool endsInDivision(const Line& line) {
    char16_t last = u' ';
    for (const Run& run : line.runs) {
        const auto printed =
            std::find_if(run.glyphs.rbegin(), run.glyphs.rend(),
                         [](const Glyph& glyph) { return glyph.character != u' '; });
        last = printed == run.glyphs.rend() ? last : printed->character;
    }
    return last == softHyphen || last == u'-';
}

} // namespace

Lexicon::Lexicon(const Document& document, SpellingCheck check) : check_(std::move(check)) {
    bool divides = document.pages.size() > 1; // a book has running heads to judge as well
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        divides = divides || std::ranges::any_of(paragraph.lines, endsInDivision);
    });
    if (divides) {
        forEachParagraph(document, [&](const Paragraph& paragraph) {
            std::ranges::for_each(paragraph.lines, [&](const Line& line) { add(line); });
        });
    }
}

/// Counts each run of letters, and each pair of them that a hyphen joins.
void Lexicon::add(const Line& line) {
    const std::u16string text = foldCase(textOf(line));
    auto before = text.end();
    for (auto first = std::ranges::find_if(text, isLetter); first != text.end();) {
        const auto end = std::find_if_not(first, text.end(), isLetter);
        ++counts_[{first, end}];
        if (before != text.end()) {
            ++counts_[{before, end}];
        }
        const auto next = std::find_if(end, text.end(), isLetter);
        before = next - end == 1 && *end == u'-' ? first : text.end();
        first = next;
    }
}

int Lexicon::countOf(const std::u16string& word) const {
    const auto found = counts_.find(foldCase(word));
    return found == counts_.end() ? 0 : found->second;
}

std::optional<bool> Lexicon::hasHyphen(std::u16string_view before, std::u16string_view after,
                                       const std::string& language) const {
    constexpr std::size_t shortestPart = 3; // shorter syllables are words too often by chance
    const std::u16string head(std::find_if_not(before.rbegin(), before.rend(), isLetter).base(),
                              before.end());
    const std::u16string tail(after.begin(), std::ranges::find_if_not(after, isLetter));
    if (head.empty() || tail.empty()) {
        return std::nullopt;
    }
    if (isUpperCase(head.front()) && isLowerCase(head.back()) && tail.size() > 2 &&
        isUpperCase(tail.front()) && isLowerCase(tail[1])) {
        return true; // a double name
    }
    if (const int lead = countOf(head + u'-' + tail) - countOf(head + tail); lead != 0) {
        return lead > 0;
    }
    const std::optional<bool> whole = check_ ? check_(head + tail, language) : std::nullopt;
    if (!whole || *whole) {
        return whole ? std::optional(false) : std::nullopt;
    }
    // A name is in no dictionary, though its parts may be.
    const bool parts = std::min(head.size(), tail.size()) >= shortestPart &&
                       isLowerCase(head.front()) && check_(head, language) == true &&
                       check_(tail, language) == true;
    return parts ? std::optional(true) : std::nullopt;
}

bool Lexicon::knows(const std::u16string& word, const std::string& language) const {
    constexpr int recurring = 3; // a misreading may come twice
    if (std::ranges::any_of(word, isDigit)) {
        return std::ranges::all_of(word, isDigit); // the checker passes any word with a digit
    }
    return countOf(word) >= recurring || (check_ && check_(word, language) == true);
}

void settleHyphen(MeasuredLine& line, const MeasuredLine& next, const Lexicon& lexicon) {
    // An address is broken after one of its own signs.
    if (const std::u16string last = line.words.back().text(); isAddress(last) && !line.hardEnd) {
        const std::u16string rest = next.words.front().text();
        const std::size_t sign = rest.find_first_of(u"/.=_-");
        const bool goesOn =
            sign != std::u16string::npos && sign + 1 < rest.size() && !isAddress(rest);
        if (last.back() == u'-') {
            line.words.back().letters.back().glyph.character = u'-';
        }
        line.endsInsideWord =
            goesOn &&
            std::u16string_view(u"/._=?&").find(last.back()) != std::u16string_view::npos &&
            !(last.back() == u'.' && isUpperCase(rest.front()));
        return;
    }
    if (!endsInHyphen(line)) {
        return;
    }
    std::u16string before = line.words.back().text();
    before.pop_back();
    Letter& hyphen = line.words.back().letters.back();
    if (const std::optional<bool> own =
            hyphen.glyph.ownHyphen
                ? std::nullopt
                : lexicon.hasHyphen(before, next.words.front().text(), hyphen.format->language)) {
        hyphen.glyph.character = *own ? u'-' : softHyphen;
    }
}

void settleHyphens(TextParagraph& paragraph, const Lexicon& lexicon) {
    for (std::size_t i = 1; i < paragraph.lines.size(); ++i) {
        settleHyphen(paragraph.lines[i - 1], paragraph.lines[i], lexicon);
    }
}

} // namespace cuneiform::layout
