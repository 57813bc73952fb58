#include "readers/markup/alto_division.hpp"

#include "model/letters.hpp"

#include <algorithm>

namespace cuneiform::markup {
namespace {

using namespace model;

/// From the first letter or digit to the last.
std::u16string_view withoutPunctuation(std::u16string_view text) {
    const auto* const first = std::ranges::find_if(text, isLetterOrDigit);
    return {first,
            std::max(first, std::find_if(text.rbegin(), text.rend(), isLetterOrDigit).base())};
}

/// @param rest empty if it is on another page
void spell(ReadWord& word, std::u16string_view rest) {
    constexpr std::size_t mostChanged = 2; // more is no matter of division
    std::vector<ReadLetter>& letters = word.letters;
    const std::u16string read = textOf(std::span(letters).first(letters.size() - 1));
    const std::u16string_view head(std::ranges::find_if(read, isLetterOrDigit), read.end());
    std::u16string_view meant = withoutPunctuation(word.undivided);
    const bool endsAlike = !rest.empty() && meant.size() > rest.size() && meant.ends_with(rest);
    meant = meant.substr(0, endsAlike ? meant.size() - rest.size() : head.size() + 1);
    if (meant.size() > 1 && dividingSigns.find(meant.back()) != std::u16string_view::npos &&
        meant.back() != softHyphen) {
        word.keepsHyphen = true;
        letters.back().character = u'-';
        meant.remove_suffix(1);
    }
    const std::size_t same = std::ranges::mismatch(head, meant).in1 - head.begin();
    if (!endsAlike || same == 0 || std::max(head.size(), meant.size()) - same > mostChanged) {
        return;
    }
    const std::size_t first = read.size() - head.size() + same;
    ReadLetter form = letters[first - 1];
    form.variants.clear();
    const ReadLetter hyphen = letters.back();
    letters.resize(first + meant.size() - same, form);
    for (std::size_t at = same; at < meant.size(); ++at) {
        letters[first + at - same].character = meant[at];
    }
    letters.push_back(hyphen);
}

} // namespace

void spellDividedWords(ReadPage& page) {
    forEachLine(page, [](ReadLine& line, const ReadLine* next) {
        if (!line.words.back().undivided.empty()) {
            const std::u16string rest = next != nullptr ? textOf(next->words.front().letters) : u"";
            spell(line.words.back(), withoutPunctuation(rest));
        }
    });
}

} // namespace cuneiform::markup
