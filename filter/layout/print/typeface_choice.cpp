#include "layout/print/typeface_choice.hpp"

#include "layout/print/printed_word.hpp"
#include "model/scripts.hpp"
#include "model/walk.hpp"

#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

FontFamily familyOf(Typeface typeface) {
    return standardFont(typeface).family;
}

/// How far the boxes of one font's words are from those that a typeface would fill.
class Misfit {
public:
    Misfit(Typeface typeface, const Page& page, const FontMetrics& metrics)
        : typeface_(typeface), page_(page), metrics_(metrics) {}

    Typeface typeface() const { return typeface_; }
    std::size_t words() const { return words_; }

    /// A typeface that lacks the text's letters is no match, whatever the widths.
    double mean() const {
        constexpr std::size_t wordsToAMissingLetter = 50;
        return typeface_ > Typeface::fixedPitch && missing_ * wordsToAMissingLetter > words_
                   ? HUGE_VAL
                   : sum_ / static_cast<double>(words_);
    }

    /// @param words of one line
    void add(const std::vector<const PrintedWord*>& words) {
        constexpr double worstMisfit = 0.15;   // a misread word counts for no more
        constexpr double shareOfHeights = 0.5; // which have fewer pixels to tell by
        std::vector<double> byWidth;
        std::vector<double> byHeight;
        for (const PrintedWord* word : words) {
            const Rect shape = shapeOf(*word);
            byWidth.push_back(
                std::log(word->box.width * (1.0 * twipsPerInch / page_.scan.horizontalDpi) /
                         std::max(shape.x.length(), 0.1)));
            byHeight.push_back(
                std::log(word->box.height * (1.0 * twipsPerInch / page_.scan.verticalDpi) /
                         std::max(shape.y.length(), 0.1)));
        }
        const double size = median(byWidth);
        for (std::size_t at = 0; at < words.size(); ++at) {
            sum_ += isStated()
                        ? std::abs(byWidth[at] - std::log(words[at]->format->size.real()))
                        : std::min(std::abs(byWidth[at] - size), worstMisfit) +
                              shareOfHeights * std::min(std::abs(byHeight[at] - size), worstMisfit);
        }
        words_ += words.size();
    }

private:
    bool isStated() const { return page_.recognition.typeSource == TypeSource::fonts; }

    /// In ems. A PDF's boxes reach as far as the pen, and others as far as the ink.
    Rect shapeOf(const PrintedWord& word) {
        Face face = faceOf(*word.format);
        face.typeface = typeface_;
        Rect ink;
        double pen = 0;
        for (const Glyph* glyph : word.glyphs) {
            const char16_t printed = glyph->character == softHyphen ? u'-' : glyph->character;
            const GlyphShape shape = metrics_.shape(face, printed);
            ink.include({{pen + shape.left, pen + shape.right}, {shape.bottom, shape.top}});
            pen += shape.advance;
            missing_ += metrics_.has(face, printed) ? 0 : 1;
        }
        return isStated() ? Rect{{0, pen}, ink.y} : ink;
    }

    Typeface typeface_;
    const Page& page_;
    const FontMetrics& metrics_;
    double sum_ = 0;
    std::size_t words_ = 0;
    std::size_t missing_ = 0;
};

using Rivals = std::vector<Misfit>;

/// The usual typeface of the font's family comes first.
Rivals rivalsFor(const Font& font, const Typefaces& installed, const Page& page,
                 const FontMetrics& metrics) {
    const Typeface usual = typefaceOf(font);
    Rivals rivals{{usual, page, metrics}};
    for (const Typeface other : installed) {
        if (other != usual && familyOf(other) == familyOf(usual)) {
            rivals.emplace_back(other, page, metrics);
        }
    }
    return rivals;
}

/// Those that are long enough to tell by.
std::map<Font, std::vector<const PrintedWord*>> byFont(const std::vector<PrintedWord>& words) {
    constexpr int shortestWord = 3;
    std::map<Font, std::vector<const PrintedWord*>> groups;
    for (const PrintedWord& word : words) {
        std::vector<const PrintedWord*>& same = groups[word.format->font];
        if (word.letters >= shortestWord && word.format->script == Script::normal) {
            same.push_back(&word);
        }
    }
    return groups;
}

std::map<Font, Rivals> misfitsOn(Page& page, const Typefaces& installed,
                                 const FontMetrics& metrics) {
    constexpr std::size_t enoughWords = 250;
    std::map<Font, Rivals> misfits;
    forEachParagraph(page, [&](Paragraph& paragraph) {
        for (Line& line : paragraph.lines) {
            const std::vector<PrintedWord> words = printedWordsOf(line, metrics);
            for (const auto& [font, same] : byFont(words)) {
                Rivals& rivals = misfits[font];
                if (rivals.empty()) {
                    rivals = rivalsFor(font, installed, page, metrics);
                }
                for (Misfit& rival : rivals.back().words() < enoughWords ? std::span(rivals)
                                                                         : std::span<Misfit>()) {
                    rival.add(same);
                }
            }
        }
    });
    return misfits;
}

Typeface bestOf(const Rivals& rivals, const Typefaces& favoured, bool stated) {
    constexpr double clearlyBetter = 0.85;
    constexpr double unnoticed = 0.02; // of a width
    const std::size_t fewestWords = stated ? 1 : 12;
    auto holder = std::ranges::find_if(
        rivals, [&](const Misfit& each) { return !stated && favoured.contains(each.typeface()); });
    holder = holder == rivals.end() ? rivals.begin() : holder;
    if (holder->words() < fewestWords) {
        return holder->typeface();
    }
    const Misfit& best = *std::ranges::min_element(rivals, {}, &Misfit::mean);
    return (best.mean() < clearlyBetter * holder->mean() && holder->mean() > unnoticed ? best
                                                                                       : *holder)
        .typeface();
}

} // namespace

Typefaces chooseTypefaces(Page& page, const Typefaces& installed, Typefaces favoured,
                          const FontMetrics& metrics) {
    const bool stated = page.recognition.typeSource == TypeSource::fonts;
    if (page.recognition.typeSource == TypeSource::engine || !page.scan.wordsAreBoxed ||
        otherScriptOf(page.language) != nullptr) {
        return favoured;
    }
    std::map<Font, Font> chosen;
    for (const auto& [font, rivals] : misfitsOn(page, installed, metrics)) {
        const Typeface best = bestOf(rivals, favoured, stated);
        Font& now = chosen[font] = stated ? font : standardFont(best);
        now.standIn = standardFont(best).standIn;
        std::erase_if(favoured, [&](Typeface other) { return familyOf(other) == familyOf(best); });
        favoured.insert(best);
    }
    forEachParagraph(page, [&](Paragraph& paragraph) {
        forEachRun(paragraph, [&](Run& run) {
            if (const auto now = chosen.find(run.format.font); now != chosen.end()) {
                run.format.font = now->second;
            }
        });
    });
    return favoured;
}

} // namespace cuneiform::layout
