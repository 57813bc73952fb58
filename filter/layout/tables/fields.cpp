#include "layout/tables/fields.hpp"

#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

/// Gaps, in ems.
constexpr double widestSpace = 2;
constexpr double widestInNumber = 0.5;
constexpr double widestBeforeSign = 1.2;

/// With what the engine makes of a dollar sign.
bool isCurrency(const Word& word) {
    return word.letters.size() == 1 &&
           std::u16string_view(u"$£€¥§S").find(word.letters.front().printed()) !=
               std::u16string_view::npos;
}

bool isDigit(const Letter& letter) {
    return letter.printed() >= u'0' && letter.printed() <= u'9';
}

/// Thousands set apart, or a number that the engine split at its comma or at a narrow 1.
bool mayBeOneNumber(const Word& left, const Word& right) {
    const auto digits = std::ranges::find_if_not(right.letters, isDigit) - right.letters.begin();
    const bool thousands =
        digits == 3 && left.letters.size() <= 3 && std::ranges::all_of(left.letters, isDigit);
    const std::u16string_view joints = u",.-/";
    return thousands || left.letters.size() == 1 ||
           joints.find(left.letters.back().printed()) != std::u16string_view::npos ||
           joints.find(right.letters.front().printed()) != std::u16string_view::npos;
}

bool areApart(const Word& left, const Word& right, const TextLine& line, const Ruling& ruling) {
    const double gap = (right.box.x.from - left.box.x.to) / line.size;
    const bool numbers = isNumeric(left) && (isNumeric(right) || isCurrency(right));
    return left.leader || gap > widestSpace ||
           (numbers && (gap > widestInNumber || !mayBeOneNumber(left, right))) ||
           !ruling
                .plumbIn(
                    {{left.box.x.to, std::max(left.box.x.to, right.box.x.from)}, line.core().y})
                .empty();
}

bool belongTogether(const Field& left, const Field& right, const TextRow& row,
                    const Ruling& ruling) {
    const Span gap{left.x.to, right.x.from};
    if (gap.empty()) {
        return true;
    }
    if (!ruling.plumbIn({gap, {row.middle(), row.baseline}}).empty()) {
        return false;
    }
    if (left.words.size() == 1 && isCurrency(*left.words.front())) {
        return right.numeric() || right.weight() == 0;
    }
    const bool sign =
        (right.weight() == 0 && !isCurrency(*right.words.front())) || left.weight() == 0;
    return sign && gap.length() < widestBeforeSign * row.size && !left.words.back()->leader;
}

std::vector<Rule> withEdgesOfTints(const Evidence& evidence) {
    constexpr double hair = 4;
    const double em = evidence.bodySize;
    std::vector<Rule> rules = evidence.rules;
    const RectIndex index(boxesOf(evidence.tints, &Tint::box));
    for (const auto& [box, colour] : evidence.tints) {
        for (const double y : {box.y.from, box.y.to}) {
            rules.push_back({.box = {box.x, Span{y, y}.widened(hair)}, .printed = false});
        }
        for (const double x : {box.x.from, box.x.to}) {
            const Rect edge{Span{x, x}.widened(hair), box.y};
            if (index.meeting({edge.x.widened(em / 3), box.y.widened(-em / 4)}).size() > 1) {
                rules.push_back({.box = edge, .printed = false});
            }
        }
    }
    return rules;
}

double shareCovered(std::vector<Rule> rules, Span wanted, Span Rect::*along) {
    std::ranges::sort(rules, {}, [&](const Rule& rule) { return (rule.box.*along).from; });
    const double length = std::max(wanted.length(), 1.0);
    double covered = 0;
    for (const Rule& rule : rules) {
        covered += std::max((rule.box.*along).overlap(wanted), 0.0);
        wanted.from = std::max(wanted.from, (rule.box.*along).to);
    }
    return covered / length;
}

} // namespace

std::size_t Field::weight() const {
    std::size_t sum = 0;
    for (const Word* word : words) {
        sum += std::max<std::size_t>(word->weight(), word->letters.front().picture ? 1 : 0);
    }
    return sum;
}

bool Field::numeric() const {
    std::size_t inNumbers = 0;
    for (const Word* word : words) {
        inNumbers += isNumeric(*word) ? word->weight() : 0;
    }
    return inNumbers > 0 && inNumbers * 2 >= weight();
}

bool Field::isValue() const {
    constexpr Span years{1700, 2100};
    constexpr std::size_t digitsOfYear = 4;
    return numeric() && std::ranges::none_of(words, [&](const Word* word) {
               const std::u16string text = word->text();
               const bool longer = text.size() > digitsOfYear && model::isDigit(text[digitsOfYear]);
               const std::optional<int> number =
                   longer ? std::nullopt : numberOf(text.substr(0, digitsOfYear));
               return (number && years.holds(*number)) || (word->weight() > 2 && !isNumeric(*word));
           });
}

bool Field::startsInLowerCase() const {
    return layout::startsInLowerCase(lineOf({*words.front()}, nullptr));
}

TextLine Field::line() const {
    std::vector<Word> own;
    own.reserve(words.size());
    for (const Word* word : words) {
        own.push_back(*word);
        own.back().leader.reset();
    }
    TextLine line = lineOf(std::move(own), source->stated);
    if (line.weight == 0) {
        line.size = source->size;
        line.baseline = source->baseline;
    }
    return line;
}

void Field::append(const Field& next) {
    source = next.weight() > weight() ? next.source : source;
    words.insert(words.end(), next.words.begin(), next.words.end());
    x.include(next.x);
    lastColumn = std::max(lastColumn, next.lastColumn);
}

Field Field::cutAt(std::size_t word) {
    Field rest = *this;
    rest.words.erase(rest.words.begin(), rest.words.begin() + static_cast<std::ptrdiff_t>(word));
    rest.x.from = rest.words.front()->box.x.from;
    words.resize(word);
    x.to = words.back()->box.x.to;
    return rest;
}

std::size_t TextRow::filled() const {
    return std::ranges::count_if(fields, [](const Field& field) { return field.weight() > 0; });
}

Ruling::Ruling(const Evidence& evidence)
    : rules_(withEdgesOfTints(evidence)), index_(boxesOf(rules_, &Rule::box)) {}

std::vector<Rule> Ruling::in(const Rect& window, bool level) const {
    std::vector<Rule> found;
    for (const std::size_t each : index_.meeting(window)) {
        if (rules_[each].level() == level) {
            found.push_back(rules_[each]);
        }
    }
    return found;
}

std::vector<std::vector<Rect>> Ruling::stacks(double em) const {
    std::vector<Rule> rules = rules_;
    std::ranges::stable_sort(rules, {}, [](const Rule& rule) { return rule.box.y.from; });
    std::vector<std::vector<Rect>> stacks;
    for (const Rule& rule : rules) {
        if (!rule.level() || rule.box.x.length() < 6 * em) {
            continue;
        }
        const auto stack = std::ranges::find_if(stacks, [&](const std::vector<Rect>& each) {
            const Span x = each.back().x;
            return std::abs(x.from - rule.box.x.from) < em && std::abs(x.to - rule.box.x.to) < em;
        });
        if (stack == stacks.end()) {
            stacks.push_back({rule.box});
        } else if (rule.box.y.from - stack->back().y.from > lowestRow * em) {
            stack->push_back(rule.box);
        }
    }
    return stacks;
}

double Ruling::levelShareOf(const Rect& window) const {
    return shareCovered(levelIn(window), window.x, &Rect::x);
}

double Ruling::plumbShareOf(const Rect& window) const {
    return shareCovered(plumbIn(window), window.y, &Rect::y);
}

TextRow rowOf(std::vector<const TextLine*> lines, const Ruling& ruling) {
    std::ranges::stable_sort(lines, {}, [](const TextLine* line) { return line->box.x.from; });
    const TextLine& heaviest = **std::ranges::max_element(lines, {}, &TextLine::weight);
    TextRow row{.baseline = heaviest.baseline, .size = heaviest.size};
    std::vector<Field> parts;
    for (const TextLine* line : lines) {
        const Word* previous = nullptr;
        for (const Word& word : line->words) {
            if (previous == nullptr || areApart(*previous, word, *line, ruling)) {
                parts.push_back({.source = line});
            }
            parts.back().words.push_back(previous = &word);
            parts.back().x.include(word.box.x);
            row.x.include(word.box.x);
        }
    }
    for (Field& part : parts) {
        if (!row.fields.empty() && belongTogether(row.fields.back(), part, row, ruling)) {
            row.fields.back().append(part);
        } else {
            row.fields.push_back(std::move(part));
        }
    }
    row.lines = std::move(lines);
    return row;
}

Rect boxOf(const TextRows& rows) {
    Rect box;
    for (const TextRow& row : rows) {
        box.include({row.x, {row.baseline - 0.75 * row.size, row.baseline + 0.2 * row.size}});
    }
    return box;
}

} // namespace cuneiform::layout
