#include "layout/evidence/ink/misread_dots.hpp"

#include "model/letters.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

/// Out of 255. The engine is surer than this of most real words.
constexpr int unsureOfDots = 160;

bool isUnsure(const Word& word) {
    return std::ranges::any_of(
        word.letters, [](const Letter& letter) { return letter.glyph.confidence < unsureOfDots; });
}

bool passesForDot(char16_t sign) {
    return !model::isLetterOrDigit(sign) ||
           std::u16string_view(u"ceosn0").find(sign) != std::u16string_view::npos;
}

Span bandOfDots(double baseline, double em) {
    return {baseline - 0.26 * em, baseline + 0.08 * em};
}

/// The longest stretch of the box in which small marks stand on the baseline, and nothing higher.
Span dottedStretchOf(Span x, double baseline, double em, const Ink& ink, const Upright& upright) {
    const double step = em / 8;
    const Span low = bandOfDots(baseline, em);
    const Span high{baseline - 0.65 * em, baseline - 0.32 * em};
    Span longest;
    Span stretch;
    for (int at = 0; x.from + at * step < x.to; ++at) {
        const Span slice{x.from + at * step, x.from + (at + 1) * step};
        if (ink.amountIn(upright.onScan({slice, high})).pixels > 0) {
            stretch = {};
        } else {
            stretch.include(slice);
            longest = stretch.length() > longest.length() ? stretch : longest;
        }
    }
    const Ink::Amount marks =
        longest.empty() ? Ink::Amount{} : ink.amountIn(upright.onScan({longest, low}));
    // An underscore is one long run.
    return marks.runs > 0 && marks.pixels < marks.runs * upright.pixelsAcross(0.35 * em) ? longest
                                                                                         : Span{};
}

/// The letters' places were shared out over the whole word, dots and all.
Word partOf(const Word& word, std::span<const Letter> letters, Span x, const FontMetrics& metrics) {
    Word part{.blank = word.blank,
              .letters = {letters.begin(), letters.end()},
              .sourceLine = word.sourceLine};
    Span was;
    for (const Letter& letter : letters) {
        was.include(letter.ink.x);
    }
    const auto moved = [&](double at) {
        return x.from + (at - was.from) * x.length() / std::max(was.length(), 1.0);
    };
    for (Letter& letter : part.letters) {
        letter.ink.x = letter.ink.empty() ? letter.ink.x
                                          : Span{moved(letter.ink.x.from), moved(letter.ink.x.to)};
    }
    measure(part, metrics);
    return part;
}

/// In a list of contents, most letters may be dots, which make the body's size come out tiny.
double sizeOfSureWords(const Evidence& evidence) {
    std::vector<double> sizes;
    for (const TextLine& line : evidence.lines) {
        for (const Word& word : line.words) {
            sizes.insert(sizes.end(), isUnsure(word) || word.size <= 0 ? 0 : word.weight(),
                         word.size);
        }
    }
    return std::max(median(std::move(sizes)), evidence.bodySize);
}

class DotSifter {
public:
    DotSifter(Evidence& evidence, const Ink& ink, const Upright& upright,
              const FontMetrics& metrics)
        : evidence_(evidence), ink_(ink), upright_(upright), metrics_(metrics),
          em_(sizeOfSureWords(evidence)) {}

    /// The words that stay.
    std::vector<Word> sift(const TextLine& line) {
        std::vector<double> baselines;
        for (const Word& word : line.words) {
            baselines.insert(baselines.end(), isUnsure(word) ? 0 : word.weight(), word.baseline);
        }
        std::vector<Word> kept;
        for (const Word& word : line.words) {
            const bool flat = word.box.y.length() < 0.35 * em_;
            const double baseline = flat ? word.box.y.to : median(baselines, word.box.y.to);
            if (word.weight() == 0 || !isUnsure(word) ||
                std::ranges::any_of(word.letters, &Rect::empty, &Letter::ink) ||
                !cut(word, baseline, line, kept)) {
                kept.push_back(word);
            }
        }
        return kept;
    }

private:
    /// Small print lies as low as dots do, so more must show that the word is none.
    bool isOnlyDots(const Word& word, double baseline, const TextLine& line) const {
        const Span x = word.box.x;
        const auto isDotted = [&](Span beside) {
            return dottedStretchOf(beside, baseline, em_, ink_, upright_).length() > em_;
        };
        const std::u16string text = word.text();
        const auto dotlike = std::ranges::count_if(text, passesForDot);
        const bool followsTitle = std::ranges::any_of(
            line.words, [&](const Word& other) { return other.box.y.length() > em_ / 2; });
        if (dotlike < std::ssize(text) && (!followsTitle || dotlike * 2 < std::ssize(text))) {
            return false;
        }
        return x.length() > 3 * em_ || isDotted({x.from - 1.2 * em_, x.from}) ||
               isDotted({x.to, x.to + 1.2 * em_});
    }

    /// Where the page number or the amount starts that has this much room after the dots. It is the
    /// text's end if no part fits, since then dots were read as figures.
    std::size_t startOfNumber(const std::u16string& text, double room) const {
        constexpr double narrowestSign = 0.3; // ems
        for (const std::size_t last :
             {text.rfind(u"..") + 1, text.find_last_not_of(u"0123456789,.-")}) {
            const std::size_t start = std::min(text.find_first_not_of(u'.', last + 1), text.size());
            if (static_cast<double>(text.size() - start) * narrowestSign * em_ < room + em_ / 4) {
                return start;
            }
        }
        return text.size();
    }

    /// Keeps the end of the title before the dots, and the page number after them.
    /// @return false if the word stays as it is
    bool cut(const Word& word, double baseline, const TextLine& line, std::vector<Word>& kept) {
        const Span dots = dottedStretchOf(word.box.x, baseline, em_, ink_, upright_);
        const std::u16string text = word.text();
        const Span before{word.box.x.from, dots.from};
        const Span after{dots.to, word.box.x.to};
        const bool titled = before.length() > em_ / 4;
        const bool numbered = after.length() > em_ / 4;
        const std::size_t from = titled ? text.find(u"..") : 0;
        const std::size_t to = numbered ? startOfNumber(text, after.length()) : text.size();
        // A word on another baseline than its line's has ink above or below the dots.
        const auto inkIn = [&](Span y) { return ink_.amountIn(upright_.onScan({dots, y})).pixels; };
        const bool misread =
            !dots.empty() && inkIn(word.box.y) <= inkIn(bandOfDots(baseline, em_)) * 11 / 10 &&
            from < to && (from > 0 || !titled) &&
            (titled || numbered ? dots.length() > 1.5 * em_ : isOnlyDots(word, baseline, line));
        if (!misread) {
            return false;
        }
        const std::span letters(word.letters);
        if (titled) {
            kept.push_back(partOf(word, letters.first(from), before, metrics_));
        }
        evidence_.specks.push_back(
            lineOf({partOf(word, letters.subspan(from, to - from), dots, metrics_)}, line.stated));
        if (to < text.size()) {
            kept.push_back(partOf(word, letters.subspan(to), after, metrics_));
        }
        return true;
    }

    Evidence& evidence_;
    const Ink& ink_;
    const Upright& upright_;
    const FontMetrics& metrics_;
    double em_;
};

} // namespace

void dropMisreadDots(Evidence& evidence, const Ink& ink, const Upright& upright,
                     const FontMetrics& metrics) {
    if (std::ranges::none_of(evidence.lines,
                             [](const TextLine& line) { return meanConfidenceOf(line) > 0; })) {
        return; // a file with no confidences, in which every word would seem unsure
    }
    DotSifter sifter(evidence, ink, upright, metrics);
    const std::size_t specks = evidence.specks.size();
    for (TextLine& line : std::exchange(evidence.lines, {})) {
        const std::size_t known = evidence.specks.size();
        std::vector<Word> words =
            std::ranges::any_of(line.words, isUnsure) ? sifter.sift(line) : std::vector<Word>();
        if (evidence.specks.size() == known) {
            evidence.lines.push_back(std::move(line));
        } else if (!words.empty()) {
            evidence.lines.push_back(lineOf(std::move(words), line.stated));
        }
    }
    if (evidence.specks.size() > specks && !evidence.lines.empty()) {
        evidence.bodySize = bodySizeOf(evidence.lines);
    }
}

} // namespace cuneiform::layout
