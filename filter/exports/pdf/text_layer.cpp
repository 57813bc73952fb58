#include "exports/pdf/text_layer.hpp"

#include "model/median.hpp"

#include <boost/algorithm/hex.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <utf8proc.h>

#include <algorithm>
#include <charconv>

namespace cuneiform::exports {
namespace {

/// Codes start above the space, which readers treat apart, and have one byte.
constexpr std::size_t firstCode = 33;
constexpr std::size_t codesInAFont = 223;

std::string hexOf(std::size_t code) {
    return boost::algorithm::hex(
        std::string(1, static_cast<char>(firstCode + code % codesInAFont)));
}

bool runsFromTheRight(char32_t character) {
    const int kind = utf8proc_get_property(static_cast<utf8proc_int32_t>(character))->bidi_class;
    return kind == UTF8PROC_BIDI_CLASS_R || kind == UTF8PROC_BIDI_CLASS_AL;
}

} // namespace

std::string operandOf(double number) {
    std::array<char, 48> text{};
    char* end = std::to_chars(text.begin(), text.end(), number, std::chars_format::fixed, 4).ptr;
    std::string digits(text.data(), end);
    digits.erase(digits.find_last_not_of('0') + 1);
    return digits.erase(digits.find_last_not_of('.') + 1) + ' ';
}

std::string TextLayer::show(const std::u32string& text, double size) {
    std::string out;
    std::optional<std::size_t> font;
    for (const char32_t character : text) {
        const auto [known, added] = codes_.try_emplace(character, characters_.size());
        characters_.insert(characters_.end(), added ? 1 : 0, character);
        if (const std::size_t own = known->second / codesInAFont; font != own) {
            out += (font ? "> Tj /Ocr" : "/Ocr") + std::to_string(own) + ' ' + operandOf(size) +
                   "Tf <";
            font = own;
        }
        out += hexOf(known->second);
    }
    return out + "> Tj\n";
}

std::string TextLayer::contentOf(const ScanPage& page) {
    std::string out = "BT 3 Tr\n";
    const double skew = page.record->scan.skew;
    for (const ScanBlock& block : page.blocks) {
        for (const ScanLine& line : block.lines) {
            // One size and baseline for a line, or a selection would jump between its words.
            std::vector<double> feet;
            double size = 1;
            for (const ScanWord& word : line.words) {
                feet.push_back(word.box.y + word.box.height - skew * word.box.x);
                size = std::max<double>(size, word.box.height);
            }
            const double baseline = model::median(std::move(feet));
            for (const ScanWord& word : line.words) {
                std::u32string text = boost::locale::conv::utf_to_utf<char32_t>(
                    word.text + (word.endsInSoftHyphen() ? u"-" : u""));
                if (text.empty()) {
                    continue;
                }
                // A PDF holds letters in the order in which they are seen.
                if (std::ranges::any_of(text, runsFromTheRight)) {
                    std::ranges::reverse(text);
                }
                const double stretch =
                    2.0 * word.box.width / size / static_cast<double>(text.size());
                out += operandOf(stretch) + "0 0 1 " + operandOf(word.box.x) +
                       operandOf(std::round(page.box().height - baseline - skew * word.box.x)) +
                       "Tm " + show(text + (line.hasBlankAfter(word) ? U" " : U""), size);
            }
        }
    }
    return out + "ET\n";
}

Json TextLayer::addFonts(PdfObjects& objects) const {
    constexpr int advance = 500;
    constexpr std::size_t mostInAList = 100;
    const std::string blank = objects.addStream(Json::object(), std::to_string(advance) + " 0 d0");
    Json fonts = Json::object();
    for (std::size_t first = 0; first < characters_.size(); first += codesInAFont) {
        const std::size_t count = std::min(characters_.size() - first, codesInAFont);
        std::string map =
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Ocr def "
            "/CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n";
        Json names{firstCode};
        for (std::size_t at = 0; at < count; ++at) {
            map += at % mostInAList == 0
                       ? std::to_string(std::min(count - at, mostInAList)) + " beginbfchar\n"
                       : "";
            map += '<' + hexOf(at) + "> <";
            boost::algorithm::hex(boost::locale::conv::utf_to_utf<char16_t>(
                                      std::u32string(1, characters_[first + at])),
                                  std::back_inserter(map));
            map += at + 1 == count || (at + 1) % mostInAList == 0 ? ">\nendbfchar\n" : ">\n";
            names.push_back("/blank");
        }
        fonts["/Ocr" + std::to_string(first / codesInAFont)] = objects.add(
            {{"/Type", "/Font"},
             {"/Subtype", "/Type3"},
             {"/FontBBox", {0, -200, advance, 800}},
             {"/FontMatrix", {0.001, 0, 0, 0.001, 0, 0}},
             {"/CharProcs", {{"/blank", blank}}},
             {"/Encoding", {{"/Type", "/Encoding"}, {"/Differences", names}}},
             {"/FirstChar", firstCode},
             {"/LastChar", firstCode + count - 1},
             {"/Widths", std::vector(count, advance)},
             {"/FontDescriptor", objects.add({{"/Type", "/FontDescriptor"},
                                              {"/FontName", "/Ocr"},
                                              {"/Flags", 4},
                                              {"/ItalicAngle", 0},
                                              {"/Ascent", 800},
                                              {"/Descent", -200}})},
             {"/ToUnicode",
              objects.addStream(
                  Json::object(),
                  map + "endcmap CMapName currentdict /CMap defineresource pop end end\n")}});
    }
    return fonts;
}

} // namespace cuneiform::exports
