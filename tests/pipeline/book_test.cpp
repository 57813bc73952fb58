#include "model/walk.hpp"
#include "pipeline/prepare.hpp"
#include "support/press.hpp"
#include "support/test.hpp"
#include "support/texts.hpp"

#include <set>

namespace cuneiform::test {
namespace {

using namespace model;

constexpr double rightEdge = 10400;

void centre(Press& press, const std::string& text, Setting at) {
    at.x = (1440 + rightEdge - Press::widthOf(text, at)) / 2;
    press.line(text, at);
}

/// A head and a number over two paragraphs. The text ends above 7000.
Press pageOf(const std::string& number, const std::string& head, double points = 12) {
    Press press;
    const Setting top{.baseline = 1400, .points = 10};
    if (!number.empty()) {
        press.line(number, top);
    }
    centre(press, head, top);
    Setting at{.baseline = 2100, .points = points, .justifyTo = rightEdge};
    at.baseline = press.paragraph(prose(90, 1), at);
    press.paragraph(prose(90, 2), at);
    return press;
}

Document bound(const std::vector<Press>& pages, const std::string& options = "") {
    Document book;
    for (const Press& page : pages) {
        book.pages.push_back(page.file.read().pages.at(0));
        book.pages.back().source = std::to_string(book.pages.size()) + ".ed";
    }
    return pipeline::prepare(std::move(book), pipeline::parseOptions(options), {}).document;
}

Strings headsOf(const Document& book) {
    Strings heads;
    for (const Page& page : book.pages) {
        Strings parts;
        for (const RunningPart& part : page.furniture.header.value_or(RunningLine{}).parts) {
            parts.push_back(toUtf8(part.text == std::u16string{anchorCharacter}
                                       ? page.folio.value_or(Folio{}).text()
                                       : part.text));
        }
        heads.push_back(joined(parts, "|"));
    }
    return heads;
}

TEST(misreadAndMissedHeadsFollowThePagesAround) {
    const std::string head = "HARBOUR BOOKS";
    const Document book =
        bound({pageOf("14", head), pageOf("I5", head), pageOf("16", "HARBOVR BOOKS"),
               pageOf("17", head), pageOf("", head), pageOf("19", head)});
    CHECK_EQUAL(headsOf(book), {"14|" + head, "15|" + head, "16|" + head, "17|" + head,
                                "18|" + head, "19|" + head});
    CHECK_EQUAL(textsOf(book).size(), 12U);
    CHECK_EQUAL(toUtf8(book.title), head);
    CHECK_EQUAL(book.remarks, {"2.ed: 1 piece of what the engine read was left out: \"I5\""});
}

TEST(aHeadKeepsANumberOfItsOwn) {
    std::vector<Press> pages;
    Strings expected;
    for (const std::string year : {"1741", "1741", "1741", "1748", "1748"}) {
        const std::string number = std::to_string(20 + pages.size());
        const std::string head = "Voyages of Chirikoff in " + year;
        pages.push_back(pageOf(number, head));
        expected.push_back(joined({number, head}, "|"));
    }
    CHECK_EQUAL(headsOf(bound(pages)), expected);
}

TEST(aMisreadHeadKeepsTheWordThatSetsItApart) {
    std::vector<Press> pages;
    Strings expected;
    for (const auto& [read, printed] :
         std::vector<std::pair<std::string, std::string>>{{"Fifth Voyage North", "Fifth"},
                                                          {"Fifth Voyage North", "Fifth"},
                                                          {"Fifth Voy age North", "Fifth"},
                                                          {"Sixth Voyage Nortli", "Sixth"},
                                                          {"Sixch Voyagc North", "Sixth"},
                                                          {"Sixth Voyagc North", "Sixth"},
                                                          {"Sixth Vovage North", "Sixth"}}) {
        const std::string number = std::to_string(20 + pages.size());
        pages.push_back(pageOf(number, read));
        expected.push_back(joined({number, printed + " Voyage North"}, "|"));
    }
    CHECK_EQUAL(headsOf(bound(pages)), expected);
}

TEST(aHeadOfWhichOnlyTheNumberWasReadIsSupplied) {
    CHECK_EQUAL(headsOf(bound({pageOf("14", "TIDES"), pageOf("15", "TIDES"), pageOf("16", ""),
                               pageOf("17", "TIDES")}))
                    .at(2),
                "16|TIDES");
    CHECK_EQUAL(headsOf(bound({pageOf("14", "TIDES"), pageOf("15", "TIDES"), pageOf("16", ""),
                               pageOf("17", "WINDS")}))
                    .at(2),
                "16");
}

TEST(romanNumbersAreCounted) {
    const Document book =
        bound({pageOf("viii", "PREFACE"), pageOf("ix", "PREFACE"), pageOf("x", "PREFACE")});
    CHECK(book.pages[1].folio == Folio{9, Numerals::lowerRoman});
}

TEST(aGapOrARepeatInTheNumbersIsReported) {
    std::vector<Press> pages;
    for (const char* number : {"30", "31", "33", "34", "34", "35"}) {
        pages.push_back(pageOf(number, "TIDES"));
    }
    CHECK_EQUAL(bound(pages).remarks, {"3.ed: page 33 follows page 31, so a page may be missing",
                                       "5.ed: page 34 follows page 34, so a page may have been "
                                       "scanned twice or be out of order"});
}

TEST(aFigureThatIsMisreadOnPageAfterPageDoesNotNumberTheBook) {
    std::vector<Press> pages;
    for (const char* number :
         {"18", "19", "RO", "91", "92", "93", "94", "R5", "96", "97", "98", "99", "30", "31"}) {
        pages.push_back(pageOf(number, "TIDES"));
    }
    const Document book = bound(pages);
    for (int at = 0; at < std::ssize(pages); ++at) {
        CHECK_EQUAL(book.pages[at].folio.value_or(Folio{}).number, 18 + at);
    }
    CHECK(joined(book.remarks, "\n").find(" follows page ") == std::string::npos);
}

TEST(twoStrayNumbersDoNotRenumberTheBookAfterThem) {
    std::vector<Press> pages;
    for (const char* number : {"28", "29", "10", "11", "12", "13", "14", "15"}) {
        pages.push_back(pageOf(number, "TIDES"));
    }
    CHECK_EQUAL(bound(pages).pages.back().folio.value_or(Folio{}).number, 15);
}

TEST(aNumberedTitleInCapitalsIsAHeadingAtTheSizeOfTheText) {
    Press press;
    centre(press, "PART II", {.baseline = 1500});
    centre(press, "IV. THE LONG WINTER", {.baseline = 2600});
    press.paragraph(prose(90), {.baseline = 3100, .justifyTo = rightEdge});
    CHECK_EQUAL(paragraphRolesOf(bound({press})), {Role::heading, Role::heading, Role::body});
}

TEST(aSinglePageNeedsANumberToHaveAHeader) {
    CHECK_EQUAL(headsOf(bound({pageOf("128", "TIDES")})), {"128|TIDES"});
    CHECK_EQUAL(textsOf(bound({pageOf("", "TIDES")})).at(0), "TIDES");
}

TEST(aWaveringSizeIsOneBodyStyle) {
    std::set<Twips> sizes;
    for (const Paragraph& paragraph :
         paragraphsOf(bound({pageOf("2", "TIDES", 11.6), pageOf("3", "TIDES"),
                             pageOf("4", "TIDES", 12.4), pageOf("5", "TIDES")}))) {
        forEachRun(paragraph, [&](const Run& run) { sizes.insert(run.format.size); });
    }
    CHECK(sizes == std::set{12_pt});
}

TEST(aBookWithAWrongResolutionHasOneBodySize) {
    Document book;
    for (int page = 0; page < 3; ++page) {
        book.pages.push_back(pageOf(std::to_string(page + 2), "TIDES").file.read().pages.at(0));
        book.pages.back().scan.verticalDpi = 200; // as the engine guesses
    }
    const Document alone = pipeline::prepare({{book.pages[0]}}, {}).document;
    const Document whole = pipeline::prepare(book, {}).document;
    const auto bodySize = [](const Document& document) {
        return std::ranges::find(document.styles, "Text body", &ParagraphStyle::name)
            ->characters.size;
    };
    CHECK_NEAR(bodySize(alone).value, 240, 40);
    CHECK_EQUAL(bodySize(whole), bodySize(alone));
    CHECK(std::ranges::all_of(paragraphsOf(whole),
                              [](const Paragraph& each) { return each.role == Role::body; }));
}

TEST(headsAreFoundOnPagesOfNoStatedSize) {
    Document book;
    for (int page = 0; page < 4; ++page) {
        book.pages.push_back(pageOf(std::to_string(page + 2), "TIDES").file.read().pages.at(0));
        book.pages.back().scan.width = book.pages.back().scan.height = 0; // as in ED 96
    }
    CHECK_EQUAL(headsOf(pipeline::prepare(book, {}).document),
                {"2|TIDES", "3|TIDES", "4|TIDES", "5|TIDES"});
}

TEST(aWordsOwnHyphenSurvivesTheTurnOfAPage) {
    const auto joinedText = [](const std::string& head, const std::string& tail) {
        std::vector<Press> pages(2);
        const Setting at{.justifyTo = rightEdge};
        pages[0].paragraph(prose(40, 1) + " It was self-evident, and as " + head, at);
        pages[1].paragraph(tail + " as ever. " + prose(40, 2), at, 0);
        std::u16string text = textOf(paragraphsOf(bound(pages, "pages=flow")).at(0));
        std::erase(text, anchorCharacter);
        return toUtf8(text);
    };
    CHECK_CONTAINS(joinedText("self-", "evident"), "as self-evident as");
    CHECK_CONTAINS(joinedText("use-", "ful"), "as use\u00ADful as");
}

Press withNote(Press press, const std::string& note) {
    press.paragraph(note, {.baseline = 14000, .points = 9, .justifyTo = rightEdge}, 0);
    return press;
}

TEST(aNoteWithNoMarkStaysText) {
    CHECK_EQUAL(textsOf(bound({withNote(pageOf("2", "TIDES"), "* See the ledger.")})).back(),
                "* See the ledger.");
}

TEST(aNoteThatRunsOnIsOneNote) {
    Press first = pageOf("2", "TIDES");
    first.line("The wall held.* So did the pier.", {.x = 1800, .baseline = 8000});
    const Setting small{.baseline = 14000, .points = 9, .justifyTo = rightEdge};
    const std::string start = "It was built of granite from the quarry on the hill, brought down "
                              "by sledge in the course of two winters, and it has stood";
    first.line("* " + start, small);
    const Document book =
        bound({first, withNote(pageOf("3", "TIDES"), "ever since without repair.")});
    const Anchor note = paragraphsOf(book).at(2).anchors.at(0);
    CHECK_EQUAL(toUtf8(note.name), "*");
    CHECK_EQUAL(toUtf8(textOf(note.note.at(0))), start + " ever since without repair.");
    CHECK_EQUAL(textsOf(book).back(), prose(90, 2));
}

Press chapter(const std::string& title, const std::string& section) {
    Press press;
    centre(press, title, {.baseline = 3000, .points = 22});
    press.line(section, {.baseline = 4000, .points = 15});
    press.paragraph(prose(120), {.baseline = 4600, .justifyTo = rightEdge});
    return press;
}

TEST(headingsAreRankedByTheWholeBookAndTheContentsLeadToThem) {
    Press contents;
    contents.line("Winter Accounts " + std::string(100, '.') + " 11", {});
    contents.line("Lost Chapter " + std::string(106, '.') + " 40", {.baseline = 2400});
    Press later;
    later.line("Later Dues", {.points = 15});
    later.paragraph(prose(120), {.baseline = 2600, .justifyTo = rightEdge});
    const std::vector<Paragraph> all =
        paragraphsOf(bound({contents, chapter("Winter Accounts", "Early Dues"), later}));
    CHECK_EQUAL((Strings{all.at(2).style, all.at(3).style, all.at(5).style}),
                {"Heading 1", "Heading 2", "Heading 2"});
    CHECK(all[0].link == all[2].anchors.at(0).name);
    CHECK(all[1].link.empty());
}

Press tableOf(int firstYear) {
    Press press;
    for (int row = 0; row < 5; ++row) {
        const Strings cells = row == 0
                                  ? Strings{"Year", "Ships", "Cargo"}
                                  : Strings{std::to_string(firstYear + row),
                                            std::to_string(410 + row), std::to_string(7300 - row)};
        for (int column = 0; column < 3; ++column) {
            press.line(cells[column],
                       {.x = 1440.0 + 2500 * column, .baseline = 2000.0 + 300 * row});
        }
    }
    return press;
}

TEST(aContinuedTableIsOneTableWhenPagesFlow) {
    const Document book = bound({tableOf(1880), tableOf(1884)}, "pages=flow");
    const Table& table = *book.pages[0].sections.at(0).flows.at(0).at(0).as<Table>();
    CHECK_EQUAL(table.rows.size(), 9U);
    CHECK_EQUAL(std::ranges::count(table.rows, true, &Row::header), 1);
    CHECK(book.pages[1].sections.empty());
}

TEST(aListGoesOnOverleafWhenPagesFlow) {
    std::vector<Press> pages(2);
    for (int item = 0; item < 4; ++item) {
        pages[item / 2].line(std::to_string(item + 1) + ". " + prose(6, item),
                             {.baseline = 2000.0 + 300 * (item % 2)});
    }
    CHECK(paragraphsOf(bound(pages, "pages=flow")).at(2).listItem.value_or(ListItem{}).continues);
}

} // namespace
} // namespace cuneiform::test
