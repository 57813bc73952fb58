#include "markup/hocr_text.hpp"

#include "files/code_pages.hpp"
#include "markup/languages.hpp"
#include "model/text.hpp"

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
    std::vector<Box> boxes;
    for (std::size_t at = 0; at + 4 <= numbers.size(); at += 4) {
        const bool ofBlank =
            numbers.size() == 4 * letters.size() ? isBlank(letters[at / 4]) : numbers[at] < 0;
        boxes.insert(boxes.end(), ofBlank ? 0 : 1, boxAt(numbers, at));
    }
    const auto printed = letters.size() - std::ranges::count_if(letters, isBlank);
    for (std::size_t at = 0, next = 0;
         at < letters.size() && (boxes.size() == printed || boxes.size() == 1); ++at) {
        letters[at].box = isBlank(letters[at]) ? Box{} : boxes[std::min(next++, boxes.size() - 1)];
    }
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
                std::ranges::copy(lettersOf(node.text, outer), std::back_inserter(letters_));
            }
        } else if (node["id"].starts_with("lstm_choices")) {
            addChoices(node);
        } else if (node.name == "del" && hasClass(node, {"alt"})) {
            readings_.push_back(fromUtf8(node.allText()));
        } else if (node.name != "script" && node.name != "style" &&
                   !hasClass(node, {"ocr_symbol"})) {
            addElement(node, formIn(node, outer));
        }
    }

    void addElement(const Node& element, const ReadLetter& form) {
        const Title title(element);
        const bool isWord = hasClass(element, {"ocrx_word", "ocr_word"});
        if (isWord) {
            flush({});
            inWord_ = true;
        } else if (element.name == "br") {
            letters_.push_back({u' '});
        }
        const std::size_t first = letters_.size();
        for (const Node& child : element.children) {
            add(child, form);
        }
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
        if (const std::vector<double> each = title.numbers("x_confs"); each.size() == own.size()) {
            for (std::size_t at = 0; at < own.size(); ++at) {
                own[at].confidence = each[at] / 100;
            }
        }
        if (isWord) {
            flush(title.box());
        }
    }

    /// Tesseract lists them after each letter that has a box, or else all after the word.
    void addChoices(const Node& list) {
        const auto boxed =
            std::find_if(letters_.rbegin(), letters_.rend(),
                         [](const ReadLetter& letter) { return !letter.box.empty(); });
        choices_ = boxed == letters_.rend() ? choices_ : letters_.rend() - boxed - 1;
        while (choices_ < letters_.size() && isBlank(letters_[choices_])) {
            ++choices_;
        }
        if (choices_ >= letters_.size()) {
            return;
        }
        ReadLetter& letter = letters_[choices_++];
        for (const Node& choice : list.children) {
            if (const std::u16string text = fromUtf8(choice.allText());
                !choice.name.empty() && text.size() == 1 && text[0] > u' ') {
                letter.variants.emplace_back(text[0],
                                             numberIn(Title(choice)["x_confs"]).value_or(0) / 100);
            }
        }
    }

    void flush(const Box& box) {
        mendDoubleEncoding(letters_);
        std::vector<ReadWord> words = wordsOf(std::exchange(letters_, {}), box);
        if (words.size() == 1) {
            words.front().readings = std::move(readings_);
        }
        std::ranges::move(words, std::back_inserter(words_));
        readings_.clear();
        inWord_ = listed_ = false;
        choices_ = 0;
    }

    std::vector<ReadWord> words_;
    Letters letters_; ///< not yet in a word
    std::vector<std::u16string> readings_;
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
    return boxAt(numbers("bbox"), 0);
}

bool hasClass(const Node& element, std::initializer_list<std::string_view> names) {
    const std::vector<std::string_view> own = tokensOf(element["class"]);
    return std::find_first_of(own.begin(), own.end(), names.begin(), names.end()) != own.end();
}

ReadLetter formIn(const Node& element, ReadLetter outer) {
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
    for (const char* key : {"x_wconf", "x_conf"}) {
        outer.confidence = numberIn(title[key]).value_or(outer.confidence * 100) / 100;
    }
    return outer;
}

std::vector<ReadWord> wordsIn(const Node& element, const ReadLetter& outer) {
    return WordReader().read(element, outer);
}

} // namespace cuneiform::markup
