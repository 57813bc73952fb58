#include "readers/markup/hocr_text.hpp"

#include "files/code_pages.hpp"
#include "model/text.hpp"
#include "ocr/languages.hpp"

#include <cmath>

namespace cuneiform::markup {

using namespace model;

namespace {

using Letters = std::vector<ReadLetter>;

Box boxAt(const std::vector<double>& numbers, std::size_t first) {
    return first + 4 <= numbers.size()
               ? Box{numbers[first], numbers[first + 1], numbers[first + 2], numbers[first + 3]}
               : Box{};
}

bool isBlank(const ReadLetter& letter) {
    return letter.character == u' ';
}

/// Lists may or may not have entries for the blanks, so only those of the printed letters are used.
void giveBoxes(const std::vector<double>& numbers, std::span<ReadLetter> letters) {
    std::vector<std::span<ReadLetter>> characters = charactersOf(letters);
    std::vector<Box> boxes;
    for (std::size_t at = 0; at + 4 <= numbers.size(); at += 4) {
        const bool ofBlank = numbers.size() == 4 * characters.size()
                                 ? isBlank(characters[at / 4].front())
                                 : numbers[at] < 0;
        boxes.insert(boxes.end(), ofBlank ? 0 : 1, boxAt(numbers, at));
    }
    std::erase_if(characters, [](std::span<ReadLetter> each) { return isBlank(each.front()); });
    for (std::size_t at = 0;
         at < characters.size() && (boxes.size() == characters.size() || boxes.size() == 1); ++at) {
        for (ReadLetter& letter : characters[at]) {
            letter.box = boxes[std::min(at, boxes.size() - 1)];
        }
    }
}

/// Its cost is the negative logarithm of that.
double likelihoodOf(const Node& reading) {
    const Title title(reading);
    const std::optional<double> cost =
        numberIn(title["nlp"].empty() ? title["x_cost"] : title["nlp"]);
    return cost ? std::exp(-std::max(*cost, 0.0)) : 0;
}

/// CuneiForm writes a dash or a quote as its three bytes of UTF-8, each taken for a letter of the
/// page's code page and each with the same box.
void mendDoubleEncoding(Letters& letters) {
    for (std::size_t at = 0; at + 3 <= letters.size(); ++at) {
        const char16_t lead = letters[at].character;
        if ((lead != u'â' && lead != u'в') || letters[at].box.empty() ||
            letters[at].box.left != letters[at + 2].box.left) {
            continue;
        }
        const files::CodePage& page = files::CodePage::get(lead == u'â' ? 1252 : 1251);
        std::string bytes = "\xE2";
        for (std::size_t next = at + 1; next < at + 3; ++next) {
            for (std::uint8_t byte = 0x80; byte < 0xC0; ++byte) {
                bytes.append(page[byte] == letters[next].character ? 1 : 0,
                             static_cast<char>(byte));
            }
        }
        if (const std::u16string meant = fromUtf8(bytes); bytes.size() == 3 && meant.size() == 1) {
            letters[at].character = meant.front();
            letters[at + 1].character = letters[at + 2].character = 0;
        }
    }
    std::erase_if(letters, [](const ReadLetter& letter) { return letter.character == 0; });
}

class WordReader {
public:
    explicit WordReader(const ConfidenceScales& scales) : scales_(scales) {}

    std::vector<ReadWord> read(const Node& element, const ReadLetter& outer) {
        add(element, outer);
        flush({});
        return std::move(words_);
    }

private:
    void add(const Node& node, const ReadLetter& outer) {
        if (node.name.empty()) {
            // Indentation between a word's letters is no blank.
            if (!inWord_ || !tokensOf(node.text).empty()) {
                addText(node.text, outer);
            }
        } else if (node.name == "img") {
            // A drop cap or another glyph may be given as a picture.
            addText(inWord_ ? node["alt"] : "", outer);
        } else if (node["id"].starts_with("lstm_choices")) {
            addChoices(node);
        } else if (node.name != "script" && node.name != "style" && !isTrace(node)) {
            addElement(node, formIn(node, outer, scales_));
        }
    }

    /// What Tesseract's network saw at each step along a word.
    static bool isTrace(const Node& element) {
        return hasClass(element, {"ocr_symbol"}) || element["id"].starts_with("timestep");
    }

    void addText(std::string_view text, const ReadLetter& form) {
        std::ranges::move(lettersOf(text, form), std::back_inserter(letters_));
    }

    void addElement(const Node& element, const ReadLetter& form) {
        const Title title(element);
        // Early Tesseract has one element for a word's box, round another for its confidence.
        const bool opensWord = isWord(element) && (!inWord_ || !title.box().empty());
        if (opensWord) {
            flush({});
            inWord_ = true;
        } else if (element.name == "br") {
            letters_.push_back({u' '});
        }
        const std::size_t first = letters_.size();
        addChildren(element, form);
        if (inWord_ && hasClass(element, {"ocrx_cinfo", "ocr_cinfo", "ocr_glyph"})) {
            letters_.erase(std::remove_if(letters_.begin() + static_cast<std::ptrdiff_t>(
                                                                 std::min(first, letters_.size())),
                                          letters_.end(), isBlank),
                           letters_.end());
        }
        // CuneiForm lists the boxes of a line's letters in an empty element after them.
        const std::span own = std::span(letters_).subspan(first < letters_.size() ? first : 0);
        if (!title["x_bboxes"].empty() &&
            (first < letters_.size() || !std::exchange(listed_, true))) {
            giveBoxes(title.numbers("x_bboxes"), own);
        }
        if (!title["x_confs"].empty()) {
            giveConfidences(title.numbers("x_confs"), charactersOf(own));
        }
        if (opensWord) {
            const std::size_t before = words_.size();
            flush(title.box());
            if (words_.size() > before) {
                words_.back().isDropCap = hasClass(element, {"ocr_dropcap"});
            }
        }
    }

    void addChildren(const Node& element, const ReadLetter& form) {
        const bool offersChoice = hasClass(element, {"alternatives"});
        const std::size_t wordsBefore = words_.size();
        const std::size_t first = letters_.size();
        for (const Node& child : element.children) {
            if (!isRejected(child, element)) {
                // Nor is indentation between readings.
                if (!offersChoice || !child.name.empty() || !tokensOf(child.text).empty()) {
                    add(child, form);
                }
            } else if (words_.size() == wordsBefore) {
                addVariant(std::span(letters_).subspan(std::min(first, letters_.size())),
                           child.allText(), likelihoodOf(child));
            } else if (words_.size() == wordsBefore + 1 && letters_.empty()) {
                addVariant(words_.back().letters, child.allText(), likelihoodOf(child));
            }
        }
    }

    void giveConfidences(const std::vector<double>& values,
                         const std::vector<std::span<ReadLetter>>& characters) const {
        for (std::size_t at = 0; at < values.size() && values.size() == characters.size(); ++at) {
            for (ReadLetter& letter : characters[at]) {
                letter.confidence = scales_.letters.shareOf(values[at]);
            }
        }
    }

    /// Tesseract lists them after each letter that has a box, or else all after the word. There the
    /// first list is that of the blank before it, unless the word opens its line.
    void addChoices(const Node& list) {
        const auto best = std::ranges::find_if(list.children,
                                               [](const Node& each) { return !each.name.empty(); });
        const auto boxed =
            std::find_if(letters_.rbegin(), letters_.rend(),
                         [](const ReadLetter& letter) { return !letter.box.empty(); });
        if (boxed != letters_.rend()) {
            choices_ = letters_.rend() - boxed -
                       (endsPair(boxed->character) && boxed + 1 != letters_.rend() ? 2 : 1);
        } else if (best != list.children.end() && tokensOf(best->allText()).empty()) {
            return;
        }
        while (choices_ < letters_.size() && isBlank(letters_[choices_])) {
            ++choices_;
        }
        if (choices_ >= letters_.size()) {
            return;
        }
        const std::span rest = std::span(letters_).subspan(choices_);
        const std::span character =
            charactersOf(rest.first(std::min<std::size_t>(rest.size(), 2))).front();
        choices_ += character.size();
        for (const Node& choice : list.children) {
            addVariant(character, choice.allText(),
                       scales_.letters.shareOf(numberIn(Title(choice)["x_confs"]).value_or(0)));
        }
    }

    void flush(const Box& box) {
        mendDoubleEncoding(letters_);
        std::ranges::move(wordsOf(std::exchange(letters_, {}), box), std::back_inserter(words_));
        inWord_ = listed_ = false;
        choices_ = 0;
    }

    const ConfidenceScales& scales_;
    std::vector<ReadWord> words_;
    Letters letters_; ///< not yet in a word
    bool inWord_ = false;
    bool listed_ = false;     ///< an empty element has given their boxes
    std::size_t choices_ = 0; ///< letters that have theirs
};

} // namespace

Title::Title(const Node& element) {
    const std::string_view title = element["title"];
    bool quoted = false;
    for (std::size_t start = 0, at = 0; at <= title.size(); ++at) {
        quoted = at < title.size() && quoted != (title[at] == '"');
        if (at == title.size() || (title[at] == ';' && !quoted)) {
            const std::string_view property = title.substr(start, at - start);
            const std::size_t first =
                std::min(property.find_first_not_of(" \t\r\n"), property.size());
            const std::size_t end =
                std::min(property.find_first_of(" \t\r\n", first), property.size());
            properties_.emplace_back(property.substr(first, end - first), property.substr(end));
            start = at + 1;
        }
    }
}

std::string_view Title::operator[](std::string_view name) const {
    const auto found =
        std::ranges::find_if(properties_, [&](const auto& each) { return each.first == name; });
    std::string_view value = found == properties_.end() ? std::string_view() : found->second;
    value.remove_prefix(std::min(value.find_first_not_of(" \t\r\n\"'"), value.size()));
    return value.substr(0, value.find_last_not_of(" \t\r\n\"'") + 1);
}

Box Title::box() const {
    const Box stated = boxAt(numbers("bbox"), 0);
    return stated.empty() && !(*this)["poly"].empty() ? boundsOf(numbers("poly")) : stated;
}

bool hasClass(const Node& element, std::initializer_list<std::string_view> names) {
    const std::vector<std::string_view> own = tokensOf(element["class"]);
    return std::find_first_of(own.begin(), own.end(), names.begin(), names.end()) != own.end();
}

bool isWord(const Node& element) {
    return hasClass(element, {"ocrx_word", "ocr_word", "ocr_dropcap"});
}

bool isRejected(const Node& child, const Node& parent) {
    return child.name == "del" && (hasClass(child, {"alt"}) || hasClass(parent, {"alternatives"}));
}

ReadLetter formIn(const Node& element, ReadLetter outer, const ConfidenceScales& scales) {
    const Title title(element);
    const std::string& name = element.name;
    const std::string style = lowerCase(element["style"]);
    const auto says = [&](const char* word) { return style.find(word) != std::string::npos; };
    CharFormat& format = outer.format;
    format.bold = format.bold || name == "b" || name == "strong" || says("bold");
    format.italic = format.italic || name == "i" || name == "em" || says("italic");
    format.underline = name == "u" || says("underline") ? Underline::single : format.underline;
    if (name == "sup" || name == "sub") {
        format.script = name == "sup" ? Script::superscript : Script::subscript;
    }
    if (const std::optional<double> points = numberIn(title["x_fsize"])) {
        format.size = Twips::nearest(*points * twipsPerPoint);
    }
    if (!title["x_font"].empty()) {
        format.font = fontNamed(title["x_font"]);
    }
    // Tesseract calls every file English, whatever it has read.
    if (const std::string tag =
            languageTagOf(element["lang"].empty() ? title["ocrp_lang"] : element["lang"]);
        !tag.empty() && name != "html") {
        format.language = tag;
    }
    if (const std::optional<double> value = numberIn(title["x_wconf"])) {
        outer.confidence = scales.words.shareOf(*value);
    }
    if (const std::optional<double> value = numberIn(title["x_conf"])) {
        outer.confidence = scales.letters.shareOf(*value);
    }
    return outer;
}

std::vector<ReadWord> wordsIn(const Node& element, const ReadLetter& outer,
                              const ConfidenceScales& scales) {
    return WordReader(scales).read(element, outer);
}

} // namespace cuneiform::markup
