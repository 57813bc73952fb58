#include "review/service/settings.hpp"
#include "support/pdf_file.hpp"
#include "support/window.hpp"

#include <com/sun/star/lang/XServiceInfo.hpp>
#include <com/sun/star/util/XCloseable.hpp>

namespace cuneiform::test {
namespace {

TEST(aPdfIsOpenedFromTheFileMenuWithChoicesThatAreRemembered) {
    const Window window(writeFile("note.txt", {'a'}));
    const std::string pdf = writeFile("mill.pdf", pdfOf({PdfPage().prose(100).content()}));
    window.choose({"File", "Open Scan or PDF"});
    focus("^Open Scan or PDF$");
    outputOf("xdotool type '" + pdf + "'; xdotool key Return");
    // The dialog for the file and that for the choices have one title.
    CHECK(eventually([] {
        outputOf("xdotool search --onlyvisible --name '^Open Scan or PDF$' windowfocus 2>&1");
        return named(activeWindow(), "Language").is();
    }));
    outputOf("xdotool key ctrl+a; xdotool type deu");
    dismiss("^Open Scan or PDF$", "Return");
    focus("^Untitled"); // so that saving cannot replace the PDF
    const auto opened = query<css::text::XTextDocument>(office().desktop()->getCurrentComponent());
    CHECK_CONTAINS(Item{opened->getText()}.text(), "their wagons, and in spring");
    CHECK_EQUAL(Item{review::openSettings(office().context(), review::scanSettings, false)}.string(
                    "languages"),
                "deu");
    query<css::util::XCloseable>(opened)->close(true);
}

TEST(aPdfOpenedInTheUsualWayStillGoesToDraw) {
    giveOfficeWindows();
    const auto drawing = office().desktop()->loadComponentFromURL(
        cli::urlOf(writeFile("drawn.pdf", pdfOf({PdfPage().prose(100).content()}))), "_blank", 0,
        Properties().set("Hidden", true).sequence());
    CHECK(query<css::lang::XServiceInfo>(drawing)->supportsService(
              "com.sun.star.drawing.DrawingDocument") != 0);
    query<css::util::XCloseable>(drawing)->close(true);
}

} // namespace
} // namespace cuneiform::test
