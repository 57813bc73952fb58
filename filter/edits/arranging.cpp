#include "edits/arranging.hpp"

#include "edits/running_text.hpp"
#include "edits/table_matching.hpp"
#include "model/walk.hpp"

#include <set>

namespace cuneiform::edits {

using namespace model;

namespace {

using Address = TableMatch::Address;

/// Null if there is none with text.
const Paragraph* firstTextIn(const Blocks& blocks, std::optional<Role> role = {}) {
    for (const Block& block : blocks) {
        if (const auto* paragraph = block.as<Paragraph>();
            paragraph != nullptr && !isEmpty(*paragraph) && !paragraph->listItem &&
            !paragraph->dropCap && role.value_or(paragraph->role) == paragraph->role) {
            return paragraph;
        }
    }
    return nullptr;
}

/// That of the nearest cell with text, and rather of one in the same column.
Paragraph formAt(const Table& table, const Address& address) {
    const auto apart = [](std::size_t a, std::size_t b) { return std::max(a, b) - std::min(a, b); };
    const Paragraph* best = nullptr;
    Address least;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        for (std::size_t column = 0; column < table.rows[row].cells.size(); ++column) {
            const Address distance{apart(column, address.second), apart(row, address.first)};
            if (const Paragraph* text = firstTextIn(table.rows[row].cells[column].blocks);
                text != nullptr && (best == nullptr || distance < least)) {
                best = text;
                least = distance;
            }
        }
    }
    return best != nullptr ? *best : paragraphOf(u"-", {});
}

/// Like the nearest row from `next` on that has enough cells.
Row addedRow(const Table& table, std::size_t next, std::size_t cells) {
    const std::vector<Row>& rows = table.rows;
    next = std::min(next, rows.size() - 1);
    const bool header = rows[next].header;
    while (rows[next].cells.size() < cells) {
        next = (next + 1) % rows.size();
    }
    Row row = rows[next];
    row.header = header;
    if (cells == 1) {
        row.cells.front().rightEdge = row.cells.back().rightEdge;
        row.cells.front().borders.right = row.cells.back().borders.right;
        row.cells.resize(1);
    }
    for (Cell& cell : row.cells) {
        cell.verticalMerge = Cell::Merge::none;
        const Paragraph* text = firstTextIn(cell.blocks);
        cell.blocks = {{text != nullptr ? emptied(*text) : Paragraph()}};
    }
    return row;
}

void takeTypedRows(const TableMatch& match) {
    std::vector<Row> rows;
    for (std::size_t at = 0, next = 0; at < match.rows.size(); ++at) {
        const std::optional<std::size_t> own = match.rows[at];
        rows.push_back(own ? match.table->rows[*own]
                           : addedRow(*match.table, next, match.typed->at(at)));
        next = own ? *own + 1 : next;
    }
    match.table->rows = std::move(rows);
}

/// The list that holds the table, or null.
Blocks* listAround(const Table* table, Blocks& blocks) {
    Blocks* found = nullptr;
    for (Block& block : blocks) {
        found = block.as<Table>() == table ? &blocks : found;
        forEachChildList(block, [&](Blocks& children) {
            found = found != nullptr ? found : listAround(table, children);
        });
    }
    return found;
}

class Arranger {
public:
    Arranger(const TableMatch& match, Revisions& revisions) : match_(match), revisions_(revisions) {
        for (std::size_t row = 0; row < match.rows.size(); ++row) {
            if (const std::optional<std::size_t> own = match.rows[row]) {
                typedRows_[*own] = row;
            }
        }
    }

    void run(Page& page) {
        findChangedCells();
        for (std::size_t index = 0; index < revisions_.size(); ++index) {
            takeWordsOf(index);
        }
        takeTypedRows(match_);
        const Table unfilled = *match_.table;
        for (auto& [address, words] : changed_) {
            refill(match_.table->rows.at(address.first).cells.at(address.second),
                   formAt(unfilled, address), std::move(words));
        }
        forEachFlow(page, [&](Blocks& flow) {
            if (Blocks* list = listAround(match_.table, flow)) {
                surround(*list, formAt(unfilled, {}));
            }
        });
    }

private:
    /// Nothing if the word is outside of the table, or its row was deleted.
    std::optional<Address> typedHomeOf(std::size_t revision) const {
        const auto home = match_.homes.find(revision);
        const auto row =
            home == match_.homes.end() ? typedRows_.end() : typedRows_.find(home->second.first);
        return row == typedRows_.end() ? std::nullopt
                                       : std::optional(Address{row->second, home->second.second});
    }

    void findChangedCells() {
        match_.forEachMisplaced(revisions_, [&](std::size_t revision, const TypedWord& word) {
            if (word.cell.table == match_.typed) {
                changed_.try_emplace({word.cell.row, word.cell.column});
            }
            if (const std::optional<Address> home = typedHomeOf(revision)) {
                changed_.try_emplace(*home);
            }
        });
    }

    void takeWordsOf(std::size_t index) {
        std::optional<Revision>& revision = revisions_[index];
        if (!revision) {
            return;
        }
        for (TypedWord& word : std::exchange(revision->typed, {})) {
            if (word.cell.table == match_.typed) {
                reached_ = true;
                const auto cell = changed_.find({word.cell.row, word.cell.column});
                (cell != changed_.end() ? cell->second : revision->typed)
                    .push_back(std::move(word));
            } else if (match_.homes.contains(index)) {
                (reached_ ? after_ : before_).push_back(std::move(word));
            } else {
                revision->typed.push_back(std::move(word));
            }
        }
    }

    /// It has no box, so it is known by its text, which no engine reads.
    Signs standInFor(std::vector<TypedWord> words, const Paragraph& form) {
        if (words.empty()) {
            return {};
        }
        const std::u16string text = u'\uFFFF' + fromUtf8(std::to_string(revisions_.size()));
        revisions_.emplace_back(Revision{{text, {}, record::Gap::paragraph}, std::move(words)});
        return signsOf(paragraphOf(text, signsOf(form).front().format));
    }

    /// Its pictures and the marks of its notes stay, after the text.
    void refill(Cell& cell, const Paragraph& form, std::vector<TypedWord> words) {
        Signs signs = standInFor(std::move(words), form);
        std::erase_if(cell.blocks, [&](const Block& block) {
            const auto* paragraph = block.as<Paragraph>();
            std::ranges::copy_if(paragraph != nullptr ? signsOf(*paragraph) : Signs(),
                                 std::back_inserter(signs),
                                 [](const Sign& sign) { return sign.anchor || sign.picture; });
            return paragraph != nullptr;
        });
        cell.blocks.push_back({signs.empty() ? emptied(form) : paragraphsOf(signs, form).at(0)});
    }

    void surround(Blocks& list, const Paragraph& inTable) {
        const Paragraph* body = firstTextIn(list, Role::body);
        const Paragraph form = body != nullptr ? *body : inTable;
        auto place = std::ranges::find(list, match_.table,
                                       [](const Block& each) { return each.as<Table>(); });
        for (Paragraph& added : paragraphsOf(standInFor(std::move(before_), form), form)) {
            place = list.insert(place, {std::move(added)}) + 1;
        }
        for (Paragraph& added : paragraphsOf(standInFor(std::move(after_), form), form)) {
            place = list.insert(place + 1, {std::move(added)});
        }
    }

    const TableMatch& match_;
    Revisions& revisions_;
    std::map<std::size_t, std::size_t> typedRows_;      ///< by layout's
    std::map<Address, std::vector<TypedWord>> changed_; ///< by their typed addresses
    std::vector<TypedWord> before_;                     ///< the table
    std::vector<TypedWord> after_;
    bool reached_ = false; ///< the table's first word
};

} // namespace

void arrangeTables(Revisions& revisions, Page& page, std::vector<Loss>& losses) {
    // Arranging one table may move the others, so they are matched anew each time.
    std::set<const TypedTable*> done;
    for (bool more = true; more;) {
        more = false;
        for (const TableMatch& match : matchTables(revisions, page)) {
            if (!done.insert(match.typed.get()).second || !match.differs(revisions)) {
                continue;
            }
            if (!match.sameColumns) {
                losses.push_back(lossOfShape());
                continue;
            }
            Arranger(match, revisions).run(page);
            more = true;
            break;
        }
    }
}

} // namespace cuneiform::edits
