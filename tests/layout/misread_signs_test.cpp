#include "layout/layout.hpp"
#include "readers/markup/reader.hpp"
#include "support/markup_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

/// One line as Tesseract might give it, and a scan on which its words are rows of stems.
class MisreadLine {
public:
    MisreadLine() { paint({0, 0, 2480, 3508}, 255); }

    MisreadLine& word(const std::string& text, int left) {
        const int right = left + 24 * static_cast<int>(text.size()) - 8;
        for (int x = left; x < right; x += 12) {
            paint({x, 466, x + 4, 500}, 0);
        }
        return sign(text, {left, 466, right, 500});
    }

    /// It has no ink unless that is painted.
    MisreadLine& sign(const std::string& text, const std::vector<int>& box) {
        words_ += hocrBox("ocrx_word", box, text) + ' ';
        return *this;
    }

    MisreadLine& paint(const std::vector<int>& box, std::uint8_t light = 0) {
        for (int y = box[1]; y < box[3]; ++y) {
            std::ranges::fill(scan_.row(y).subspan(box[0], box[2] - box[0]), light);
        }
        return *this;
    }

    Document laidOut() const {
        layout::Host host;
        host.scanOf = [&](const Page& /*page*/, std::size_t /*index*/) {
            return std::make_shared<const images::Image>(images::Image{scan_, 300, 300});
        };
        return layout::layOut(
            markup::read(bytesIn(hocrPage(hocrBox("ocr_line", {300, 460, 1500, 505}, words_)))),
            layout::Mode::editable, layout::standardMetrics(), host);
    }

private:
    images::Bitmap scan_{2480, 3508, 8, images::rampFrom({}, 256)};
    std::string words_;
};

TEST(aSolidDotIsABulletAndALetterIsNot) {
    const auto textWithRim = [](int rim) {
        MisreadLine line;
        line.sign("e", {300, 476, 318, 494})
            .paint({300, 476, 318, 494})
            .paint({300 + rim, 476 + rim, 318 - rim, 494 - rim}, 255);
        return paragraphTextsOf(line.word("Hill", 370).word("mill", 490).laidOut());
    };
    CHECK_EQUAL(textWithRim(3), {"e Hill mill"});
    CHECK_EQUAL(textWithRim(9), {"• Hill mill"});
}

TEST(aBarBesideARuleGoesUnlessItHasInkOfItsOwn) {
    const auto bars = [](std::uint8_t light) {
        MisreadLine line;
        line.word("Hill", 300)
            .word("mill", 420)
            .sign("|", {530, 460, 546, 504})
            .word("tilled", 620);
        const Strings texts = paragraphTextsOf(
            line.paint({536, 464, 540, 502}, light).paint({590, 300, 593, 700}).laidOut());
        return std::ranges::count_if(
            texts, [](const std::string& text) { return text.find('|') != std::string::npos; });
    };
    CHECK_EQUAL(bars(255), 0);
    CHECK_EQUAL(bars(0), 1);
}

} // namespace
} // namespace cuneiform::test
