#include "support/loaded.hpp"

#include <com/sun/star/document/XUndoManagerSupplier.hpp>
#include <com/sun/star/frame/DispatchHelper.hpp>
#include <com/sun/star/text/XTextViewCursorSupplier.hpp>
#include <com/sun/star/util/XModifiable.hpp>

#include <fstream>

namespace cuneiform::test {
namespace {

TEST(emptyFileIsAnEmptyDocument) {
    checkBeforeAndAfterSaving(dataFile("empty"), [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.body().outline(), {""});
        CHECK_EQUAL(loaded.warnings(), "");
        CHECK_EQUAL(loaded.style("PageStyles", "Standard").twips("LeftMargin"), 1440);
    });
}

TEST(documentIsUnmodifiedWithNothingToUndo) {
    for (const char* name : {"table-places", "frames", "sections"}) {
        const Loaded loaded(dataFile(name));
        CHECK(query<css::util::XModifiable>(loaded.document())->isModified() == 0);
        CHECK(query<css::document::XUndoManagerSupplier>(loaded.document())
                  ->getUndoManager()
                  ->isUndoPossible() == 0);
        CHECK_EQUAL(loaded.warnings(), "");
    }
}

TEST(bodyTextHasAStyleAndNoDirectFormatting) {
    const Loaded loaded(dataFile("tall-page"));
    for (const Item& paragraph : loaded.body().children()) {
        CHECK_EQUAL(paragraph.string("ParaStyleName"), "Text body");
        for (const char* property :
             {"ParaAdjust", "ParaLeftMargin", "ParaTopMargin", "CharHeight", "CharFontName"}) {
            CHECK(!paragraph.isDirect(property));
        }
    }
}

TEST(absurdValuesLoseNoText) {
    EdFile file;
    file.paragraph("one", {.left = 90000}).paragraph("two", {.first = -90000, .before = -26470});
    file.frame({.position = 0, .x = 900000, .y = 900000, .height = -5})
        .paragraph("three")
        .endFrame();
    file.paragraph("four", {.lineSpacing = -2}).table().row(-90000).cell(-99999).paragraph("five");
    const Loaded loaded(file);
    for (const char* word : {"one", "two", "three", "four", "five"}) {
        CHECK_CONTAINS(loaded.printedPages().at(0), word);
    }
    CHECK_CONTAINS(loaded.warnings(), "an indent left no room for its text");
}

void insertAfterFirstWord(const EdFile& file, const Loaded& host) {
    const auto controller = query<css::frame::XModel>(host.document())->getCurrentController();
    const auto cursor = query<css::text::XTextViewCursorSupplier>(controller)->getViewCursor();
    cursor->gotoStart(sal_False);
    cursor->goRight(7, sal_False);
    css::frame::DispatchHelper::create(office().context())
        ->executeDispatch(query<css::frame::XDispatchProvider>(controller->getFrame()),
                          ".uno:InsertDoc", "", 0,
                          Properties()
                              .set("Name", cli::urlOf(writeFile("inserted.ed", file.bytes())))
                              .set("SynchronMode", true)
                              .sequence());
}

TEST(insertTextFromFile) {
    const Loaded host(EdFile({.margin = 500}).style(40, 0).paragraph("before after"));
    EdFile file;
    file.section({.widths = {4263, 4263}, .gaps = {500, 0}})
        .paragraph("left")
        .fragment(0xA000)
        .paragraph("right");
    file.section().table().row().cell(2000).paragraph("cell").endTable().paragraph("last");
    insertAfterFirstWord(file, host);
    CHECK_EQUAL(host.body().outline(),
                {"before ", "left", "right", "", "[Table1]", "last", "after"});
    CHECK_EQUAL(host.paragraph("left").children().at(0).get<float>("CharHeight"), 12);
    CHECK_EQUAL(host.paragraph("after").children().at(0).get<float>("CharHeight"), 20);
    CHECK_EQUAL(host.style("PageStyles", "Standard").twips("LeftMargin"), 500);
}

TEST(insertedTextTakesNoFormatFromTheParagraphThatItSplits) {
    const Loaded host(EdFile().paragraph("before after"));
    Properties().set("CharColor", sal_Int32{0xFF0000}).applyTo(host.paragraph("before").object);
    EdFile file;
    file.open()
        .line()
        .style(24, 0)
        .text("plain ")
        .style(24, 16)
        .text("italic")
        .style(24, 0)
        .text(" plain")
        .endLine();
    insertAfterFirstWord(file, host);
    CHECK_EQUAL(host.paragraph("plain").children().at(0).number("CharColor"), -1);
    CHECK_EQUAL(host.paragraph("after").children().at(0).number("CharColor"), 0xFF0000);
}

TEST(usersDefaultsChangeNothing) {
    EdFile file;
    file.paragraph("a\tb").table().row().cell(2000).paragraph("cell").endTable().paragraph(
        "c", {.before = 400});
    writeFile("page.ed", file.bytes());
    const std::string text = "a\tb";
    writeFile("control.txt", {text.begin(), text.end()});
    const auto printed = [](const std::string& name) {
        runHeadless("--convert-to pdf " + name);
        return outputOf("pdftoppm -r 40 '" + (scratch() / name).replace_extension("pdf").string() +
                        "'");
    };
    const Strings before{printed("page.ed"), printed("control.txt")};
    std::ofstream(headlessProfile() / "user/registrymodifications.xcu") << R"(
        <oor:items xmlns:oor="http://openoffice.org/2001/registry">
        <item oor:path="/org.openoffice.Office.Writer/DefaultFont">
          <prop oor:name="Standard"><value>Liberation Mono</value></prop>
          <prop oor:name="StandardHeight"><value>900</value></prop></item>
        <item oor:path="/org.openoffice.Office.Writer/Layout/Other">
          <prop oor:name="TabStop"><value>4000</value></prop></item>
        </oor:items>)";
    CHECK(printed("control.txt") != before[1]);
    CHECK(before[0].starts_with("P6") && printed("page.ed") == before[0]);
}

} // namespace
} // namespace cuneiform::test
