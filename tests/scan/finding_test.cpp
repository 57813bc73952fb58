#include "scan/finding.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

TEST(theStoredNameComesFirstAndThenItsStemAndTheSources) {
    const Strings names = scan::namesFor("Скан.tif", "p1.alto.xml");
    const auto placeOf = [&](const char* name) { return std::ranges::find(names, name); };
    CHECK_EQUAL(names.front(), "Скан.tif");
    CHECK(placeOf("Скан.png") < placeOf("p1.alto.tif"));
    CHECK(placeOf("p1.alto.tif") < placeOf("p1.jpg"));
    CHECK(placeOf("p1.jpg") != names.end());
    CHECK(placeOf("Скан.svg") == names.end());
}

TEST(aPageNumberInTheNameCountsFromZero) {
    const model::Scan second = scan::withPageFromName({.name = "book.tif[1]", .pageNumber = 1});
    CHECK_EQUAL(second.name, "book.tif");
    CHECK_EQUAL(second.pageNumber, 2);
    CHECK_EQUAL(scan::withPageFromName({.name = "book[a]"}).name, "book[a]");
}

} // namespace
} // namespace cuneiform::test
