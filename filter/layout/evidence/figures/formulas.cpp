#include "layout/evidence/figures/formulas.hpp"

#include "layout/evidence/figures/own_text.hpp"
#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

/// The share of its characters that are in plain words.
double wordedShareOf(const TextLine& line) {
    double worded = 0;
    double all = 0;
    for (const Word& word : line.words) {
        const auto letters = std::ranges::count_if(word.letters, model::isLetter, &Letter::printed);
        all += static_cast<double>(word.letters.size());
        worded += letters >= 3 && letters + 1 >= std::ssize(word.letters) &&
                          word.text().find(u'=') == std::u16string::npos
                      ? static_cast<double>(letters)
                      : 0;
    }
    return worded / all;
}

bool isEquationNumber(const TextLine& line) {
    return line.words.size() == 1 && endsInEquationNumber(line);
}

class FormulaFinder {
public:
    FormulaFinder(const std::vector<Blob>& blobs, const Evidence& evidence)
        : evidence_(evidence), blobs_(blobs), em_(evidence.bodySize) {
        for (const TextLine& line : evidence.lines) {
            const bool listing =
                line.words.front().letters.front().format->font.pitch == model::FontPitch::fixed;
            if (line.zone != nullptr || listing ||
                (wordedShareOf(line) > 0.5 && !holdsFraction(line) &&
                 (readsAsProse(line) || endsSentence(line) || line.text().ends_with(u':')))) {
                prose_.push_back(&line);
            } else {
                others_.push_back(&line);
            }
        }
        for (const Blob& blob : blobs) {
            marks_.push_back(blob.box);
        }
        for (const Rule& rule : evidence.rules) {
            marks_.push_back(rule.box);
        }
    }

    std::vector<Rect> find() const {
        std::vector<Rect> formulas;
        for (const TextLine* line : others_) {
            const bool plain = statesRelation(*line) || followsUnreadTerm(*line) ||
                               holdsFraction(*line) || (evidence_.clean && isNumerator(*line));
            if ((!plain && !hasNumberBeside(*line)) ||
                std::ranges::any_of(
                    formulas, [&](const Rect& known) { return known.holdsCentreOf(line->box); })) {
                continue;
            }
            Rect box = line->box;
            while (grow(box)) {
            }
            const bool stacked = box.y.length() > 1.7 * em_;
            if ((stacked || (plain && wordedShareOf(*line) < 0.5)) &&
                box.y.length() < tallest * em_ && (plain || holdsSigns(box)) &&
                standsApart(box, stacked)) {
                std::erase_if(formulas,
                              [&](const Rect& known) { return box.holdsCentreOf(known); });
                formulas.push_back(box);
            }
        }
        return formulas;
    }

private:
    static constexpr double tallest = 9; // ems

    bool hasNumberBeside(const TextLine& line) const {
        return !isEquationNumber(line) && std::ranges::any_of(others_, [&](const TextLine* other) {
            return isEquationNumber(*other) && other->box.x.from > line.box.x.to &&
                   line.box.y.overlap(other->box.y) > 0;
        });
    }

    /// Without any, a number in brackets is more likely a loss in a table of accounts.
    bool holdsSigns(const Rect& box) const {
        return std::ranges::any_of(blobs_,
                                   [&](const Blob& blob) { return box.holdsCentreOf(blob.box); }) ||
               std::ranges::any_of(others_, [&](const TextLine* line) {
                   return box.holdsCentreOf(line->box) && statesRelation(*line);
               });
    }

    bool followsUnreadTerm(const TextLine& line) const {
        const Rect before{{line.box.x.from - em_, line.box.x.from}, line.box.y};
        return evidence_.clean && line.words.front().text() == u"=" &&
               std::ranges::any_of(marks_,
                                   [&](const Rect& mark) { return mark.intersects(before); });
    }

    /// A bar runs through it, with a denominator close under that.
    bool holdsFraction(const TextLine& line) const {
        return evidence_.clean && std::ranges::any_of(evidence_.rules, [&](const Rule& bar) {
                   return bar.level() && bar.box.x.length() < 12 * em_ &&
                          line.core().holdsCentreOf(bar.box) &&
                          std::ranges::any_of(evidence_.lines, [&](const TextLine& below) {
                              return Span{0, 0.45}.holds((below.box.y.from - bar.box.y.to) / em_) &&
                                     (below.box.x.overlap(bar.box.x) > bar.box.x.length() / 2 ||
                                      std::abs(below.box.x.middle() - bar.box.x.middle()) <
                                          em_ / 2);
                          });
               });
    }

    /// Whether it stands on a bar of about its own width or that of a line under the bar.
    bool isNumerator(const TextLine& above) const {
        return std::ranges::any_of(evidence_.rules, [&](const Rule& bar) {
            const auto isCentredOnBar = [&](const TextLine& line, double gap) {
                return std::abs(line.box.x.middle() - bar.box.x.middle()) < em_ / 2 &&
                       Span{-0.1, 0.6}.holds(gap / em_);
            };
            return bar.level() && isCentredOnBar(above, bar.box.y.from - above.box.y.to) &&
                   std::ranges::any_of(others_, [&](const TextLine* below) {
                       return isCentredOnBar(*below, below->box.y.from - bar.box.y.to) &&
                              !(isNumeric(above) && isNumeric(*below)) &&
                              bar.box.x.length() <
                                  std::max(above.box.x.length(), below->box.x.length()) + 0.7 * em_;
                   });
        });
    }

    bool grow(Rect& box) const {
        const double before = box.area();
        const auto take = [&](const Rect& part, double reach) {
            Rect grown = box;
            grown.include(part);
            // The parts of a fraction are nearer each other than lines of text are.
            if (part.x.overlap(box.x) > -reach * em_ && part.y.overlap(box.y) > -0.12 * em_ &&
                std::ranges::none_of(
                    prose_, [&](const TextLine* line) { return grown.intersects(line->core()); })) {
                box = grown;
            }
        };
        for (const Rect& mark : marks_) {
            if (mark.y.length() < 4 * em_ && mark.x.length() < box.x.length() + 20 * em_) {
                take(mark.y.length() < em_ / 5 ? Rect{mark.x, mark.y.widened(em_ / 4)} : mark, 1.2);
            }
        }
        for (const TextLine* line : others_) {
            take(line->box, box.y.holds(line->core().y.middle()) ? 2.5 : 0);
        }
        return box.area() > before && box.y.length() < tallest * em_;
    }

    /// Whether it is displayed, and no cell of a table or line of a paragraph. Takes in its number.
    bool standsApart(Rect& box, bool stacked) const {
        Span column;
        for (const TextLine* line : prose_) {
            if (line->box.x.overlap(box.x) > 0 && line->box.y.overlap(box.y) > -12 * em_) {
                column.include(line->box.x);
            }
        }
        bool numbered = false;
        for (const TextLine& line : evidence_.lines) {
            if (!box.y.holds(line.core().y.middle()) || column.overlap(line.box.x) <= 0) {
                continue;
            }
            numbered = numbered || endsInEquationNumber(line);
            if (isEquationNumber(line) || (!box.holdsCentreOf(line.box) && statesRelation(line) &&
                                           wordedShareOf(line) < 0.5)) {
                box.include(line.box);
            } else if (!box.holdsCentreOf(line.box)) {
                return false;
            }
        }
        const bool inCell = std::ranges::any_of(evidence_.rules, [&](const Rule& rule) {
            return !rule.level() && rule.box.y.length() > box.y.length() + em_ &&
                   rule.box.intersects(box.widened(2 * em_));
        });
        const bool centred = box.x.from > column.from + 2.5 * em_ &&
                             std::abs(box.x.middle() - column.middle()) < 4 * em_;
        return !column.empty() && !inCell && (stacked || numbered || centred);
    }

    const Evidence& evidence_;
    const std::vector<Blob>& blobs_;
    double em_;
    std::vector<const TextLine*> prose_;
    std::vector<const TextLine*> others_;
    std::vector<Rect> marks_;
};

} // namespace

std::vector<Rect> findFormulas(const std::vector<Blob>& blobs, const Evidence& evidence) {
    return FormulaFinder(blobs, evidence).find();
}

} // namespace cuneiform::layout
