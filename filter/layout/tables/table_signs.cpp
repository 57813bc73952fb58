#include "layout/tables/table_signs.hpp"

#include "layout/evidence/wording.hpp"

#include <algorithm>
#include <functional>
#include <set>

namespace cuneiform::layout {
namespace {

/// The entries of one column.
class Entries {
public:
    void add(const Field& field) { fields_.push_back(&field); }

    std::size_t count() const { return fields_.size(); }

    template <class Test>
    double shareThat(Test holds) const {
        return static_cast<double>(std::ranges::count_if(
                   fields_, [&](const Field* field) { return std::invoke(holds, *field); })) /
               std::max(static_cast<double>(count()), 1.0);
    }

    /// In ems.
    double width() const {
        return medianOf([](const Field& field) { return field.x.length() / field.source->size; });
    }
    double size() const {
        return medianOf([](const Field& field) { return field.source->size; });
    }

    bool areNumbers() const { return count() >= 2 && shareThat(&Field::numeric) >= 0.5; }

    bool areLabels() const {
        return shareThat([](const Field& field) {
                   return field.words.size() == 1 &&
                          (field.weight() <= 1 ||
                           labelOf(*field.words.front(), field.source->size));
               }) > 0.6;
    }

    bool openItems() const {
        return shareThat([](const Field& field) {
                   return field.words.size() > 1 &&
                          labelOf(*field.words.front(), field.source->size);
               }) > 0.3;
    }

    /// Short, and each a new start.
    bool areKeys() const {
        constexpr double widest = 16;
        return count() >= 3 && width() < widest && shareThat(&Field::startsInLowerCase) < 0.45;
    }

    /// As the speakers of a play do.
    bool recur() const {
        std::set<std::u16string> distinct;
        for (const Field* field : fields_) {
            distinct.insert(field->line().text());
        }
        return distinct.size() * 5 < count() * 3;
    }

    std::vector<int> pageNumbers() const {
        constexpr int mostPages = 1500;
        std::vector<int> numbers;
        for (const Field* field : fields_) {
            std::u16string text = field->words.back()->text();
            text.erase(text.find_last_not_of(u".,") + 1);
            if (const std::optional<int> number = numberOf(text); number && *number < mostPages) {
                numbers.push_back(*number);
            }
        }
        return numbers.size() * 5 >= count() * 3 ? numbers : std::vector<int>();
    }

    bool areAlphabetical() const {
        constexpr std::size_t fewest = 8;
        std::vector<int> initials;
        for (const Field* field : fields_) {
            if (!field->startsInLowerCase() && !field->numeric()) {
                initials.push_back(field->words.front()->letters.front().printed());
            }
        }
        return initials.size() >= fewest && rise(initials);
    }

    /// Allows for misreadings.
    static bool rise(const std::vector<int>& values) {
        std::size_t falls = 0;
        for (std::size_t i = 1; i < values.size(); ++i) {
            falls += values[i] < values[i - 1] ? 1 : 0;
        }
        return values.size() >= 2 && falls * 5 < values.size();
    }

private:
    template <class Measure>
    double medianOf(Measure measure) const {
        std::vector<double> values;
        values.reserve(count());
        for (const Field* field : fields_) {
            values.push_back(measure(*field));
        }
        return median(std::move(values));
    }

    std::vector<const Field*> fields_;
};

bool pointsToPages(const Entries& titles, const Entries& numbers) {
    const std::vector<int> pages = numbers.pageNumbers();
    return !titles.areNumbers() && !pages.empty() &&
           (Entries::rise(pages) || titles.areAlphabetical());
}

struct NumberedColumns {
    std::size_t ofValues = 0;
    std::size_t ofPages = 0;
};

NumberedColumns numberedColumnsAmong(const std::vector<Entries>& columns) {
    NumberedColumns found;
    for (std::size_t i = 1; i < columns.size(); ++i) {
        // Numbers that lead to text are a list's.
        if (columns[i].areNumbers() &&
            !(i + 1 < columns.size() && columns[i].areLabels() && !columns[i + 1].areNumbers())) {
            ++(pointsToPages(columns[i - 1], columns[i]) ? found.ofPages : found.ofValues);
        }
    }
    return found;
}

bool isRuledAsGrid(const Rect& box, const std::vector<double>& edges, const Ruling& ruling,
                   double em) {
    const auto ruled = std::ranges::count_if(edges, [&](double x) {
        return ruling.plumbShareOf({Span{x, x}.widened(em / 2), box.y}) > 0.6;
    });
    const auto across =
        std::ranges::count_if(ruling.levelIn({box.x, box.y.widened(-em)}), [&](const Rule& rule) {
            return rule.box.x.overlap(box.x) > 0.7 * box.x.length();
        });
    return ruled > 0 && across >= (ruled > 1 ? 1 : 2);
}

bool isTableOfText(const std::vector<Entries>& columns, const TextRows& rows,
                   std::size_t fullRows) {
    constexpr double sameSize = 1.15;
    if (std::ranges::count_if(columns, &Entries::areAlphabetical) > 1) {
        return false;
    }
    const std::size_t start = columns.front().areLabels() ? 1 : 0;
    const auto used =
        std::count_if(columns.begin() + static_cast<std::ptrdiff_t>(start), columns.end(),
                      [](const Entries& column) { return column.count() >= 3; });
    if (used >= 3) {
        return std::ranges::count_if(columns, &Entries::areKeys) * 2 >= used;
    }
    // Numbered entries with a word and its text are a list.
    if (used < 2 || fullRows < 4 || start > 0) {
        return false;
    }
    const Entries& keys = columns.front();
    const Entries& texts = columns.back();
    // A note in the margin stands beside the middle of a sentence.
    const auto midSentence = std::ranges::count_if(rows, [](const TextRow& row) {
        return row.filled() > 1 && !row.fields.front().startsInLowerCase() &&
               row.fields.back().startsInLowerCase();
    });
    const bool numbered = keys.areNumbers() && Entries::rise(keys.pageNumbers()); // as notes are
    return keys.areKeys() && !numbered && !keys.recur() && !texts.areNumbers() &&
           keys.width() < 0.7 * texts.width() && ratioOf(keys.size(), texts.size()) < sameSize &&
           static_cast<std::size_t>(midSentence) * 2 < fullRows;
}

/// The first row is bold where the others are not, or is ruled off by a rule of the table's own.
bool opensWithHeadings(const TextRows& rows, const Ruling& ruling) {
    const auto isBold = [](const TextRow& row) {
        return std::ranges::all_of(
            row.lines, [](const TextLine* line) { return shareOf(*line, &Letter::bold) > 0.8; });
    };
    const Span x = boxOf(rows).x;
    const bool ruledOff = std::ranges::any_of(
        ruling.levelIn({x, {rows[0].middle(), rows[1].middle()}}), [&](const Rule& rule) {
            return rule.box.x.overlap(x) > 0.85 * x.length() &&
                   rule.box.x.length() < 2 * x.length();
        });
    return rows[0].filled() > 1 &&
           (ruledOff ||
            (isBold(rows[0]) && std::ranges::count_if(rows, isBold) * 2 <= std::ssize(rows)));
}

} // namespace

bool hasTableCaption(const Rect& box, const TextLines& lines, double em) {
    constexpr double furthestAbove = 6; // ems, since it may have several lines
    constexpr double furthestBelow = 3;
    const Rect near{box.x, {box.y.from - furthestAbove * em, box.y.to + furthestBelow * em}};
    return std::ranges::any_of(lines, [&](const TextLine& line) {
        return near.intersects(line.core()) && !box.y.holds(line.core().y.middle()) &&
               labelsATable(line);
    });
}

bool readsAsTable(const TextRows& rows, const std::vector<double>& edges, const Ruling& ruling,
                  const TextLines& lines) {
    std::vector<Entries> columns(edges.size() + 1);
    std::size_t fullRows = 0;
    for (const TextRow& row : rows) {
        fullRows += row.filled() > 1 ? 1 : 0;
        for (const Field& field : row.fields) {
            if (field.weight() > 0) {
                columns[field.firstColumn].add(field);
            }
        }
    }
    if (edges.empty() || fullRows < 2) {
        return false;
    }
    if (isRuledAsGrid(boxOf(rows), edges, ruling, rows.front().size)) {
        return true;
    }
    const auto [ofValues, ofPages] = numberedColumnsAmong(columns);
    const bool headed = opensWithHeadings(rows, ruling);
    const bool captioned = hasTableCaption(boxOf(rows), lines, rows.front().size);
    if (ofValues > 0) {
        return fullRows >= 3 || ofValues >= 3 || captioned || (headed && columns.size() > 2);
    }
    // Lists side by side may have headings too.
    const bool paired = fullRows >= 3 && fullRows * 2 > rows.size() &&
                        std::ranges::none_of(columns, &Entries::openItems);
    if (paired && (captioned || (headed && ofPages == 0))) {
        return true;
    }
    return (ofPages == 0 || columns.size() > 2 * ofPages + 1) && fullRows >= 3 &&
           isTableOfText(columns, rows, fullRows);
}

} // namespace cuneiform::layout
