#include "readers/ed/ed96/paragraphs.hpp"

#include "model/text.hpp"
#include "readers/ed/extensions.hpp"

namespace cuneiform::ed {
namespace {

using namespace model;
using Start = OldLine::Start;
using Lines = std::span<OldLine>;

int heightOf(const OldLine& line) {
    return std::max(line.area.bottom - line.area.top, 1);
}

/// For a fragment whose lines carry no flags.
void guessStarts(Fragment& fragment, Alignment alignment) {
    const bool flushLeft = alignment == Alignment::left || alignment == Alignment::justified;
    for (std::size_t i = 1; i < fragment.lines.size(); ++i) {
        const OldLine& above = fragment.lines[i - 1];
        OldLine& line = fragment.lines[i];
        const int height = std::max(heightOf(above), heightOf(line));
        const bool indented = line.area.left - above.area.left > height * 2 / 3;
        const bool afterShortLine = fragment.area.right - above.area.right > 6 * height;
        const bool apart = i > 1 && line.baseline - above.baseline >
                                        (above.baseline - fragment.lines[i - 2].baseline) * 3 / 2;
        if (apart ||
            (flushLeft && (indented || afterShortLine) && endsSentence(textOf(above.line)))) {
            line.start = Start::paragraph;
        }
    }
}

/// The engine may have flagged the line and left the bullet itself out.
void supplyBullet(OldLine& line, const Fragment& fragment) {
    std::u16string text = textOf(line.line);
    text.erase(0, text.find_first_not_of(u' '));
    const std::size_t firstWord = text.find(u' ');
    if (firstWord == 1 || (firstWord < 5 && std::u16string_view(u".)").find(text[firstWord - 1]) !=
                                                std::u16string_view::npos)) {
        return;
    }
    const int side = std::max(heightOf(line) / 4, 1);
    const int left = std::min(fragment.area.left + line.bulletIndent, line.area.left - 3 * side);
    const Region dot{left, line.baseline - 2 * side, left + side, line.baseline - side};
    std::vector<Glyph>& glyphs = line.line.runs.front().glyphs;
    glyphs.insert(glyphs.begin(),
                  {Glyph{.character = u'•',
                         .confidence = 254,
                         .box = glyphs.front().box.empty() ? PixelBox{} : dot.box()},
                   Glyph{}});
    line.area.left = left;
}

ParagraphFormat formatOf(Lines lines, const Fragment& fragment, const Region& room, Scale scale) {
    ParagraphFormat format{.alignment = alignmentOf(fragment.type).value_or(Alignment::left)};
    const OldLine& first = lines.front();
    const auto tidy = [&](int pixels) {
        return std::abs(pixels) < heightOf(first) / 3 ? 0_tw : scale(pixels);
    };
    if (format.alignment == Alignment::left || format.alignment == Alignment::justified) {
        const int left = lines.size() > 1 ? lines[1].area.left : fragment.area.left;
        format.leftIndent = std::max(tidy(left - room.left), 0_tw);
        format.firstLineIndent =
            std::max(tidy(first.area.empty() ? first.indent.value_or(0) : first.area.left - left),
                     -format.leftIndent);
    }
    if (const int depth = lines.back().baseline - first.baseline; depth > 0 && first.baseline > 0) {
        format.lineSpacing = {LineSpacing::Rule::atLeast, 100,
                              scale(1.0 * depth / static_cast<double>(lines.size() - 1))};
    }
    if (const auto tabbed =
            std::ranges::find_if(lines, [](const OldLine& line) { return !line.tabStops.empty(); });
        tabbed != lines.end()) {
        for (const int stop : tabbed->tabStops) {
            format.tabStops.push_back({scale(fragment.area.left + stop - room.left)});
        }
    }
    return format;
}

bool isDropCap(const OldLine& line) {
    return line.hugeLetter && textOf(line.line).find_last_not_of(u' ') == 0;
}

} // namespace

Blocks paragraphsOf(Fragment& fragment, const Region& room, int top, Scale scale) {
    const bool verse = (fragment.type & Fragment::verse) != 0;
    if (std::ranges::all_of(fragment.lines,
                            [](const OldLine& line) { return line.start == Start::none; })) {
        guessStarts(fragment, verse ? Alignment::centre
                                    : alignmentOf(fragment.type).value_or(Alignment::left));
    }
    Blocks blocks;
    for (auto first = fragment.lines.begin(); first != fragment.lines.end();) {
        if (isDropCap(*first) && first + 1 != fragment.lines.end()) {
            blocks.push_back({Frame{.dropCap = true,
                                    .blocks = {{Paragraph{.lines = {std::move(first->line)}}}}}});
            ++first;
            continue;
        }
        const Lines lines(first,
                          std::find_if(first + 1, fragment.lines.end(), [](const OldLine& line) {
                              return line.start != Start::none || isDropCap(line);
                          }));
        if (first->start == Start::bullet) {
            supplyBullet(*first, fragment);
        }
        Paragraph paragraph{.format = formatOf(lines, fragment, room, scale),
                            .verse = verse,
                            .blockNumber = fragment.userNumber};
        // About half a line's height lies between lines that have no space between them.
        if (const int gap = first->area.top - top - heightOf(*first) / 2;
            gap > heightOf(*first) / 4 && !first->area.empty()) {
            paragraph.format.spaceBefore = scale(gap);
        }
        for (OldLine& line : lines) {
            paragraph.lines.push_back({std::move(line.line.runs), verse});
            top = line.area.bottom;
        }
        blocks.push_back({std::move(paragraph)});
        first += std::ssize(lines);
    }
    return blocks;
}

} // namespace cuneiform::ed
