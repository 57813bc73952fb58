#include "readers/medley/paragraphs.hpp"

#include "files/code_pages.hpp"
#include "model/fonts.hpp"
#include "model/text.hpp"

#include <array>
#include <map>

namespace cuneiform::medley {
namespace {

using namespace model;

constexpr std::size_t flagsField = 31;
constexpr std::size_t fixedBytes = 32;
constexpr int twipsPerSixteenth = 90;

Font fontOf(int family) {
    const auto serif = [](const char* name) { return Font{name}; };
    const auto sans = [](const char* name) { return Font{name, FontFamily::sans}; };
    switch (family) {
    case 0:
    case 1:
    case 3:
    case 21:
    case 0x0BCB:
    case 0x3FFF:
    case 0xFFFD:
    case 0xFFFE: // Shaston, Geneva, Helvetica, Chicago
        return standardFont(Typeface::sans);
    case 4:
    case 22:
    case 0x7F58:
    case 0x7FDC: // Monaco, Courier
        return standardFont(Typeface::fixedPitch);
    case 5:
    case 6:
    case 12:
    case 18: // Venice, London, Los Angeles, Zapf Chancery
        return {"Monotype Corsiva", FontFamily::script};
    case 13:
        return {"Zapf Dingbats", FontFamily::decorative};
    case 14:
        return serif("Bookman Old Style");
    case 15:
        return sans("Arial Narrow");
    case 16:
        return serif("Palatino Linotype");
    case 23:
        return {"Symbol", FontFamily::decorative};
    case 33:
        return sans("Century Gothic");
    case 34:
        return serif("Century Schoolbook");
    default:
        return standardFont(Typeface::serif);
    }
}

char16_t characterOf(std::uint8_t byte, bool symbolFont = false) {
    switch (byte) {
    case 9:
        return u'\t';
    case 30:
        return softHyphen;
    case 31:
        return u'\u00A0';
    case 0xDB:
        return symbolFont ? 0xF0DB : u'¤'; // later the euro
    default:
        return files::CodePage::get(symbolFont ? files::CodePage::symbol : 10000)[byte];
    }
}

void readRuler(Fields ruler, ParagraphFormat& format) {
    constexpr std::array alignments{Alignment::left, Alignment::right, Alignment::centre,
                                    Alignment::left};
    constexpr std::u16string_view leaders = u" .-_";
    format.leftIndent = Twips{ruler.byte() * twipsPerSixteenth};
    format.rightIndent = Twips{ruler.byte() * twipsPerSixteenth};
    format.firstLineIndent = Twips{ruler.byte() * twipsPerSixteenth} - format.leftIndent;
    for (int count = ruler.byte(); count > 0 && ruler.rest().size() >= 2; --count) {
        const Twips position{ruler.byte() * twipsPerSixteenth};
        const unsigned flags = ruler.byte();
        format.tabStops.push_back(
            {position, alignments.at(flags & 3U), (flags & 3U) == 3, leaders[flags >> 2U & 3U]});
    }
    std::ranges::sort(format.tabStops);
}

std::vector<Run> runsOf(Fields text) {
    constexpr std::uint8_t lastEscape = 7;
    constexpr std::uint8_t paragraphEnd = 0xA6;
    std::vector<Run> runs(1);
    while (!text.rest().empty()) {
        const std::uint8_t byte = text.byte();
        if (byte >= 1 && byte <= lastEscape) {
            CharFormat& format =
                (runs.back().glyphs.empty() ? runs.back() : runs.emplace_back()).format =
                    formatOf(Fields(text.take(4)));
            format.script = byte == 2 || byte == 3 ? static_cast<Script>(byte - 1) : Script::normal;
        } else if (byte != 0 && (byte != paragraphEnd || !text.rest().empty())) {
            runs.back().glyphs.push_back(
                {characterOf(byte, runs.back().format.font.family == FontFamily::decorative)});
        }
    }
    return runs;
}

std::vector<Run> exemptWords(const std::vector<Run>& runs,
                             const std::set<std::u16string>& dictionary) {
    const std::u16string text = foldCase(textOf(Line{runs}));
    std::vector<bool> known(text.size());
    const auto inWord = [&](std::size_t at) {
        const bool joins = (text[at] == u'\'' || text[at] == softHyphen) && at > 0 &&
                           at + 1 < text.size() && isLowerCase(text[at - 1]) &&
                           isLowerCase(text[at + 1]);
        return joins || isLowerCase(text[at]) || (text[at] >= u'0' && text[at] <= u'9');
    };
    for (std::size_t start = 0, end = 0; start < text.size(); start = ++end) {
        while (end < text.size() && inWord(end)) {
            ++end;
        }
        std::u16string word = text.substr(start, end - start);
        std::erase(word, softHyphen);
        std::fill_n(known.begin() + static_cast<std::ptrdiff_t>(start), end - start,
                    dictionary.contains(word));
    }
    std::vector<Run> result;
    std::size_t at = 0;
    for (const Run& run : runs) {
        for (const Glyph& glyph : run.glyphs) {
            if (&glyph == run.glyphs.data() || known[at] != known[at - 1]) {
                result.push_back({run.format});
                result.back().format.language = known[at] ? "zxx" : run.format.language;
            }
            result.back().glyphs.push_back(glyph);
            ++at;
        }
    }
    return result;
}

} // namespace

CharFormat formatOf(Fields fontId) {
    const int family = fontId.word();
    const unsigned style = fontId.byte();
    const int size = fontId.byte();
    // The system font is drawn for the screen's tall pixels, so its 8 is others' 12.
    const int twipsPerUnit = family == 0 || family == 0xFFFE ? 30 : twipsPerPoint;
    return {.font = fontOf(family),
            .size = size == 0 ? 12_pt : Twips{size * twipsPerUnit},
            .bold = (style & 1U) != 0,
            .italic = (style & 2U) != 0,
            .outlined = (style & 8U) != 0,
            .shadowed = (style & 16U) != 0,
            .underline = (style & 4U) != 0 ? Underline::single : Underline::none};
}

std::u16string decodeText(Bytes bytes) {
    std::u16string text;
    for (const std::uint8_t byte : bytes) {
        text.push_back(characterOf(byte));
    }
    return text;
}

std::set<std::u16string> dictionaryOf(const Object& dictionary) {
    std::set<std::u16string> words;
    Fields fields = dictionary.at(13);
    for (int count = fields.word(); count > 0 && !fields.rest().empty(); --count) {
        Fields entry(fields.take(std::max<std::size_t>(fields.byte(), 1) - 1));
        entry.take(1); // reserved
        words.insert(foldCase(decodeText(entry.untilNul())));
    }
    return words;
}

Paragraph paragraphOf(const Object& object, Scale scale,
                      const std::set<std::u16string>& dictionary) {
    Fields offsets = object.at(17);
    const std::size_t ruler = offsets.word();
    const std::size_t data = std::max<std::size_t>(offsets.word(), fixedBytes);
    Fields spacing = object.at(27);
    const Twips leading = scale.y(spacing.byte() + spacing.byte());
    Paragraph paragraph{
        .format = {.alignment = static_cast<Alignment>(object.at(flagsField).byte() & 3U),
                   .spaceBefore = scale.y(spacing.byte()),
                   .spaceAfter = scale.y(spacing.byte())}};
    if (leading > 0_tw) {
        paragraph.format.lineSpacing = {LineSpacing::Rule::leading, 100, leading};
    }
    if (ruler >= fixedBytes && ruler < data) {
        readRuler(Fields(object.at(ruler).take(data - ruler)), paragraph.format);
    }
    const std::vector<Run> runs = runsOf(object.at(data));
    paragraph.emptySize = runs.front().format.size;
    paragraph.lines = {{exemptWords(runs, dictionary)}};
    return paragraph;
}

bool endsPage(const Object& paragraph) {
    return (paragraph.at(flagsField).byte() & 0x80U) != 0;
}

} // namespace cuneiform::medley
