#include "review/regions/service.hpp"
#include "review/service/editing.hpp"
#include "review/service/text_places.hpp"
#include "support/command.hpp"
#include "support/ledger.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/frame/DispatchHelper.hpp>
#include <com/sun/star/frame/XModel.hpp>
#include <com/sun/star/io/IOException.hpp>
#include <com/sun/star/lang/IllegalArgumentException.hpp>
#include <com/sun/star/text/XTextTable.hpp>
#include <com/sun/star/util/XCloseable.hpp>

#include <regex>

namespace cuneiform::test {
namespace {

using RegionKind = model::ScanRegion::Kind;

writer::Target targetOf(const Loaded& loaded) {
    return {office().context(), loaded.document(), true};
}

Strings applyTo(const Reviewed& loaded, int page, const std::vector<model::ScanRegion>& regions,
                bool force = false) {
    return stringsOf(loaded.regions->applyRegions(page, review::publicFormOf(regions), force));
}

Strings kindsOn(const Reviewed& loaded, int page) {
    Strings kinds;
    const auto regions = loaded.regions->getRegions(page);
    std::ranges::transform(writer::itemsOf(regions), std::back_inserter(kinds),
                           [](const auto& region) { return writer::fromOffice(region.Kind); });
    return kinds;
}

review::Range placeOfWord(const Loaded& loaded, const std::u16string& word) {
    return review::findWord(targetOf(loaded), word).at(0);
}

TEST(applyingIsOneStepThatKeepsCorrections) {
    const Reviewed page(writeFile("ledger.ed", ledgerPage().file.bytes()));
    page.review->settle(page.doubts().at(0), "shed");
    placeOfWord(page, u"Plaice")->setString("Cod");
    Properties().set("CharWeight", 150.0F).applyTo(placeOfWord(page, u"boats"));
    const Strings before = page.body().outline();
    CHECK_EQUAL(applyTo(page, 1, {{RegionKind::table, tableBox}}), {});
    const auto checkRebuilt = [&] {
        CHECK_EQUAL(page.tables().at(0).cell("A2").text(), "Cod");
        CHECK_EQUAL(page.paragraph("Second").text(), "Second the nets were hung in the shed");
        CHECK_EQUAL(page.paragraph("Second").string("ParaStyleName"), "Text body");
        CHECK(!page.paragraph("Second").children().at(0).isDirect("CharHeight"));
        CHECK_EQUAL(page.paragraph("First").child("boats").get<float>("CharWeight"), 150.0F);
        CHECK_EQUAL(page.words(), {});
        CHECK_EQUAL(kindsOn(page, 1), {"text", "table", "text"});
    };
    checkRebuilt();
    writer::undoManagerOf(targetOf(page))->undo();
    CHECK_EQUAL(page.body().outline(), before);
    CHECK_EQUAL(kindsOn(page, 1), {"text"});
    writer::undoManagerOf(targetOf(page))->redo();
    checkRebuilt();
    applyTo(page, 1, {});
    CHECK_EQUAL(page.body().outline(), before);
}

TEST(anEditThatCannotBeKeptIsToldBeforeAnythingChanges) {
    const Reviewed page(writeFile("ledger.ed", ledgerPage().file.bytes()));
    page.review->settle(page.doubts().at(0), "shed");
    const std::string before = page.body().text();
    CHECK_EQUAL(applyTo(page, 1, {{RegionKind::noise, secondBox}}),
                {"The text “shed” has no place."});
    CHECK_EQUAL(page.body().text(), before);
    applyTo(page, 1, {{RegionKind::noise, secondBox}}, true);
    CHECK_EQUAL(page.body().outline().size(), 4U);
}

/// The text of each cell, with a bar between cells and a row to a string.
Strings rowsOf(const Item& table) {
    Strings rows;
    for (const writer::Object& cell : writer::cellsOf(table.object)) {
        const bool first = Item{cell}.string("CellName").starts_with('A');
        (first ? rows.emplace_back() : rows.back().append("|")) += Item{cell}.text();
    }
    return rows;
}

void typeInto(const Item& table, const char* cell, const char* text) {
    query<css::text::XTextRange>(table.cell(cell).object)->setString(writer::toOffice(text));
}

TEST(whatWasMovedOrTypedInATableStaysThere) {
    const Reviewed page(writeFile("ledger.ed", ledgerPage().file.bytes()));
    const model::ScanRegion grid{RegionKind::table, {280, 780, 1400, 140}, false, {}, {700, 1200}};
    applyTo(page, 1, {grid});
    const Item table = page.tables().at(0);
    CHECK_EQUAL(rowsOf(table), {"Herring|salted|", "Plaice|smoked|"});
    typeInto(table, "B2", "");
    typeInto(table, "C2", "smoked");
    query<css::text::XTextTable>(table.object)->getRows()->insertByIndex(0, 1);
    typeInto(table, "A1", "Kind of fish");
    typeInto(table, "C1", "Cure");
    Properties().set("CharWeight", 150.0F).applyTo(placeOfWord(page, u"Cure"));
    const Strings rows{"Kind of fish||Cure", "Herring|salted|", "Plaice||smoked"};
    const Strings around{page.paragraph("Second").text(), page.paragraph("Third").text()};
    for (int times = 0; times < 2; ++times) {
        CHECK_EQUAL(stringsOf(page.regions->applyRegions(1, page.regions->getRegions(1), false)),
                    {});
        CHECK_EQUAL(rowsOf(page.tables().at(0)), rows);
        CHECK_EQUAL(around, {page.paragraph("Second").text(), page.paragraph("Third").text()});
    }
    CHECK_EQUAL(Item{placeOfWord(page, u"Cure")}.get<float>("CharWeight"), 150.0F);
    CHECK_CONTAINS(joined(applyTo(page, 1, {{RegionKind::table, tableBox}}), " "),
                   "The text “smoked” will leave its cell, frame or note.");
    CHECK_EQUAL(rowsOf(page.tables().at(0)), rows);
}

TEST(aRealTableKeepsAMovedNumberWhenItsFoundRegionsAreApplied) {
    writeFile("wrapped-cells.png",
              bytesOf(dataFile("cases/wrapped-cells").replace_extension("png")));
    const Reviewed page(dataFile("cases/wrapped-cells"));
    const Item table = page.tables().at(0);
    typeInto(table, "B3", (table.cell("B3").text() + " " + table.cell("A3").text()).c_str());
    typeInto(table, "A3", "");
    const Strings rows = rowsOf(table);
    CHECK_EQUAL(stringsOf(page.regions->applyRegions(1, page.regions->getRegions(1), false)), {});
    CHECK_EQUAL(rowsOf(page.tables().at(0)), rows);
}

TEST(theListOfWhatIsLeftOutFollowsApplyAndUndo) {
    const Reviewed book(ledgerBook("ledgers.ed"), "layout=editable");
    const auto leftOut = [&] {
        Strings lines;
        for (const std::string& line : stringsOf(book.review->getWarnings())) {
            lines.insert(lines.end(), line.find("left out") != std::string::npos ? 1 : 0,
                         line.substr(0, line.find(" at [")));
        }
        return lines;
    };
    const std::string third = "left out of page 3: \"Thrice the bell rang.\"";
    const std::string first = "left out of page 1: \"Once upon a time it snowed.\"";
    applyTo(book, 3, {{RegionKind::noise, firstBox}});
    applyTo(book, 1, {{RegionKind::noise, firstBox}});
    CHECK_EQUAL(leftOut(), {third, first});
    applyTo(book, 3, {});
    CHECK_EQUAL(leftOut(), {first});
    writer::undoManagerOf(targetOf(book))->undo();
    CHECK_EQUAL(leftOut(), {third, first});
    writer::undoManagerOf(targetOf(book))->redo();
    CHECK_EQUAL(leftOut(), {first});
}

TEST(theImportsCountOfWhatIsLeftOutGoesWhenTheWordsComeBack) {
    const std::string regions =
        R"({"version": 1, "regions": [{"page": 2, "kind": "noise", "box": [280, 360, 1200, 90]}]})";
    writeFile("noisy.regions.json", {regions.begin(), regions.end()});
    const Reviewed book(ledgerBook("noisy.ed"), "layout=editable");
    CHECK_CONTAINS(book.warnings(),
                   "noisy.ed: page 2: 1 piece of what the engine read was left out");
    applyTo(book, 2, {});
    CHECK_CONTAINS(book.body().text(), "We had luck");
    CHECK(book.warnings().find("left out") == std::string::npos);
}

TEST(inABookTheOtherPagesAreUntouched) {
    const Reviewed book(ledgerBook("ledgers.ed"), "layout=editable");
    placeOfWord(book, u"Thrice")->setString("Lastly");
    const Strings before = book.printedPages();
    applyTo(book, 2,
            {{RegionKind::noise, firstBox},
             {RegionKind::table, tableBox},
             {RegionKind::noise, thirdBox}});
    Strings after = book.printedPages();
    CHECK_EQUAL(after.size(), 3U);
    CHECK(after[0] == before[0] && after[2] == before[2] &&
          after[1].find("Third") == std::string::npos);
    CHECK_EQUAL(book.tables().size(), 1U);
    CHECK_EQUAL(stringsOf(book.regions->applyToPages(
                    review::publicFormOf({{RegionKind::noise, secondBox}})[0],
                    writer::sequenceOf<sal_Int32>({1, 2}), false)),
                {});
    after = book.printedPages();
    CHECK(after.at(0).find("Second") == std::string::npos &&
          after.at(1).find("Second") == std::string::npos);
    CHECK_EQUAL(after.at(2), before[2]);
    CHECK_EQUAL(book.tables().size(), 1U);
    writer::undoManagerOf(targetOf(book))->undo();
    writer::undoManagerOf(targetOf(book))->undo();
    CHECK_EQUAL(book.printedPages(), before);
}

TEST(aRebuiltPageKeepsItsHeadItsNumberAndItsNotes) {
    std::vector<std::filesystem::path> files(
        std::filesystem::directory_iterator(SOURCE_DIR "/tests/data/book"), {});
    std::ranges::sort(files);
    std::vector<std::uint8_t> bytes;
    for (const auto& file : files) {
        std::ranges::copy(file.extension() == ".ed" ? bytesOf(file) : std::vector<std::uint8_t>(),
                          std::back_inserter(bytes));
    }
    const Reviewed book(writeFile("whole-book.ed", bytes));
    const auto words = [&] {
        return std::regex_replace(joined(book.printedPages(), "|"), std::regex("[\\s-]+"), "");
    };
    const std::string before = words();
    for (int page = 1; page <= book.regions->getPageCount(); ++page) {
        CHECK_EQUAL(
            stringsOf(book.regions->applyRegions(page, book.regions->getRegions(page), false)), {});
    }
    CHECK_EQUAL(words(), before);
}

TEST(uncertainPagesComeFromTheLeastSure) {
    std::vector<std::uint8_t> bytes = bytesOf(sampleFile("letter"));
    std::ranges::copy(ledgerPage().file.bytes(), std::back_inserter(bytes));
    const Reviewed book(writeFile("unsure.ed", bytes));
    CHECK(book.regions->getLayoutConfidence(2) < book.regions->getLayoutConfidence(1));
    for (const int page : {2, 1}) {
        CHECK_EQUAL(book.regions->getNextUncertainPage(), page);
        book.regions->markLookedAt(page);
    }
    CHECK_EQUAL(book.regions->getNextUncertainPage(), 0);
}

TEST(aSavedDocumentNeedsItsSourceAndSavedRegionsServeTheNextImport) {
    const std::filesystem::path source = writeFile("kept.ed", ledgerPage().file.bytes());
    const Reviewed saved(Loaded(source).saveAs("odt"));
    applyTo(saved, 1, {{RegionKind::table, tableBox}});
    CHECK_CONTAINS(writer::fromOffice(saved.regions->saveRegions(1)), "/kept.regions.json");
    CHECK_EQUAL(Loaded(source).tables().size(), 1U);
    CPPUNIT_ASSERT_THROW(applyTo(saved, 2, {}), css::lang::IllegalArgumentException);
    CPPUNIT_ASSERT_THROW(applyTo(saved, 1, {{RegionKind::text, {9000, 9, 9, 9}}}),
                         css::lang::IllegalArgumentException);
    remove(source);
    std::string message;
    try {
        applyTo(saved, 1, {});
    } catch (const css::io::IOException& error) {
        message = writer::fromOffice(error.Message);
    }
    CHECK_CONTAINS(message, "kept.ed is not beside this document.");
}

TEST(reopeningKeepsCorrectionsAndRegions) {
    const Reviewed page(writeFile("ledger.ed", ledgerPage().file.bytes()));
    page.review->settle(page.doubts().at(0), "shed");
    applyTo(page, 1, {{RegionKind::noise, thirdBox}});
    css::frame::DispatchHelper::create(office().context())
        ->executeDispatch(
            query<css::frame::XDispatchProvider>(
                query<css::frame::XModel>(page.document())->getCurrentController()->getFrame()),
            "org.cuneiformed:reopen-exact", "", 0, {});
    std::string text;
    for (const writer::Object& each : writer::partsOf(office().desktop()->getComponents())) {
        if (each != page.document()) {
            text = Item{query<css::text::XTextDocument>(each)->getText()}.text();
            query<css::util::XCloseable>(each)->close(true);
        }
    }
    CHECK_CONTAINS(text, "hung in the shed");
    CHECK(text.find("Third") == std::string::npos);
}

TEST(edconvertWritesRegionsAndWarnsOfABadFile) {
    const Desk desk("regions");
    desk.put("in/page.ed", ledgerPage().file);
    CHECK_CONTAINS(desk.run("edconvert --write-regions --out-dir out in"), "exit 0");
    CHECK_EQUAL(desk.list("out"), "page.odt page.regions.json page.regions.png ");
    CHECK_CONTAINS(desk.read("out/page.regions.json"), R"({"kind":"text","box":[)");
    CHECK_EQUAL(desk.read("out/page.regions.png").substr(1, 3), "PNG");
    CHECK_CONTAINS(
        desk.run("sed s/text/chart/ out/page.regions.json >in/page.regions.json; edconvert "
                 "--write-regions --to txt --out-dir in in"),
        "page.regions.json was not used: byte 30: region 1: its kind \"chart\" is unknown");
    CHECK_CONTAINS(desk.read("in/page.txt"), "Third the men");
    CHECK_CONTAINS(desk.read("in/page.regions.json"), "chart");
}

} // namespace
} // namespace cuneiform::test
