#include "support/command.hpp"
#include "support/direct.hpp"

namespace cuneiform::test {
namespace {

TEST(aStreamThatCannotSeekIsRead) {
    const auto document = emptyDocument();
    CHECK(filterInto(document)->filter(from(new Pipe(bytesOf(sampleFile("magazine")))).sequence()));
    CHECK_EQUAL(Item{document->getText()}.text(), Loaded(sampleFile("magazine")).body().text());
}

TEST(aPaddedFileInAReadOnlyFolderUnderAnotherLocaleIsClean) {
    const Desk desk("locale");
    std::vector<std::uint8_t> bytes = bytesOf(sampleFile("russian-columns"));
    bytes.resize(bytes.size() + 300, 0x1A);
    desk.put("in/page.ed", bytes);
    desk.put("in/page.png", bytesOf(sampleFile("russian-columns").replace_extension("png")));
    desk.run("mkdir locales; localedef -i tr_TR -f ISO-8859-9 locales/tr_TR; chmod -R a-w in");
    // Turkish has a decimal comma, and its own capital of i. Root gives up its right to write.
    const std::string user =
        "env LOCPATH=$PWD/locales LC_ALL=tr_TR $(test $(id -u) = 0 && echo setpriv "
        "--bounding-set=-dac_override --inh-caps=-dac_override) ";
    const std::string setting = desk.run(user + "locale decimal_point; " + user + "touch in/a");
    const std::string output = desk.run(user + headlessOffice() + "--convert-to odt in/page.ed");
    desk.run("chmod -R u+w in");
    CHECK(setting.starts_with(",\n") && setting.ends_with("exit 1\n"));
    CHECK(output.find("cuneiform-ed: ") == std::string::npos);
    CHECK_EQUAL(Loaded(desk.folder / "page.odt").printedPages(),
                Loaded(sampleFile("russian-columns")).printedPages());
}

} // namespace
} // namespace cuneiform::test
