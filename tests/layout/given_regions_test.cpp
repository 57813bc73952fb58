#include "images/bitmap.hpp"
#include "layout/geometry/region_edits.hpp"
#include "pipeline/dump.hpp"
#include "readers/ed/reader.hpp"
#include "support/canvas.hpp"
#include "support/ledger.hpp"
#include "support/property.hpp"
#include "support/texts.hpp"

#include <numeric>

namespace cuneiform::test {
namespace {

using namespace model;
using Given = ScanRegion::Kind;

Document withRegions(const Press& press, const std::vector<ScanRegion>& regions,
                     const layout::Host& host = {}) {
    Document document = press.file.read();
    document.pages[0].givenRegions = regions;
    return layout::layOut(std::move(document), layout::Mode::editable, layout::standardMetrics(),
                          host);
}

Strings firstWordsOf(const Document& document) {
    Strings words = paragraphTextsOf(document);
    std::ranges::for_each(words, [](std::string& text) {
        text.resize(std::min(text.find_first_of(" \t"), text.size()));
    });
    return words;
}

TEST(kindsGiveRolesAndNoiseIsGone) {
    const Document document = withRegions(ledgerPage(), {{Given::heading, firstBox},
                                                         {Given::noise, secondBox},
                                                         {Given::table, tableBox},
                                                         {Given::caption, thirdBox}});
    CHECK_EQUAL(firstWordsOf(document),
                {"First", "Herring", "salted", "Plaice", "smoked", "Third"});
    CHECK_EQUAL(paragraphRolesOf(document).front(), Role::heading);
    CHECK_EQUAL(paragraphRolesOf(document).back(), Role::caption);
    const Document running =
        withRegions(ledgerPage(), {{Given::header, firstBox}, {Given::footer, thirdBox}});
    CHECK_EQUAL(firstWordsOf(running), {"Second", "Herring", "Plaice"});
    CHECK_EQUAL(running.pages[0].furniture.footer.value().parts.at(0).text,
                u"Third the men went home to their beds.");
}

TEST(aPictureIsCutFromTheScanInPlaceOfItsText) {
    const Document document =
        withRegions(ledgerPage(), {{Given::picture, tableBox}}, Canvas().hostFor(ledgerPage()));
    CHECK_EQUAL(firstWordsOf(document), {"First", "Second", "\uFFFC", "Third"});
    CHECK_EQUAL(document.pages[0].pictures.at(0).pixelWidth, 900);
    const Document blind = withRegions(ledgerPage(), {{Given::picture, tableBox}});
    CHECK_EQUAL(firstWordsOf(blind).size(), 5U);
    CHECK_EQUAL(blind.remarks, {"there is no scan to cut 1 picture from"});
}

TEST(dividersDecideATablesCells) {
    CHECK_EQUAL(
        paragraphTextsOf(
            withRegions(ledgerPage(), {{Given::table, {280, 570, 1200, 350}, false, {700}, {770}}}))
            .at(2),
        "Herring Plaice");
}

TEST(regionsInAnyOrderGiveTheTextInThatOrder) {
    Press press;
    const Strings names{"Alder", "Birch", "Cedar", "Damson", "Elder"};
    const std::vector<PixelBox> boxes{{280, 250, 1900, 300},
                                      {280, 600, 940, 550},
                                      {280, 1200, 940, 550},
                                      {1250, 600, 940, 550},
                                      {1250, 1200, 940, 550}};
    for (std::size_t at = 0; at < boxes.size(); ++at) {
        const PixelBox& box = boxes[at];
        press.paragraph(names[at] + " " + prose(40, at + 1),
                        {.x = box.x * 4.8 + 90,
                         .baseline = box.y * 4.8 + 300,
                         .justifyTo = (box.x + box.width) * 4.8 - 90},
                        0);
    }
    std::vector<std::size_t> order(boxes.size());
    std::iota(order.begin(), order.end(), 0);
    do {
        std::vector<ScanRegion> regions;
        Strings wanted;
        for (const std::size_t at : order) {
            regions.push_back({Given::text, boxes[at]});
            wanted.push_back(names[at]);
        }
        const Document document = withRegions(press, regions);
        Strings found = firstWordsOf(document);
        std::erase_if(
            found, [&](const std::string& word) { return std::ranges::count(names, word) == 0; });
        CHECK_EQUAL(found, wanted);
        CHECK(document.pages[0].findings.regions == regions);
    } while (std::ranges::next_permutation(order).found);
}

TEST(theRegionsThatWereFoundGiveTheSameText) {
    for (const char* name :
         {"two-columns", "magazine", "ruled-merges", "wrapped-picture", "skewed"}) {
        Document read = ed::read(bytesOf(sampleFile(name)));
        const Document found =
            layout::layOut(read, layout::Mode::editable, layout::standardMetrics());
        read.pages[0].givenRegions = found.pages[0].findings.regions;
        CHECK(!read.pages[0].givenRegions.empty());
        CHECK_EQUAL(paragraphTextsOf(
                        layout::layOut(read, layout::Mode::editable, layout::standardMetrics())),
                    paragraphTextsOf(found));
    }
}

TEST(noRegionsOfTextLoseAWord) {
    const auto lettersIn = [](const Document& document) {
        std::string all = joined(paragraphTextsOf(document), "");
        std::erase_if(
            all, [](char each) { return std::isalpha(static_cast<unsigned char>(each)) == 0; });
        std::ranges::sort(all);
        return all;
    };
    const Press press = ledgerPage();
    const std::string whole = lettersIn(press.laidOut());
    checkProperty([&](const std::array<std::array<std::uint8_t, 5>, 4>& seeds) {
        std::vector<ScanRegion> regions;
        for (const auto& [kind, x, y, width, height] : seeds) {
            const auto pixels = [](int value) { return static_cast<std::uint16_t>(value * 4 + 1); };
            regions.push_back({static_cast<Given>(kind % 5),
                               {pixels(x), pixels(y), pixels(width), pixels(height)},
                               kind % 7 == 0});
        }
        return lettersIn(withRegions(press, regions)) == whole;
    });
}

TEST(regionsAreDividedMergedAndUntangled) {
    layout::ScanRegions regions{{Given::text, {100, 100, 400, 600}}};
    layout::divide(regions, 0, true, 300, 0);
    CHECK(regions == layout::ScanRegions{{Given::text, {100, 100, 400, 200}},
                                         {Given::text, {100, 300, 400, 400}}});
    layout::merge(regions, {0, 1});
    layout::impose(regions, {Given::table, {100, 300, 400, 100}});
    regions = layout::untangled(regions, 0);
    layout::divide(regions, 1, false, 250, 0);
    CHECK(regions == layout::ScanRegions{{Given::text, {100, 100, 400, 200}},
                                         {Given::table, {100, 300, 400, 100}, false, {}, {250}},
                                         {Given::text, {100, 400, 400, 300}}});
}

TEST(aBookIsTheSameOnOneCoreAsOnMany) {
    Document book;
    for (const char* name :
         {"two-columns", "magazine", "ruled-merges", "letter", "skewed", "worn-copy"}) {
        book.pages.push_back(ed::read(bytesOf(sampleFile(name))).pages.at(0));
    }
    const auto on = [&](unsigned threads) {
        return pipeline::dump(layout::layOut(book, layout::Mode::editable,
                                             layout::standardMetrics(), {.threads = threads}));
    };
    CHECK_EQUAL(on(4), on(1));
}

} // namespace
} // namespace cuneiform::test
