#include "readers/markup/page_xml.hpp"

#include "model/fonts.hpp"
#include "ocr/languages.hpp"

#include <map>

namespace cuneiform::markup {
namespace {

using namespace model;

/// The first versions have an element for each point.
Box outlineOf(const Node& element) {
    const Node* coords = element.child("coords");
    std::vector<double> polygon;
    if (coords != nullptr) {
        for (const std::string_view number : tokensOf((*coords)["points"], " \t\r\n,")) {
            polygon.push_back(numberIn(number).value_or(0));
        }
        for (const Node& point : coords->children) {
            if (point.name == "point") {
                polygon.insert(polygon.end(), {point.number("x"), point.number("y")});
            }
        }
    }
    return boundsOf(polygon);
}

/// Those of one name, or all elements, by their attribute "index".
std::vector<const Node*> inOrder(const Node& parent, std::string_view name = {}) {
    std::vector<const Node*> found;
    for (const Node& child : parent.children) {
        found.insert(found.end(), (name.empty() ? !child.name.empty() : child.name == name) ? 1 : 0,
                     &child);
    }
    std::ranges::stable_sort(found, {}, [](const Node* each) { return each->number("index"); });
    return found;
}

std::string textOfEquivalent(const Node& equivalent) {
    const Node* text = equivalent.child("unicode");
    text = text != nullptr ? text : equivalent.child("plaintext");
    return text != nullptr ? text->allText() : "";
}

ReadLetter styleIn(const Node& element, ReadLetter form) {
    CharFormat& format = form.format;
    for (const char* key : {"primarylanguage", "language"}) {
        const std::string tag = languageTagOfName(element[key]);
        format.language = tag.empty() ? format.language : tag;
    }
    const Node* style = element.child("textstyle");
    if (style == nullptr) {
        return form;
    }
    const auto isOn = [&](const char* key, bool outer) {
        return (*style)[key].empty() ? outer : style->says(key);
    };
    if (style->says("monospace") || !(*style)["serif"].empty()) {
        format.font = standardFont(style->says("monospace") ? Typeface::fixedPitch
                                   : style->says("serif")   ? Typeface::serif
                                                            : Typeface::sans);
    } else if (!(*style)["fontfamily"].empty()) {
        format.font = fontNamed((*style)["fontfamily"]);
    }
    format.size = Twips::nearest(style->number("fontsize", format.size.points()) * twipsPerPoint);
    format.bold = isOn("bold", format.bold);
    format.italic = isOn("italic", format.italic);
    format.struckOut = isOn("strikethrough", format.struckOut);
    format.underline = isOn("underlined", format.underline != Underline::none) ? Underline::single
                                                                               : Underline::none;
    format.script = style->says("superscript") ? Script::superscript
                    : style->says("subscript") ? Script::subscript
                                               : format.script;
    format.colour = (*style)["textcolourrgb"].empty()
                        ? format.colour
                        : inkOfReversed(style->number("textcolourrgb"));
    return form;
}

/// The element's best reading, with the others as its variants.
std::vector<ReadLetter> readingOf(const Node& element, ReadLetter form) {
    const std::vector<const Node*> readings = inOrder(element, "textequiv");
    if (readings.empty()) {
        return {};
    }
    form.confidence = readings.front()->number("conf", form.confidence);
    std::vector<ReadLetter> letters = lettersOf(textOfEquivalent(*readings.front()), form);
    if (element.name == "word" || element.name == "glyph") {
        for (const Node* other : std::span(readings).subspan(1)) {
            addVariant(letters, textOfEquivalent(*other), other->number("conf"));
        }
    }
    return letters;
}

/// Its glyphs count only where they spell it.
std::vector<ReadLetter> lettersOfWord(const Node& word, const ReadLetter& form) {
    const std::vector<ReadLetter> whole = readingOf(word, form);
    std::vector<ReadLetter> spelt;
    for (const Node* glyph : inOrder(word, "glyph")) {
        ReadLetter own = styleIn(*glyph, form);
        own.box = outlineOf(*glyph);
        own.confidence = whole.empty() ? own.confidence : whole.front().confidence;
        std::ranges::move(readingOf(*glyph, own), std::back_inserter(spelt));
    }
    return whole.empty() || (textOf(spelt) == textOf(whole) && whole.front().variants.empty())
               ? spelt
               : whole;
}

std::u16string withoutBlanks(const std::vector<ReadWord>& words) {
    std::u16string text;
    for (const ReadWord& word : words) {
        text += textOf(word.letters);
    }
    return text;
}

ReadLine lineIn(const Node& element, const ReadLetter& outer) {
    const ReadLetter form = styleIn(element, outer);
    ReadLine line{.box = outlineOf(element)};
    for (const Node* word : inOrder(element, "word")) {
        std::ranges::move(wordsOf(lettersOfWord(*word, styleIn(*word, form)), outlineOf(*word)),
                          std::back_inserter(line.words));
    }
    // Transcribers correct the line, and leave its words as they were.
    if (std::vector<ReadWord> own = wordsOf(readingOf(element, form), {});
        !own.empty() && withoutBlanks(own) != withoutBlanks(line.words)) {
        for (std::size_t at = 0; own.size() == line.words.size() && at < own.size(); ++at) {
            own[at].box = line.words[at].box;
            own[at].boxIsShare = line.words[at].boxIsShare;
        }
        line.words = std::move(own);
    }
    return line;
}

/// A region may have its text and no lines, which then share its height.
ReadParagraph paragraphIn(const Node& region, const ReadLetter& form) {
    ReadParagraph paragraph;
    for (const Node* line : inOrder(region, "textline")) {
        addLine(lineIn(*line, form), paragraph);
    }
    const std::vector<const Node*> readings = inOrder(region, "textequiv");
    if (paragraph.lines.empty() && !readings.empty() && region.child("textregion") == nullptr) {
        const std::string text = textOfEquivalent(*readings.front());
        const std::vector<std::string_view> lines = tokensOf(text, "\r\n");
        Box box = outlineOf(region);
        const double pitch =
            box.height() / static_cast<double>(std::max<std::size_t>(lines.size(), 1));
        for (const std::string_view line : lines) {
            box.bottom = box.top + 0.85 * pitch;
            addLine({wordsOf(lettersOf(line, form), {}), box}, paragraph);
            box.top += pitch;
        }
    }
    return paragraph;
}

class PageXmlReader {
public:
    explicit PageXmlReader(const Node& element) {
        page_.box = {0, 0, element.number("imagewidth"), element.number("imageheight")};
        page_.image = element["imagefilename"];
        const std::string_view unit = element["imageresolutionunit"];
        const double perInch = unit == "PPCM" ? 2.54 : unit == "other" ? 0 : 1;
        page_.across = perInch * element.number("imagexresolution");
        page_.down = perInch * element.number("imageyresolution");
        if (const Node* order = element.child("readingorder")) {
            rank(*order);
        }
        visit(element, styleIn(element, {}), std::nullopt, false);
    }

    ReadPage take() {
        std::ranges::stable_sort(
            blocks_, {}, [&](const Part& each) { return each.rank.value_or(ranks_.size()); });
        for (Part& block : blocks_) {
            if (block.region && block.rank) {
                page_.order.push_back(*block.region);
            } else if (block.region && block.region->kind != Kind::text) {
                page_.regions.push_back(*block.region);
            }
            page_.paragraphs.push_back(std::move(block.text));
        }
        return std::move(page_);
    }

private:
    using Kind = ScanRegion::Kind;

    struct Part {
        std::optional<ReadRegion> region; ///< none for a cell
        std::optional<std::size_t> rank;
        ReadParagraph text;
    };

    void rank(const Node& group) {
        for (const Node* member : inOrder(group)) {
            if (const std::string_view id = (*member)["regionref"]; !id.empty()) {
                ranks_.try_emplace(id, ranks_.size());
            }
            rank(*member);
        }
    }

    Kind kindOfText(std::string_view type, const Box& box) const {
        static const std::map<std::string_view, Kind> kinds{
            {"heading", Kind::heading}, {"caption", Kind::caption},
            {"header", Kind::header},   {"footer", Kind::footer},
            {"footnote", Kind::note},   {"footnote-continued", Kind::note}};
        if (type == "page-number") {
            return box.bottom < page_.box.bottom / 2 ? Kind::header : Kind::footer;
        }
        const auto known = kinds.find(type);
        return known == kinds.end() ? Kind::text : known->second;
    }

    static std::vector<double> dividersOf(const std::map<double, Box>& bands, double Box::*start,
                                          double Box::*end) {
        std::vector<double> dividers;
        const Box* last = nullptr;
        for (const auto& [index, band] : bands) {
            if (last != nullptr) {
                dividers.push_back((last->*end + band.*start) / 2);
            }
            last = &band;
        }
        return dividers;
    }

    /// A cell's far edges divide its table, but for those that it shares with others.
    static ReadRegion tableIn(const Node& element) {
        ReadRegion table{Kind::table, outlineOf(element)};
        std::array<std::map<double, Box>, 2>
            bands; // of the cells that fill one row, and one column
        for (const Node* cell : inOrder(element)) {
            const Node* role = cell->name == "tablecell" ? cell : cell->find("tablecellrole");
            const bool own = role == cell;
            if (role != nullptr && role->number("rowspan", 1) == 1) {
                bands[0][role->number(own ? "row" : "rowindex")].include(outlineOf(*cell));
            }
            if (role != nullptr && role->number("colspan", 1) == 1) {
                bands[1][role->number(own ? "col" : "columnindex")].include(outlineOf(*cell));
            }
        }
        table.rows = dividersOf(bands[0], &Box::top, &Box::bottom);
        table.columns = dividersOf(bands[1], &Box::left, &Box::right);
        return table;
    }

    void visit(const Node& parent, const ReadLetter& outer, std::optional<std::size_t> outerRank,
               bool inTable) {
        for (const Node& element : parent.children) {
            const std::string& name = element.name;
            if (!name.ends_with("region") && name != "tablecell") {
                continue;
            }
            const Box box = outlineOf(element);
            const auto ranked = ranks_.find(element["id"]);
            const std::optional<std::size_t> rank =
                ranked == ranks_.end() ? outerRank : ranked->second;
            const ReadLetter form = styleIn(element, outer);
            if (name == "separatorregion") {
                page_.rules.push_back(box);
            } else if (name == "tableregion") {
                blocks_.push_back({tableIn(element), rank.value_or(ranks_.size())});
            } else if (name == "textregion" || name == "tablecell") {
                ReadParagraph text = paragraphIn(element, form);
                // A drop cap joins the text beside it, which a region of its own would prevent.
                const bool apart =
                    !inTable && !text.lines.empty() && element["type"] != "drop-capital";
                blocks_.push_back(
                    {apart ? std::optional(ReadRegion{kindOfText(element["type"], box), box})
                           : std::nullopt,
                     rank, std::move(text)});
            } else if (name != "noiseregion" && name != "unknownregion") {
                page_.regions.push_back({Kind::picture, box});
            }
            visit(element, form, rank, inTable || name == "tableregion");
        }
    }

    ReadPage page_;
    std::map<std::string_view, std::size_t> ranks_;
    std::vector<Part> blocks_;
};

} // namespace

ReadPage readPageXml(const Node& page) {
    return PageXmlReader(page).take();
}

} // namespace cuneiform::markup
