#include "support/press.hpp"

#include <array>
#include <fstream>
#include <map>
#include <random>
#include <sstream>
#include <utility>

namespace cuneiform::test {

namespace {

/// From the metric files of URW's Nimbus fonts. The product measures Liberation, so it must fit
/// type that is not its own, as it must on a real page.
layout::GlyphShape castShape(const layout::Face& face, char letter) {
    const bool sans = face.typeface == model::Typeface::sans;
    const std::string family = face.typeface == model::Typeface::serif ? "Roman"
                               : sans                                  ? "Sans"
                                                                       : "MonoPS";
    const std::string cut = std::string(face.bold ? "Bold" : "") + (face.italic ? "Italic" : "");
    const std::string name = "Nimbus" + family + '-' + (cut.empty() ? "Regular" : cut);
    return shapeInFont(name, letter);
}

} // namespace

layout::GlyphShape shapeInFont(const std::string& name, char letter) {
    static std::map<std::string, std::map<int, layout::GlyphShape>> fonts;
    if (!fonts.contains(name)) {
        std::ifstream file("/usr/share/fonts/type1/urw-base35/" + name + ".afm");
        // As in "C 33 ; WX 333 ; N exclam ; B 130 -9 238 676 ;", in thousandths of an em.
        for (std::string line; std::getline(file, line);) {
            std::istringstream fields(line);
            std::string key;
            int code = 0;
            layout::GlyphShape shape;
            if (line.starts_with("C ") && fields >> key >> code >> key >> key >> shape.advance >>
                                              key >> key >> key >> key >> key >> shape.left >>
                                              shape.bottom >> shape.right >> shape.top) {
                fonts[name][code] = {shape.advance / 1000, shape.left / 1000, shape.right / 1000,
                                     shape.top / 1000, shape.bottom / 1000};
            }
        }
    }
    constexpr int bullet = 183; // in Adobe's standard encoding; ED has it at 0xB0
    const int code = letter == '\xB0' ? bullet : letter;
    if (!fonts[name].contains(code)) {
        throw std::invalid_argument("the press has no '" + std::string(1, letter) + "' in " + name +
                                    ", of fonts-urw-base35");
    }
    return fonts[name][code];
}

double Press::widthOf(const std::string& text, const Setting& at) {
    double ems = 0;
    for (const char letter : text) {
        ems += castShape(at.face, letter).advance;
    }
    return ems * at.points * 20;
}

Press& Press::line(const std::string& text, const Setting& at) {
    file.open({.first = 700, .right = 3000, .before = 500});
    return nextLine(text, at);
}

Press& Press::nextLine(const std::string& text, const Setting& at) {
    constexpr double twipsPerPixel = 4.8;
    const double em = at.points * 20;
    const auto gaps = static_cast<double>(std::ranges::count(text, ' '));
    const double stretch =
        at.justifyTo > 0 && gaps > 0 ? (at.justifyTo - at.x - widthOf(text, at)) / gaps : 0;
    const double skew = page_.incline / 2048.0;
    const auto round = [](double pixels) { return static_cast<int>(std::lround(pixels)); };
    file.line().style(14, (at.face.bold ? 4 : 0) | (at.face.italic ? 16 : 0));
    double pen = at.x;
    for (const char letter : text) {
        const layout::GlyphShape shape = castShape(at.face, letter);
        if (letter == ' ') {
            file.box(0, 0, 0, 0).body.u8({' ', 0});
            pen += stretch;
        } else {
            const double x = (pen + shape.left * em) / twipsPerPixel;
            const double y =
                (at.baseline + (pen - at.x) * at.fall - shape.top * em) / twipsPerPixel;
            file.box(round(x - (y - page_.scanHeight / 2.0) * skew),
                     round(y + (x - page_.scanWidth / 2.0) * skew),
                     round((shape.right - shape.left) * em / twipsPerPixel),
                     round((shape.top - shape.bottom) * em / twipsPerPixel));
            file.body.u8({letter, at.confidence & 0xFE});
        }
        pen += shape.advance * em;
    }
    file.endLine();
    return *this;
}

double Press::paragraph(const std::string& text, Setting at, double firstIndent) {
    const double left = at.x;
    at.x += firstIndent;
    file.open({.first = 700, .right = 3000, .before = 500});
    std::istringstream words(text);
    std::string line;
    for (std::string word; words >> word; line += (line.empty() ? "" : " ") + word) {
        if (!line.empty() && at.x + widthOf(line + " ", at) + widthOf(word, at) > at.justifyTo) {
            nextLine(std::exchange(line, {}), at);
            at.x = left;
            at.baseline += at.points * 25;
        }
    }
    at.justifyTo = 0;
    nextLine(line, at);
    return at.baseline + at.points * 25;
}

std::string prose(int words, unsigned seed) {
    static const std::array vocabulary{"the",        "miller",  "carried", "a",      "sack",  "of",
                                       "barley",     "over",    "frozen",  "fields", "while", "his",
                                       "neighbours", "mended",  "their",   "wagons", "and",   "in",
                                       "spring",     "weather", "turned",  "kind"};
    std::minstd_rand random(seed);
    std::string text = "Then";
    for (int i = 1; i < words; ++i) {
        text.append(" ").append(vocabulary.at(random() % vocabulary.size()));
    }
    return text + ".";
}

} // namespace cuneiform::test
