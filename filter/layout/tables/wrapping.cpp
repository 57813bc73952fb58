#include "layout/tables/wrapping.hpp"

#include "layout/tables/row_signs.hpp"
#include "layout/weighing/weights.hpp"

#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"

#include <algorithm>
#include <map>
#include <span>

namespace cuneiform::layout {
namespace {

constexpr std::size_t mostHeadingLines = 8;
/// A label with several values, which no wrapped line of a row has.
bool isFullRow(const TextRow& row) {
    return row.fields.front().firstColumn == 0 &&
           std::count_if(row.fields.begin() + 1, row.fields.end(), std::mem_fn(&Field::isValue)) >
               1;
}

bool stackValues(const TextRow& upper, const TextRow& lower) {
    return std::ranges::any_of(lower.fields, [&](const Field& field) {
        return field.firstColumn > 0 && field.isValue() &&
               std::ranges::any_of(upper.fields, [&](const Field& over) {
                   return over.firstColumn == field.firstColumn && over.isValue();
               });
    });
}

/// A leader runs from the last line of an entry to its value, and several cells seldom all wrap
/// before a last number.
bool plainlyStartsRow(const TextRow& upper, const TextRow& lower) {
    const auto above = [&](const Field& field) {
        return std::ranges::find(upper.fields, field.firstColumn, &Field::firstColumn);
    };
    const auto overFirst = above(lower.fields.front());
    return (overFirst != upper.fields.end() && overFirst->words.back()->leader) ||
           std::ranges::count_if(lower.fields, [&](const Field& field) {
               return field.isValue() && above(field) != upper.fields.end();
           }) > 2;
}

bool isMarked(const TextRow& row) {
    return std::ranges::all_of(row.lines, [](const TextLine* line) {
        return shareOf(*line, &Letter::bold) > 0.5 || shareOf(*line, &Letter::underlined) > 0.5;
    });
}

class RowReader {
public:
    RowReader(const TextRows& rows, const Ruling& ruling)
        : rows_(rows), ruling_(ruling), x_(boxOf(rows).x) {
        std::vector<double> steps;
        for (std::size_t i = 1; i < rows.size(); ++i) {
            if (stepTo(i) > 0.8 * rows[i].size) {
                steps.push_back(stepTo(i));
            }
        }
        std::ranges::sort(steps);
        pitch_ = steps.empty() ? 0 : steps[steps.size() / 8];
    }

    RowReading read() const {
        RowReading reading{headingLines(), std::vector(rows_.size(), Sequel::newRow)};
        reading.everyRowRuled = isEveryRowRuled(reading.headingLines);
        std::fill_n(reading.sequels.begin(),
                    reading.everyRowRuled ? rows_.size() : reading.headingLines, Sequel::sameCells);
        reading.sequels.front() = reading.sequels[reading.headingLines] = Sequel::newRow;
        if (!reading.everyRowRuled) {
            weighRows(reading);
        }
        return reading;
    }

private:
    double stepTo(std::size_t row) const { return rows_[row].baseline - rows_[row - 1].baseline; }

    /// Takes the likelier answer for each line. But a value does not wrap, so between two lines
    /// with values a row must start, which it does where that is likeliest.
    void weighRows(RowReading& reading) const {
        const std::size_t first = reading.headingLines;
        const RowSigns signs{std::span(rows_).subspan(first), ruling_};
        std::vector<double> odds(rows_.size());
        std::optional<std::size_t> valued; // the last line that had values
        for (std::size_t at = first; at < rows_.size(); ++at) {
            const bool follows = valued && stackValues(rows_[*valued], rows_[at]);
            if (at > first && !(follows && valued == at - 1) &&
                !plainlyStartsRow(rows_[at - 1], rows_[at])) {
                const Rect between{x_, {rows_[at - 1].middle(), rows_[at].middle()}};
                odds[at] = reading.choices
                               .emplace_back(weigh(rowNetwork, between, signs.between(at - first)))
                               .odds;
                reading.sequels[at] = odds[at] > 0 ? Sequel::sameCells : Sequel::newRow;
            }
            if (follows) {
                const std::span since = std::span(odds).subspan(*valued + 1, at - *valued);
                reading.sequels[*valued + 1 + (std::ranges::min_element(since) - since.begin())] =
                    Sequel::newRow;
            }
            valued = hasValues(rows_[at]) ? at : valued;
        }
    }

    double ruledAbove(std::size_t row) const {
        return ruling_.levelShareOf({x_, {rows_[row - 1].middle(), rows_[row].middle()}});
    }

    std::size_t headingLines() const {
        const auto firstValues =
            static_cast<std::size_t>(std::ranges::find_if(rows_, hasValues) - rows_.begin());
        const bool ofValues =
            static_cast<std::size_t>(std::ranges::count_if(rows_, hasValues)) * 3 >= rows_.size();
        const std::size_t limit = std::min(
            {ofValues ? firstValues : rows_.size() / 2, mostHeadingLines, rows_.size() - 1});
        const auto headsColumns = [&](std::size_t row) {
            return rows_[row].fields.back().lastColumn > 0;
        };
        // A rule right across ends the headings, even if they hold numbers.
        for (std::size_t i = 1; i <= std::min({mostHeadingLines, rows_.size() / 2, limit + 1});
             ++i) {
            const bool moreHeadings = ofValues && i < firstValues && headsColumns(i) &&
                                      rows_[i].fields.front().firstColumn > 0;
            if (ruledAbove(i) > 0.85 && !moreHeadings) {
                return i;
            }
        }
        std::size_t count = 0;
        if (ofValues) {
            // A row with a label and text beside it is more likely misread values than a second
            // heading.
            bool stub = false;
            for (std::size_t i = 0; i < limit; ++i) {
                const bool labelled = rows_[i].fields.front().firstColumn == 0;
                if (stub && labelled && !rows_[i].fields.front().startsInLowerCase() &&
                    (ruledAbove(i) > 0.2 || stepTo(i) > 1.3 * pitch_ || !headsColumns(i))) {
                    break;
                }
                stub = stub || headsColumns(i);
                count = headsColumns(i) ? i + 1 : count;
            }
            return count;
        }
        while (count < limit && isMarked(rows_[count])) {
            ++count;
        }
        return count;
    }

    /// Then the rules alone say where rows end.
    bool isEveryRowRuled(std::size_t headingLines) const {
        std::size_t ruled = 0;
        std::size_t unruled = 0;
        std::size_t start = headingLines;
        for (std::size_t i = headingLines + 1; i < rows_.size(); ++i) {
            if (ruledAbove(i) > 0.6) {
                ++ruled;
                start = i;
            } else if (hasValues(rows_[i]) &&
                       (hasValues(rows_[start]) ||
                        (isFullRow(rows_[i]) &&
                         std::ranges::any_of(std::span(rows_).subspan(start, i - start),
                                             isFullRow)))) {
                ++unruled;
            }
        }
        constexpr std::size_t mostLinesOfRow = 6;
        return ruled >= 2 && unruled * 3 <= ruled &&
               (ruled + 1) * mostLinesOfRow >= rows_.size() - headingLines;
    }

    const TextRows& rows_;
    const Ruling& ruling_;
    Span x_;
    double pitch_ = 0; ///< of lines that follow each other closely
};

} // namespace

RowReading readRows(const TextRows& rows, const Ruling& ruling) {
    return RowReader(rows, ruling).read();
}

} // namespace cuneiform::layout
