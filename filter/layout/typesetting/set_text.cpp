#include "layout/typesetting/set_text.hpp"
#include "model/letters.hpp"

#include <algorithm>

namespace cuneiform::layout {

using namespace model;

CharFormat formatOf(const Letter& letter, const CharFormat& type) {
    CharFormat format = *letter.format;
    format.font = type.font;
    format.size = type.size;
    format.widthPercent = type.widthPercent;
    format.letterSpacing = type.letterSpacing;
    format.script = letter.glyph.character == anchorCharacter ? Script::normal : format.script;
    format.bold = letter.bold;
    format.italic = letter.italic;
    format.underline = letter.underlined ? Underline::single : format.underline;
    return format;
}

void append(Line& line, const CharFormat& format, const Glyph& glyph, std::optional<int> picture) {
    std::vector<Run>& runs = line.runs;
    if (runs.empty() || picture || runs.back().picture || runs.back().format != format) {
        runs.push_back({format, {}, picture});
    }
    runs.back().glyphs.push_back(glyph);
}

namespace {

bool hasBlankBefore(const Word& word, const Word& before, double size) {
    const bool unspaced =
        isUnspaced(before.letters.back().printed()) && isUnspaced(word.letters.front().printed());
    return word.blank.glyph.character != 0 &&
           !(unspaced && word.box.x.from - before.box.x.to < size);
}

const CharFormat& typeOf(const Letter& letter, const TextParagraph& text, const CharFormat& usual) {
    const auto other = text.otherTypes.find(letter.format->font);
    return other == text.otherTypes.end() ? usual : other->second;
}

/// The paragraph's type, in a size of its own if the text between two tabs plainly has one.
/// @param first the word after a tab, or 0
/// @param usual the size of the line's words
CharFormat typeFrom(std::size_t first, const MeasuredLine& line, double usual, CharFormat type) {
    constexpr double plainly = 1.8;
    constexpr std::size_t enoughToSize = 2;
    const auto tab = std::ranges::upper_bound(line.tabs, first);
    const auto words = std::span(line.words)
                           .first(tab == line.tabs.end() ? line.words.size() : *tab)
                           .subspan(first);
    const TextLine part = lineOf({words.begin(), words.end()}, {});
    if (part.weight >= enoughToSize && part.size * plainly < std::min(type.size.real(), usual)) {
        type.size =
            Twips::nearest(std::max(std::round(part.size / twipsPerPoint), 4.0) * twipsPerPoint);
    }
    return type;
}

} // namespace

Paragraph paragraphOf(const TextParagraph& text) {
    Paragraph paragraph = text.form;
    paragraph.emptySize = text.type.size;
    paragraph.endsAtMargin = text.lines.back().rightOffset() < text.lines.back().size;
    for (const MeasuredLine& measured : text.lines) {
        Line& line = paragraph.lines.emplace_back(
            Line{.hardEnd = measured.hardEnd, .endsInsideWord = measured.endsInsideWord});
        const Letter* previous = nullptr;
        const double usual = measured.tabs.empty() ? 0 : lineOf(measured.words, {}).size;
        CharFormat type =
            measured.tabs.empty() ? text.type : typeFrom(0, measured, usual, text.type);
        const auto add = [&](const Letter& letter, const Glyph& glyph) {
            // Making a format for each letter would take most of the page's time.
            if (previous != nullptr && !previous->picture && !letter.picture &&
                previous->format == letter.format && letter.glyph.character != anchorCharacter &&
                previous->bold == letter.bold && previous->italic == letter.italic &&
                previous->underlined == letter.underlined) {
                line.runs.back().glyphs.push_back(glyph);
            } else {
                append(line, formatOf(letter, typeOf(letter, text, type)), glyph, letter.picture);
            }
            previous = &letter;
        };
        for (std::size_t i = 0; i < measured.words.size(); ++i) {
            const Word& word = measured.words[i];
            if (std::ranges::binary_search(measured.tabs, i)) {
                add(word.blank, {.character = u'\t'});
                type = typeFrom(i, measured, usual, text.type);
                previous = nullptr;
            } else if (i > 0 && hasBlankBefore(word, measured.words[i - 1], measured.size)) {
                add(word.blank, word.blank.glyph);
            }
            for (const Letter& letter : word.letters) {
                add(letter, letter.glyph);
            }
        }
        if (const Word& last = measured.words.back(); last.leader) {
            add(last.letters.back(), {.character = u'\t'});
        }
    }
    paragraph.lines.back().hardEnd = false;
    return paragraph;
}

void showFinalHyphen(Line& line) {
    if (!line.runs.empty() && !line.runs.back().glyphs.empty()) {
        char16_t& last = line.runs.back().glyphs.back().character;
        last = last == softHyphen ? u'-' : last;
    }
}

void joinParagraphs(Paragraph& first, Paragraph rest) {
    if (first.lines.size() == 1 && !first.listItem) {
        const Twips start = first.format.leftIndent + first.format.firstLineIndent;
        first.format.alignment = rest.format.alignment;
        first.format.leftIndent = rest.format.leftIndent;
        first.format.firstLineIndent = start - rest.format.leftIndent;
    }
    std::ranges::move(rest.lines, std::back_inserter(first.lines));
    std::ranges::move(rest.anchors, std::back_inserter(first.anchors));
    first.endsAtMargin = rest.endsAtMargin;
}

} // namespace cuneiform::layout
