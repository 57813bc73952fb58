#include "readers/scans/text_layer.hpp"

#include "model/letters.hpp"
#include "ocr/measuring.hpp"
#include "ocr/page_building.hpp"
#include "readers/markup/parsing.hpp"

#include <map>

namespace cuneiform::readers {
namespace {

using namespace model;
using namespace ocr;

/// A font with no table of its letters gives private codes, signs or consonants at random.
bool isNonsense(const ReadWord& word) {
    const std::u16string text = foldCase(textOf(word.letters));
    const auto count = [&](auto test) { return std::ranges::count_if(text, test); };
    const auto unknown =
        count([](char16_t each) { return within(each, 0xE000, 0xF8FF) || each == 0xFFFD; });
    const auto latin = count([](char16_t each) { return within(each, u'a', u'z'); });
    const auto accented = count([](char16_t each) { return within(each, 0xA1, 0xFF); });
    const bool isLeader = text.find_first_not_of(u"._-–—…") == std::u16string::npos;
    return unknown * 2 > std::ssize(text) ||
           (text.size() > 3 && !isLeader &&
            (count(isLetterOrDigit) * 2 < std::ssize(text) || accented * 3 > 2 * std::ssize(text) ||
             (latin > 3 && latin == count(isLetter) &&
              text.find_first_of(u"aeiouy") == std::u16string::npos)));
}

bool isGibberish(const ReadPage& page) {
    std::size_t letters = 0;
    std::size_t nonsense = 0;
    forEachWord(page, [&](const ReadWord& word) {
        letters += word.letters.size();
        nonsense += isNonsense(word) ? word.letters.size() : 0;
    });
    return nonsense * 5 >= letters * 2;
}

/// A few words at the edges, as courts and libraries print on each scan.
bool isOnlyStamped(const ReadPage& page) {
    constexpr double edge = 0.12;
    constexpr int mostWords = 80;
    const Box& sheet = page.box;
    int words = 0;
    int inside = 0;
    forEachWord(page, [&](const ReadWord& word) {
        ++words;
        inside +=
            word.box.bottom > edge * sheet.bottom && word.box.top < (1 - edge) * sheet.bottom &&
                    word.box.right > edge * sheet.right && word.box.left < (1 - edge) * sheet.right
                ? 1
                : 0;
    });
    // One or two may lie across it, as "COPY" does.
    return words <= mostWords && inside <= 2;
}

void spellOutLigatures(ReadWord& word) {
    for (ReadLetter letter : std::exchange(word.letters, {})) {
        for (const char16_t part : plainLettersOf(letter.character)) {
            letter.character = part;
            word.letters.push_back(letter);
        }
    }
}

/// Shadows, false bold, and a layer that was added twice.
void dropDoubles(ReadPage& page) {
    constexpr std::ptrdiff_t mostCompared = 200;
    std::map<std::u16string, std::vector<Box>> seen;
    const auto isDouble = [&](const ReadWord& word) {
        const Box& box = word.box;
        const double across = 0.3 * box.width();
        const double down = 0.3 * box.height();
        std::vector<Box>& others = seen[textOf(word.letters)];
        const bool twin =
            std::any_of(others.begin(), others.begin() + std::min(std::ssize(others), mostCompared),
                        [&](const Box& other) {
                            return std::abs(other.left - box.left) < across &&
                                   std::abs(other.top - box.top) < down;
                        });
        others.push_back(box);
        return twin;
    };
    for (ReadParagraph& paragraph : page.paragraphs) {
        for (ReadLine& line : paragraph.lines) {
            std::erase_if(line.words, isDouble);
        }
        std::erase_if(paragraph.lines, [](const ReadLine& line) { return line.words.empty(); });
    }
}

/// TeX's bitmap fonts have no table of their letters, so Poppler gives their ligatures, quotes and
/// dashes as controls. Any other control is an unknown letter.
std::string_view meaningOfControl(std::string_view xml, std::size_t at) {
    static const std::map<char, std::string_view> texSigns{
        {0x10, "“"},  {0x11, "”"},  {0x15, "–"},   {0x16, "—"},  {0x1B, "ff"},
        {0x1C, "fi"}, {0x1D, "fl"}, {0x1E, "ffi"}, {0x1F, "ffl"}};
    const auto isInWord = [&](std::size_t place) {
        return place < xml.size() && std::isalnum(static_cast<unsigned char>(xml[place])) != 0;
    };
    const auto known = texSigns.find(xml[at]);
    return known != texSigns.end() && (isInWord(at - 1) || isInWord(at + 1)) ? known->second
                                                                             : "\xEF\xBF\xBD";
}

} // namespace

void parseOutput(std::string_view xml, const std::function<void(const markup::Node&)>& take) {
    std::vector<std::uint8_t> sound;
    sound.reserve(xml.size());
    for (std::size_t at = 0; at < xml.size(); ++at) {
        const std::string_view rest = xml.substr(at, 5);
        if (const std::size_t end = rest.starts_with("&#") ? rest.find(';') : 0;
            end > 2 && end < rest.size() && markup::numberIn(rest.substr(2)).value_or(' ') < ' ') {
            sound.push_back(' '); // DjVu parts its columns and paragraphs with these
            at += end;
        } else if (static_cast<unsigned char>(xml[at]) < ' ' &&
                   files::whiteSpace.find(xml[at]) == std::string_view::npos) {
            std::ranges::copy(meaningOfControl(xml, at), std::back_inserter(sound));
        } else {
            sound.push_back(xml[at]);
        }
    }
    Document ignored; // its places would be in no file that the user has
    markup::parse(sound, ignored, take);
}

void addOwnPage(ReadPage page, const std::string& name, bool scanned, Document& document) {
    forEachWord(page, spellOutLigatures);
    dropDoubles(page);
    if (isGibberish(page) || (scanned && isOnlyStamped(page))) {
        document.unread.push_back(document.pages.size());
    }
    page.image = name;
    page.imagePage = static_cast<int>(document.pages.size()) + 1;
    addPage(std::move(page), document);
}

} // namespace cuneiform::readers
