#include "review/panel/stepper.hpp"
#include "support/reviewed.hpp"

#include <com/sun/star/awt/FontWeight.hpp>
#include <com/sun/star/document/XUndoManagerSupplier.hpp>
#include <com/sun/star/script/XLibraryContainer.hpp>
#include <com/sun/star/script/provider/XScriptProviderSupplier.hpp>
#include <com/sun/star/util/XModifiable.hpp>
#include <com/sun/star/util/XPropertyReplace.hpp>
#include <com/sun/star/util/XSearchable.hpp>

namespace cuneiform::test {
namespace {

using writer::toOffice;

EdFile page() {
    EdFile file;
    file.open()
        .line()
        .text("the ")
        .style(24, 4)
        .box(10, 20, 30, 40)
        .glyph({{'k', 90}, {'x', 80}, {'h', 20}})
        .text("at")
        .style(24, 0)
        .text(", and ")
        .text("1905", 60)
        .endLine();
    file.table().row().cell(4000).open().line().text("cell ").text("kat", 20).endLine().endTable();
    file.frame().open().line().text("framed", 20).endLine().endFrame();
    file.open().line().text("last", 20).endLine();
    return file;
}

auto undoOf(const Loaded& loaded) {
    return query<css::document::XUndoManagerSupplier>(loaded.document())->getUndoManager();
}

int highlightOf(const Loaded& loaded) {
    return loaded.style("CharacterStyles", "OCR Doubtful").number("CharBackColor");
}

TEST(doubtsComeInReadingOrderWithTheirData) {
    const Reviewed imported(page());
    const Reviewed reopened(imported.saveAs("odt"));
    for (const Reviewed* each : {&imported, &reopened}) {
        CHECK_EQUAL(each->words(), {"kat", "1905", "kat", "framed", "last"});
        const Doubt first = each->doubts()[0];
        CHECK_EQUAL(stringsOf(first.Readings), {"xat", "hat"});
        CHECK_EQUAL(std::vector({first.Page, first.Boxes[0].X, first.Boxes[0].Height,
                                 int{first.Confidence}}),
                    {1, 10, 40, 90});
    }
}

TEST(readingsThatAreWordsComeFirst) {
    const Reviewed loaded(page());
    const Strings suggestions = stringsOf(loaded.review->suggest(loaded.doubts()[0]));
    CHECK_EQUAL(suggestions.front(), "hat");
    CHECK_EQUAL(suggestions.back(), "xat");
}

TEST(replacingAllAlikeGoesOnWithTheNextWord) {
    EdFile file;
    file.open()
        .line()
        .text("Sure ")
        .text("ka", 20)
        .style(24, 2)
        .text("-")
        .endLine(false)
        .line()
        .style(24, 0)
        .text("t", 20);
    file.text(" and ")
        .text("kat", 20)
        .text(" then ")
        .text("next", 20)
        .text(" and ")
        .text("last", 20)
        .endLine();
    const Loaded loaded(file);
    review::Stepper stepper(review::Session::of(
        {office().context(), query<css::text::XTextDocument>(loaded.document()), true}));
    stepper.reload({});
    CHECK_EQUAL(writer::fromOffice(stepper.current()->Text), "ka\u00ADt");
    stepper.step(1);
    stepper.settle("cat", true);
    CHECK_EQUAL(loaded.body().text(), "Sure cat and cat then next and last");
    CHECK_EQUAL(writer::fromOffice(stepper.current()->Text), "next");
}

TEST(marksAreInvisibleUntilAskedFor) {
    const Reviewed hidden(page());
    CHECK_EQUAL(hidden.paragraph("the").child("kat").string("CharStyleName"), "OCR Doubtful");
    CHECK_EQUAL(highlightOf(hidden), -1);
    hidden.review->setHighlighted(true);
    CHECK_EQUAL(highlightOf(hidden), 0xFFE680);
    CHECK(!undoOf(hidden)->isUndoPossible() &&
          !query<css::util::XModifiable>(hidden.document())->isModified());
    CHECK_EQUAL(highlightOf(Loaded(page(), "doubts=show")), 0xFFE680);
    CHECK_EQUAL(Reviewed(page(), "doubts=off").words(), {});
    CHECK_EQUAL(Reviewed(sampleFile("letter")).words(), {});
}

TEST(findReachesHighlightedWords) {
    const Loaded loaded(page(), "doubts=show");
    const auto searchable = query<css::util::XSearchable>(loaded.document());
    const auto search = searchable->createSearchDescriptor();
    query<css::util::XPropertyReplace>(search)->setSearchAttributes(
        Properties().set("CharBackColor", sal_Int32{0xFFE680}).sequence());
    Properties().set("SearchStyles", true).applyTo(search);
    CHECK_EQUAL(searchable->findAll(search)->getCount(), 5);
}

TEST(settlingKeepsTheFormatAndIsOneStepOfUndo) {
    const Reviewed loaded(page());
    loaded.review->settle(loaded.doubts()[0], "hats");
    CHECK_EQUAL(loaded.paragraph("the").outline(), {"the ", "hats", ", and ", "1905"});
    CHECK_EQUAL(loaded.paragraph("the").child("hats").get<float>("CharWeight"),
                css::awt::FontWeight::BOLD);
    CHECK_EQUAL(loaded.words(), {"1905", "kat", "framed", "last"});
    undoOf(loaded)->undo();
    CHECK(!undoOf(loaded)->isUndoPossible());
    CHECK_EQUAL(loaded.doubts().at(0).Boxes[0].X, 10);
    CHECK_EQUAL(loaded.review->settleAll(loaded.doubts()[0], "cat"), 2);
    CHECK_EQUAL(loaded.tables()[0].cell("A1").text(), "cell cat");
    undoOf(loaded)->undo();
    CHECK_EQUAL(loaded.words(), {"kat", "1905", "kat", "framed", "last"});
}

TEST(reviewResumesAfterEditingAndSaving) {
    const Reviewed loaded(page());
    loaded.review->settle(loaded.doubts()[0], "kat");
    loaded.document()->getText()->getStart()->setString(
        "A new sentence that moves everything along. ");
    loaded.doubts()[0].Range->getEnd()->setString(" typed");
    const Reviewed reopened(loaded.saveAs("odt"));
    CHECK_EQUAL(reopened.words(), {"1905", "typed", "kat", "framed", "last"});
    CHECK_EQUAL(reopened.doubts()[0].Confidence, 60);
    CHECK_EQUAL(reopened.doubts()[2].Confidence, 20);
}

TEST(anOfficeWithoutTheExtensionKeepsTheData) {
    const std::filesystem::path saved = Loaded(page()).saveAs("odt");
    outputOf(OFFICE_HOME "/program/soffice -env:UserInstallation=file://" +
             (scratch() / "bare").string() + " --headless --convert-to fodt --outdir " +
             scratch().string() + " " + saved.string());
    CHECK_EQUAL(
        Reviewed(std::filesystem::path(saved).replace_extension("fodt")).doubts().at(0).Confidence,
        90);
}

TEST(finishingLeavesNoTrace) {
    const Reviewed loaded(page().paragraph("odd", {.before = -9}));
    CHECK_CONTAINS(stringsOf(loaded.review->getWarnings()).at(0), "space before a paragraph");
    loaded.review->removeReviewData();
    const auto bytes = bytesOf(loaded.saveAs("fodt"));
    const std::string xml(bytes.begin(), bytes.end());
    CHECK_CONTAINS(xml, "1905");
    for (const char* trace : {"Doubtful", "Review", "ocr:page", "OCR Warnings"}) {
        CPPUNIT_ASSERT_MESSAGE(trace, xml.find(trace) == std::string::npos);
    }
}

uno::Any runMacro(const Loaded& loaded, const std::string& address,
                  const std::vector<uno::Any>& arguments) {
    uno::Sequence<sal_Int16> places;
    uno::Sequence<uno::Any> results;
    return query<css::script::provider::XScriptProviderSupplier>(loaded.document())
        ->getScriptProvider()
        ->getScript(toOffice("vnd.sun.star.script:" + address))
        ->invoke(writer::sequenceOf(arguments), places, results);
}

TEST(thePythonExampleRuns) {
    const Loaded loaded(page());
    const std::filesystem::path macros = scratch() / "profile/user/Scripts/python";
    create_directories(macros);
    copy(SOURCE_DIR "/examples/list_doubts.py", macros);
    CHECK(writer::fromOffice(runMacro(loaded,
                                      "list_doubts.py$list_doubts?language=Python&location=user",
                                      {uno::Any(loaded.document())})
                                 .get<rtl::OUString>())
              .starts_with("90 kat: hat, "));
}

TEST(theBasicExampleRuns) {
    const Reviewed loaded(page());
    const auto libraries = query<css::script::XLibraryContainer>(
        office().context()->getServiceManager()->createInstanceWithContext(
            "com.sun.star.script.ApplicationScriptLibraryContainer", office().context()));
    const auto source = bytesOf(SOURCE_DIR "/examples/accept_numbers.bas");
    libraries->createLibrary("Examples")
        ->insertByName("Numbers", uno::Any(toOffice(std::string(source.begin(), source.end()))));
    CHECK_EQUAL(runMacro(loaded,
                         "Examples.Numbers.AcceptNumbers?language=Basic&location=application",
                         {uno::Any(loaded.document())})
                    .get<sal_Int32>(),
                1);
    CHECK_EQUAL(loaded.words(), {"kat", "kat", "framed", "last"});
}

} // namespace
} // namespace cuneiform::test
