#include "edits/table_matching.hpp"

#include "model/walk.hpp"
#include "record/words.hpp"

#include <bit>

namespace cuneiform::edits {

using namespace model;

namespace {

/// Indices of revisions.
using ByBox = std::map<std::uint64_t, std::size_t>;

void listTables(Blocks& blocks, std::vector<Table*>& tables) {
    for (Block& block : blocks) {
        forEachChildList(block, [&](Blocks& children) { listTables(children, tables); });
        if (auto* table = block.as<Table>()) {
            tables.push_back(table);
        }
    }
}

std::vector<record::PlacedWord> wordsInCell(const Cell& cell) {
    std::vector<record::PlacedWord> words;
    for (const Block& block : cell.blocks) {
        if (const auto* paragraph = block.as<Paragraph>()) {
            record::addWords(*paragraph, words);
        }
    }
    return words;
}

/// False if a word is not known.
bool findHomes(TableMatch& match, const ByBox& known) {
    const std::vector<Row>& rows = match.table->rows;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < rows[row].cells.size(); ++column) {
            for (const record::PlacedWord& word : wordsInCell(rows[row].cells[column])) {
                const auto found = known.find(std::bit_cast<std::uint64_t>(word.box));
                if (found == known.end() ||
                    !match.homes.try_emplace(found->second, row, column).second) {
                    return false;
                }
            }
        }
    }
    return true;
}

std::span<const TypedWord> typedFor(const std::optional<Revision>& revision) {
    return revision ? std::span(revision->typed) : std::span<const TypedWord>();
}

std::shared_ptr<const TypedTable> likeliestTable(const TableMatch& match,
                                                 const Revisions& revisions) {
    std::map<std::shared_ptr<const TypedTable>, int> votes;
    for (const auto& [revision, home] : match.homes) {
        for (const TypedWord& word : typedFor(revisions[revision])) {
            ++votes[word.cell.table];
        }
    }
    votes.erase(nullptr);
    const auto most =
        std::ranges::max_element(votes, {}, [](const auto& each) { return each.second; });
    return most == votes.end() ? nullptr : most->first;
}

/// For each typed row that has an unchanged word, the row that layout has it in. Both rise.
std::map<std::size_t, std::size_t> evidentRows(const TableMatch& match,
                                               const Revisions& revisions) {
    std::map<std::size_t, std::size_t> rows;
    for (const auto& [index, home] : match.homes) {
        const std::optional<Revision>& revision = revisions[index];
        for (const TypedWord& word : typedFor(revision)) {
            if (revision && word.cell.table == match.typed && word.text() == revision->read.text &&
                (rows.empty() ||
                 (word.cell.row > rows.rbegin()->first && home.first > rows.rbegin()->second))) {
                rows[word.cell.row] = home.first;
            }
        }
    }
    return rows;
}

void matchRows(TableMatch& match, const Revisions& revisions) {
    const std::size_t count = match.table->rows.size();
    const auto evident = match.typed->size() == count ? std::map<std::size_t, std::size_t>()
                                                      : evidentRows(match, revisions);
    for (std::size_t row = 0, next = 0; row < match.typed->size(); ++row) {
        const auto ahead = evident.lower_bound(row);
        const bool known = ahead != evident.end() && ahead->first == row;
        next = known ? ahead->second : next;
        const bool free = next < (ahead == evident.end() ? count : ahead->second);
        match.rows.push_back(known || free ? std::optional(next++) : std::nullopt);
    }
}

bool hasSameColumns(const TableMatch& match) {
    const std::vector<Row>& rows = match.table->rows;
    for (std::size_t at = 0; at < match.rows.size(); ++at) {
        const std::size_t typed = match.typed->at(at);
        const std::optional<std::size_t> own = match.rows[at];
        const auto fits = [&](const Row& row) {
            return typed <= row.cells.size() &&
                   std::ranges::all_of(std::span(row.cells).subspan(typed), [](const Cell& cell) {
                       return cell.verticalMerge == Cell::Merge::continues;
                   });
        };
        if (own ? !fits(rows[*own]) : typed != 1 && std::ranges::none_of(rows, fits)) {
            return false;
        }
    }
    return true;
}

bool isMisplaced(const TypedWord& word, std::size_t revision, const TableMatch& match) {
    const auto home = match.homes.find(revision);
    const bool laidOutInside = home != match.homes.end();
    const bool typedInside = word.cell.table == match.typed;
    if (!laidOutInside || !typedInside) {
        return laidOutInside != typedInside;
    }
    return match.rows.at(word.cell.row) != home->second.first ||
           word.cell.column != home->second.second;
}

} // namespace

void TableMatch::forEachMisplaced(
    const Revisions& revisions,
    const std::function<void(std::size_t, const TypedWord&)>& visit) const {
    for (std::size_t index = 0; index < revisions.size(); ++index) {
        for (const TypedWord& word : typedFor(revisions[index])) {
            if (isMisplaced(word, index, *this)) {
                visit(index, word);
            }
        }
    }
}

bool TableMatch::differs(const Revisions& revisions) const {
    bool any = !sameColumns || rows.size() != table->rows.size();
    forEachMisplaced(revisions,
                     [&](std::size_t /*revision*/, const TypedWord& /*word*/) { any = true; });
    return any;
}

std::vector<TableMatch> matchTables(const Revisions& revisions, Page& page) {
    std::vector<Table*> tables;
    forEachFlow(page, [&](Blocks& flow) { listTables(flow, tables); });
    ByBox known;
    for (std::size_t at = 0; !tables.empty() && at < revisions.size(); ++at) {
        if (const auto& revision = revisions[at]; revision && !revision->read.box.empty()) {
            known[std::bit_cast<std::uint64_t>(revision->read.box)] = at;
        }
    }
    std::vector<TableMatch> matches;
    std::map<std::shared_ptr<const TypedTable>, int> claims;
    for (Table* table : tables) {
        TableMatch match{table};
        match.typed = findHomes(match, known) ? likeliestTable(match, revisions) : nullptr;
        if (match.typed) {
            ++claims[match.typed];
            matchRows(match, revisions);
            match.sameColumns = hasSameColumns(match);
            matches.push_back(std::move(match));
        }
    }
    std::erase_if(matches, [&](const TableMatch& match) { return claims[match.typed] > 1; });
    return matches;
}

} // namespace cuneiform::edits
