#include "layout/print/type_reading.hpp"

#include "layout/print/bullets.hpp"
#include "layout/print/printed_word.hpp"
#include "layout/print/small_capitals.hpp"
#include "layout/print/strokes.hpp"
#include "layout/print/tightening.hpp"
#include "model/letters.hpp"
#include "model/scripts.hpp"
#include "model/walk.hpp"

#include <functional>
#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

/// A word, what was measured of it, and what that is taken to mean.
struct Sample {
    PrintedWord word;
    Strokes strokes;
    Capitals capitals;
    std::optional<Colour> colour;
    std::size_t raised = 0; ///< glyphs at its end
    double em = 0;
    bool bold = false;
    bool italic = false;

    /// How much it counts as evidence.
    double weight() const { return strokes.stem > 0 ? std::min(word.letters, 8) : 0; }
};

struct SampledParagraph {
    Paragraph* paragraph = nullptr;
    std::vector<Sample> samples;
    std::vector<std::size_t> lineEnds;
};

/// Nothing for black on paper, however yellow the one or worn the other.
std::optional<Colour> colourOf(const WordImage& image) {
    constexpr int faintestHue = 48;
    constexpr int faintestHueOnPaper = 70; // a scanner fringes black with colour
    constexpr int darkestGrey = 96;
    const Colour ground = image.ground().colour;
    if (images::lightOf(image.ink()) > images::lightOf(ground)) {
        return distanceBetween(image.ink(), white) < faintestHue ? white : image.ink();
    }
    if (distanceBetween(ground, white) <= 2) {
        return images::chromaOf(image.ink()) > faintestHue ||
                       images::lightOf(image.ink()) > darkestGrey
                   ? std::optional(image.ink())
                   : std::nullopt;
    }
    images::Bitmap::Pixel onWhite = images::pixelOf(image.ink());
    std::ranges::transform(
        onWhite, images::pixelOf(ground), onWhite.begin(), [](int ink, int paper) {
            return static_cast<std::uint8_t>(std::min(255 * ink / std::max(paper, 1), 255));
        });
    return std::min(images::chromaOf(images::colourOf(onWhite)),
                    2 * images::chromaOf(image.ink())) > faintestHueOnPaper
               ? std::optional(image.ink())
               : std::nullopt;
}

/// Figures after a word's last letter or stop, if they are printed high.
std::size_t raisedFiguresOf(const PrintedWord& word, const WordImage& image, double em,
                            double baseline) {
    constexpr double raisedFigure = 0.33; // ems wide
    const auto figures = static_cast<std::size_t>(
        std::find_if(word.glyphs.rbegin(), word.glyphs.rend(),
                     [](const Glyph* glyph) { return !isDigit(glyph->character); }) -
        word.glyphs.rbegin());
    // A number of few digits is no word with a mark, whatever the shape of its last.
    if (figures == 0 || (figures == word.glyphs.size() && figures < 4)) {
        return 0;
    }
    // A 7 or a 4 has little ink at its foot too, but a narrower stretch of it.
    const double width = raisedEndOf(image, em, baseline) / em;
    return width < 0.9 * raisedFigure
               ? 0
               : std::min({figures, word.glyphs.size() - 1,
                           static_cast<std::size_t>(std::lround(width / raisedFigure))});
}

void sample(Line& line, const images::Bitmap& scan, const Page& page, const FontMetrics& metrics,
            std::vector<Sample>& samples) {
    std::vector<PrintedWord> words = printedWordsOf(line, metrics);
    std::vector<double> ems;
    for (const PrintedWord& word : words) {
        ems.insert(ems.end(), word.ink.from < -0.6 ? word.letters : std::min(word.letters, 1),
                   word.box.height / std::max(word.ink.length(), 0.4));
    }
    const double em = std::max(median(std::move(ems), 1), 8.0);
    const auto isSquare = [](const PrintedWord& word) {
        return std::ranges::count_if(word.glyphs, isUnspaced, &Glyph::character) * 2 >
               std::ssize(word.glyphs);
    };
    const bool amongSquares = std::ranges::any_of(words, isSquare);
    for (PrintedWord& word : words) {
        Sample& each = samples.emplace_back(Sample{.word = std::move(word), .em = em});
        const WordImage image(scan, each.word.box);
        if (image.blank()) {
            continue;
        }
        each.colour = colourOf(image);
        const double baseline = image.height() - std::max(each.word.ink.to, 0.0) * em;
        if (each.word.letters > 0 && (page.recognition.typeSource != TypeSource::fonts ||
                                      each.word.format->font.family == FontFamily::unknown)) {
            each.strokes = strokesIn(image, em, baseline, page.scan.skew);
            each.capitals = capitalsOf(each.word, image, page.scan.skew);
            // Scripts without capitals have neither italics nor serifs, but many sloping strokes.
            // Chinese type differs in its thin strokes as Latin does, but is lighter than the Latin
            // in it.
            if (isSquare(each.word) && page.writing == Writing::fromTheLeft) {
                each.strokes.slant = -1;
            } else if (amongSquares ||
                       classOf(each.word.glyphs.front()->character) == LetterClass::caseless ||
                       page.writing != Writing::fromTheLeft) {
                each.strokes = {amongSquares ? 0 : each.strokes.stem, 0, -1};
            }
        }
        // A font may have raised figures of its own, which a PDF gives as plain ones.
        each.raised = page.writing == Writing::fromTheLeft
                          ? raisedFiguresOf(each.word, image, em, baseline)
                          : 0;
    }
}

/// The likeliest stretches of a trait, where each change of type costs something.
/// @param evidence for each word, above 0 if it speaks for the trait
template <class Evidence>
void findStretches(SampledParagraph& text, bool Sample::*trait, Evidence evidence) {
    constexpr double costOfChange = 2;
    std::vector<Sample>& samples = text.samples;
    std::array<double, 2> scores{0, -costOfChange / 2};
    std::vector<std::array<bool, 2>> before(samples.size());
    for (std::size_t at = 0; at < samples.size(); ++at) {
        const double cost =
            std::ranges::binary_search(text.lineEnds, at) ? costOfChange / 2 : costOfChange;
        before[at] = {scores[1] - cost > scores[0], scores[1] > scores[0] - cost};
        scores = {std::max(scores[0], scores[1] - cost),
                  std::max(scores[1], scores[0] - cost) + evidence(samples[at])};
    }
    bool has = scores[1] > scores[0];
    for (std::size_t at = samples.size(); at-- > 0;) {
        samples[at].*trait = has;
        has = before[at].at(has ? 1 : 0);
    }
}

/// Above 0 as far as the strokes are of one thickness and end without serifs.
double sansnessOf(const Sample& each) {
    const Strokes& strokes = each.strokes;
    return strokes.stem == 0
               ? 0
               : each.weight() * std::clamp(5 * (strokes.hairline / strokes.stem - 0.7), -1.0, 1.0);
}

/// The stem of the page's regular type, and the size of that type.
std::pair<double, double> regularStemOf(const std::vector<SampledParagraph>& texts) {
    std::vector<double> stems;
    std::vector<double> ems;
    for (const SampledParagraph& text : texts) {
        for (const Sample& each : text.samples) {
            stems.insert(stems.end(), static_cast<std::size_t>(each.weight()), each.strokes.stem);
            ems.insert(ems.end(), static_cast<std::size_t>(each.weight()), each.em);
        }
    }
    std::ranges::sort(stems);
    return {stems.empty() ? 1 : stems[stems.size() * 2 / 5], median(std::move(ems), 1)};
}

void findSmallCapitals(SampledParagraph& text) {
    std::size_t first = 0;
    for (const std::size_t end : text.lineEnds) {
        std::vector<Capitals*> line;
        for (; first < end; ++first) {
            line.push_back(&text.samples[first].capitals);
        }
        settleCapitals(line);
    }
    for (Sample& each : text.samples) {
        lowerSmallCapitals(each.word, each.capitals.kind);
    }
}

void findEmphasis(std::vector<SampledParagraph>& texts, bool inTwoColours) {
    const double bolder = inTwoColours ? 1.3 : 1.25;
    const double lightestBold = inTwoColours ? 0.108 : 0.1;
    constexpr double thinnestDisplay = 0.85; // large type has thinner stems for its size

    constexpr double heaviestRegular = 0.135; // unless the ink has spread
    constexpr double inkSpread = 0.5;         // of a stem, that does not grow with the type
    const std::pair<double, double> regular = regularStemOf(texts);
    const auto boldness = [&](const Sample& each) {
        const double smaller =
            std::max(1 - inkSpread + inkSpread * regular.second / each.em, thinnestDisplay);
        const double least =
            std::clamp(bolder * regular.first * smaller, lightestBold * std::min(smaller, 1.0),
                       inTwoColours ? 1 : heaviestRegular * smaller);
        return each.weight() == 0
                   ? 0
                   : each.weight() * std::clamp(6 * std::log(each.strokes.stem / least), -1.0, 1.0);
    };
    for (SampledParagraph& text : texts) {
        findStretches(text, &Sample::bold, boldness);
        findStretches(text, &Sample::italic, [](const Sample& each) {
            return each.weight() * std::clamp(each.strokes.slant, -1.0, 1.0);
        });
        findSmallCapitals(text);
    }
}

/// Gives words whose colours differ only by noise one colour, and a stray word its neighbours'.
void settleColours(std::vector<SampledParagraph>& texts) {
    constexpr int sameWithin = 56;
    std::vector<Sample*> longestFirst;
    for (SampledParagraph& text : texts) {
        std::vector<Sample>& samples = text.samples;
        for (std::size_t at = 0; at < samples.size(); ++at) {
            // Thin print never reaches its full colour. A neighbour in light print is on another
            // ground.
            if (samples[at].word.letters < 2 && samples.size() > 1 &&
                images::chromaOf(samples[at].colour.value_or(Colour{})) < sameWithin &&
                samples[at].colour != white) {
                const std::optional<Colour>& neighbour = samples[at == 0 ? 1 : at - 1].colour;
                samples[at].colour =
                    neighbour == white && !samples[at].colour ? std::nullopt : neighbour;
            }
            longestFirst.push_back(&samples[at]);
        }
    }
    std::ranges::stable_sort(longestFirst, std::greater{},
                             [](const Sample* each) { return each->word.letters; });
    std::vector<Colour> known;
    for (Sample* each : longestFirst) {
        if (std::optional<Colour>& colour = each->colour) {
            const auto like = std::ranges::find_if(
                known, [&](Colour other) { return distanceBetween(other, *colour) < sameWithin; });
            colour = like == known.end() ? known.emplace_back(*colour) : *like;
        }
    }
}

/// The word whose type a blank takes, so that it keeps only what both its neighbours share.
const Sample& lenderToBlank(std::span<const Sample> samples,
                            std::span<const Sample>::iterator next) {
    const Sample& last = *(next == samples.begin() ? next : next - 1);
    return next != samples.end() && (last.bold || last.italic || last.colour ||
                                     last.capitals.kind != Capitals::Kind::none)
               ? *next
               : last;
}

void openRun(CharFormat format, bool raised, const Run& old, std::vector<Run>& runs) {
    if (raised && format.script == Script::normal) {
        format.script = Script::superscript;
    }
    if (runs.empty() || old.picture || runs.back().picture || runs.back().format != format) {
        runs.push_back({std::move(format), {}, old.picture});
    }
}

/// Makes the line's runs anew.
void restyle(Line& line, std::span<const Sample> samples,
             const std::function<void(const Sample&, CharFormat&)>& apply) {
    std::vector<Run> runs;
    auto next = samples.begin();
    std::size_t within = 0;
    for (const Run& run : line.runs) {
        for (const Glyph& glyph : run.glyphs) {
            const bool inWord = next != samples.end() && next->word.glyphs[within] == &glyph;
            const bool raised = inWord && within + next->raised >= next->word.glyphs.size();
            if (within == 0 || raised || &glyph == run.glyphs.data()) {
                CharFormat format = run.format;
                if (!samples.empty()) {
                    apply(inWord ? *next : lenderToBlank(samples, next), format);
                }
                openRun(std::move(format), raised, run, runs);
            }
            runs.back().glyphs.push_back(glyph);
            if (inWord && ++within == next->word.glyphs.size()) {
                ++next;
                within = 0;
            }
        }
    }
    line.runs = std::move(runs);
}

void restyle(SampledParagraph& text, const std::function<void(const Sample&, CharFormat&)>& apply) {
    std::size_t first = 0;
    for (std::size_t line = 0; line < text.lineEnds.size(); first = text.lineEnds[line++]) {
        restyle(text.paragraph->lines[line],
                std::span(text.samples).subspan(first, text.lineEnds[line] - first), apply);
    }
}

/// A PDF leaves open only the kind of a font that we do not know, and pale colours.
void completeFonts(std::vector<SampledParagraph>& texts) {
    constexpr int darkestPale = 150;
    std::map<std::string, double> sansness;
    for (SampledParagraph& text : texts) {
        for (Sample& each : text.samples) {
            sansness[each.word.format->font.name] += sansnessOf(each);
        }
    }
    for (SampledParagraph& text : texts) {
        restyle(text, [&](const Sample& each, CharFormat& format) {
            if (format.font.family == FontFamily::unknown) {
                format.font.family =
                    sansness[format.font.name] > 0 ? FontFamily::sans : FontFamily::serif;
            }
            if (!format.colour && each.colour && images::lightOf(*each.colour) > darkestPale) {
                format.colour = each.colour;
            }
        });
    }
}

/// @param byPage the page's family is every paragraph's
void giveType(std::vector<SampledParagraph>& texts, bool byPage) {
    constexpr double sayOfThePage = 6; // in letters
    double sansness = 0;
    double weight = 1;
    for (const SampledParagraph& text : texts) {
        for (const Sample& each : text.samples) {
            sansness += sansnessOf(each);
            weight += each.weight();
        }
    }
    for (SampledParagraph& text : texts) {
        double own = sayOfThePage * sansness / weight;
        std::ranges::for_each(text.samples,
                              [&](const Sample& each) { own += byPage ? 0 : sansnessOf(each); });
        restyle(text, [&](const Sample& each, CharFormat& format) {
            if (typefaceOf(format.font) != Typeface::fixedPitch) {
                format.font = standardFont(own > 0 ? Typeface::sans : Typeface::serif);
            }
            format.bold = format.bold || each.bold;
            format.italic = format.italic || each.italic;
            format.smallCaps = each.capitals.kind != Capitals::Kind::none;
            format.colour = format.colour ? format.colour : each.colour;
        });
    }
}

} // namespace

void readPrint(Page& page, const images::Bitmap& scan, const FontMetrics& metrics) {
    if (!page.recognition.boxesMayBeLoose || std::abs(scan.width() - page.scan.width) > 1) {
        return;
    }
    const bool stated = page.recognition.typeSource == TypeSource::fonts;
    // An engine that measured in the scan's own two colours has seen all that we could.
    if (!stated &&
        (scan.depth() > 1 || page.recognition.boxesAreCells || !page.scan.wordsAreBoxed)) {
        tightenBoxes(page, scan, metrics);
    }
    if (!stated) {
        readBullets(page, scan, metrics);
    }
    std::vector<SampledParagraph> texts;
    forEachParagraph(page, [&](Paragraph& paragraph) {
        SampledParagraph& text = texts.emplace_back(SampledParagraph{&paragraph});
        for (Line& line : paragraph.lines) {
            sample(line, scan, page, metrics, text.samples);
            text.lineEnds.push_back(text.samples.size());
        }
    });

    settleColours(texts);
    if (stated) {
        completeFonts(texts);
        return;
    }
    findEmphasis(texts, scan.depth() == 1);
    // The strokes of other scripts are finer and more varied, so a paragraph tells little.
    giveType(texts, otherScriptOf(page.language) != nullptr);
    page.recognition.typeSource = TypeSource::scan;
}

} // namespace cuneiform::layout
