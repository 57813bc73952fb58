#include "layout/finishing/addresses.hpp"

#include "model/address.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <map>
#include <span>

namespace cuneiform::layout {
namespace {

using namespace model;

std::map<const Glyph*, std::string> targetsIn(const Paragraph& paragraph) {
    std::map<const Glyph*, std::string> targets;
    std::vector<const Glyph*> glyphs;
    std::u16string word;
    const auto close = [&] {
        const auto [first, end, target] = addressIn(word);
        for (std::size_t at = first; at < end && !target.empty(); ++at) {
            targets[glyphs[at]] = target;
        }
        glyphs.clear();
        word.clear();
    };
    for (const Line& line : paragraph.lines) {
        for (const Run& run : line.runs) {
            for (const Glyph& glyph : run.glyphs) {
                if (glyph.blank() || run.picture || glyph.character == anchorCharacter ||
                    !run.format.link.empty()) {
                    close();
                } else if (glyph.character != softHyphen) {
                    glyphs.push_back(&glyph);
                    word += glyph.character;
                }
            }
        }
        if (line.hardEnd || needsSpaceAfter(line)) {
            close();
        }
    }
    close();
    return targets;
}

} // namespace

void linkAddresses(Document& document) {
    forEachParagraph(document, [](Paragraph& paragraph) {
        const std::map<const Glyph*, std::string> targets = targetsIn(paragraph);
        for (Line& line : targets.empty() ? std::span<Line>() : paragraph.lines) {
            std::vector<Run> runs;
            for (const Run& run : line.runs) {
                for (const Glyph& glyph : run.glyphs) {
                    const auto target = targets.find(&glyph);
                    const std::string& link =
                        target == targets.end() ? run.format.link : target->second;
                    if (&glyph == run.glyphs.data() || runs.back().format.link != link) {
                        runs.push_back({run.format, {}, run.picture});
                        runs.back().format.link = link;
                    }
                    runs.back().glyphs.push_back(glyph);
                }
            }
            line.runs = std::move(runs);
        }
    });
}

} // namespace cuneiform::layout
