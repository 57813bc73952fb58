#include "support/ed_file.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

Strings flowed(const std::string& first, const std::string& second, bool hard = false) {
    return textsOf(
        EdFile().open().line().text(first).endLine(hard).line().text(second).endLine().read());
}

TEST(softLineEndsGiveOneSpace) {
    CHECK_EQUAL(flowed("one ", "two "), {"one two"});
    CHECK_EQUAL(flowed("one", "two"), {"one two"});
}

TEST(hardLineEndsStay) {
    CHECK_EQUAL(flowed("one ", "two", true), {"one\ntwo"});
    CHECK_EQUAL(flowed("", "two", true), {"\ntwo"});
}

TEST(realHyphenJoinsButDashDoesNot) {
    CHECK_EQUAL(flowed("well-", "known"), {"well-known"});
    CHECK_EQUAL(flowed("yes -", "no"), {"yes - no"});
}

TEST(printersHyphenIsSoftUnlessTheBreakIsHard) {
    for (const bool hard : {false, true}) {
        EdFile file;
        file.open().line().text("scr").style(24, 2).text("-").endLine(hard);
        file.line().style(24, 0).text("een").endLine();
        const model::Paragraph paragraph = paragraphsOf(file.read()).at(0);
        CHECK_EQUAL(textOf(paragraph), hard ? u"scr-\neen" : u"scr\u00ADeen");
        CHECK_EQUAL(portionsOf(paragraph).size(), 1);
    }
}

TEST(lineWithoutAnEndIsSoft) {
    CHECK_EQUAL(textsOf(EdFile().open().line().text("a").line().text("b").read()), {"a b"});
}

TEST(casesComeFromUnicode) {
    CHECK_EQUAL(model::foldCase(u"ҐȘȚŸİЁ×"), u"ґșțÿiё×");
    CHECK(std::ranges::all_of(std::u16string(u"ґșțÿßıĸ"), model::isLowerCase));
    CHECK(std::ranges::none_of(std::u16string(u"ҐȘȚŸ÷1"), model::isLowerCase));
    CHECK(model::isLetter(u'ә') && !model::isLetter(u'×'));
}

} // namespace
} // namespace cuneiform::test
