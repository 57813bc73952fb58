#include "edits/redrawn_tables.hpp"
#include "pipeline/prepare.hpp"
#include "support/ledger.hpp"
#include "support/property.hpp"
#include "support/texts.hpp"

#include <boost/algorithm/string/split.hpp>

#include <sstream>

namespace cuneiform::test {
namespace {

using namespace model;

/// The ledger's table, with an empty third column.
const ScanRegion threeColumns{
    ScanRegion::Kind::table, {280, 780, 1400, 140}, false, {}, {700, 1200}};

const std::string aboveTable = "Second the nets were hung in the shecl";
const std::string belowTable = "Third the men went home to their beds.";

void addTyped(const std::string& paragraph, const edits::TypedCell& cell, edits::TypedText& text) {
    std::istringstream words(paragraph);
    bool first = true;
    for (std::string word; words >> word; first = false) {
        edits::TypedWord& added = text.words.emplace_back(
            edits::TypedWord{.gap = first ? record::Gap::paragraph : record::Gap::blank,
                             .opensText = first && cell.table,
                             .cell = cell});
        for (const char16_t letter : fromUtf8(word)) {
            added.letters.push_back({letter});
        }
    }
}

/// The page after its first paragraph. A line that starts with a bar is a row, with one before each
/// cell.
edits::TypedText typedLedger(const Strings& lines) {
    edits::TypedText text;
    addTyped("First the boats came in with the tide.", {}, text);
    const auto table = std::make_shared<edits::TypedTable>();
    for (const std::string& line : lines) {
        if (!line.starts_with('|')) {
            addTyped(line, {}, text);
            continue;
        }
        Strings cells;
        boost::split(cells, line.substr(1), [](char each) { return each == '|'; });
        for (std::size_t column = 0; column < cells.size(); ++column) {
            addTyped(cells[column], {table, table->size(), column}, text);
        }
        table->push_back(cells.size());
    }
    return text;
}

/// In the form that `typedLedger` takes.
Strings linesOf(const Document& document) {
    Strings lines;
    forEachFlow(document.pages.at(0), [&](const Blocks& flow) {
        for (const Block& block : flow) {
            if (const auto* paragraph = block.as<Paragraph>();
                paragraph != nullptr && !isEmpty(*paragraph)) {
                lines.push_back(toUtf8(textOf(*paragraph)));
            }
            for (const Row& row :
                 block.as<Table>() != nullptr ? block.as<Table>()->rows : std::vector<Row>()) {
                lines.emplace_back();
                for (const Cell& cell : row.cells) {
                    lines.back() += "|";
                    forEachParagraph(cell.blocks, [&](const Paragraph& each) {
                        lines.back() += toUtf8(textOf(each));
                    });
                }
            }
        }
    });
    lines.erase(lines.begin());
    return lines;
}

pipeline::Prepared applied(const Strings& lines, const ScanRegion& region = threeColumns) {
    Document page = ledgerPage().file.read();
    page.pages[0].givenRegions = {threeColumns};
    const pipeline::Prepared before = pipeline::prepare(page, {});
    pipeline::Earlier earlier{before.records, typedLedger(lines)};
    earlier.text.losses = edits::releaseRedrawnTables(earlier.text, before.records.at(0), {region},
                                                      [&] { return before.document.pages.at(0); });
    page.pages[0].givenRegions = {region};
    return pipeline::prepare(std::move(page), {}, {}, &earlier);
}

TEST(aTableComesBackAsItWasArranged) {
    for (Strings lines : std::vector<Strings>{
             {"|Herring|salted|", "|Plaice|smoked|"},
             {"|Herring||salted", "|Plaice|smoked|"},
             {"|Herring salted||", "|Plaice|smoked|"},
             {"|Herring|smoked|", "|Plaice|salted|"},
             {"|Herring||", "|Plaice|smoked|salted"},
             {"|Herring|salted|12 kegs", "|Plaice|smoked|3"},
             {"|Fish||Cure", "|Herring|salted|", "|Plaice|smoked|"},
             {"|The catch of May", "|Herring|salted|", "|||", "|Plaice|smoked|", "|Cod|dried|"},
             {"|Plaice|smoked|"},
             {"A new caption", "|Herring|salted|", "|Plaice|smoked|", "A note below"},
             {"Herring", "||salted|", "|Plaice||", "smoked"}}) {
        lines.insert(lines.begin(), aboveTable);
        lines.push_back(belowTable);
        const pipeline::Prepared result = applied(lines);
        CHECK_EQUAL(linesOf(result.document), lines);
        CHECK(result.losses.empty());
    }
}

TEST(aLineThatWasMovedIntoATableStaysInIt) {
    const Strings lines{"|" + aboveTable, "|Herring|salted|", "|Plaice|smoked|", belowTable};
    CHECK_EQUAL(linesOf(applied(lines).document), lines);
}

TEST(anyMovesBetweenCellsAreKept) {
    checkProperty([](const std::vector<std::pair<std::uint8_t, std::uint8_t>>& moves) {
        Strings cells{"", "", "", "Herring", "salted", "", "Plaice", "smoked", ""};
        for (const auto& [from, to] :
             std::span(moves).first(std::min<std::size_t>(moves.size(), 4))) {
            std::string moved = std::exchange(cells.at(from % cells.size()), "");
            std::string& target = cells.at(to % cells.size());
            target += (target.empty() ? "" : " ") + (moved.empty() ? "new" : moved);
        }
        Strings lines{aboveTable};
        for (std::size_t at = 0; at < cells.size(); at += 3) {
            lines.push_back("|" + cells[at] + "|" + cells[at + 1] + "|" + cells[at + 2]);
        }
        lines.push_back(belowTable);
        const pipeline::Prepared result = applied(lines);
        return linesOf(result.document) == lines && result.losses.empty();
    });
}

TEST(aRedrawnTableObeysItsRegionAndTellsWhatThatUndoes) {
    const ScanRegion twoColumns{ScanRegion::Kind::table, tableBox};
    const Strings redrawn{aboveTable, "|Herring|salted", "|Plaice|smoked", belowTable};
    pipeline::Prepared result =
        applied({aboveTable, "|Herring|salted|", "|Plaice|smoked|", belowTable}, twoColumns);
    CHECK_EQUAL(linesOf(result.document), redrawn);
    CHECK(result.losses.empty());
    result = applied({aboveTable, "|Herring||salted", "|Plaice|smoked|", belowTable}, twoColumns);
    CHECK_EQUAL(linesOf(result.document), redrawn);
    CHECK(result.losses == std::vector<edits::Loss>{
                               {"The text “%1” will leave its cell, frame or note.", "salted"}});
}

TEST(aColumnThatWasAddedByHandIsToldOf) {
    CHECK(applied({aboveTable, "|Herring||salted|", "|Plaice||smoked|", belowTable}).losses ==
          std::vector<edits::Loss>{{"A table's rows and columns will be found anew."}});
}

} // namespace
} // namespace cuneiform::test
