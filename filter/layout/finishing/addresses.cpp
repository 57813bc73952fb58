#include "layout/finishing/addresses.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

#include <map>
#include <span>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::u16string_view beforeAddress = u"(<[“\"";

/// Only these kinds, since another could start a program. Empty for any other word.
std::string targetOf(std::u16string_view word) {
    if (word.starts_with(u"doi:10.")) {
        return "https://doi.org/" + toUtf8(word.substr(4));
    }
    if (word.starts_with(u"www.")) {
        return "https://" + toUtf8(word);
    }
    return word.starts_with(u"http://") || word.starts_with(u"https://") ? toUtf8(word) : "";
}

std::map<const Glyph*, std::string> targetsIn(const Paragraph& paragraph) {
    std::map<const Glyph*, std::string> targets;
    std::vector<const Glyph*> glyphs;
    std::u16string word;
    const auto close = [&] {
        const std::size_t first = std::min(word.find_first_not_of(beforeAddress), word.size());
        const std::size_t end = std::max(word.find_last_not_of(u".,;:)>]”\"") + 1, first);
        const std::string target = targetOf(std::u16string_view(word).substr(first, end - first));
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

bool isAddress(std::u16string_view word) {
    return !targetOf(word.substr(std::min(word.find_first_not_of(beforeAddress), word.size())))
                .empty();
}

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
