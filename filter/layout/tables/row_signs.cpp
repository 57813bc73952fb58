#include "layout/tables/row_signs.hpp"

#include "layout/evidence/wording.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

bool hasLabel(const TextRow& row) {
    return row.fields.front().firstColumn == 0;
}

/// As a comma, a hyphen or a short word such as "of" shows.
bool breaksOff(const Field& field) {
    const Word& last = *field.words.back();
    return std::u16string_view(u",-/&").find(field.lastCharacter()) != std::u16string_view::npos ||
           (field.words.size() > 1 && last.letters.size() <= 3 &&
            std::ranges::all_of(last.text(), model::isLowerCase));
}

bool closesOff(const Field& field) {
    return field.lastCharacter() == u'.' || field.lastCharacter() == u':' ||
           field.words.back()->leader.has_value();
}

double emphasisOf(const Field& field) {
    return std::max(shareOf(*field.source, &Letter::bold), shareOf(*field.source, &Letter::italic));
}

} // namespace

bool hasValues(const TextRow& row) {
    return std::ranges::any_of(
        row.fields, [](const Field& field) { return field.firstColumn > 0 && field.isValue(); });
}

RowSigns::RowSigns(std::span<const TextRow> body, const Ruling& ruling)
    : rows_(body), ruled_(body.size()) {
    Span x;
    std::vector<double> sizes;
    for (const TextRow& row : rows_) {
        x.include(row.x);
        sizes.push_back(row.size);
        for (const Field& field : row.fields) {
            Column& column = columns_[field.firstColumn];
            column.x.include(field.firstColumn == field.lastColumn ? field.x : Span{});
            ++column.entries;
            column.inLowerCase += field.startsInLowerCase() ? 1 : 0;
        }
    }
    em_ = std::max(median(std::move(sizes)), 1.0);
    const double each = 1 / static_cast<double>(rows_.size());
    for (std::size_t at = 0; at < rows_.size(); ++at) {
        valuedShare_ += hasValues(rows_[at]) ? each : 0;
        labelledShare_ += hasLabel(rows_[at]) ? each : 0;
        if (at > 0) {
            ruled_[at] = ruling.levelShareOf({x, {rows_[at - 1].middle(), rows_[at].middle()}});
            ruledShare_ += ruled_[at] * each;
        }
        if (at > 0 && stepTo(at) > 1) {
            steps_.push_back(stepTo(at));
        }
    }
    if (steps_.empty()) {
        steps_.push_back(1);
    }
    std::ranges::sort(steps_);
}

Signs RowSigns::between(std::size_t at) const {
    Signs signs;
    addSpacing(at, signs);
    addFilling(at, signs);
    addLabel(at, signs);
    addOtherCells(at, signs);
    return signs;
}

/// In ems.
double RowSigns::stepTo(std::size_t at) const {
    return (rows_[at].baseline - rows_[at - 1].baseline) / em_;
}

const Field* RowSigns::fieldOf(std::size_t at, std::size_t column) const {
    if (at >= rows_.size()) {
        return nullptr;
    }
    const auto found = std::ranges::find(rows_[at].fields, column, &Field::firstColumn);
    return found == rows_[at].fields.end() ? nullptr : &*found;
}

/// In ems, had the field's first word been put at the end of the line above.
double RowSigns::roomLeftBy(const Field& over, const Field& field) const {
    const Span column = columns_.at(field.firstColumn).x;
    return (column.length() - over.x.length() - field.words.front()->box.x.length()) / em_;
}

double RowSigns::filledShareOf(std::size_t at) const {
    return static_cast<double>(rows_[at].fields.size()) / static_cast<double>(columns_.size());
}

void RowSigns::addSpacing(std::size_t at, Signs& signs) const {
    const double step = stepTo(at);
    const double narrow = steps_[steps_.size() / 8];
    const double wide = steps_[steps_.size() * 7 / 8];
    const auto lead = [&](double other) { return std::clamp(3 * (step - other), -1.0, 1.0); };
    signs.insert(signs.end(),
                 {{"step", std::min(step, 3.0) - 1},
                  {"half a step", step < 0.85},
                  {"step beyond the narrow ones", lead(narrow)},
                  {"step beyond the wide ones", lead(wide)},
                  {"step beyond the last", at > 1 ? lead(stepTo(at - 1)) : 0},
                  {"step beyond the next", at + 1 < rows_.size() ? lead(stepTo(at + 1)) : 0},
                  {"narrow step", std::min(narrow, 3.0) - 1},
                  {"ruled above", ruled_[at]},
                  {"share of lines ruled", ruledShare_}});
}

void RowSigns::addFilling(std::size_t at, Signs& signs) const {
    const std::size_t next = std::min(at + 1, rows_.size() - 1);
    signs.insert(signs.end(), {{"share of columns filled", filledShareOf(at)},
                               {"share filled above", filledShareOf(at - 1)},
                               {"share filled below", filledShareOf(next)},
                               {"share filled in the first line", filledShareOf(0)},
                               {"share filled in the last line", filledShareOf(rows_.size() - 1)},
                               {"last line", next == at},
                               {"values", hasValues(rows_[at])},
                               {"values above", hasValues(rows_[at - 1])},
                               {"values below", next > at && hasValues(rows_[next])},
                               {"share of lines with values", valuedShare_},
                               {"label", hasLabel(rows_[at])},
                               {"label above", hasLabel(rows_[at - 1])},
                               {"label below", next > at && hasLabel(rows_[next])},
                               {"share of lines with a label", labelledShare_}});
}

void RowSigns::addLabel(std::size_t at, Signs& signs) const {
    const Field* label = fieldOf(at, 0);
    const Field* over = fieldOf(at - 1, 0);
    const Field* under = fieldOf(at + 1, 0);
    const bool both = label != nullptr && over != nullptr;
    const auto indentOf = [&](const Field* field) {
        return label == nullptr || field == nullptr
                   ? 0
                   : std::clamp(2 * (label->x.from - field->x.from) / em_, -1.0, 1.0);
    };
    const Column& first = columns_.begin()->second;
    signs.insert(
        signs.end(),
        {{"label in lower case", label != nullptr && label->startsInLowerCase()},
         {"label above in lower case", over != nullptr && over->startsInLowerCase()},
         {"label below in lower case", under != nullptr && under->startsInLowerCase()},
         {"label breaks off", label != nullptr && breaksOff(*label)},
         {"share of labels in lower case", first.inLowerCase / first.entries},
         {"label opens with a number", label != nullptr && isNumeric(*label->words.front())},
         {"label opens with a bracket",
          label != nullptr && label->words.front()->letters.front().printed() == u'('},
         {"label above is a number", over != nullptr && over->numeric()},
         {"label above breaks off", over != nullptr && breaksOff(*over)},
         {"label above closes", over != nullptr && closesOff(*over)},
         {"labels are single words", both && label->words.size() + over->words.size() == 2},
         {"room after the label above",
          both ? std::clamp(roomLeftBy(*over, *label) / 2, -1.0, 1.0) : 0},
         {"indent from the label above", indentOf(over)},
         {"indent from the label below", indentOf(under)},
         {"change of emphasis", both ? std::abs(emphasisOf(*label) - emphasisOf(*over)) : 0}});
}

void RowSigns::addOtherCells(std::size_t at, Signs& signs) const {
    double count = 0;
    double lower = 0;
    double usuallyLower = 0;
    double stacked = 0;
    double valuesStacked = 0;
    double roomy = 0;
    double brokenOff = 0;
    double closed = 0;
    double listed = 0;
    for (const Field& field : rows_[at].fields) {
        const Field* over = fieldOf(at - 1, field.firstColumn);
        valuesStacked +=
            field.firstColumn > 0 && over != nullptr && field.numeric() && over->numeric() ? 1 : 0;
        // Numbers show nothing of wrapping, and would drown the one cell of text that does.
        if (field.firstColumn == 0 || field.isValue()) {
            continue;
        }
        const Column& column = columns_.at(field.firstColumn);
        ++count;
        lower += field.startsInLowerCase() ? 1 : 0;
        usuallyLower += column.inLowerCase / column.entries;
        listed += field.words.size() > 1 && labelOf(*field.words.front(), em_) ? 1 : 0;
        if (over != nullptr) {
            ++stacked;
            roomy += roomLeftBy(*over, field) > 1 ? 1 : 0;
            brokenOff += breaksOff(*over) ? 1 : 0;
            closed += closesOff(*over) ? 1 : 0;
        }
    }
    count = std::max(count, 1.0);
    signs.insert(signs.end(), {{"cells in lower case", lower / count},
                               {"their columns in lower case", usuallyLower / count},
                               {"cells that open an item", listed / count},
                               {"cells under text", stacked / count},
                               {"any number under a number", valuesStacked > 0},
                               {"cells with room above", roomy / count},
                               {"cells above that break off", brokenOff / count},
                               {"cells above that close", closed / count}});
}

} // namespace cuneiform::layout
