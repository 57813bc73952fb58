#include "layout/structure/type_fitting.hpp"

#include "layout/evidence/collecting.hpp"
#include "layout/structure/glyph_fit.hpp"
#include "model/scripts.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::array typefaces{Typeface::serif, Typeface::sans, Typeface::fixedPitch};
/// A rival must have less than this share of the error to overrule a choice already made.
constexpr double clearlyBetter = 0.72;
/// Enough to judge a typeface by; more only takes time.
constexpr std::size_t sampleMarks = 120;
constexpr std::size_t sampleLines = 16;
constexpr std::size_t marksForSize = 300;

const CharFormat& formatOfWord(const Word& word) {
    return *word.letters[word.letters.size() / 2].format;
}

bool areOfOneKind(const Font& one, const Font& other) {
    return standardFont(typefaceOf(one)).family == standardFont(typefaceOf(other)).family;
}

/// @param kind only words in fonts like this count; may be null
std::vector<Mark> sampleOf(const TextParagraph& paragraph, std::size_t enough,
                           const Font* kind = nullptr) {
    std::vector<Mark> marks;
    marks.reserve(enough + sampleMarks);
    for (auto line = paragraph.lines.begin();
         line != paragraph.lines.end() && marks.size() < enough; ++line) {
        for (const Word& word : line->words) {
            if (kind == nullptr || areOfOneKind(formatOfWord(word).font, *kind)) {
                appendMarks(word, marks);
            }
        }
    }
    return marks;
}

/// That of most letters, by its font and size.
const CharFormat& commonestFormatOf(std::span<const MeasuredLine> lines) {
    std::vector<std::pair<const CharFormat*, std::size_t>> counts;
    for (const MeasuredLine& line : lines) {
        for (const Word& word : line.words) {
            const CharFormat* format = &formatOfWord(word);
            const auto known = std::ranges::find_if(counts, [&](const auto& each) {
                return each.first->size == format->size && each.first->font == format->font;
            });
            (known == counts.end() ? counts.emplace_back(format, 0) : *known).second +=
                word.weight();
        }
    }
    return *std::ranges::max(counts, {}, [](const auto& each) { return each.second; }).first;
}

void restyle(std::span<Word> words, bool bold, std::optional<bool> italic) {
    for (Word& word : words) {
        word.blank.bold = bold;
        word.blank.italic = italic.value_or(word.blank.italic);
        for (Letter& letter : word.letters) {
            letter.bold = bold;
            letter.italic = italic.value_or(letter.italic);
        }
    }
}

bool isBoldOnScan(const Word& word) {
    return word.weighed && word.letters.front().bold;
}

/// The engine takes a few plain words for bold or italic on most pages.
void dropFalseEmphasis(MeasuredLine& line, Typeface typeface, const FontMetrics& metrics) {
    constexpr std::size_t shortWord = 4;
    const auto styleOf = [](const Word& word) {
        return std::pair(word.letters.front().bold, word.letters.front().italic);
    };
    for (auto first = line.words.begin(); first != line.words.end();) {
        const auto style = styleOf(*first);
        const std::span words(first, std::find_if(first, line.words.end(), [&](const Word& word) {
                                  return styleOf(word) != style;
                              }));
        first += std::ssize(words);
        if (!style.first && !style.second) {
            continue;
        }
        std::vector<Mark> own;
        for (const Word& word : words) {
            appendMarks(word, own);
        }
        std::vector<Mark> plain = own;
        const bool staysBold = std::ranges::any_of(words, isBoldOnScan);
        for (Mark& mark : plain) {
            mark.bold = staysBold;
            mark.italic = false;
        }
        // A short word is seldom stressed alone, and is the engine's commonest mistake.
        const double margin =
            own.size() < shortWord && words.size() < line.words.size() ? 1.1 : clearlyBetter;
        if (own.size() > 1 &&
            fitOf(plain, typeface, metrics).error < margin * fitOf(own, typeface, metrics).error) {
            restyle(words, staysBold, false);
        }
    }
}

/// In a dark face the engine calls line after line bold, and then changes its mind in mid-sentence.
void dropPatchyBold(TextParagraph& paragraph) {
    constexpr double nearlyAll = 0.9;
    const auto bold = std::ranges::count_if(paragraph.lines, [](const MeasuredLine& line) {
        return shareOf(line, &Letter::bold) > nearlyAll;
    });
    const bool boldLeadIn =
        bold == 1 && shareOf(paragraph.lines.front(), &Letter::bold) > nearlyAll;
    if (bold > 0 && bold < std::ssize(paragraph.lines) && !boldLeadIn &&
        paragraph.lines.size() > 2) {
        for (MeasuredLine& line : paragraph.lines) {
            restyle(line.words, false, std::nullopt);
        }
    }
}

/// A little text gives a rough size, so it joins a bigger group from further away.
bool measuresAlike(const TextParagraph& paragraph, const CharFormat& group) {
    const double roughly = paragraph.weight() < 4 ? 0.3 : 0.09;
    // Only a mean width is known for the letters of other scripts.
    const OtherScript* script = otherScriptOf(group.language);
    const double closely = script == nullptr ? 0.045 : script->isAsian() ? 0.07 : 0.16;
    const double tolerance = paragraph.weight() < 40 ? std::max(roughly, closely) : closely;
    const auto width = [](const CharFormat& type) { return type.size.real() * type.widthPercent; };
    return paragraph.type.font == group.font &&
           std::abs(width(paragraph.type) / width(group) - 1) < tolerance;
}

CharFormat commonTypeOf(const std::vector<TextParagraph*>& group, TypeSource source) {
    constexpr double halfPoint = 10;
    constexpr std::size_t lettersPerVote = 20;
    // In percent. Fixed-pitch faces differ in height, but all have the same pitch for their size.
    const double ofProportional = source == TypeSource::engine ? 15 : 7;
    const double plainDistortion =
        group.front()->type.font.pitch == FontPitch::fixed ? 26 : ofProportional;
    constexpr Span unnoticed{75, 125};
    std::vector<double> widths;
    std::vector<double> percents;
    for (const TextParagraph* paragraph : group) {
        const std::size_t votes = paragraph->weight() / lettersPerVote + 1;
        widths.insert(widths.end(), votes,
                      paragraph->type.size.real() * paragraph->type.widthPercent);
        percents.insert(percents.end(), votes, paragraph->type.widthPercent);
    }
    // Only type that is plainly condensed or expanded gets a width of its own.
    const double percent = median(percents);
    CharFormat type = group.front()->type;
    if (source == TypeSource::fonts) {
        type.widthPercent =
            std::abs(percent - 100) <= 1
                ? 100
                : static_cast<int>(std::clamp(percent - 1, unnoticed.from, unnoticed.to));
        return type;
    }
    const double shown =
        source == TypeSource::scan ? std::clamp(percent, unnoticed.from, unnoticed.to) : percent;
    // The heights of letters are known only for scripts with capitals.
    const bool caseless = otherScriptOf(type.language) != nullptr;
    type.widthPercent = caseless || std::abs(shown - 100) < plainDistortion
                            ? 100
                            : static_cast<int>(std::lround(shown / 5)) * 5;
    const double size =
        std::clamp(median(widths) / type.widthPercent, (3_pt).real(), (400_pt).real());
    const double step = size > (16_pt).real() ? 2 * halfPoint : halfPoint;
    type.size = Twips::nearest(std::round(size / step) * step);
    return type;
}

/// The types of the words that are in another kind of font than their paragraph.
std::map<Font, CharFormat> otherTypesOf(const TextParagraph& paragraph,
                                        const FontMetrics& metrics) {
    constexpr double step = 5; // percent
    std::map<Font, CharFormat> types;
    for (const MeasuredLine& line : paragraph.lines) {
        for (const Word& word : line.words) {
            const CharFormat& own = formatOfWord(word);
            // A font of signs has no name, and takes the paragraph's.
            const bool isText = own.script == Script::normal &&
                                (word.weight() > 0 || own.font.pitch == FontPitch::fixed);
            if (!isText || areOfOneKind(own.font, paragraph.type.font) ||
                types.contains(own.font)) {
                continue;
            }
            const Twips size = std::min(own.size, paragraph.type.size);
            const double percent =
                100 *
                fitOf(sampleOf(paragraph, marksForSize, &own.font), typefaceOf(own.font), metrics)
                    .size /
                size.real();
            types[own.font] = {.font = own.font,
                               .size = size,
                               .widthPercent = static_cast<int>(std::clamp(
                                   std::floor(percent / step + 0.3) * step, 75.0, 100.0))};
        }
    }
    return types;
}

/// What spaced letters have between them beyond their own widths; 0 if they are not spaced.
Twips letterSpacingOf(const TextParagraph& paragraph, const FontMetrics& metrics) {
    const CharFormat& type = paragraph.type;
    const double em = type.size.real() * type.widthPercent / 100;
    std::vector<double> spacings;
    for (const MeasuredLine& line : paragraph.lines) {
        for (const Word& word : line.words) {
            if (!word.spaced) {
                return {};
            }
            double spare = penOf({&word, 1}, typefaceOf(type.font), em, metrics).length();
            for (const Letter& letter : word.letters) {
                spare -= em * metrics.advance({typefaceOf(type.font), letter.bold, letter.italic},
                                              0, letter.printed());
            }
            spacings.insert(
                spacings.end(), word.letters.size() - 1,
                spare / static_cast<double>(std::max<std::size_t>(word.letters.size() - 1, 1)));
        }
    }
    return Twips::nearest(std::max(median(spacings), 0.0));
}

} // namespace

TypeFitter::TypeFitter(const std::vector<const TextLine*>& lines, TypeSource source,
                       const Upright& upright, const FontMetrics& metrics)
    : source_(source), upright_(upright), metrics_(metrics) {
    constexpr double benefitOfDoubt = 0.92;
    std::array<double, typefaces.size()> errors{};
    for (std::size_t at = 0; at < lines.size() && weighsGuesses();
         at += lines.size() / sampleLines + 1) {
        const Typeface stated = typefaceOf(lines[at]->words.front().letters.front().format->font);
        const std::vector<Mark> marks = marksOf(*lines[at]);
        for (std::size_t i = 0; i < typefaces.size(); ++i) {
            errors[i] += (typefaces[i] == stated ? benefitOfDoubt : 1) *
                         fitOf(marks, typefaces[i], metrics).error *
                         static_cast<double>(marks.size());
        }
    }
    typeface_ = typefaces[std::ranges::min_element(errors) - errors.begin()];
}

MeasuredLine TypeFitter::measure(const TextLine& line) const {
    MeasuredLine measured{line};
    const Typeface typeface =
        weighsGuesses() ? typeface_ : typefaceOf(commonestFormatOf({&measured, 1}).font);
    measured.size = line.weight > 0 ? fitOf(marksOf(line), typeface, metrics_).size : line.size;
    measured.pen = penOf(line.words, typeface, measured.size, metrics_);
    if (const std::optional<Leader>& leader = line.words.back().leader) {
        measured.pen.to = std::max(measured.pen.to, leader->to);
    }
    return measured;
}

/// Also corrects bold and italic.
Typeface TypeFitter::chooseTypeface(TextParagraph& paragraph) const {
    constexpr std::size_t fewestMarks = 6;
    constexpr std::size_t longestHeading = 3;
    dropPatchyBold(paragraph);
    const std::vector<Mark> stated = sampleOf(paragraph, sampleMarks);
    std::vector<Mark> bold = stated;
    std::ranges::for_each(bold, [](Mark& mark) { mark.bold = true; });
    Typeface chosen = typeface_;
    bool isBold = false;
    double toBeat = clearlyBetter * fitOf(stated, typeface_, metrics_).error;
    const auto consider = [&](Typeface typeface, bool asBold) {
        const double error = fitOf(asBold ? bold : stated, typeface, metrics_).error;
        if (error < toBeat && stated.size() >= fewestMarks) {
            toBeat = error;
            chosen = typeface;
            isBold = asBold;
        }
    };
    for (const Typeface typeface : typefaces) {
        if (typeface != typeface_) {
            consider(typeface, false);
        }
        if (paragraph.lines.size() <= longestHeading &&
            !paragraph.lines.front().words.front().weighed) {
            consider(typeface, true);
        }
    }
    for (MeasuredLine& line : paragraph.lines) {
        isBold ? restyle(line.words, true, std::nullopt)
               : dropFalseEmphasis(line, chosen, metrics_);
        line.pen = penOf(line.words, chosen, line.size, metrics_);
    }
    return chosen;
}

void TypeFitter::fit(TextParagraph& paragraph) const {
    const CharFormat& stated = commonestFormatOf(paragraph.lines);
    paragraph.type.language = stated.language;
    const Typeface chosen = weighsGuesses() ? chooseTypeface(paragraph) : typefaceOf(stated.font);
    const double roughSize = paragraph.lines.front().size;
    const GlyphFit best =
        paragraph.weight() > 0
            ? fitOf(sampleOf(paragraph, marksForSize,
                             source_ == TypeSource::fonts ? &stated.font : nullptr),
                    chosen, metrics_)
            : GlyphFit{roughSize, roughSize};
    if (source_ == TypeSource::fonts) {
        paragraph.type.font = stated.font;
        paragraph.type.size = stated.size;
        paragraph.type.widthPercent =
            static_cast<int>(std::lround(100 * best.size / stated.size.real()));
        paragraph.typeIsSettled = true;
        paragraph.otherTypes = otherTypesOf(paragraph, metrics_);
        return;
    }
    paragraph.type.font = standardFont(chosen);
    paragraph.type.widthPercent = static_cast<int>(std::lround(100 * best.size / best.heightSize));
    paragraph.type.size =
        std::max(Twips::nearest(100 * best.size / paragraph.type.widthPercent), 1_tw);
}

void TypeFitter::fit(const std::vector<TextParagraph*>& paragraphs) const {
    std::vector<TextParagraph*> heaviestFirst = paragraphs;
    std::ranges::stable_sort(heaviestFirst, std::greater{}, &TextParagraph::weight);
    std::vector<std::vector<TextParagraph*>> groups;
    for (TextParagraph* paragraph : heaviestFirst) {
        fit(*paragraph);
        const auto group =
            std::ranges::find_if(groups, [&](const std::vector<TextParagraph*>& members) {
                const CharFormat& type = members.front()->type;
                return source_ == TypeSource::fonts
                           ? paragraph->type.font == type.font && paragraph->type.size == type.size
                           : measuresAlike(*paragraph, type);
            });
        (group == groups.end() ? groups.emplace_back() : *group).push_back(paragraph);
    }
    for (const std::vector<TextParagraph*>& group : groups) {
        const CharFormat type = commonTypeOf(group, source_);
        for (TextParagraph* paragraph : group) {
            paragraph->type = type;
            paragraph->type.letterSpacing = letterSpacingOf(*paragraph, metrics_);
        }
    }
}

Block TypeFitter::withFittedText(Block block) const {
    if (block.as<Table>() == nullptr) {
        return block;
    }
    std::vector<std::pair<Paragraph*, TextParagraph>> texts;
    forEachParagraph(block, [&](Paragraph& paragraph) {
        TextParagraph text;
        for (const Line& line : paragraph.lines) {
            if (std::vector<Word> words = wordsOf(line, upright_, metrics_);
                !words.empty() && !words[0].box.empty()) {
                text.lines.push_back(measure(lineOf(std::move(words), {})));
            }
        }
        if (!text.lines.empty()) {
            texts.emplace_back(&paragraph, std::move(text));
        }
    });
    std::vector<TextParagraph*> all;
    all.reserve(texts.size());
    for (auto& [paragraph, text] : texts) {
        all.push_back(&text);
    }
    fit(all);
    for (const auto& each : texts) {
        const CharFormat& type = each.second.type;
        forEachRun(*each.first, [&](Run& run) {
            run.format.font = type.font;
            run.format.size = type.size;
            run.format.widthPercent = type.widthPercent;
        });
    }
    return block;
}

} // namespace cuneiform::layout
