#include "layout/evidence/leaders.hpp"

#include "layout/evidence/figures/own_text.hpp"
#include "layout/geometry/rect_index.hpp"
#include "model/letters.hpp"

#include <algorithm>

namespace cuneiform::layout {
namespace {

/// In ems.
constexpr double shortestLeader = 2;
constexpr double shortestBlank = 3;
constexpr double widestStep = 2.2;
constexpr double furthestFromWord = 2;
constexpr double onLeadersBaseline = 0.45;
/// An ellipsis has up to four.
constexpr std::size_t fewestDots = 5;

/// A stop, or the small mark on the baseline that the engine took one for.
bool isDot(const Letter& letter, double em) {
    constexpr double largest = 0.28;
    constexpr int sure = 200;
    const model::Glyph& glyph = letter.glyph;
    if (model::isLetterOrDigit(glyph.character) &&
        (glyph.confidence >= sure || glyph.confidence == 0)) {
        return false; // small print
    }
    return letter.printed() == u'.' || letter.printed() == u'…' || letter.printed() == u'•' ||
           (!letter.ink.empty() && letter.ink.y.length() < largest * em &&
            letter.ink.x.length() < largest * em);
}

bool isDash(const Letter& letter) {
    return std::u16string_view(u"_-–—").find(letter.printed()) != std::u16string_view::npos;
}

struct SignRun {
    std::size_t from = 0; ///< among the line's letters
    std::size_t to = 0;
    Leader leader;
};

char16_t signOf(std::size_t all, std::size_t dots, std::size_t lows) {
    if (dots * 2 > all) {
        return u'.';
    }
    return lows > 0 ? u'_' : u'-';
}

/// Whether the second of three letters is the point of a fraction such as .52: it is close to the
/// digit, and further from the dot before it than the leader's dots are from each other.
bool opensFraction(std::span<const Letter* const> letters, double step, double em) {
    constexpr double close = 0.2;
    constexpr double outOfStep = 1.3;
    const Span point = letters[1]->ink.x;
    return letters[1]->printed() == u'.' && model::isDigit(letters[2]->printed()) &&
           std::ranges::none_of(letters, &Rect::empty, &Letter::ink) &&
           letters[2]->ink.x.from - point.to < close * em &&
           point.from - letters[0]->ink.x.from > outOfStep * step;
}

std::vector<SignRun> runsIn(const TextLine& line, double em) {
    std::vector<const Letter*> letters;
    for (const Word& word : line.words) {
        for (const Letter& letter : word.letters) {
            letters.push_back(&letter);
        }
    }
    std::vector<SignRun> runs;
    for (std::size_t from = 0, to = 0; from < letters.size(); from = std::max(to, from + 1)) {
        Span x;
        std::size_t dots = 0;
        std::size_t lows = 0;
        for (to = from; to < letters.size() && (isDot(*letters[to], em) || isDash(*letters[to])) &&
                        (x.empty() || letters[to]->ink.empty() ||
                         letters[to]->ink.x.from - x.to < widestStep * em);
             ++to) {
            x.include(letters[to]->ink.x);
            dots += isDot(*letters[to], em) ? 1 : 0;
            lows += letters[to]->printed() == u'_' ? 1 : 0;
        }
        if ((to - from >= fewestDots || lows > 1) && x.length() > shortestLeader * em) {
            const double step = x.length() / static_cast<double>(to - from - 1);
            if (to < letters.size() &&
                opensFraction(std::span(letters).subspan(to - 2, 3), step, em)) {
                x.to = letters[--to - 1]->ink.x.to;
                --dots;
            }
            runs.push_back({from, to, {signOf(to - from, dots, lows), x.to}});
        }
    }
    return runs;
}

/// A PDF's own signs are not misread. Mixed ones, and hyphens in a program's text, are no leader.
bool isTyped(const SignRun& run, const TextLine& line) {
    std::u16string signs = line.text();
    std::erase(signs, u' ');
    signs = signs.substr(run.from, run.to - run.from);
    const auto holds = [&](char16_t sign) { return signs.find(sign) != std::u16string::npos; };
    return (holds(u'_') && std::ranges::count(signs, u'.') > 1) ||
           (holds(u'-') && isInFixedPitch(line));
}

/// The words of the line without its runs, each of which is the leader of the word before it.
std::vector<Word> without(const std::vector<SignRun>& runs, const TextLine& line,
                          std::vector<model::Glyph>& drawn, const FontMetrics& metrics) {
    std::vector<Word> words;
    std::size_t at = 0;
    auto run = runs.begin();
    for (const Word& word : line.words) {
        bool open = false;
        for (const Letter& letter : word.letters) {
            if (run == runs.end() || at < run->from) {
                if (!std::exchange(open, true)) {
                    words.emplace_back(word).letters.clear();
                }
                words.back().letters.push_back(letter);
            } else if (!model::isLetterOrDigit(letter.glyph.character)) {
                drawn.push_back(letter.glyph);
            }
            if (run != runs.end() && at + 1 == run->to) {
                if (!words.empty()) {
                    words.back().leader = run->leader;
                }
                open = false;
                ++run;
            }
            ++at;
        }
    }
    for (Word& word : words) {
        measure(word, metrics);
    }
    return words;
}

/// Such as 6-26.
bool isChapterAndPage(std::u16string_view text) {
    return text.size() > 2 && model::isDigit(text.front()) && model::isDigit(text.back()) &&
           std::ranges::count(text, u'-') == 1 &&
           std::ranges::count_if(text, model::isDigit) == std::ssize(text) - 1;
}

/// The engine may read a leader's first and last dots as parts of the words at its ends.
void dropEndDots(TextLines& lines, std::vector<model::Glyph>& drawn, const FontMetrics& metrics) {
    const auto isStop = [](const Letter& letter) { return letter.printed() == u'.'; };
    std::vector<Word*> reached;
    for (TextLine& line : lines) {
        for (Word& word : line.words) {
            if (!word.leader || word.leader->sign != u'.') {
                continue;
            }
            if (word.weight() > 0 && word.text().ends_with(u"..")) {
                while (isStop(word.letters.back())) {
                    drawn.push_back(word.letters.back().glyph);
                    word.letters.pop_back();
                }
                measure(word, metrics);
            }
            if (&word != &line.words.back()) {
                reached.push_back(&word + 1);
            }
        }
    }
    // One stop before a number is its decimal point, unless other entries show it to be a page.
    const bool pages = std::ranges::any_of(
        reached, [](const Word* word) { return isChapterAndPage(word->text()); });
    for (Word* word : reached) {
        const std::u16string text = word->text();
        if ((text.starts_with(u"..") && word->weight() > 0) ||
            (pages && text.starts_with(u'.') && isChapterAndPage(text.substr(1)))) {
            const auto rest = std::ranges::find_if_not(word->letters, isStop);
            std::ranges::transform(word->letters.begin(), rest, std::back_inserter(drawn),
                                   &Letter::glyph);
            word->letters.erase(word->letters.begin(), rest);
            measure(*word, metrics);
        }
    }
}

class LeaderFinder {
public:
    explicit LeaderFinder(Evidence& evidence)
        : evidence_(evidence), lines_(evidence.lines), em_(evidence.bodySize),
          index_(boxesOf(lines_, &TextLine::box)), gone_(lines_.size()) {}

    void takeReadSigns(const FontMetrics& metrics) {
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            std::vector<SignRun> runs = runsIn(lines_[at], em_);
            if (evidence_.typeSource == model::TypeSource::fonts) {
                std::erase_if(runs, [&](const SignRun& run) { return isTyped(run, lines_[at]); });
            }
            if (!runs.empty() && runs.front().from == 0 && !leadFromLeft(at, runs.front().leader)) {
                runs.erase(runs.begin());
            }
            if (runs.empty()) {
                continue;
            }
            std::vector<Word> words = without(runs, lines_[at], evidence_.drawnSigns, metrics);
            gone_[at] = words.empty();
            if (!gone_[at]) {
                lines_[at] = lineOf(std::move(words), lines_[at].stated);
            }
        }
    }

    void takeBlanks() {
        std::erase_if(evidence_.rules, [&](const Rule& rule) {
            const Rect above{rule.box.x.widened(-em_ / 3),
                             {rule.box.y.from - 0.6 * em_, rule.box.y.from}};
            if (!rule.level() || rule.box.x.length() < shortestBlank * em_ || isWrittenOn(above) ||
                meetsPlumbRule(rule) || opensColumn(rule)) {
                return false;
            }
            Word* label = wordBefore(rule.box.x.from + em_ / 3, rule.box.y.middle() - 0.1 * em_,
                                     furthestFromWord * em_);
            if (label != nullptr) {
                label->leader = Leader{u'_', rule.box.x.to};
            }
            return label != nullptr;
        });
    }

    void takeUnreadDots(Ink& ink, const Upright& upright) {
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            if (gone_[at] || lines_[at].weight == 0) {
                continue;
            }
            Word& last = lines_[at].words.back();
            const std::optional<std::size_t> next = nextAfter(at, evidence_.sheet.x.length());
            const double start = last.leader ? last.leader->to : last.box.x.to;
            if (const double end = next ? endOfDots({start, lines_[*next].box.x.from},
                                                    lines_[at].baseline, ink, upright)
                                        : start;
                end > start) {
                last.leader = Leader{u'.', end};
            }
        }
    }

    void joinWhatLeadersReach() {
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            while (!gone_[at] && lines_[at].words.back().leader) {
                lines_[at] = lineOf(std::move(lines_[at].words), lines_[at].stated);
                const std::optional<std::size_t> next = nextAfter(at, 2 * furthestFromWord * em_);
                if (!next) {
                    break;
                }
                gone_[*next] = true;
                lines_[at] = joinLines({lines_[at], lines_[*next]});
            }
        }
        TextLines kept;
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            if (!gone_[at]) {
                kept.push_back(std::move(lines_[at]));
            }
        }
        lines_ = std::move(kept);
    }

private:
    std::vector<std::size_t> levelWith(Span x, double baseline) const {
        std::vector<std::size_t> found =
            index_.meeting({x, Span{baseline, baseline}.widened(onLeadersBaseline * em_)});
        std::erase_if(found, [&](std::size_t each) {
            return gone_[each] ||
                   std::abs(lines_[each].baseline - baseline) > onLeadersBaseline * em_;
        });
        return found;
    }

    std::optional<std::size_t> nextAfter(std::size_t at, double reach) const {
        const Span x = lines_[at].box.x;
        std::optional<std::size_t> next;
        for (const std::size_t each : levelWith({x.to, x.to + reach}, lines_[at].baseline)) {
            const double from = lines_[each].box.x.from;
            if (each != at && lines_[each].weight > 0 && from > lines_[at].words.back().box.x.to &&
                (!next || from < lines_[*next].box.x.from)) {
                next = each;
            }
        }
        return next;
    }

    Word* wordBefore(double x, double baseline, double reach) {
        Word* nearest = nullptr;
        for (const std::size_t each : levelWith({x - reach, x}, baseline)) {
            for (Word& word : lines_[each].words) {
                if (lines_[each].weight > 0 && Span{x - reach, x}.holds(word.box.x.to) &&
                    (nearest == nullptr || word.box.x.to > nearest->box.x.to)) {
                    nearest = &word;
                }
            }
        }
        return nearest;
    }

    /// A row of dots with no word before it stands for omitted text, and stays.
    bool leadFromLeft(std::size_t at, Leader leader) {
        Word* word = wordBefore(lines_[at].box.x.from, lines_[at].baseline,
                                leader.sign == u'.' ? evidence_.sheet.x.length() / 3
                                                    : furthestFromWord * em_);
        if (word != nullptr) {
            word->leader =
                Leader{leader.sign, std::max(leader.to, word->leader.value_or(leader).to)};
        }
        return word != nullptr;
    }

    bool isWrittenOn(const Rect& area) const {
        return std::ranges::any_of(index_.meeting(area), [&](std::size_t each) {
            return !gone_[each] && std::ranges::any_of(lines_[each].words, [&](const Word& word) {
                return word.weight() > 0 && word.box.intersects(area);
            });
        });
    }

    /// The rule over the notes of a second column starts where its lines do, just after a line of
    /// the first.
    bool opensColumn(const Rule& rule) const {
        const Span start = Span{rule.box.x.from, rule.box.x.from}.widened(em_ / 4);
        return std::ranges::count_if(
                   index_.meeting({start, rule.box.y.widened(5 * em_)}), [&](std::size_t each) {
                       return start.holds(lines_[each].box.x.from) && readsAsProse(lines_[each]);
                   }) > 1;
    }

    bool meetsPlumbRule(const Rule& rule) const {
        return std::ranges::any_of(
            plumb_, [&](const Rect& other) { return other.widened(em_ / 4).intersects(rule.box); });
    }

    /// Dots are a little ink on the baseline in every stretch, and none above or below it.
    double endOfDots(Span gap, double baseline, Ink& ink, const Upright& upright) const {
        constexpr double stretch = 1.3;
        constexpr std::size_t fewestStretches = 3;
        const Span low{baseline - 0.25 * em_, baseline + 0.12 * em_};
        const Span high{baseline - 0.6 * em_, baseline - 0.3 * em_};
        const Span under{baseline + 0.15 * em_, baseline + 0.27 * em_};
        std::vector<Span> dotted;
        Span x{gap.from + em_ / 3, gap.from + em_ / 3 + stretch * em_};
        for (int missed = 0; x.to < gap.to && missed < 2; x = {x.to, x.to + stretch * em_}) {
            const int pixels = ink.amountIn(upright.onScan({x, low})).pixels;
            const bool dots = ink.amountIn(upright.onScan({x, high})).pixels * 4 < pixels &&
                              ink.amountIn(upright.onScan({x, under})).pixels * 4 < pixels;
            missed = dots ? 0 : missed + 1;
            if (dots) {
                dotted.push_back(x);
            }
        }
        if (dotted.size() < fewestStretches || static_cast<double>(dotted.size()) * stretch * em_ <
                                                   0.7 * (dotted.back().to - gap.from)) {
            return gap.from;
        }
        for (const Span each : dotted) {
            ink.erase(upright.onScan({each, low}));
        }
        return dotted.back().to;
    }

    static std::vector<Rect> plumbBoxesOf(const std::vector<Rule>& rules) {
        std::vector<Rect> boxes;
        for (const Rule& rule : rules) {
            if (!rule.level()) {
                boxes.push_back(rule.box);
            }
        }
        return boxes;
    }

    Evidence& evidence_;
    TextLines& lines_;
    double em_;
    RectIndex index_;
    std::vector<bool> gone_;
    std::vector<Rect> plumb_ = plumbBoxesOf(evidence_.rules);
};

} // namespace

void findLeaders(Evidence& evidence, Ink* ink, const Upright& upright, const FontMetrics& metrics) {
    LeaderFinder finder(evidence);
    finder.takeReadSigns(metrics);
    finder.takeBlanks();
    if (ink != nullptr) {
        finder.takeUnreadDots(*ink, upright);
    }
    finder.joinWhatLeadersReach();
    dropEndDots(evidence.lines, evidence.drawnSigns, metrics);
}

} // namespace cuneiform::layout
