#include "layout/evidence/ruled_text.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"

#include <algorithm>
#include <functional>

namespace cuneiform::layout {
namespace {

/// In ems.
constexpr double shortestRule = 4;
constexpr double flattestLetter = 0.3;

bool isStrokeOf(const Letter& letter, const Rule& rule, double em) {
    const Rect& ink = letter.ink;
    // The stem of a large letter passes for a short rule.
    constexpr double longer = 2;
    if (std::max(rule.box.x.length(), rule.box.y.length()) <
            longer * std::max(ink.x.length(), ink.y.length()) &&
        ink.y.length() > em) {
        return false;
    }
    if (rule.level()) {
        return ink.y.length() < flattestLetter * em && ink.x.length() > ink.y.length() &&
               rule.box.widened(em / 12).holdsCentreOf(ink);
    }
    return ink.x.length() < flattestLetter * em && rule.box.widened(em / 16).holdsCentreOf(ink);
}

/// A word loses only signs at its ends, or goes whole: the dark between light letters passes for a
/// rule too.
bool dropStrokes(std::vector<Word>& words, const Rule& rule, double em,
                 const FontMetrics& metrics) {
    const auto isStroke = [&](const Letter& letter) {
        return !letter.ink.empty() && isStrokeOf(letter, rule, em);
    };
    const auto stays = [&](const Letter& letter) {
        return model::isLetterOrDigit(letter.glyph.character) || !isStroke(letter);
    };
    bool changed = std::erase_if(words, [&](const Word& word) {
                       return std::ranges::all_of(word.letters, isStroke);
                   }) > 0;
    for (Word& word : words) {
        std::vector<Letter>& letters = word.letters;
        if (!stays(letters.front()) || !stays(letters.back())) {
            letters.erase(std::find_if(letters.rbegin(), letters.rend(), stays).base(),
                          letters.end());
            letters.erase(letters.begin(), std::ranges::find_if(letters, stays));
            measure(word, metrics);
            changed = true;
        }
    }
    return changed;
}

/// An engine that reads whole words takes a rule between two cells for a sign inside one word.
bool cutAtRule(std::vector<Word>& words, const Rule& rule, double em, const FontMetrics& metrics) {
    constexpr double reach = 0.8; // ems, since the letters' places are estimates
    const double x = rule.box.x.middle();
    const auto word = std::ranges::find_if(words, [&](const Word& each) {
        return each.box.x.widened(-em / 2).holds(x) && rule.box.y.holds(each.box.y.middle());
    });
    if (rule.level() || word == words.end() ||
        word->letters.front().glyph.box != word->letters.back().glyph.box) {
        return false;
    }
    std::vector<Letter>& letters = word->letters;
    const auto sign = std::ranges::find_if(letters, [&](const Letter& letter) {
        return std::u16string_view(u"|/\\!{}[]()").find(letter.printed()) !=
                   std::u16string_view::npos &&
               std::abs(letter.ink.x.middle() - x) < reach * em;
    });
    if (sign == letters.end() || sign == letters.begin() || sign + 1 == letters.end()) {
        return false;
    }
    Word rest{
        .blank = word->blank, .letters = {sign + 1, letters.end()}, .sourceLine = word->sourceLine};
    letters.erase(sign, letters.end());
    measure(*word, metrics);
    measure(rest, metrics);
    word->box.x.to = std::min(word->box.x.to, rule.box.x.from);
    rest.box.x.from = std::max(rest.box.x.from, rule.box.x.to);
    words.insert(word + 1, std::move(rest));
    return true;
}

/// The engine takes a rule that touches a word for its first or last sign.
/// @param isStray whether a sign has a rule at its place, and no ink of its own
void trimStrayEnds(Word& word, const std::function<bool(const Rect&)>& isStray,
                   std::vector<model::Glyph>& drawn) {
    const auto goes = [&](const Letter& letter) {
        return std::u16string_view(u"|[]{}").find(letter.printed()) != std::u16string_view::npos &&
               isStray({letter.ink.x, word.box.y});
    };
    std::vector<Letter>& letters = word.letters;
    while (letters.size() > 1 && (goes(letters.front()) || goes(letters.back()))) {
        const auto stray = goes(letters.front()) ? letters.begin() : letters.end() - 1;
        drawn.push_back(stray->glyph);
        letters.erase(stray);
    }
}

std::optional<Rule> asRule(const TextLine& line, double em) {
    constexpr double usualThickness = 10;
    const std::u16string text = line.text();
    if (text.find_first_not_of(u"_-–—= ") != std::u16string::npos ||
        line.box.x.length() < shortestRule * em || line.box.y.length() > 2 * flattestLetter * em) {
        return std::nullopt;
    }
    const double y = line.box.y.middle();
    return Rule{{line.box.x, {y, y + usualThickness}}, text.find(u'=') != std::u16string::npos};
}

} // namespace

void dropMisreadRules(Evidence& evidence, const FontMetrics& metrics) {
    const double em = evidence.bodySize;
    const RectIndex index(boxesOf(evidence.rules, &Rule::box));
    for (TextLine& line : std::exchange(evidence.lines, {})) {
        bool changed = false;
        for (const std::size_t each : index.meeting(line.box)) {
            changed = cutAtRule(line.words, evidence.rules[each], em, metrics) || changed;
            changed = dropStrokes(line.words, evidence.rules[each], em, metrics) || changed;
        }
        if (line.words.empty()) {
            continue;
        }
        if (changed) {
            line = lineOf(std::move(line.words), line.stated);
        }
        if (const std::optional<Rule> rule = line.weight == 0 ? asRule(line, em) : std::nullopt;
            !rule) {
            evidence.lines.push_back(std::move(line));
        } else {
            std::ranges::copy(glyphsOf({&line, 1}), std::back_inserter(evidence.drawnSigns));
            evidence.rules.insert(evidence.rules.end(),
                                  index.meeting(line.box.widened(em / 4)).empty() ? 1 : 0, *rule);
        }
    }
}

void dropGhostsOfRules(Evidence& evidence, const Ink& ink, const Upright& upright,
                       const FontMetrics& metrics) {
    const double em = evidence.bodySize;
    const RectIndex index(boxesOf(evidence.rules, &Rule::box));
    const auto hasPlumbRule = [&](const Rect& window) {
        return std::ranges::any_of(index.meeting(window), [&](std::size_t each) {
            return !evidence.rules[each].level() && evidence.rules[each].box.y.length() > 2 * em;
        });
    };
    const auto isBare = [&](const Rect& box) {
        const double least =
            std::pow(upright.pixelsDown(em), 2) / 40; // half the ink of a printed bar
        return ink.amountIn(upright.onScan(box)).pixels < least;
    };
    const auto isGhost = [&](const Word& word) {
        return word.text().find_first_not_of(u"|[]{}!_") == std::u16string::npos &&
               hasPlumbRule({word.box.x.widened(2.5 * em), word.box.y}) && isBare(word.box);
    };
    const auto isStray = [&](const Rect& sign) {
        return hasPlumbRule({sign.x.widened(em / 4), sign.y}) && isBare(sign);
    };
    for (TextLine& line : std::exchange(evidence.lines, {})) {
        const std::size_t known = evidence.drawnSigns.size();
        std::erase_if(line.words, [&](Word& word) {
            const bool ghost = isGhost(word);
            if (ghost) {
                std::ranges::transform(word.letters, std::back_inserter(evidence.drawnSigns),
                                       &Letter::glyph);
            } else if (hasPlumbRule(word.box.widened(em / 8))) {
                trimStrayEnds(word, isStray, evidence.drawnSigns);
                measure(word, metrics);
            }
            return ghost;
        });
        if (!line.words.empty()) {
            evidence.lines.push_back(known == evidence.drawnSigns.size()
                                         ? std::move(line)
                                         : lineOf(std::move(line.words), line.stated));
        }
    }
}

void findUnderlines(Evidence& evidence) {
    constexpr Span underBaseline{-0.05, 0.33};
    constexpr double overhang = 0.6;
    constexpr double leastCover = 0.7;
    const RectIndex index(boxesOf(evidence.lines, &TextLine::box));
    std::erase_if(evidence.rules, [&](const Rule& rule) {
        std::vector<Word*> words;
        Span x;
        double covered = 0;
        double size = 0;
        for (const std::size_t each : index.meeting(rule.box.widened(evidence.bodySize / 2))) {
            TextLine& line = evidence.lines[each];
            for (Word& word : line.words) {
                if (underBaseline.holds((rule.box.y.middle() - line.baseline) / line.size) &&
                    rule.box.x.holds(word.box.x.middle())) {
                    words.push_back(&word);
                    x.include(word.box.x);
                    covered += word.box.x.length();
                    size = line.size;
                }
            }
        }
        // A line under a sum belongs to its table.
        if (!rule.level() || rule.twice || covered < leastCover * rule.box.x.length() ||
            x.from - rule.box.x.from > overhang * size || rule.box.x.to - x.to > overhang * size ||
            std::ranges::all_of(
                words, [](const Word* word) { return isNumeric(*word) || word->weight() == 0; })) {
            return false;
        }
        for (Word* word : words) {
            word->blank.underlined = word->box.x.from > x.from;
            for (Letter& letter : word->letters) {
                letter.underlined = true;
            }
        }
        return true;
    });
}

} // namespace cuneiform::layout
