#include "readers/ed/ed96/hyphens.hpp"

#include "model/text.hpp"

#include <array>
#include <set>

namespace cuneiform::ed {
namespace {

using namespace model;

/// Without case or punctuation.
std::vector<std::u16string> wordsOf(const Line& line) {
    std::vector<std::u16string> words(1);
    for (const char16_t character : foldCase(textOf(line))) {
        if (isLowerCase(character) || character == u'-') {
            words.back().push_back(character);
        } else if (!words.back().empty()) {
            words.emplace_back();
        }
    }
    if (words.size() > 1 && words.back().empty()) {
        words.pop_back();
    }
    return words;
}

/// The page's own spelling is the best evidence. Failing that, most such hyphens are the printer's.
bool isPrinters(const std::u16string& head, const std::u16string& tail,
                const std::set<std::u16string>& vocabulary) {
    constexpr std::array<std::u16string_view, 6> heads{u"self", u"well", u"half",
                                                       u"non",  u"ill",  u"кое"};
    constexpr std::array<std::u16string_view, 3> tails{u"либо", u"нибудь", u"таки"};
    if (vocabulary.contains(head + tail)) {
        return true;
    }
    return !vocabulary.contains(head + u'-' + tail) && head.find(u'-') == std::u16string::npos &&
           std::ranges::count(heads, head) == 0 && std::ranges::count(tails, tail) == 0;
}

} // namespace

void softenHyphens(std::vector<Fragment>& fragments) {
    std::vector<OldLine*> lines;
    std::set<std::u16string> vocabulary;
    for (Fragment& fragment : fragments) {
        for (OldLine& line : fragment.lines) {
            lines.push_back((fragment.type & Fragment::verse) != 0 ? nullptr : &line);
            const std::vector<std::u16string> words = wordsOf(line.line);
            vocabulary.insert(words.begin(), words.end());
        }
    }
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
        if (lines[i] == nullptr || lines[i + 1] == nullptr) {
            continue;
        }
        std::vector<Glyph>& glyphs = lines[i]->line.runs.back().glyphs;
        const auto last = std::find_if_not(glyphs.rbegin(), glyphs.rend(),
                                           [](const Glyph& glyph) { return glyph.blank(); });
        const std::u16string text = textOf(lines[i]->line);
        const std::size_t hyphen = text.find_last_not_of(u' ');
        if (last == glyphs.rend() || last->character != u'-' || hyphen == 0 ||
            text[hyphen - 1] == u' ') {
            continue;
        }
        std::u16string head = wordsOf(lines[i]->line).back();
        head.pop_back();
        const char16_t next = lines[i + 1]->line.runs.front().glyphs.front().character;
        const bool sameCase =
            isLowerCase(next) || (!isLowerCase(text[hyphen - 1]) && isUpperCase(next));
        if (head.size() > 1 && sameCase &&
            isPrinters(head, wordsOf(lines[i + 1]->line).front(), vocabulary)) {
            last->character = softHyphen;
        }
        glyphs.erase(last.base(), glyphs.end());
    }
}

} // namespace cuneiform::ed
