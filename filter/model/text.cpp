#include "model/text.hpp"

#include "model/walk.hpp"

#include <boost/locale/encoding_utf.hpp>

#include <functional>
#include <utility>

namespace cuneiform::model {
namespace {

void trimTrailingSpaces(std::vector<Portion>& portions) {
    while (!portions.empty() && !portions.back().picture) {
        std::u16string& text = portions.back().text;
        text.erase(text.find_last_not_of(u' ') + 1);
        if (!text.empty()) {
            return;
        }
        portions.pop_back();
    }
}

void append(std::vector<Portion>& portions, const Run& run) {
    if (run.glyphs.empty()) {
        return;
    }
    const bool continues = !portions.empty() && !run.picture && !portions.back().picture &&
                           *portions.back().format == run.format;
    if (!continues) {
        portions.push_back({&run.format, {}, run.picture});
    }
    for (auto first = run.glyphs.begin(); first != run.glyphs.end();) {
        const bool doubtful = first->doubtful;
        const auto end = std::find_if(first, run.glyphs.end(), [&](const Glyph& glyph) {
            return glyph.doubtful != doubtful;
        });
        if (doubtful != portions.back().doubtful && !portions.back().text.empty()) {
            portions.push_back({&run.format, {}, {}});
        }
        portions.back().doubtful = doubtful;
        std::u16string& text = portions.back().text;
        text.resize(text.size() + (end - first));
        std::transform(first, end, text.end() - (end - first), std::mem_fn(&Glyph::character));
        first = end;
    }
}

void appendSeparator(std::vector<Portion>& portions, char16_t separator) {
    static const CharFormat plain;
    if (portions.empty()) {
        portions.push_back({&plain, {}, {}});
    } else if (portions.back().picture || portions.back().doubtful) {
        portions.push_back({portions.back().format, {}, {}});
    }
    portions.back().text.push_back(separator);
}

void appendHardBreak(std::vector<Portion>& portions) {
    trimTrailingSpaces(portions);
    // Writer never shows a soft hyphen before a manual break, but the scan did.
    if (!portions.empty() && portions.back().text.ends_with(softHyphen)) {
        portions.back().text.back() = u'-';
    }
    appendSeparator(portions, u'\n');
}

} // namespace

bool needsSpaceAfter(const Line& line) {
    char16_t last = u' ';
    char16_t beforeLast = u' ';
    for (const Run& run : line.runs) {
        const std::size_t count = run.glyphs.size();
        for (std::size_t i = count - std::min<std::size_t>(count, 2); i < count; ++i) {
            beforeLast = std::exchange(last, run.glyphs[i].character);
        }
    }
    return !line.endsInsideWord && last != u' ' && last != u'\t' && last != softHyphen &&
           !isUnspaced(endsPair(last) ? beforeLast : last) && (last != u'-' || beforeLast == u' ');
}

std::vector<Portion> portionsOf(const Paragraph& paragraph) {
    std::vector<Portion> portions;
    for (const Line& line : paragraph.lines) {
        for (const Run& run : line.runs) {
            append(portions, run);
        }
        if (&line == &paragraph.lines.back()) {
            trimTrailingSpaces(portions);
        } else if (line.hardEnd) {
            appendHardBreak(portions);
        } else if (needsSpaceAfter(line)) {
            appendSeparator(portions, u' ');
        }
    }
    return portions;
}

std::u16string textOf(const Paragraph& paragraph) {
    std::u16string text;
    for (const Portion& portion : portionsOf(paragraph)) {
        text += portion.text;
    }
    return text;
}

std::u16string textOf(const Line& line) {
    std::u16string text;
    for (const Run& run : line.runs) {
        text.resize(text.size() + run.glyphs.size());
        std::ranges::transform(run.glyphs, text.end() - std::ssize(run.glyphs), &Glyph::character);
    }
    return text;
}

std::size_t glyphCountOf(const Paragraph& paragraph) {
    std::size_t count = 0;
    forEachRun(paragraph, [&](const Run& run) { count += run.glyphs.size(); });
    return count;
}

bool isEmpty(const Paragraph& paragraph) {
    bool empty = true;
    forEachRun(paragraph, [&](const Run& run) {
        empty = empty && std::ranges::all_of(run.glyphs, &Glyph::blank);
    });
    return empty;
}

std::optional<int> solePicture(const Paragraph& paragraph) {
    std::optional<int> picture;
    bool alone = true;
    forEachRun(paragraph, [&](const Run& run) {
        if (run.picture && !picture) {
            picture = run.picture;
        } else {
            alone = alone && std::ranges::all_of(run.glyphs, &Glyph::blank);
        }
    });
    return alone ? picture : std::nullopt;
}

Paragraph paragraphOf(std::u16string_view text, const CharFormat& format) {
    Run run{format, {}, {}};
    for (const char16_t character : text) {
        run.glyphs.push_back({.character = character});
    }
    Paragraph paragraph;
    paragraph.emptySize = format.size;
    paragraph.lines.push_back({{std::move(run)}});
    return paragraph;
}

Paragraph pictureParagraph(int number, const PixelBox& box) {
    const Run run{{}, {{.character = pictureCharacter, .box = box}}, number};
    return {.lines = {{{run}}}};
}

void appendSpaced(std::vector<Run>& runs, const std::vector<Run>& more) {
    if (!runs.empty() && !runs.back().glyphs.back().blank()) {
        runs.push_back({runs.back().format, {Glyph{}}, {}});
    }
    runs.insert(runs.end(), more.begin(), more.end());
}

Paragraph spacerOf(Twips height) {
    return {.format = {.spaceAfter = height - 1_pt, .lineSpacing = LineSpacing::exactly(1_pt)},
            .emptySize = 2_pt,
            .role = Role::spacer};
}

bool endsSentence(std::u16string_view text) {
    const std::size_t last = text.find_last_not_of(u" \"'”’»)）」』");
    return last != std::u16string_view::npos &&
           std::u16string_view(u".!?:…。！？：؟۔׃।॥።։").find(text[last]) !=
               std::u16string_view::npos;
}

std::u16string foldedName(const std::string& name) {
    std::u16string text = fromUtf8(name);
    if (toUtf8(text) == name) {
        return foldCase(std::move(text));
    }
    text.clear();
    for (const unsigned char byte : name) {
        text.push_back(byte);
    }
    return text;
}

std::string leadFor(const Document& document, std::size_t page) {
    const std::vector<Page>& pages = document.pages;
    const auto isOther = [&](const Page& each) { return each.source != pages[page].source; };
    const auto before =
        std::make_reverse_iterator(pages.begin() + static_cast<std::ptrdiff_t>(page));
    const auto number = std::find_if(before, pages.rend(), isOther) - before + 1;
    const bool alone = number == 1 && (page + 1 == pages.size() || isOther(pages[page + 1]));
    return pages.size() == 1
               ? ""
               : pages[page].source + (alone ? ": " : ": page " + std::to_string(number) + ": ");
}

std::string lastPartOf(const std::string& path) {
    return path.substr(path.find_last_of("/\\:") + 1);
}

std::u16string fromUtf8(std::string_view text) {
    return boost::locale::conv::utf_to_utf<char16_t>(text.data(), text.data() + text.size());
}

std::string toUtf8(std::u16string_view text) {
    return boost::locale::conv::utf_to_utf<char>(text.data(), text.data() + text.size());
}

} // namespace cuneiform::model
