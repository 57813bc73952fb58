#include "layout/print/type_reading.hpp"
#include "layout/print/typeface_choice.hpp"
#include "readers/markup/reader.hpp"
#include "support/markup_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

/// A line of words whose letters are plain bars, as hOCR and as a grey scan.
class BarPrint {
public:
    BarPrint() {
        for (int y = 0; y < scan_.height(); ++y) {
            std::ranges::fill(scan_.row(y), 255);
        }
    }

    /// @param first and `rest` are the heights of its letters, in pixels
    BarPrint& word(const std::string& text, int first, int rest, double lean = 0) {
        constexpr int baseline = 500;
        const int left = x_;
        for (std::size_t at = 0; at < 2 * text.size(); ++at, x_ += 13) {
            for (int rise = 1; rise <= (at < 2 ? first : rest); ++rise) {
                std::ranges::fill(
                    scan_.row(baseline - rise).subspan(x_ + std::lround(lean * rise), 4), 0);
            }
        }
        words_ += hocrBox("ocrx_word", {left, baseline - first, x_ - 6, baseline}, text) + ' ';
        x_ += 20;
        return *this;
    }

    /// The page's text, and those of its letters that have the trait.
    Strings read(bool CharFormat::*trait) const {
        Document document =
            markup::read(bytesIn(hocrPage(hocrBox("ocr_line", {300, 460, x_, 500}, words_))));
        layout::readPrint(document.pages.at(0), scan_, layout::standardMetrics());
        std::u16string marked;
        const Paragraph paragraph = blocksOf<Paragraph>(document).at(0);
        forEachRun(paragraph, [&](const Run& run) {
            for (const Glyph& glyph : run.glyphs) {
                marked.append(run.format.*trait ? 1 : 0, glyph.character);
            }
        });
        return {toUtf8(textOf(paragraph)), toUtf8(marked)};
    }

private:
    images::Bitmap scan_{2480, 3508, 8, images::rampFrom({}, 256)};
    std::string words_;
    int x_ = 300;
};

TEST(capitalsUnderATallerInitialAreSmallCapitals) {
    BarPrint print;
    print.word("HISTORY", 34, 26)
        .word("OF", 26, 26)
        .word("MILLS", 34, 26)
        .word("UNESCO", 34, 34)
        .word("Commerce", 34, 23);
    CHECK_EQUAL(print.read(&CharFormat::smallCaps),
                {"History of Mills UNESCO Commerce", "History of Mills"});
}

TEST(anItalicThatLeansByFourDegreesIsFoundOnACleanPage) {
    BarPrint print;
    print.word("bulk", 34, 34)
        .word("hilltop", 34, 34, 0.07)
        .word("fields", 34, 34, 0.07)
        .word("tilled", 34, 34);
    CHECK_EQUAL(print.read(&CharFormat::italic).at(1), "hilltop fields");
}

/// Ten lines with the boxes that a font of URW gives them.
Page pageSetIn(const std::string& font) {
    std::string lines;
    for (unsigned row = 0; row < 10; ++row) {
        const double baseline = 500.0 + 60 * row;
        std::istringstream text(prose(9, row + 1));
        std::string words;
        double pen = 300;
        for (std::string word; text >> word; pen += 15) {
            layout::Rect ink;
            for (const char letter : word) {
                const layout::GlyphShape shape = shapeInFont(font, letter);
                ink.include({{pen + 46 * shape.left, pen + 46 * shape.right},
                             {baseline - 46 * shape.top, baseline - 46 * shape.bottom}});
                pen += 46 * shape.advance;
            }
            const PixelBox box =
                pixelBoxOf(ink.x.from + 0.5, ink.y.from + 0.5, ink.x.to + 0.5, ink.y.to + 0.5);
            words +=
                hocrBox("ocrx_word", {box.x, box.y, box.x + box.width, box.y + box.height}, word) +
                ' ';
        }
        lines += "<span class='ocr_line'>" + words + "</span>";
    }
    Page page = markup::read(bytesIn(hocrPage(lines))).pages.at(0);
    page.recognition.typeSource = TypeSource::scan;
    return page;
}

std::string fontChosenFor(const std::string& font, const layout::Typefaces& installed) {
    Page page = pageSetIn(font);
    layout::chooseTypefaces(page, installed, {}, layout::standardMetrics());
    return page.sections.at(0)
        .flows.at(0)
        .at(0)
        .as<Paragraph>()
        ->lines.at(0)
        .runs.at(0)
        .format.font.name;
}

TEST(theInstalledTypefaceWithTheWordsProportionsIsChosen) {
    const layout::Typefaces all{Typeface::serif, Typeface::cambria, Typeface::palatino,
                                Typeface::century, Typeface::calibri};
    CHECK_EQUAL(fontChosenFor("NimbusRoman-Regular", all), "Times New Roman");
    CHECK_EQUAL(fontChosenFor("P052-Roman", all), "Palatino Linotype");
    CHECK_EQUAL(fontChosenFor("C059-Roman", all), "Century Schoolbook");
    CHECK_EQUAL(fontChosenFor("P052-Roman", {Typeface::serif, Typeface::calibri}),
                "Times New Roman");
}

TEST(aPageWithFewWordsKeepsTheTypefaceOfThePageBefore) {
    Document document = markup::read(bytesIn(hocrPage(hocrBox(
        "ocr_line", {300, 300, 500, 340}, hocrBox("ocrx_word", {300, 300, 500, 340}, "Preface")))));
    document.pages.at(0).recognition.typeSource = TypeSource::scan;
    layout::chooseTypefaces(document.pages[0], {Typeface::serif, Typeface::palatino},
                            {Typeface::palatino}, layout::standardMetrics());
    CHECK_EQUAL(blocksOf<Paragraph>(document).at(0).lines.at(0).runs.at(0).format.font.name,
                "Palatino Linotype");
}

} // namespace
} // namespace cuneiform::test
