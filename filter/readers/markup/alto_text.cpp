#include "readers/markup/alto_text.hpp"

#include "model/letters.hpp"
#include "model/text.hpp"
#include "ocr/languages.hpp"

#include <charconv>
#include <cmath>
#include <numeric>

namespace cuneiform::markup {

using namespace model;

namespace {

void applyStyleWords(std::string_view words, CharFormat& format) {
    for (const std::string_view word : tokensOf(words)) {
        format.bold = format.bold || word == "bold";
        format.italic = format.italic || word.starts_with("italic");
        format.struckOut = format.struckOut || word == "strikethrough";
        format.underline = word == "underline" ? Underline::single : format.underline;
        if (word == "superscript" || word == "subscript") {
            format.script = word == "superscript" ? Script::superscript : Script::subscript;
        }
    }
}

/// What a style does not state is inherited. One that names its font is whole, though: engines
/// write plain type by leaving FONTSTYLE out.
void applyTextStyle(const Node& style, CharFormat& format) {
    const std::string font =
        std::string(style["fontfamily"]).append(style["fonttype"]).append(style["fontwidth"]);
    if (!font.empty()) {
        format = {.font = fontNamed(font), .size = format.size, .language = format.language};
    }
    applyStyleWords(style["fontstyle"], format);
    format.size =
        Twips::nearest(numberIn(style["fontsize"]).value_or(format.size.points()) * twipsPerPoint);
    format.colour = style["fontcolor"].empty() ? format.colour : inkNamed(style["fontcolor"]);
}

/// Tesseract writes "0." and then a percentage, so 4% is "0.4".
std::optional<double> wordConfidenceOf(const Node& string, const Definitions& definitions) {
    const std::string_view text = string["wc"];
    const bool digitsArePercent = definitions.fromTesseract && text.starts_with("0.") &&
                                  (text.size() == 3 || text == "0.100");
    const std::optional<double> value = numberIn(text.substr(digitsArePercent ? 2 : 0));
    return value && (digitsArePercent || *value > 1) ? std::optional(*value / 100) : value;
}

/// WC runs from 0 up to 1, and each digit of CC from 9 down to 0. Some producers write CC upside
/// down, so it counts only where it agrees with WC.
void giveConfidences(const Node& string, std::optional<double> whole,
                     std::vector<ReadLetter>& letters) {
    constexpr double agreement = 0.35;
    std::vector<double> each;
    for (const char digit : string["cc"]) {
        each.insert(each.end(), digit >= '0' && digit <= '9' ? 1 : 0, ('9' - digit) / 9.0);
    }

    const double mean = std::accumulate(each.begin(), each.end(), 0.0) /
                        std::max(static_cast<double>(each.size()), 1.0);
    const std::vector<std::span<ReadLetter>> characters = charactersOf(letters);
    const bool byLetter =
        each.size() == characters.size() && std::abs(mean - whole.value_or(mean)) < agreement;
    for (std::size_t at = 0; at < characters.size(); ++at) {
        for (ReadLetter& letter : characters[at]) {
            letter.confidence = byLetter ? each[at] : whole.value_or(1);
        }
    }
}

void giveGlyphs(const Node& string, std::vector<ReadLetter>& letters) {
    auto letter = letters.begin();
    for (const Node& glyph : string.children) {
        const std::u16string text = fromUtf8(glyph["content"]);
        if (glyph.name != "glyph" || text.empty() ||
            std::cmp_less(letters.end() - letter, text.size())) {
            continue;
        }
        for (const Node& variant : glyph.children) {
            if (variant.name == "variant") {
                addVariant({letter, text.size()}, variant["content"],
                           numberIn(variant["vc"]).value_or(0));
            }
        }
        for (std::size_t left = text.size(); left > 0; --left, ++letter) {
            letter->box = boxOf(glyph);
            letter->confidence = numberIn(glyph["gc"]).value_or(letter->confidence);
        }
    }
}

std::vector<ReadWord> wordsOfString(const Node& string, const CharFormat& outer,
                                    const Definitions& definitions) {
    std::vector<ReadLetter> letters =
        lettersOf(string["content"], {.format = formatIn(string, outer, definitions)});
    giveConfidences(string, wordConfidenceOf(string, definitions), letters);
    giveGlyphs(string, letters);
    std::vector<ReadWord> words = wordsOf(letters, boxOf(string));
    for (const Node& child : string.children) {
        if (child.name == "alternative" && words.size() == 1) {
            addVariant(words.front().letters, child.allText(), 0);
        }
    }
    return words;
}

/// Some files give punctuation as strings of its own, with no SP between.
void append(std::vector<ReadWord> words, bool spaced, ReadLine& line) {
    for (ReadWord& word : words) {
        ReadWord* last =
            std::exchange(spaced, true) || line.words.empty() ? nullptr : &line.words.back();
        if (last != nullptr && std::abs(word.box.left - last->box.right) <=
                                   std::max(last->box.height(), word.box.height()) / 2) {
            last->box.include(word.box);
            std::ranges::move(word.letters, std::back_inserter(last->letters));
        } else {
            line.words.push_back(std::move(word));
        }
    }
}

/// @param whole the word as the file gives it undivided; may be empty
void divide(ReadWord& word, const Box& hyphen, std::string_view whole) {
    ReadLetter& last = word.letters.back();
    // Once the file says that the word is divided, the sign may be any that looks like a hyphen.
    if (dividingSigns.find(last.character) == std::u16string_view::npos &&
        std::u16string_view(u"=\u2011\u2013").find(last.character) == std::u16string_view::npos) {
        word.letters.push_back(
            {0, last.format, last.confidence, last.box.empty() ? Box{} : hyphen});
    }
    const std::size_t count = word.letters.size();
    word.undivided = textOf(lettersOf(whole, {}));
    word.keepsHyphen = whole.empty() && count > 1 && isDigit(word.letters[count - 2].character);
    word.letters.back().character = word.keepsHyphen ? u'-' : softHyphen;
    if (!word.box.empty() && hyphen.right > word.box.right &&
        hyphen.right < word.box.right + 2 * word.box.height()) {
        word.box.right = hyphen.right;
    }
}

} // namespace

Box boxOf(const Node& element) {
    const auto number = [&](const char* name) { return numberIn(element[name]).value_or(0); };
    Box box{number("hpos"), number("vpos"), number("hpos") + number("width"),
            number("vpos") + number("height")};
    const auto shape = std::ranges::find(element.children, "shape", &Node::name);
    if (const Node* polygon =
            box.empty() && shape != element.children.end() ? shape->find("polygon") : nullptr) {
        std::string list((*polygon)["points"]);
        std::ranges::replace(list, ',', ' ');
        box = boundsOf(numbersIn(list));
    }
    return box;
}

CharFormat formatIn(const Node& element, CharFormat outer, const Definitions& definitions) {
    for (const std::string_view id : tokensOf(element["stylerefs"])) {
        if (const Node* style = definitions[id]; style != nullptr && style->name == "textstyle") {
            applyTextStyle(*style, outer);
        }
    }
    applyStyleWords(element["style"], outer);
    if (const std::string tag =
            languageTagOf(element["lang"].empty() ? element["language"] : element["lang"]);
        !tag.empty()) {
        outer.language = tag;
    }
    return outer;
}

ReadLine lineIn(const Node& element, const CharFormat& outer, const Definitions& definitions) {
    const CharFormat format = formatIn(element, outer, definitions);
    ReadLine line{.box = boxOf(element)};
    const bool hasSpaces = std::ranges::count(element.children, "sp", &Node::name) > 0;
    bool spaced = true;
    const Node* last = nullptr;
    const Node* hyphen = nullptr;
    for (const Node& child : element.children) {
        if (child.name == "string") {
            if (std::exchange(hyphen, nullptr) != nullptr && !line.words.empty()) {
                std::vector<ReadLetter>& letters = line.words.back().letters;
                letters.push_back({u'-', letters.back().format});
            }
            append(wordsOfString(child, format, definitions),
                   std::exchange(spaced, false) || !hasSpaces, line);
            last = &child;
        }
        spaced = spaced || child.name == "sp";
        hyphen = child.name == "hyp" ? &child : hyphen;
    }
    if (!line.words.empty() && last != nullptr &&
        (hyphen != nullptr || (*last)["subs_type"] == "HypPart1")) {
        divide(line.words.back(), hyphen != nullptr ? boxOf(*hyphen) : Box{},
               (*last)["subs_content"]);
    }
    if (line.box.empty()) {
        std::ranges::for_each(line.words,
                              [&](const ReadWord& word) { line.box.include(word.box); });
    }
    return line;
}

} // namespace cuneiform::markup
