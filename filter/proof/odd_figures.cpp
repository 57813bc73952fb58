#include "proof/odd_figures.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace cuneiform::proof {

using namespace model;

namespace {

using Odd = std::set<const Paragraph*>;

struct Figure {
    const Paragraph* paragraph = nullptr; ///< null if the cell holds no figure
    std::u16string form; ///< its signs and decimals, with one "9" for the whole part
    double value = 0;
    double unit = 1; ///< of its last digit
    bool isBlank = true;
};
using Figures = std::vector<Figure>;

bool isAmong(char16_t sign, std::u16string_view signs) {
    return signs.find(sign) != std::u16string_view::npos;
}

/// Without what any one figure of a column may have: a currency, a minus, or the mark of a note.
std::u16string_view bareFigure(std::u16string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(u" $£€¥+-−–(<>"), text.size()));
    return text.substr(0, text.find_last_not_of(u" )*†‡") + 1);
}

Figure figureIn(const Cell& cell) {
    const Paragraph* paragraph =
        cell.blocks.size() == 1 ? cell.blocks.front().as<Paragraph>() : nullptr;
    const std::u16string whole = paragraph != nullptr ? textOf(*paragraph) : u"";
    const std::u16string_view text = bareFigure(whole);
    Figure figure{.isBlank =
                      cell.blocks.size() <= 1 && std::ranges::none_of(text, isLetterOrDigit)};
    const auto digits = std::ranges::count_if(text, isDigit);
    if (digits == 0 || std::ranges::count_if(text, isLetter) > 1 || digits * 2 < std::ssize(text)) {
        return figure;
    }
    figure.paragraph = paragraph;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::u16string_view rest = text.substr(at + 1);
        const auto following = std::ranges::find_if_not(rest, isDigit) - rest.begin();
        if (isDigit(text[at])) {
            figure.value = figure.value * 10 + (text[at] - u'0');
            figure.form += figure.form.ends_with(u'9') && figure.unit == 1 ? u"" : u"9";
        } else if (!isAmong(text[at], u".,' ") || following != 3) { // which parts thousands
            figure.form += text[at];
            figure.unit = isAmong(text[at], u".,") ? std::pow(0.1, following) : figure.unit;
        }
    }
    const bool negative =
        whole.find_first_of(u"-−–(") < static_cast<std::size_t>(text.data() - whole.data());
    figure.value *= negative ? -figure.unit : figure.unit;
    return figure;
}

/// Row by row, for the edges that the table's widest row has. A merged cell holds no figure.
std::vector<Figures> figuresIn(const Table& table) {
    const std::vector<Cell>& widest = std::ranges::max_element(table.rows, {}, [](const Row& row) {
                                          return row.cells.size();
                                      })->cells;
    std::vector<Figures> rows;
    for (const Row& row : table.rows) {
        Figures& figures = rows.emplace_back(widest.size());
        const bool heads = row.header || &row == table.rows.data();
        for (std::size_t at = 0; !heads && at < row.cells.size(); ++at) {
            const auto column =
                std::ranges::find(widest, row.cells[at].rightEdge, &Cell::rightEdge);
            if (column != widest.end() &&
                (at == 0 ? column == widest.begin()
                         : column != widest.begin() &&
                               std::prev(column)->rightEdge == row.cells[at - 1].rightEdge)) {
                figures[column - widest.begin()] = figureIn(row.cells[at]);
            }
        }
    }
    return rows;
}

std::vector<Figures> transposed(const std::vector<Figures>& lines) {
    std::vector<Figures> others(lines.front().size());
    for (const Figures& line : lines) {
        for (std::size_t at = 0; at < line.size(); ++at) {
            others[at].push_back(line[at]);
        }
    }
    return others;
}

void addOddForms(const Figures& column, Odd& odd) {
    constexpr int fewestAlike = 4;
    std::map<std::u16string, int> counts;
    int all = 0;
    for (const Figure& figure : column) {
        counts[figure.form] += figure.paragraph != nullptr ? 1 : 0;
        all += figure.isBlank ? 0 : 1;
    }
    const int usual =
        std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })->second;
    for (const Figure& figure : column) {
        // Nought and a full hundred percent are often printed with no decimals.
        const bool round = figure.form == u"9" && (figure.value == 0 || figure.value == 100);
        if (figure.paragraph != nullptr && !round && usual >= fewestAlike && usual * 4 >= all * 3 &&
            counts[figure.form] * fewestAlike <= usual) {
            odd.insert(figure.paragraph);
        }
    }
}

/// Whether a figure is the sum of those before it, from `first` on. Nothing if it cannot be.
std::optional<bool> addsUp(const Figures& line, std::size_t first, std::size_t total,
                           const Odd& odd) {
    double sum = 0;
    int parts = 0;
    for (const Figure& figure : std::span(line).subspan(first, total - first)) {
        if (odd.contains(figure.paragraph) ||
            (figure.paragraph == nullptr && !figure.isBlank && parts > 0)) {
            return std::nullopt;
        }
        sum += figure.value;
        parts += figure.paragraph != nullptr ? 1 : 0;
    }
    if (parts < 2 || line[total].paragraph == nullptr || odd.contains(line[total].paragraph) ||
        line[total].value == 0) {
        return std::nullopt;
    }
    // Each part may have been rounded.
    return std::abs(sum - line[total].value) <
           line[total].unit * (sum > 100 * line[total].unit ? 1.5 : 0.5);
}

/// The line and the place in it of each total that is wrong, where most of those beside it are
/// right.
std::vector<std::pair<std::size_t, std::size_t>> wrongTotalsIn(const std::vector<Figures>& lines,
                                                               const Odd& odd) {
    constexpr std::size_t mostParts = 100;
    std::vector<std::pair<std::size_t, std::size_t>> wrong;
    for (std::size_t total = 2, first = 0; total < lines.front().size(); ++total) {
        first = std::max(first, total - std::min(total, mostParts));
        std::vector<std::size_t> failing;
        std::size_t right = 0;
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const std::optional<bool> holds = addsUp(lines[line], first, total, odd);
            right += holds == true ? 1 : 0;
            failing.insert(failing.end(), holds == false ? 1 : 0, line);
        }
        if (right >= 2 && right >= 2 * failing.size()) {
            std::ranges::for_each(failing,
                                  [&](std::size_t line) { wrong.emplace_back(line, total); });
            first = total + 1;
        }
    }
    return wrong;
}

void addOddFigures(const Table& table, Odd& odd) {
    const std::vector<Figures> rows = figuresIn(table);
    const std::vector<Figures> columns = transposed(rows);
    if (columns.empty()) {
        return;
    }
    std::ranges::for_each(columns, [&](const Figures& column) { addOddForms(column, odd); });
    const auto down = wrongTotalsIn(columns, odd);
    const auto across = wrongTotalsIn(rows, odd);
    // One wrong figure spoils the totals of its row and its column.
    if (down.size() == 1 && across.size() == 1) {
        odd.insert(rows[across[0].first][down[0].first].paragraph);
        return;
    }
    std::ranges::for_each(
        down, [&](const auto& at) { odd.insert(columns[at.first][at.second].paragraph); });
    std::ranges::for_each(across,
                          [&](const auto& at) { odd.insert(rows[at.first][at.second].paragraph); });
}

void addOddFigures(const Blocks& blocks, Odd& odd) {
    for (const Block& block : blocks) {
        if (const auto* table = block.as<Table>(); table != nullptr && !table->rows.empty()) {
            addOddFigures(*table, odd);
            odd.erase(nullptr);
        }
        forEachChildList(block, [&](const Blocks& children) { addOddFigures(children, odd); });
    }
}

} // namespace

std::set<const Paragraph*> oddFiguresOn(const Page& page) {
    Odd odd;
    forEachFlow(page, [&](const Blocks& flow) { addOddFigures(flow, odd); });
    return odd;
}

} // namespace cuneiform::proof
