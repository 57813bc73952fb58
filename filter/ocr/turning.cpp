#include "ocr/turning.hpp"

#include "model/letters.hpp"

#include <cmath>

namespace cuneiform::ocr {

int turnsToUpright(const ReadPage& page) {
    std::array<std::size_t, 4> votes{};
    for (const ReadParagraph& paragraph : page.paragraphs) {
        for (const ReadLine& line : paragraph.lines) {
            const Box& first = line.words.front().box;
            const Box& last = line.words.back().box;
            const double right = last.left + last.right - first.left - first.right;
            const double down = last.top + last.bottom - first.top - first.bottom;
            const char16_t letter = line.words.front().letters.front().character;
            const int turns =
                std::abs(down) > std::abs(right) ? (down < 0 ? 1 : 3) : (right < 0 ? 2 : 0);
            votes.at(model::isRightToLeft(letter) || model::isUnspaced(letter) ? 0 : turns) +=
                line.words.size() - 1;
        }
    }
    return static_cast<int>(std::ranges::max_element(votes) - votes.begin());
}

void turn(ReadPage& page, int turns) {
    for (; turns > 0; --turns) {
        const double height = page.box.bottom;
        const auto turnBox = [&](Box& box) {
            box = {height - box.bottom, box.left, height - box.top, box.right};
        };
        forEachLine(page, [&](ReadLine& line, const ReadLine* /*next*/) {
            turnBox(line.box);
            std::ranges::for_each(line.words, turnBox, &ReadWord::box);
        });
        turnBox(page.box);
        std::swap(page.across, page.down);
    }
}

} // namespace cuneiform::ocr
