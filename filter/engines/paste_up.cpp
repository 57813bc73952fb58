#include "engines/paste_up.hpp"

#include "model/letters.hpp"
#include "model/median.hpp"

namespace cuneiform::engines {
namespace {

using namespace model;

/// A tick is read as one of these.
bool mayBeATick(const std::u16string& text) {
    return text.size() == 1 &&
           std::u16string_view(u"vVJ").find(text.front()) != std::u16string_view::npos;
}

bool isSurelyRead(const ocr::ReadWord& word) {
    constexpr double sure = 0.8;
    const std::u16string text = ocr::textOf(word.letters);
    return std::ranges::any_of(text, isLetterOrDigit) && !mayBeATick(text) &&
           std::ranges::min(word.letters, {}, &ocr::ReadLetter::confidence).confidence >= sure;
}

} // namespace

PasteUp::PasteUp(const images::Bitmap& page, const std::vector<PixelBox>& scraps) {
    constexpr int tallestSheet = 5000; // pixels
    constexpr int longestLine = 40;    // heights of a scrap
    std::vector<double> heights(scraps.size());
    std::ranges::transform(scraps, heights.begin(), &PixelBox::height);
    const int height = std::min(static_cast<int>(median(heights)), 200);
    int x = height;
    int foot = 3 * height;
    for (const PixelBox& box : scraps) {
        if (box.height > 2 * height || box.width > longestLine * height || foot > tallestSheet) {
            continue;
        }
        if (x + box.width > (longestLine + 1) * height) {
            x = height;
            foot += 3 * height;
        }
        scraps_.push_back(
            {box, {1.0 * x, 1.0 * foot - box.height, 1.0 * x + box.width, 1.0 * foot}});
        x += box.width + 3 * height; // any closer, and they are read as one word
    }
    sheet_ = {(longestLine + 2) * height, foot + height, 8, images::rampFrom({}, 256)};
    for (int y = 0; y < sheet_.height(); ++y) {
        std::ranges::fill(sheet_.row(y), 255);
    }
    for (const auto& [source, pasted] : scraps_) {
        for (int y = 0; y < source.height; ++y) {
            const std::span row = sheet_.row(static_cast<int>(pasted.top) + y)
                                      .subspan(static_cast<std::size_t>(pasted.left));
            for (int at = 0; at < source.width; ++at) {
                row[at] = images::lightOf(page.at(source.x + at, source.y + y));
            }
        }
    }
}

void PasteUp::giveBack(const ocr::ReadPage& read, ocr::ReadPage& page) const {
    forEachWord(read, [&](ocr::ReadWord word) {
        const auto scrap = std::ranges::find_if(scraps_, [&](const Scrap& each) {
            const double slack = each.pasted.height() / 2;
            const double middle = (word.box.top + word.box.bottom) / 2;
            return std::abs(word.box.left - each.pasted.left) < slack &&
                   std::abs(word.box.right - each.pasted.right) < slack &&
                   middle > each.pasted.top && middle < each.pasted.bottom;
        });
        if (scrap == scraps_.end() || !isSurelyRead(word)) {
            return;
        }
        const PixelBox& box = scrap->source;
        word.box = {1.0 * box.x, 1.0 * box.y, 1.0 * box.x + box.width, 1.0 * box.y + box.height};
        for (ocr::ReadLetter& letter : word.letters) {
            letter.box = {};
        }
        ocr::addLine({{std::move(word)}}, page.paragraphs.emplace_back());
    });
}

} // namespace cuneiform::engines
