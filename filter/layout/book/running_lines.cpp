#include "layout/book/running_lines.hpp"

#include "layout/book/head_reading.hpp"
#include "model/letters.hpp"
#include "model/likeness.hpp"

#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

using RunningLines = std::vector<std::optional<RunningLine>>;

/// In ems.
constexpr double widestSpace = 1.5;
constexpr double samePlace = 3;
/// In pitches, from a head to the text.
constexpr double deepestUnderHead = 4;

bool isNumber(const RunningPart& part) {
    return part.text.find(anchorCharacter) != std::u16string::npos;
}

Twips halfPoints(double size) {
    return Twips::nearest(std::round(std::clamp(size, 80.0, 600.0) / 10) * 10);
}

RunningPart partOf(const EdgeWord& words, const EdgeRow& row, const PageEdges& page,
                   const FontMetrics& metrics) {
    RunningPart part{words.text, {}, Alignment::centre, row.format};
    part.format.size = halfPoints(row.size);
    const double off = words.x.middle() - page.text.middle();
    if (std::abs(off) > page.text.length() / 8) {
        part.alignment = off < 0 ? Alignment::left : Alignment::right;
    }
    part.x = Twips::nearest(part.alignment == Alignment::centre ? words.x.middle()
                            : off < 0                           ? words.x.from
                                                                : words.x.to);
    if (!isNumber(part)) {
        double natural = 0;
        for (const char16_t each : part.text) {
            natural += metrics.shape(faceOf(part.format), each).advance * part.format.size.real();
        }
        part.format.widthPercent = static_cast<int>(std::clamp(
            std::round(20 * words.x.length() / std::max(natural, 1.0)) * 5, 70.0, 130.0));
    }
    return part;
}

RunningLine lineOf(const EdgeRow& row, const std::optional<FolioPlace>& place,
                   const PageEdges& page, const FontMetrics& metrics) {
    std::vector<EdgeWord> words = row.words;
    if (place) {
        const auto first = words.begin() + static_cast<std::ptrdiff_t>(place->first);
        const std::u16string read = first->text;
        const std::size_t start = std::min(read.find_first_not_of(u"-–—[("), read.size());
        const std::size_t end = std::max(read.find_last_not_of(u"-–—])") + 1, start);
        first->text = read.substr(0, start) + anchorCharacter + read.substr(end);
        first->x.to = words[place->first + place->count - 1].x.to;
        words.erase(first + 1, first + static_cast<std::ptrdiff_t>(place->count));
    }
    std::vector<EdgeWord> groups;
    for (const EdgeWord& word : words) {
        const auto holdsNumber = [](const EdgeWord& each) {
            return each.text.find(anchorCharacter) != std::u16string::npos;
        };
        const double gap = groups.empty() ? 0 : (word.x.from - groups.back().x.to) / row.size;
        const bool number = !groups.empty() && (holdsNumber(word) || holdsNumber(groups.back())) &&
                            keyOf(groups.back().text + word.text).size() > 5;
        if (groups.empty() || gap > widestSpace || number) {
            groups.push_back(word);
        } else {
            groups.back().text += u' ' + word.text;
            groups.back().x.include(word.x);
        }
    }
    RunningLine line{.baseline = Twips::nearest(row.baseline)};
    for (const EdgeWord& group : groups) {
        if (group.text.find(anchorCharacter) != std::u16string::npos ||
            !keyOf(group.text).empty() || groups.size() == 1 || page.typeset) {
            line.parts.push_back(partOf(group, row, page, metrics));
        }
    }
    return line;
}

RunningPart* titleIn(std::optional<RunningLine>& line) {
    RunningPart* longest = nullptr;
    for (RunningPart& part : line ? std::span(line->parts) : std::span<RunningPart>()) {
        longest = !isNumber(part) && (longest == nullptr || part.text.size() > longest->text.size())
                      ? &part
                      : longest;
    }
    return longest;
}

std::size_t sideOf(std::size_t at, const std::vector<PageFolio>& folios) {
    const std::optional<Folio>& folio = folios[at].folio;
    return (folio ? static_cast<std::size_t>(folio->number) : at + 1) % 2;
}

/// Gives each value the median of them all, unless it is far from it.
void level(const std::vector<Twips*>& values, double within) {
    std::vector<double> all(values.size());
    std::ranges::transform(values, all.begin(), [](const Twips* value) { return value->real(); });
    const Twips middle = Twips::nearest(median(std::move(all)));
    for (Twips* value : values) {
        *value = std::abs((*value - middle).real()) < within ? middle : *value;
    }
}

void shareGeometry(RunningLines& lines, const std::vector<PageEdges>& pages,
                   const std::vector<PageFolio>& folios) {
    std::map<std::tuple<std::size_t, bool, Alignment>, std::vector<Twips*>> places;
    std::array<std::vector<Twips*>, 2> sizes;
    std::vector<Twips*> baselines;
    double em = 0;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        if (std::optional<RunningLine>& line = lines[at]) {
            baselines.push_back(&line->baseline);
            em = std::max(em, line->size().real());
            for (RunningPart& part : line->parts) {
                places[{sideOf(at, folios), isNumber(part), part.alignment}].push_back(&part.x);
                sizes.at(isNumber(part) ? 1 : 0).push_back(&part.format.size);
                part.format.italic = part.format.italic && !isNumber(part);
                // Only the scan could tell bold from small capitals, and it has not been looked at
                // yet.
                part.format.bold = part.format.bold && (lines.size() == 1 || pages[at].typeset);
            }
        }
    }
    level(baselines, samePlace * em);
    for (const auto& group : sizes) {
        level(group, em / 3);
    }
    for (const auto& [key, group] : places) {
        level(group, samePlace * em);
    }
}

const RunningPart* numberIn(const std::optional<RunningLine>& line) {
    if (!line) {
        return nullptr;
    }
    const auto found = std::ranges::find_if(line->parts, isNumber);
    return found == line->parts.end() ? nullptr : &*found;
}

/// Whether the page's text starts where it does under a head, and not lower, as a chapter's does.
bool startsUnder(const RunningLine& line, const PageEdges& page) {
    return Span{1.1, deepestUnderHead}.holds((page.top - line.baseline.real()) / page.pitch);
}

/// Whether a number that another page has at this edge would be printed on this one too.
/// @param hasLine the page has words at that edge already
bool suits(const RunningLine& example, const PageEdges& other, const PageEdges& page, bool hasLine,
           Edge edge) {
    if (edge == head) {
        return hasLine || startsUnder(example, page);
    }
    // Opening pages start low, each at a height of its own.
    const double tolerance =
        2 * page.pitch + (page.top > page.sheet.y.length() / 7 ? page.top / 2 : 0);
    const std::optional<EdgeRow>& last = page.rows[foot];
    return std::abs(page.top - other.top) < tolerance &&
           (!last || hasLine || last->baseline + page.pitch < example.baseline.real() + page.em);
}

void addNumber(std::optional<RunningLine>& line, const std::optional<RunningLine>& example) {
    if (const RunningPart* number = numberIn(example);
        number != nullptr && numberIn(line) == nullptr) {
        RunningLine numbered = line.value_or(RunningLine{.baseline = example->baseline});
        numbered.parts.insert(
            std::ranges::upper_bound(numbered.parts, number->x, {}, &RunningPart::x), *number);
        line = std::move(numbered);
    }
}

/// Whether the pages around show that this one has the title of the last on its side.
bool titleGoesOn(RunningLines& lines, std::size_t at) {
    const auto repeats = [&](std::size_t other) {
        const RunningPart* title = titleIn(lines[at - 2]);
        const RunningPart* same = other < lines.size() ? titleIn(lines[other]) : nullptr;
        return title != nullptr && same != nullptr && title->text == same->text;
    };
    return at >= 2 && (repeats(at + 2) || (repeats(at - 1) && repeats(at + 1)));
}

/// The engine often misses a page's number, and sometimes its whole head.
void supplyMissing(RunningLines& lines, const std::vector<PageEdges>& pages,
                   const std::vector<PageFolio>& folios, Edge edge) {
    constexpr std::size_t reach = 40;
    RunningLines read = lines;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        if (pages[at].typeset) {
            continue;
        }
        std::optional<RunningLine>& line = lines[at];
        // A chapter's first page may have a number alone, but its text starts lower.
        if (const std::optional<EdgeRow>& row = pages[at].rows[head];
            edge == head && row && row->gap < deepestUnderHead && numberIn(line) != nullptr &&
            titleIn(line) == nullptr && titleGoesOn(read, at)) {
            line = read[at - 2];
            addNumber(line, read[at]);
        }
        const auto serves = [&](std::size_t other) {
            const RunningPart* number = other < read.size() ? numberIn(read[other]) : nullptr;
            return number != nullptr &&
                   (sideOf(other, folios) == sideOf(at, folios) ||
                    number->alignment == Alignment::centre) &&
                   suits(*read[other], pages[other], pages[at], line.has_value(), edge);
        };
        std::size_t step = folios[at].folio && !folios[at].place && pages[at].lines > 0 ? 1 : reach;
        while (step < reach && !serves(at - step) && !serves(at + step)) {
            ++step;
        }
        if (step == reach) {
            continue;
        }
        const std::optional<RunningLine>& example = read[serves(at - step) ? at - step : at + step];
        if (!line && titleGoesOn(read, at)) {
            line = read[at - 2];
        }
        addNumber(line, example);
    }
}

} // namespace

RunningLines runningLinesOf(const std::vector<PageEdges>& pages,
                            const std::vector<PageFolio>& folios, const std::vector<bool>& running,
                            Edge edge, const Lexicon& lexicon, const FontMetrics& metrics) {
    RunningLines lines(pages.size());
    for (std::size_t at = 0; at < pages.size(); ++at) {
        const std::optional<FolioPlace>& place = folios[at].place;
        if (const std::optional<EdgeRow>& row = pages[at].rows.at(edge); row && running[at]) {
            RunningLine line = lineOf(*row, place && place->edge == edge ? place : std::nullopt,
                                      pages[at], metrics);
            lines[at] = line.parts.empty() ? std::nullopt : std::optional(std::move(line));
        }
    }
    std::vector<RunningPart*> titles(lines.size());
    std::ranges::transform(lines, titles.begin(), titleIn);
    settleTitles(titles, lexicon);
    shareGeometry(lines, pages, folios);
    supplyMissing(lines, pages, folios, edge);
    return lines;
}

} // namespace cuneiform::layout
