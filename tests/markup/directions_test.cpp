#include "ocr/logical_order.hpp"
#include "pipeline/prepare.hpp"
#include "readers/markup/reader.hpp"
#include "support/markup_file.hpp"
#include "support/property.hpp"
#include "support/texts.hpp"

#include <random>

namespace cuneiform::test {
namespace {

using namespace model;

enum class Lying : std::uint8_t { upright, mirrored, turned, vertical };

constexpr int side = 3000;

std::vector<int> boxLying(Lying lying, int left, int top, int right, int bottom) {
    if (lying == Lying::turned || lying == Lying::vertical) {
        return {side - bottom, left, side - top, right};
    }
    return lying == Lying::mirrored ? std::vector{side - right, top, side - left, bottom}
                                    : std::vector{left, top, right, bottom};
}

/// Columns of justified paragraphs, in words of equal letters. Only the boxes differ by how it
/// lies.
std::string pageOfColumns(unsigned seed, int columns, const std::string& letter, Lying lying) {
    constexpr int letterWidth = 24;
    std::minstd_rand random(seed);
    const auto placed = [&](int left, int top, int right, int bottom) {
        return boxLying(lying, left, top, right, bottom);
    };
    std::string lines;
    for (int column = 0; column < columns; ++column) {
        const int start = 300 + column * 820;
        for (int row = 0, left = 0; row < 24; ++row) {
            const bool opens = left == 0;
            left = (opens ? 3 + static_cast<int>(random() % 4) : left) - 1;
            const int end = start + (left == 0 ? 300 : 720);
            const int top = 400 + row * 58;
            std::string words;
            for (int x = start + (opens ? 72 : 0); x < end - letterWidth;) {
                int count = 3 + static_cast<int>(random() % 4);
                count = end - x < (count + 4) * letterWidth ? (end - x) / letterWidth : count;
                std::string word;
                std::ranges::for_each(std::vector<int>(count),
                                      [&](int /*each*/) { word += letter; });
                const int right =
                    end - x < (count + 1) * letterWidth ? end : x + count * letterWidth;
                words += hocrBox("ocrx_word", placed(x, top, right, top + 34), word) + ' ';
                x = right + 14;
            }
            lines += hocrBox("ocr_line", placed(start, top, end, top + 34), words);
        }
    }
    return "<html><body><div class='ocr_page' title='bbox 0 0 3000 3000; scan_res 300 300'>" +
           lines + "</div></body></html>";
}

pipeline::Prepared preparedOf(const std::string& hocr) {
    return pipeline::prepare(markup::read(bytesIn(hocr)), {});
}

/// The number of columns, and then the number of words in each paragraph.
std::vector<std::size_t> structureOf(const pipeline::Prepared& prepared) {
    std::vector<std::size_t> counts{prepared.document.pages.at(0).sections.back().columns.size()};
    for (const record::PlacedWord& word : prepared.records.at(0).words) {
        counts.resize(counts.size() + (word.gap == record::Gap::paragraph ? 1 : 0));
        ++counts.back();
    }
    return counts;
}

TEST(aMirroredOrTurnedPageHasTheSameStructure) {
    checkProperty(
        [] {
            const auto seed = *rc::gen::arbitrary<unsigned>();
            const int columns = *rc::gen::inRange(1, 4);
            const std::vector<std::size_t> upright =
                structureOf(preparedOf(pageOfColumns(seed, columns, "ก", Lying::upright)));
            RC_ASSERT(upright.front() == static_cast<std::size_t>(columns));
            RC_ASSERT(upright.size() > 3U * columns);
            RC_ASSERT(structureOf(preparedOf(pageOfColumns(seed, columns, "ก", Lying::turned))) ==
                      upright);
            RC_ASSERT(structureOf(preparedOf(pageOfColumns(seed, columns, "ם", Lying::mirrored))) ==
                      upright);
        },
        15);
}

TEST(aPageFromTheRightKeepsItsBoxesAsTheyLie) {
    const pipeline::Prepared prepared = preparedOf(pageOfColumns(1, 2, "ם", Lying::mirrored));
    CHECK_EQUAL(prepared.document.pages[0].sections.at(0).setup.writing, Writing::fromTheRight);
    const PixelBox first = prepared.records.at(0).words.at(0).box;
    CHECK_EQUAL(first.x + first.width, 3000 - 300 - 72);
    CHECK_EQUAL(prepared.document.warnings, {});
}

TEST(verticalLinesJoinWithNoBlanks) {
    const pipeline::Prepared prepared = preparedOf(pageOfColumns(1, 1, "山", Lying::vertical));
    CHECK_EQUAL(prepared.document.pages[0].sections.at(0).setup.writing, Writing::downwards);
    const Strings texts = paragraphTextsOf(prepared.document);
    CHECK(texts.size() > 3);
    CHECK(std::ranges::none_of(
        texts, [](const std::string& text) { return text.find(' ') != std::string::npos; }));
    CHECK_EQUAL(prepared.records.at(0).words.at(0).box.y + 0, 372);
}

TEST(aLineAsItIsSeenIsPutIntoReadingOrder) {
    const auto read = [](const std::string& seen) {
        ocr::ReadLine line{ocr::wordsOf(ocr::lettersOf(seen, {}), {})};
        ocr::putInLogicalOrder(line);
        std::u16string text;
        for (const ocr::ReadWord& word : line.words) {
            text += ocr::textOf(word.letters) + u'|';
        }
        return text;
    };
    CHECK_EQUAL(read("\u05D3\u05D2 12.5 Old Mill (\u05D1\u05D0) \u05D4"),
                u"\u05D4|(\u05D0\u05D1)|Old|Mill|12.5|\u05D2\u05D3|");
    CHECK_EQUAL(read("the words \u05D3\u05D2 \u05D1\u05D0 mean this"),
                u"the|words|\u05D0\u05D1|\u05D2\u05D3|mean|this|");
    CHECK_EQUAL(read("\u05D3\u05D2 (Old Mill) \u05D1\u05D0"),
                u"\u05D0\u05D1|(Old|Mill)|\u05D2\u05D3|");
    CHECK_EQUAL(read("the (\u05D3\u05D2 \u05D1\u05D0) mean this"),
                u"the|(\u05D0\u05D1|\u05D2\u05D3)|mean|this|");
    // Figures with their signs, and Arabic figures, run from the left.
    CHECK_EQUAL(read("\u05D3\u05D2 45% 1948-1950 \u05D1\u05D0"),
                u"\u05D0\u05D1|1948-1950|45%|\u05D2\u05D3|");
    CHECK_EQUAL(read(".\u0661\u0662\u0663 \u0645\u0627\u0639"),
                u"\u0639\u0627\u0645|\u0661\u0662\u0663.|");
    CHECK_EQUAL(plainLettersOf(u'\uFEFB'), u"\u0644\u0627");
}

} // namespace
} // namespace cuneiform::test
