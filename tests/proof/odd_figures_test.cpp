#include "proof/marking.hpp"
#include "support/press.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

/// The doubts of a table in which the engine is sure of every glyph.
Strings doubtsInTable(const std::vector<Strings>& rows, int threshold = 100) {
    Press press;
    double baseline = 2000;
    for (const Strings& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            press.line(row[column],
                       {.x = 1440.0 + 1800.0 * static_cast<double>(column), .baseline = baseline});
        }
        baseline += 320;
    }
    model::Page page = press.laidOut().pages.front();
    std::size_t offset = 0;
    Strings words;
    for (const record::Doubt& doubt : proof::markDoubts(page, threshold, offset)) {
        words.push_back(model::toUtf8(doubt.word.text));
    }
    return words;
}

std::vector<Strings> catches() {
    return {{"Boat", "May", "June", "July"},     {"Anna", "120", "31.5", "1,407"},
            {"Bess", "488", "12.0", "2,310"},    {"Cora", "75", "48.5", "955"},
            {"Dora", "310", "7.5", "1,020"},     {"Edna", "64", "20.5", "388"},
            {"Total", "1,057", "120.0", "6,080"}};
}

std::vector<Strings> catchesWith(std::size_t row, std::size_t column, const std::string& read) {
    std::vector<Strings> rows = catches();
    rows[row][column] = read;
    return rows;
}

TEST(figuresThatAreRightAreNotDoubted) {
    CHECK_EQUAL(doubtsInTable(catches()), {});
    CHECK_EQUAL(doubtsInTable(catchesWith(1, 1, "$120")), {});
    CHECK_EQUAL(doubtsInTable(catchesWith(3, 3, "955*")), {});
    CHECK_EQUAL(doubtsInTable(catchesWith(6, 3, "6,081")), {}); // rounding
}

TEST(aFigureThatBreaksThePatternOfItsColumnIsDoubted) {
    CHECK_EQUAL(doubtsInTable(catchesWith(2, 1, "48$")), {"48$"});
    CHECK_EQUAL(doubtsInTable(catchesWith(3, 2, "485")), {"485"});
    CHECK_EQUAL(doubtsInTable(catchesWith(2, 3, "2,3l0")), {"2,3l0"});
    CHECK_EQUAL(doubtsInTable(catchesWith(2, 1, "48$"), 0), {});
}

TEST(aTotalThatDoesNotAddUpIsDoubted) {
    CHECK_EQUAL(doubtsInTable(catchesWith(4, 1, "810")), {"1,057"});
}

TEST(whereRowsAddUpTooTheWrongFigureItselfIsDoubted) {
    CHECK_EQUAL(doubtsInTable({{"Boat", "May", "June", "All"},
                               {"Anna", "120", "31", "151"},
                               {"Bess", "488", "72", "500"},
                               {"Cora", "75", "48", "123"},
                               {"Total", "683", "91", "774"}}),
                {"72"});
}

} // namespace
} // namespace cuneiform::test
