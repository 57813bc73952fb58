#include "layout/evidence/text.hpp"

#include "model/letters.hpp"

#include <bitset>

#include <boost/container/small_vector.hpp>

namespace cuneiform::layout {
namespace {

using namespace model;

bool sitsOnBaseline(char16_t character) {
    static const auto hanging = [] {
        constexpr std::u16string_view offBaseline =
            u"gjpqyQJруфдцщДЦЩçşţąęįų,;()[]/-–—\"'`“”„‘’«»*~•·=+^";
        std::bitset<0x10000> all;
        for (const char16_t each : offBaseline) {
            all.set(each);
        }
        return all;
    }();
    return !hanging[character];
}

/// Most words and lines need no heap for them.
using Lengths = boost::container::small_vector<double, 96>;

double baselineOf(std::span<const Word> words) {
    Lengths feet;
    for (const bool seatedOnly : {true, false}) {
        for (const Word& word : feet.empty() ? words : std::span<const Word>()) {
            for (const Letter& letter : word.letters) {
                if (!letter.ink.empty() && (!seatedOnly || sitsOnBaseline(letter.printed()))) {
                    // A Chinese sign hangs a little below it.
                    feet.push_back(letter.ink.y.to -
                                   (isUnspaced(letter.printed()) ? letter.ink.y.length() / 9 : 0));
                }
            }
        }
    }
    return medianIn({feet.data(), feet.size()});
}

} // namespace

std::u16string Word::text() const {
    std::u16string text(letters.size(), u' ');
    std::ranges::transform(letters, text.begin(), &Letter::printed);
    return text;
}

std::size_t Word::weight() const {
    return std::ranges::count_if(
        letters, [](const Letter& letter) { return isLetterOrDigit(letter.glyph.character); });
}

std::u16string TextLine::text() const {
    std::u16string text;
    for (const Word& word : words) {
        text += (text.empty() ? u"" : u" ") + word.text();
    }
    return text;
}

void measure(Word& word, const FontMetrics& metrics) {
    constexpr double lowestLetter = 0.4; // ems
    Lengths sizes;
    word.box = {};
    for (const Letter& letter : word.letters) {
        word.box.include(letter.ink);
        if (!letter.ink.empty() && isLetterOrDigit(letter.glyph.character)) {
            const GlyphShape shape = metrics.shape({}, letter.glyph.character);
            sizes.push_back(letter.ink.y.length() /
                            std::max(shape.top - shape.bottom, lowestLetter));
        }
    }
    word.size = medianIn({sizes.data(), sizes.size()});
    word.baseline = baselineOf({&word, 1});
}

void shift(Word& word, Offset by) {
    word.box = word.box.moved(by);
    word.initial = word.initial.moved(by);
    word.baseline += by.down;
    if (word.leader) {
        word.leader->to += by.right;
    }
    for (Letter& letter : word.letters) {
        letter.ink = letter.ink.moved(by);
    }
}

TextLine lineOf(std::vector<Word> words, std::shared_ptr<const Paragraph> stated) {
    TextLine line{.baseline = baselineOf(words), .stated = std::move(stated)};
    Lengths sizes;
    for (const Word& word : words) {
        const std::size_t weight = word.weight();
        line.box.include(word.box);
        if (word.leader) {
            line.box.x.include({word.leader->to, word.leader->to});
        }
        line.weight += weight;
        sizes.insert(sizes.end(), word.size > 0 ? weight : 0, word.size);
    }
    line.size = std::max(medianIn({sizes.data(), sizes.size()}, line.box.y.length()), 1.0);
    line.words = std::move(words);
    return line;
}

TextLine joinLines(TextLines parts) {
    if (parts.size() == 1) {
        return std::move(parts.front());
    }
    std::ranges::stable_sort(parts, {}, [](const TextLine& part) { return part.box.x.from; });
    std::vector<Word> words;
    const TextLine& heaviest = *std::ranges::max_element(parts, {}, &TextLine::weight);
    for (TextLine& part : parts) {
        std::ranges::move(part.words, std::back_inserter(words));
    }
    TextLine line = lineOf(std::move(words), heaviest.stated);
    line.size = line.weight > 0 ? line.size : heaviest.size;
    return line;
}

double shareOf(const TextLine& line, bool Letter::*trait) {
    double count = 0;
    double all = 0;
    for (const Word& word : line.words) {
        count += static_cast<double>(std::ranges::count(word.letters, true, trait));
        all += static_cast<double>(word.letters.size());
    }
    return count / all;
}

bool isInFixedPitch(const TextLine& line) {
    const auto isFixed = [](const Word& word) {
        return word.letters.front().format->font.pitch == FontPitch::fixed;
    };
    return std::ranges::any_of(line.words, isFixed) &&
           std::ranges::all_of(
               line.words, [&](const Word& word) { return word.weight() == 0 || isFixed(word); });
}

double meanConfidenceOf(const TextLine& line, double unrated) {
    double sum = 0;
    double count = 0;
    for (const Word& word : line.words) {
        for (const Letter& letter : word.letters) {
            sum += letter.glyph.confidence == 0 && !letter.glyph.unrecognised
                       ? unrated
                       : letter.glyph.confidence;
            ++count;
        }
    }
    return sum / count;
}

std::vector<Glyph> glyphsOf(std::span<const TextLine> lines) {
    std::vector<Glyph> glyphs;
    for (const TextLine& line : lines) {
        for (const Word& word : line.words) {
            std::ranges::transform(word.letters, std::back_inserter(glyphs), &Letter::glyph);
        }
    }
    return glyphs;
}

double bodySizeOf(const TextLines& lines) {
    constexpr std::size_t shortestWord = 3; // specks are seldom read as longer ones
    std::vector<double> ofWords;
    std::vector<double> ofLines;
    for (const TextLine& line : lines) {
        ofLines.push_back(line.size);
        for (const Word& word : line.words) {
            if (word.size > 0 && (word.weight() >= shortestWord || word.runsOn())) {
                ofWords.push_back(line.size);
            }
        }
    }
    return median(std::move(ofWords), median(std::move(ofLines), (12_pt).real()));
}

} // namespace cuneiform::layout
