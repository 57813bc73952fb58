#include "support/command.hpp"
#include "support/press.hpp"

#include <regex>

namespace cuneiform::test {
namespace {

std::string lettersIn(std::string text) {
    std::erase_if(text, [](unsigned char byte) { return std::isalpha(byte) == 0; });
    return text;
}

std::string withoutTags(const std::string& markup) {
    std::string text;
    bool inTag = false;
    for (const char character : markup) {
        text += inTag || character == '<' ? ' ' : character;
        inTag = character == '<' || (inTag && character != '>');
    }
    return text;
}

std::string textOf(const Desk& desk, const std::string& file) {
    if (file.ends_with("txt") || file.ends_with("html")) {
        return withoutTags(desk.read(file));
    }
    if (file.ends_with("epub")) {
        return withoutTags(desk.run("unzip -Z1 " + file +
                                    " '*section*.xhtml' | sort | xargs -n1 unzip -p " + file));
    }
    if (file.ends_with("pdf")) {
        return desk.run("pdftotext -raw " + file + " -");
    }
    const std::string saved = Loaded(desk.folder / file).saveAs("odt").string();
    return withoutTags(desk.run("unzip -p '" + saved + "' content.xml"));
}

/// Each word of the plain layout, as often as it is there. PDF prints a drop cap apart from its
/// word.
Strings missingWords(const std::string& plain, const std::string& result, bool printed) {
    const std::regex word("[A-Za-z]{4,}");
    std::string rest = lettersIn(result);
    Strings words(std::sregex_token_iterator(plain.begin(), plain.end(), word), {});
    std::ranges::sort(words, std::greater{}, &std::string::size);
    std::erase_if(words, [&](std::string each) {
        each.erase(0, printed && rest.find(each) == std::string::npos && std::isupper(each[0]) != 0
                          ? 1
                          : 0);
        const std::size_t at = rest.find(each);
        return at != std::string::npos && !rest.replace(at, each.size(), " ").empty();
    });
    return words;
}

TEST(everyFormatHoldsEveryWordOfFramesTablesAndColumns) {
    const Desk desk("formats");
    desk.put("in/medley", bytesOf(SOURCE_DIR "/samples/NEWSLETTER"));
    for (const std::string name : {"frames", "table-places", "sections"}) {
        desk.put("in/" + name + ".ed", bytesOf(dataFile(name)));
    }
    CHECK_CONTAINS(
        desk.run("edconvert --jobs 1 --options layout=plain --to txt --out-dir plain in"),
        "exit 0");
    for (const std::string format :
         {"txt", "epub", "html", "odt", "fodt", "docx", "doc", "rtf", "pdf"}) {
        CHECK_CONTAINS(desk.run("edconvert --jobs 1 --out-dir out --to " + format + " in"),
                       "exit 0");
        for (const std::string name : {"medley", "frames", "table-places", "sections"}) {
            const std::string plain = desk.read("plain/" + name + ".txt");
            const std::string file = std::string("out/").append(name).append(".").append(format);
            const std::string text = textOf(desk, file);
            CHECK_EQUAL(file + joined(missingWords(plain, text, format == "pdf"), " "), file);
            if (format == "txt" || format == "epub") {
                CHECK_CONTAINS(lettersIn(text), lettersIn(plain));
            }
        }
    }
}

TEST(theOfficesOwnConversionKeepsFramedTextToo) {
    writeFile(
        "framed.ed",
        EdFile().paragraph("one").frame().paragraph("two").endFrame().paragraph("three").bytes());
    runHeadless("--convert-to txt:Text framed.ed");
    const std::vector<std::uint8_t> text = bytesOf(scratch() / "framed.txt");
    CHECK_EQUAL(lettersIn({text.begin(), text.end()}), "onetwothree");
}

} // namespace
} // namespace cuneiform::test
