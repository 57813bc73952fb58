#include "layout/tables/wrapping.hpp"

#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"

#include <algorithm>
#include <map>
#include <span>

namespace cuneiform::layout {
namespace {

/// In ems.
constexpr double furthestWrappedLine = 1.75;
constexpr std::size_t mostHeadingLines = 8;
constexpr int fewestSections = 3;

bool hasValues(const TextRow& row) {
    return std::ranges::any_of(
        row.fields, [](const Field& field) { return field.firstColumn > 0 && field.isValue(); });
}

/// A label with several values, which no wrapped line of a row has.
bool isFullRow(const TextRow& row) {
    return row.fields.front().firstColumn == 0 &&
           std::count_if(row.fields.begin() + 1, row.fields.end(), std::mem_fn(&Field::isValue)) >
               1;
}

/// Such as "2.3.1 Sites in basalt".
bool opensWithSectionNumber(const TextRow& row) {
    const Field& first = row.fields.front();
    const Word* title = first.words.size() > 1 ? first.words[1] : nullptr;
    if (title == nullptr && row.fields.size() > 1) {
        title = row.fields[1].words.front();
    }
    const std::u16string number = first.words.front()->text();
    return first.firstColumn == 0 && title != nullptr &&
           model::isUpperCase(title->letters.front().printed()) && model::isDigit(number.front()) &&
           number.find_first_not_of(u"0123456789.") == std::u16string::npos &&
           number.find(u'.') < number.size() - 1;
}

bool isMarked(const TextRow& row) {
    return std::ranges::all_of(row.lines, [](const TextLine* line) {
        return shareOf(*line, &Letter::bold) > 0.5 || shareOf(*line, &Letter::underlined) > 0.5;
    });
}

class RowReader {
public:
    RowReader(const TextRows& rows, const Ruling& ruling)
        : rows_(rows), ruling_(ruling), x_(boxOf(rows).x),
          isOutline_(std::ranges::count_if(rows, opensWithSectionNumber) >= fewestSections) {
        std::vector<double> steps;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            for (const Field& field : rows[i].fields) {
                if (field.firstColumn == field.lastColumn) {
                    columns_[field.firstColumn].include(field.x);
                }
            }
            if (i > 0 && stepTo(i) > 0.8 * rows[i].size) {
                steps.push_back(stepTo(i));
            }
        }
        std::ranges::sort(steps);
        pitch_ = steps.empty() ? 0 : steps[steps.size() / 8];
    }

    RowReading read() const {
        RowReading reading{headingLines(), std::vector(rows_.size(), Sequel::newRow)};
        reading.everyRowRuled = isEveryRowRuled(reading.headingLines);
        std::size_t start = 0;
        for (std::size_t i = 1; i < rows_.size(); ++i) {
            const bool carriesOn =
                i < reading.headingLines ||
                (i != reading.headingLines && (reading.everyRowRuled || wraps(start, i)));
            reading.sequels[i] = carriesOn ? Sequel::sameCells : Sequel::newRow;
            start = carriesOn ? start : i;
        }
        return reading;
    }

private:
    double stepTo(std::size_t row) const { return rows_[row].baseline - rows_[row - 1].baseline; }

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

    const Field* above(const Field& field, std::size_t row) const {
        const auto& fields = rows_[row - 1].fields;
        const auto found = std::ranges::find(fields, field.firstColumn, &Field::firstColumn);
        return found == fields.end() ? nullptr : &*found;
    }

    /// Whether the field's first word would not have fitted after the one above.
    bool wasPushedDown(const Field& field, const Field& over) const {
        const auto column = columns_.find(field.firstColumn);
        return column == columns_.end() ||
               over.x.to + field.words.front()->box.x.length() > column->second.to;
    }

    /// @param start the first row of text of the table's row so far
    bool wraps(std::size_t start, std::size_t at) const {
        const TextRow& row = rows_[at];
        if (stepTo(at) < 0.7 * row.size) {
            return true;
        }
        if (stepTo(at) > std::min(furthestWrappedLine * row.size, 1.3 * pitch_) ||
            ruledAbove(at) > 0.6 || (isOutline_ && opensWithSectionNumber(row))) {
            return false;
        }
        const auto earlier = std::span(rows_).subspan(start, at - start);
        const Field& first = row.fields.front();
        const Field* over = above(first, at);
        if ((hasValues(row) && std::ranges::any_of(earlier, hasValues)) ||
            (over != nullptr && over->words.back()->leader)) {
            return false;
        }
        if (first.firstColumn > 0) {
            return true;
        }
        if (over == nullptr || over->numeric() || over->lastCharacter() == u':') {
            return false;
        }
        const bool labelAlone = std::ranges::all_of(
            earlier, [](const TextRow& each) { return each.fields.size() == 1; });
        if (first.startsInLowerCase()) {
            return labelAlone || row.fields.size() == 1 ||
                   !earlier.front().fields.front().startsInLowerCase();
        }
        const bool hangs = first.x.from > over->x.from + row.size / 3;
        const bool restRunsOn =
            row.fields.size() > 1 &&
            std::all_of(row.fields.begin() + 1, row.fields.end(),
                        [](const Field& field) { return field.startsInLowerCase(); }) &&
            std::none_of(earlier.front().fields.begin(), earlier.front().fields.end(),
                         [](const Field& field) { return field.startsInLowerCase(); });
        return restRunsOn ||
               (wasPushedDown(first, *over) && hangs && (labelAlone || row.fields.size() == 1));
    }

    const TextRows& rows_;
    const Ruling& ruling_;
    Span x_;
    bool isOutline_;
    std::map<std::size_t, Span> columns_; ///< how far each one's text reaches
    double pitch_ = 0;                    ///< of lines that follow each other closely
};

} // namespace

RowReading readRows(const TextRows& rows, const Ruling& ruling) {
    return RowReader(rows, ruling).read();
}

} // namespace cuneiform::layout
