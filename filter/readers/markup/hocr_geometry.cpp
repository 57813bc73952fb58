#include "readers/markup/hocr_geometry.hpp"

#include <algorithm>

namespace cuneiform::markup {

void measureFromTop(ReadPage& page) {
    int descents = 0; // less the ascents
    Box text;
    forEachLine(page, [&](const ReadLine& line, const ReadLine* next) {
        text.include(line.box);
        if (next != nullptr && next->box.left < line.box.right && line.box.left < next->box.right) {
            descents += next->box.top > line.box.top ? 1 : -1;
        }
    });
    if (descents >= 0) {
        return;
    }
    if (page.box.empty()) {
        const double margin = std::max(text.left, 0.0);
        page.box = {0, 0, text.right + margin, text.bottom + margin};
        page.wasMeasuredUpwards = true;
    }
    const auto turnOver = [&](Box& box) {
        if (!box.empty()) {
            box = {box.left, page.box.bottom - box.bottom, box.right, page.box.bottom - box.top};
        }
    };
    forEachLine(page, [&](ReadLine& line, const ReadLine* /*next*/) {
        turnOver(line.box);
        line.slope.reset();
        for (ReadWord& word : line.words) {
            turnOver(word.box);
            std::ranges::for_each(word.letters, turnOver, &ReadLetter::box);
        }
    });
    std::ranges::for_each(page.regions, turnOver, &ReadRegion::box);
    std::ranges::for_each(page.rules, turnOver);
}

void joinDropCaps(ReadPage& page) {
    std::vector<ReadLetter> initial;
    forEachLine(page, [&](ReadLine& line, const ReadLine* next) {
        std::vector<ReadWord> words;
        for (ReadWord& word : line.words) {
            word.letters.insert(word.letters.begin(), initial.begin(), initial.end());
            word.initials = std::exchange(initial, {}).size();
            if (word.isDropCap && (next != nullptr || &word != &line.words.back())) {
                initial = std::move(word.letters);
                for (ReadLetter& letter : initial) {
                    letter.box = word.box;
                }
            } else {
                words.push_back(std::move(word));
            }
        }
        line.words = std::move(words);
    });
    for (ReadParagraph& paragraph : page.paragraphs) {
        std::erase_if(paragraph.lines, [](const ReadLine& line) { return line.words.empty(); });
    }
}

} // namespace cuneiform::markup
