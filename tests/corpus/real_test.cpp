#include "support/loaded.hpp"
#include "support/test.hpp"

#include <fstream>
#include <iterator>
#include <map>

namespace cuneiform::test {
namespace {

using Scores = std::map<std::string, std::map<std::string, double>>; ///< by page and measure

/// A line of measures, then a line for each page. A dash is no figure.
Scores scoresIn(std::istream&& table) {
    const auto nextLine = [&] {
        std::string line;
        std::getline(table, line);
        std::istringstream words(line);
        return Strings(std::istream_iterator<std::string>(words), {});
    };
    const Strings measures = nextLine();
    Scores scores;
    for (Strings row = nextLine(); row.size() == measures.size() + 1 && row[0] != "mean";
         row = nextLine()) {
        for (std::size_t i = 0; i < measures.size(); ++i) {
            if (row[i + 1] != "-") {
                scores[row[0]][measures[i]] = std::stod(row[i + 1]);
            }
        }
    }
    return scores;
}

/// No page may fall under the figures in the file of floors.
/// @param tool with the flag that names what it scores
void checkFloors(const std::string& tool, const std::string& folder, const std::string& floors) {
    const std::string shared = SOURCE_DIR "/../shared/";
    if (!std::filesystem::exists(shared + "corpus/" + folder)) {
        skip("there is no corpus of real pages beside this checkout");
        return;
    }
    Scores scores = scoresIn(std::istringstream(outputOf(
        "cd '" BUILD_DIR "'; PYTHONDONTWRITEBYTECODE=1 '" SOURCE_DIR "/tools/scorers/'" + tool +
        " '" + shared + "corpus/'" + folder + (tool.starts_with("books") ? "/*/" : ""))));
    const Scores least = scoresIn(std::ifstream(SOURCE_DIR "/tests/corpus/" + floors));
    CHECK(!least.empty());
    Strings fallen;
    for (const auto& [page, measures] : least) {
        for (const auto& [measure, floor] : measures) {
            if (scores[page][measure] < floor) {
                fallen.push_back(
                    joined({page, measure, std::to_string(scores[page][measure])}, " "));
            }
        }
    }
    CHECK_EQUAL(fallen, {});
}

TEST(realPagesKeepTheirFigures) {
    checkFloors("score.py --oxt cuneiform-ed.oxt", "real/pages", "page-floors.txt");
}

TEST(realTablesKeepTheirFigures) {
    checkFloors("tables.py --oxt cuneiform-ed.oxt", "real/tables", "table-floors.txt");
}

TEST(realBooksKeepTheirFigures) {
    checkFloors("books.py --edconvert ./edconvert", "real/books", "book-floors.txt");
}

TEST(pagesFromHocrKeepTheirFigures) {
    checkFloors("score.py --oxt cuneiform-ed.oxt", "tesseract/pages", "hocr-floors.txt");
}

} // namespace
} // namespace cuneiform::test
