#include "support/command.hpp"
#include "support/press.hpp"

#include <regex>

namespace cuneiform::test {
namespace {

/// A wide title over two narrower columns. Each column starts with a table, some way down.
Press twoTables() {
    Press press;
    press.line("Winter Accounts of the Harbour Office and its Boats",
               {.x = 900, .baseline = 1500, .points = 20});
    for (int column = 0; column < 2; ++column) {
        const double left = 2000 + 4400 * column;
        Setting at{.x = left, .baseline = 2600, .points = 10, .justifyTo = left + 3800};
        double baseline = press.paragraph(prose(60 + 50 * column, column), at) + 500;
        for (const char* boat : {"Anna", "Bess", "Cora", "Dora"}) {
            press.line(boat + std::string(column, 's'), {.x = left, .baseline = baseline})
                .line("120", {.x = left + 2000, .baseline = baseline})
                .line("31", {.x = left + 3300, .baseline = baseline});
            baseline += 300;
        }
    }
    return press;
}

/// Where a word is printed, in points.
std::pair<double, double> placeIn(const Loaded& loaded, const std::string& word) {
    const std::string words = outputOf("pdftotext -bbox '" + loaded.saveAs("pdf").string() + "' -");
    std::smatch found;
    CPPUNIT_ASSERT_MESSAGE(
        word,
        std::regex_search(words, found,
                          std::regex(R"re(xMin="([\d.]+)" yMin="([\d.]+)"[^>]*>)re" + word + "<")));
    return {std::stod(found[1]), std::stod(found[2])};
}

TEST(aDocxHasItsColumnsAndTablesWhereTheOdtHas) {
    const Desk desk("word");
    desk.put("page.ed", twoTables().file);
    CHECK_CONTAINS(desk.run("edconvert --to docx page.ed && edconvert page.ed"), "exit 0");
    const Loaded own(desk.folder / "page.odt");
    const Loaded words(desk.folder / "page.docx");
    CHECK_EQUAL(words.tables().size(), 2U);
    for (const char* word : {"Accounts", "Anna", "Doras"}) {
        CHECK_NEAR(placeIn(words, word).first, placeIn(own, word).first, 1.5);
        CHECK_NEAR(placeIn(words, word).second, placeIn(own, word).second, 3);
    }
}

} // namespace
} // namespace cuneiform::test
