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
            const bool otherWay = std::ranges::any_of(line.words, [](const ReadWord& word) {
                return model::isRightToLeft(word.letters.front().character) ||
                       model::isUnspaced(word.letters.front().character);
            });
            const int turns =
                std::abs(down) > std::abs(right) ? (down < 0 ? 1 : 3) : (right < 0 ? 2 : 0);
            votes.at(otherWay ? 0 : turns) += line.words.size() - 1;
        }
    }
    return static_cast<int>(std::ranges::max_element(votes) - votes.begin());
}

void turn(ReadPage& page, int turns) {
    for (; turns > 0; --turns) {
        const double height = page.box.bottom;
        const auto turnBox = [&](Box& box) {
            box =
                box.empty() ? box : Box{height - box.bottom, box.left, height - box.top, box.right};
        };
        forEachLine(page, [&](ReadLine& line, const ReadLine* /*next*/) {
            turnBox(line.box);
            line.angle = 0; // its box now shows whether it is turned
            line.slope.reset();
            for (ReadWord& word : line.words) {
                turnBox(word.box);
                std::ranges::for_each(word.letters, turnBox, &ReadLetter::box);
            }
        });
        for (std::vector<ReadRegion>* regions : {&page.regions, &page.order}) {
            for (ReadRegion& region : *regions) {
                turnBox(region.box);
                std::swap(region.rows, region.columns);
                std::ranges::for_each(region.columns, [&](double& at) { at = height - at; });
            }
        }
        std::ranges::for_each(page.rules, turnBox);
        turnBox(page.box);
        std::swap(page.across, page.down);
    }
}

} // namespace cuneiform::ocr
