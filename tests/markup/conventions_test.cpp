#include "pipeline/prepare.hpp"
#include "proof/readings.hpp"
#include "support/faults.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

pipeline::Prepared preparedFault(const std::string& name, const std::string& options = "") {
    return pipeline::prepare(readFault(name), pipeline::parseOptions(options));
}

/// As it is printed, with a bar after each paragraph.
std::string textOfFault(const std::string& name) {
    std::string all;
    for (const std::string& text : paragraphTextsOf(preparedFault(name).document)) {
        all += toUtf8(proof::withoutSoftHyphens(fromUtf8(text))) + '|';
    }
    return all;
}

std::vector<Run> runsOf(const Document& document) {
    std::vector<Run> runs;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        forEachRun(paragraph, [&](const Run& run) { runs.push_back(run); });
    });
    return runs;
}

std::vector<Glyph> printedGlyphsOf(const Document& document) {
    std::vector<Glyph> glyphs;
    for (const Run& run : runsOf(document)) {
        std::ranges::remove_copy_if(run.glyphs, std::back_inserter(glyphs), &Glyph::blank);
    }
    return glyphs;
}

std::vector<record::Doubt> doubtsOfFault(const std::string& name) {
    return preparedFault(name).records.at(0).doubts;
}

const std::string harbourLine = "The harbour master kept a small green ledger on his desk";

TEST(ocropusMeasuresFromTheBottom) {
    CHECK_EQUAL(textOfFault("ocropus.hocr"),
                "First the ships came into the harbour in the spring and second the cargo was "
                "counted by the clerk of the port and third the dues were paid to the board before "
                "the tide and last the ships went out again with grain for the north.|");
}

TEST(lettersBeyondTheBasicPlaneAreNoSpecks) {
    const Document document = preparedFault("astral.hocr").document;
    CHECK_EQUAL(paragraphTextsOf(document).size(), 3U);
    CHECK_CONTAINS(paragraphTextsOf(document).at(1), "𐌷𐌰𐌱𐌰𐌽 𐍃𐌺𐌹𐍀");
    CHECK(document.pages[0].findings.leftOut.empty());
}

TEST(aCreditForAPhotographIsText) {
    CHECK(std::ranges::none_of(
        readFault("tag-credit.xml").pages[0].recognition.statedRegions,
        [](const ScanRegion& region) { return region.kind == ScanRegion::Kind::picture; }));
    CHECK_CONTAINS(textOfFault("tag-credit.xml"), "|Photograph lent by the harbour office");
}

TEST(aDividedWordReadsAsTheFileSpellsItWhole) {
    for (const char* word : {" Zucker ", " Lampe ", " lantern ", " “well-known” "}) {
        CHECK_CONTAINS(textOfFault("subs-content.xml"), word);
    }
}

TEST(ofAlternativesOnlyTheChosenOneIsText) {
    for (const char* name : {"alt-space.hocr", "tess41-timesteps.hocr"}) {
        CHECK_EQUAL(textOfFault(name), harbourLine + '|');
    }
    CHECK_EQUAL(textOfFault("alt-lines.hocr"),
                harbourLine + " and wrote in it the name of every boat that came home before the "
                              "lamps were lit along the northern sea wall|");
    const record::Doubt part = doubtsOfFault("alt-part.hocr").at(0);
    CHECK_EQUAL(part.word.text, u"harbour");
    CHECK_EQUAL(proof::otherReadingsOf(part, 1), {u"harhour"});
}

TEST(aVariantMayHaveMoreLetters) {
    const std::vector<std::u16string> readings =
        proof::otherReadingsOf(doubtsOfFault("variant-rn.xml").at(0), 3);
    CHECK_EQUAL(std::ranges::count(readings, u"barn"), 1);
}

TEST(aDropCapMayBeAPicture) {
    CHECK(textOfFault("dropcap-img.hocr").starts_with(harbourLine + " and wrote"));
}

TEST(referencesToControlCodesMeanWindowsSigns) {
    CHECK_EQUAL(textOfFault("c1-refs.hocr"), "The master’s ledger — green and small|");
}

TEST(aHoleOfZerosCostsOnlyItsOwnText) {
    CHECK_CONTAINS(readFault("zero-hole.xml").damage.value().message(),
                   "2156 bytes of the file are zeros");
    CHECK_CONTAINS(textOfFault("zero-hole.xml"), "First the ships");
    CHECK_CONTAINS(textOfFault("zero-hole.xml"), "grain for the north.");
}

TEST(twoDocumentsInOneFileAreTwoPages) {
    CHECK_EQUAL(readFault("two-in-one.xml").pages.size(), 2U);
    CHECK(!readFault("two-in-one.xml").damage);
    CHECK_CONTAINS(textOfFault("two-in-one.xml"), "First the BOATS");
}

TEST(krakensConfidencesRunFromZeroToOne) {
    CHECK_EQUAL(doubtsOfFault("kraken-confs.hocr").size(), 1U);
}

TEST(tesseractsAltoHasTheConfidencesOfItsHocr) {
    const std::vector<Glyph> alto = printedGlyphsOf(readFault("tess-wc-real.xml"));
    const std::vector<Glyph> hocr = printedGlyphsOf(readFault("tess-wc-real.hocr"));
    CHECK_EQUAL(alto.size(), hocr.size());
    CHECK(std::ranges::count_if(hocr, [](const Glyph& each) { return each.confidence < 25; }) > 0);
    for (std::size_t at = 0; at < alto.size(); ++at) {
        CHECK_NEAR(alto[at].confidence, hocr[at].confidence, 1);
    }
}

TEST(eachOfTesseractsChoicesIsOnItsOwnLetter) {
    const Document document = readFault("tess5-choices.hocr.gz");
    int withOthers = 0;
    for (const Glyph& glyph : printedGlyphsOf(document)) {
        const auto others = std::span(document.pages[0].recognition.alternatives)
                                .subspan(glyph.firstAlternative, glyph.alternativeCount);
        withOthers += others.empty() ? 0 : 1;
        // A list that had slipped would offer its neighbour's best reading.
        CHECK(std::ranges::none_of(others, [&](const Reading& each) {
            return each.confidence > 220 || each.character == glyph.character;
        }));
    }
    CHECK(withOthers > 20);
}

TEST(oldTesseractNestsItsWords) {
    const Glyph first = printedGlyphsOf(readFault("tess301-nested.hocr")).at(0);
    CHECK_EQUAL(first.box.x, 300);
    CHECK_EQUAL(first.box.width, 66);
    CHECK(first.confidence > 200 && first.confidence < 255);
}

TEST(aReadingOrderMayNameLines) {
    CHECK(textOfFault("order-lines.xml").starts_with("FIRST"));
    CHECK_EQUAL(textOfFault("order-lines.xml"), textOfFault("order-blocks.xml"));
}

TEST(altosDefaultUnitIsATenthOfAMillimetre) {
    const Size paper = preparedFault("no-unit.xml").document.pages[0].sections[0].setup.paper;
    CHECK_NEAR(paper.width.value, a4.width.value, 10);
    CHECK_NEAR(paper.height.value, a4.height.value, 10);
}

TEST(altosStylesAreInherited) {
    const std::vector<Run> runs = runsOf(readFault("style-inherit.xml"));
    for (const Run& run : runs) {
        CHECK_EQUAL(run.format.font.name, "Arial");
        CHECK_EQUAL(run.format.size, 10_pt);
    }
    CHECK_EQUAL(std::ranges::count_if(runs, [](const Run& run) { return run.format.bold; }), 1);
    CHECK_EQUAL(std::ranges::count_if(
                    runs, [](const Run& run) { return run.format.colour == Colour{0xFF0000}; }),
                1);
    const CharFormat ofLayout = runsOf(readFault("style-layout.xml")).at(0).format;
    CHECK_EQUAL(ofLayout.font.name, "Courier New");
    CHECK(ofLayout.italic);
    CHECK_EQUAL(ofLayout.size, 9_pt);
}

TEST(aBlocksRotationIsInherited) {
    CHECK_EQUAL(textOfFault("rotation-inherit.xml"), textOfFault("rotation-own.xml"));
    CHECK(textOfFault("rotation-inherit.xml").starts_with("Harbour|"));
}

TEST(aPolygonPlacesItsLine) {
    const Document document = preparedFault("poly-only.hocr").document;
    CHECK_EQUAL(document.warnings, {});
    CHECK_NEAR(printedGlyphsOf(document).at(0).box.x, 300, 2);
}

TEST(aLanguagesCodeMayNameItsScript) {
    const std::vector<Run> runs = runsOf(readFault("lang-codes.hocr"));
    CHECK_EQUAL(runs.at(0).format.language, "zh-TW");
    CHECK(runs.at(1).format.language.starts_with("sr-Latn"));
}

} // namespace
} // namespace cuneiform::test
