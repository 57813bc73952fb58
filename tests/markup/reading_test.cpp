#include "pipeline/dump.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/prepare.hpp"
#include "proof/readings.hpp"
#include "readers/markup/reader.hpp"
#include "support/markup_file.hpp"
#include "support/property.hpp"
#include "support/texts.hpp"

#include <regex>

namespace cuneiform::test {
namespace {

using namespace model;

std::string markupText(const std::string& name) {
    const std::vector<std::uint8_t> bytes = bytesOf(SOURCE_DIR "/tests/data/markup/" + name);
    return {bytes.begin(), bytes.end()};
}

Document readMarkup(const std::string& text) {
    return markup::read(bytesIn(text));
}

std::vector<Glyph> glyphsIn(const Document& document, std::size_t paragraph, std::size_t line = 0) {
    std::vector<Glyph> glyphs;
    for (const Run& run : document.pages[0]
                              .sections[0]
                              .flows[0]
                              .at(paragraph)
                              .as<Paragraph>()
                              ->lines.at(line)
                              .runs) {
        glyphs.insert(glyphs.end(), run.glyphs.begin(), run.glyphs.end());
    }
    return glyphs;
}

const CharFormat& formatAt(const Document& document, std::size_t paragraph, bool last = false) {
    const std::vector<Run>& runs =
        document.pages[0].sections[0].flows[0].at(paragraph).as<Paragraph>()->lines.at(0).runs;
    return (last ? runs.back() : runs.front()).format;
}

std::vector<int> edgesIn(const PixelBox& box) {
    return {box.x, box.y, box.width, box.height};
}

/// Each doubtful word, with its first other reading.
Strings doubtsIn(const Document& document) {
    Strings found;
    for (const record::PageRecord& page :
         pipeline::prepare(document, pipeline::parseOptions("layout=stated,threshold=90"))
             .records) {
        for (const record::Doubt& doubt : page.doubts) {
            const std::vector<std::u16string> readings = proof::otherReadingsOf(doubt, 1);
            found.push_back(
                toUtf8(doubt.word.text + u'>' + (readings.empty() ? u"" : readings.front())));
        }
    }
    return found;
}

TEST(hocrGivesItsPagesWordsAndFormats) {
    const Document document = readMarkup(markupText("features.hocr"));
    CHECK_EQUAL(paragraphTextsOf(document),
                {"Grün rnehr ab Wasser\u00ADfall über\u00A0Köln", "Bild eins", "Zweite Seite"});
    CHECK_EQUAL(document.warnings, {});
    const Page& page = document.pages.at(0);
    CHECK_EQUAL(page.scan.name, "scans/a; b.png");
    CHECK_EQUAL((std::vector{page.scan.width, page.scan.height, page.scan.verticalDpi}),
                {2480, 3508, 300});
    CHECK_NEAR(page.scan.skew, 0.01, 1e-9);
    CHECK_EQUAL(page.language, "de-DE");
    CHECK(formatAt(document, 0).bold && formatAt(document, 0, true).italic);
    CHECK_EQUAL(formatAt(document, 0).size, 11_pt);
    CHECK_EQUAL(edgesIn(glyphsIn(document, 0).at(12).box), {610, 300, 30, 36});
    CHECK_EQUAL(int{glyphsIn(document, 0).at(5).confidence}, 51);
    CHECK(page.recognition.statedRegions ==
          std::vector<ScanRegion>{{ScanRegion::Kind::picture, {300, 2000, 600, 600}},
                                  {ScanRegion::Kind::caption, {300, 2650, 300, 40}}});
    CHECK_EQUAL(page.recognition.statedRules.size(), 1U);
    CHECK_EQUAL(doubtsIn({.pages = {page}}), {"rnehr>mehr", "ab>ah"});
}

TEST(looseHtmlIsReadAsCuneiformWritesIt) {
    const Document document = readMarkup(markupText("loose.html"));
    CHECK_EQUAL(paragraphTextsOf(document), {"a — b", "R&D < sales"});
    CHECK_EQUAL(document.warnings, {});
    CHECK_EQUAL(edgesIn(glyphsIn(document, 0).at(2).box), {350, 320, 50, 4});
    CHECK(formatAt(document, 0).bold);
}

TEST(altoGivesItsUnitsStylesOrderAndConfidences) {
    const Document document = readMarkup(markupText("features.xml"));
    CHECK_EQUAL(paragraphTextsOf(document), {"Titre", "été fine, rnot mai\u00ADson ou", "Annales"});
    const Page& page = document.pages.at(0);
    CHECK_EQUAL((std::vector{page.scan.width, page.scan.height, page.scan.verticalDpi}),
                {2480, 3508, 300});
    CHECK_EQUAL(page.scan.name, "page.tif");
    CHECK_EQUAL(page.language, "fr-FR");
    CHECK_EQUAL(formatAt(document, 0).font.name, "Arial");
    CHECK_EQUAL(formatAt(document, 0).size, 190_tw);
    CHECK_EQUAL(edgesIn(glyphsIn(document, 1).at(0).box), {300, 600, 60, 30});
    // The digits of "fine" contradict its WC, and do not count.
    CHECK_EQUAL(doubtsIn(document), {"été>", "rnot>mot", "ou>on"});
    const Document laidOut = pipeline::prepare(document, {}).document;
    CHECK_EQUAL(paragraphTextsOf(laidOut).at(0), "Titre");
    CHECK_EQUAL(paragraphRolesOf(laidOut).at(0), Role::heading);
    CHECK_EQUAL(laidOut.pages[0].furniture.header.value().parts.at(0).text, u"Annales");
}

TEST(everyWayOfSavingGivesTheSameDocument) {
    for (const char* name : {"features.hocr", "features.xml"}) {
        const std::string text = markupText(name);
        const auto with = [&](const char* pattern, const char* by) {
            return std::regex_replace(text, std::regex(pattern), by);
        };
        std::string little = "\xFF\xFE";
        std::string big;
        for (const char16_t each : fromUtf8(with("UTF-8", "UTF-16"))) {
            little += {static_cast<char>(each & 0xFFU), static_cast<char>(each >> 8U)};
            big += {static_cast<char>(each >> 8U), static_cast<char>(each & 0xFFU)};
        }
        const std::u16string legacy = fromUtf8(with("UTF-8", "ISO-8859-1"));
        for (const std::string& variant :
             {"\xEF\xBB\xBF" + text, "\n" + text, little, big,
              std::string(legacy.begin(), legacy.end()), with("\n", "\r\n"), with("\"", "'"),
              with(">\n<", "><"), with("><", ">\n    <"),
              with(R"re( (class|HPOS)=("[^"]*") (title|VPOS)=("[^"]*"))re", " $3=$4 $1=$2")}) {
            CHECK(markup::formatOf(bytesIn(variant)).has_value());
            CHECK_EQUAL(pipeline::dump(readMarkup(variant)), pipeline::dump(readMarkup(text)));
        }
    }
    CHECK_EQUAL(
        paragraphTextsOf(readMarkup("<meta charset=koi8-r>" +
                                    hocrPage(hocrBox("ocr_line", {9, 9, 99, 49}, "\xCD\xC9\xD2")))),
        {"мир"});
}

TEST(oddMarkupLosesNoText) {
    const auto word = [](const char* text) { return hocrBox("ocrx_word", {9, 9, 99, 49}, text); };
    CHECK_EQUAL(paragraphTextsOf(readMarkup(hocrPage(
                    word("x<y") + word("<?who") + word("<![CDATA[data]]>") +
                    word("<del>AT&T;</del>") + "<p>H<sub>2</sub>O</p></div><p>after</p>"))),
                {"x<y <?who data AT&T;", "H2O", "after"});
    CHECK_EQUAL(paragraphTextsOf(readMarkup(
                    "<alto><Page><TextBlock><TextLine><String CONTENT='caf&eacute;'/><HYP/><String "
                    "CONTENT='1914'/><HYP/></TextLine>"
                    "<TextLine><String CONTENT='18'/></TextLine></TextBlock></Page></alto>")),
                {"café- 1914-18"});
}

TEST(otherMarkupIsNotOurs) {
    for (const char* text :
         {"<html><p>Write &lt;div class='ocr_page' title='bbox 0 0 9 9'&gt; in ocr-system</p>",
          "<choir><alto/></choir>", "<!-- <alto> --><a/>",
          "<script>x = \"<div class='ocr_page' title='bbox 0 0 9 9'>\"</script>", "alto", ""}) {
        CHECK(!pipeline::formatOf([&](std::size_t /*most*/) { return bytesIn(text); }));
    }
}

TEST(aCutOrIllFormedFileKeepsItsTextAndNamesThePlace) {
    const std::string text = markupText("features.xml");
    const std::size_t end = text.find("<a:ComposedBlock") + 9;
    const Document cut = readMarkup(text.substr(0, end));
    CHECK_EQUAL(cut.damage.value().message(),
                "byte " + std::to_string(end) + ": line 23, column 10: the file is cut short");
    CHECK_EQUAL(paragraphTextsOf(cut).size(), 2U);
    const Document stray = readMarkup(std::regex_replace(text, std::regex("Annales"), "A & B"));
    CHECK_CONTAINS(stray.warnings.at(0), "line 10, column 23: the XML is ill-formed");
    CHECK_EQUAL(paragraphTextsOf(stray), {"Titre", "été fine, rnot mai\u00ADson ou", "A & B"});
    CHECK_EQUAL(refusalBy([&] { readMarkup(text.substr(0, 60)); }),
                "byte 60: line 2, column 22: the file is cut short");
}

TEST(entitiesAndNestingHaveLimitsAndNothingIsFetched) {
    const auto page = [](const std::string& entities, const std::string& text) {
        return "<!DOCTYPE html [" + entities + "]>" +
               hocrPage(hocrBox("ocr_line", {9, 9, 99, 49}, text));
    };
    const auto times = [](int count, const std::string& part) {
        std::string all;
        while (count-- > 0) {
            all += part;
        }
        return all;
    };
    CHECK_EQUAL(paragraphTextsOf(readMarkup(
                    page("<!ENTITY own 'word'><!ENTITY far SYSTEM '" SOURCE_DIR "/LICENSE'>",
                         "a &own; &far;b"))),
                {"a word b"});
    CHECK_CONTAINS(
        refusalBy([&] { readMarkup(page("<!ENTITY a 'x'><!ENTITY b '&a;&a;'>", "&b;")); }),
        "an entity holds another");
    CHECK_CONTAINS(refusalBy([&] {
                       readMarkup(page("<!ENTITY a '" + times(250, "x") + "'>", times(999, "&a;")));
                   }),
                   "twice its size");
    CHECK_CONTAINS(refusalBy([&] { readMarkup(page("", times(200, "<b>"))); }),
                   "limit of 100 levels of nesting");
    CHECK_CONTAINS(refusalBy([&] { readMarkup("<p x=y>" + times(200, "<b>")); }),
                   "limit of 100 levels of nesting");
    CHECK_EQUAL(paragraphTextsOf(readMarkup(page("", "a&#xFFFC;&#xFFF9;b&#x9;c"))), {"ab c"});
}

TEST(anyCutOrChangedByteGivesAPageOrARefusal) {
    const std::array texts{markupText("features.hocr"), markupText("features.xml"),
                           markupText("loose.html")};
    checkProperty([&](std::uint8_t which, std::uint16_t at, char byte, bool cut) {
        std::string text = texts.at(which % texts.size());
        cut ? text.resize(at % text.size()) : static_cast<void>(text[at % text.size()] = byte);
        std::size_t pages = 0;
        const std::string refusal =
            refusalBy([&] { pages = pipeline::prepare(readMarkup(text), {}).records.size(); });
        return pages > 0 || refusal.starts_with("byte ");
    });
}

} // namespace
} // namespace cuneiform::test
