#include "layout/book/folios.hpp"

#include "layout/evidence/wording.hpp"
#include "model/letters.hpp"
#include "model/text.hpp"

namespace cuneiform::layout {
namespace {

using namespace model;

/// How many pages away a number may find support.
constexpr std::size_t folioReach = 4;
constexpr int highestRoman = 120;
constexpr std::size_t mostDigits = 4;

struct Candidate {
    Folio folio;
    FolioPlace place;
    bool plain = false; ///< needs no support
};

std::u16string bare(const std::u16string& word) {
    constexpr std::u16string_view trimmings = u"-–—[]().,";
    const std::size_t first = word.find_first_not_of(trimmings);
    return first == std::u16string::npos
               ? u""
               : word.substr(first, word.find_last_not_of(trimmings) + 1 - first);
}

/// Old-style figures are read as the letters that they look like.
std::optional<int> misreadNumberOf(std::u16string word) {
    constexpr std::u16string_view letters = u"Iilxzrt|oOSsZg";
    constexpr std::u16string_view digits = u"11111111005529";
    for (char16_t& each : word) {
        const std::size_t at = letters.find(each);
        each = at == std::u16string_view::npos ? each : digits[at];
    }
    return numberOf(word);
}

std::optional<Folio> romanOf(const std::u16string& word) {
    const Numerals numerals =
        isLowerCase(word.front()) ? Numerals::lowerRoman : Numerals::upperRoman;
    for (int number = 1;
         number <= highestRoman && word.find_first_not_of(u"ivxlcIVXLC") == std::u16string::npos;
         ++number) {
        if (Folio{number, numerals}.text() == word) {
            return Folio{number, numerals};
        }
    }
    return std::nullopt;
}

/// In ems, from the nearest other word that is more than a dash.
double distanceOf(const FolioPlace& place, const EdgeRow& row) {
    const Span own{row.words[place.first].x.from, row.words[place.first + place.count - 1].x.to};
    double least = std::numeric_limits<double>::infinity();
    for (const EdgeWord& word : row.words) {
        if (!own.holds(word.x.middle()) && !bare(word.text).empty()) {
            least = std::min(least, -own.overlap(word.x) / row.size);
        }
    }
    return least;
}

/// With no other page to go by, a number must stand well apart, in a margin of a full page.
bool isPlain(const FolioPlace& place, const EdgeRow& row, const PageEdges& page) {
    constexpr double margin = 0.2; // of the sheet
    constexpr std::size_t fewestLines = 8;
    constexpr double largest = 1.25;
    const double distance = distanceOf(place, row);
    const double depth = row.baseline / page.sheet.y.length();
    const auto numbers = std::ranges::count_if(
        row.words, [](const EdgeWord& word) { return numberOf(bare(word.text)).has_value(); });
    // A magazine sets its name in small capitals at the very foot. A note there has small letters.
    const bool byName = depth > 1 - margin / 2 && row.size < 0.85 * page.em &&
                        std::ranges::none_of(row.text(), isLowerCase);
    return (place.edge == head ? depth : 1 - depth) < margin && page.lines >= fewestLines &&
           row.size < largest * page.em &&
           (numbers <= 1 || (distance > 6 && depth > 1 - margin / 2)) && (distance > 2 || byName) &&
           row.gap > (place.edge == head || std::isinf(distance) || byName ? 1.4 : 2.5);
}

std::vector<FolioPlace> placesIn(const EdgeRow& row, Edge edge) {
    std::vector<std::size_t> words;
    for (std::size_t i = 0; i < row.words.size(); ++i) {
        if (!bare(row.words[i].text).empty()) {
            words.push_back(i);
        }
    }
    std::vector<FolioPlace> places;
    if (!words.empty()) {
        places = {{edge, words.front()}, {edge, words.back()}};
    }
    // The engine may put a blank between two figures.
    for (const std::size_t first : row.words.size() > 1
                                       ? std::vector{std::size_t{0}, row.words.size() - 2}
                                       : std::vector<std::size_t>()) {
        if (row.words[first + 1].x.from - row.words[first].x.to < row.size / 2) {
            places.push_back({edge, first, 2});
        }
    }
    return places;
}

std::u16string textAt(const FolioPlace& place, const EdgeRow& row) {
    return bare(row.words[place.first].text +
                (place.count > 1 ? row.words[place.first + 1].text : u""));
}

std::vector<Candidate> candidatesOf(const PageEdges& page) {
    std::vector<Candidate> candidates;
    for (const Edge edge : {head, foot}) {
        const std::optional<EdgeRow>& row = page.rows.at(edge);
        if (!row) {
            continue;
        }
        for (const FolioPlace& place : placesIn(*row, edge)) {
            const std::u16string text = textAt(place, *row);
            if (text.empty()) {
                continue;
            }
            if (const std::optional<int> number =
                    page.typeset ? numberOf(text) : misreadNumberOf(text);
                number && *number > 0 && text.size() <= mostDigits) {
                candidates.push_back({{*number},
                                      place,
                                      place.count == 1 && Folio{*number}.text() == text &&
                                          isPlain(place, *row, page)});
            }
            if (const std::optional<Folio> roman = romanOf(text)) {
                candidates.push_back({*roman, place,
                                      (text.size() > 1 || page.typeset) &&
                                          roman->numerals == Numerals::lowerRoman &&
                                          isPlain(place, *row, page)});
            }
        }
    }
    return candidates;
}

Folio shifted(Folio folio, std::size_t from, std::size_t to) {
    folio.number += static_cast<int>(to) - static_cast<int>(from);
    return folio;
}

int supportOf(const Folio& folio, std::size_t at, const std::vector<std::vector<Candidate>>& all) {
    int support = 0;
    for (std::size_t other = at - std::min(at, folioReach);
         other < std::min(at + folioReach + 1, all.size()); ++other) {
        support += other != at && std::ranges::count(all[other], shifted(folio, at, other),
                                                     &Candidate::folio) > 0
                       ? 1
                       : 0;
    }
    return support;
}

/// How well the pages around bear out a page's number. One whose number only ends in the right
/// digit counts too, and one that has it in the midst of the rival's pages counts most.
/// @param rivalIsLater otherwise its pages come before this one
int supportAgainstRival(const Folio& folio, std::size_t at, bool rivalIsLater,
                        const std::vector<std::vector<Candidate>>& all) {
    constexpr std::size_t reach = 30;
    constexpr int amongTheRivals = 3;
    int support = 0;
    for (std::size_t other = at - std::min(at, reach); other < std::min(at + reach, all.size());
         ++other) {
        const Folio wanted = shifted(folio, at, other);
        const auto endsAlike = [&](const Candidate& each) {
            return each.folio.text().size() == wanted.text().size() &&
                   each.folio.number % 10 == wanted.number % 10;
        };
        support += std::ranges::any_of(all[other], endsAlike) ? 1 : 0;
        if (std::ranges::count(all[other], wanted, &Candidate::folio) > 0) {
            support += (other >= at) == rivalIsLater ? amongTheRivals : 1;
        }
    }
    return support;
}

/// No book goes back by whole tens. An engine that reads every 2 as a 9 makes it seem to, so the
/// pages on one side of such a step take their numbers from the other.
void dropMisreadRuns(std::vector<PageFolio>& found,
                     const std::vector<std::vector<Candidate>>& all) {
    const auto offsetAt = [&](std::size_t at) {
        return found[at].folio.value_or(Folio{}).number - static_cast<int>(at);
    };
    std::optional<std::size_t> last;
    for (std::size_t at = 0; at < found.size(); ++at) {
        const Folio folio = found[at].folio.value_or(Folio{});
        if (!found[at].inSequence || folio.numerals != Numerals::arabic) {
            continue;
        }
        const int step = last ? offsetAt(at) - offsetAt(*last) : 0;
        if (step < 0 && step % 10 == 0 && folio.number >= 10) {
            const bool laterIsRight = supportAgainstRival(folio, at, false, all) >
                                      supportAgainstRival({folio.number - step}, at, true, all);
            const int wrong = offsetAt(laterIsRight ? *last : at);
            for (std::size_t other = 0; other < found.size(); ++other) {
                if (found[other].inSequence && offsetAt(other) == wrong) {
                    found[other].folio = {found[other].folio.value_or(folio).number +
                                          (laterIsRight ? step : -step)};
                }
            }
        }
        last = at;
    }
}

/// Where a number that was read wrongly stands: a short word apart from the rest, or with a digit.
std::optional<FolioPlace> misreadPlaceOf(const Folio& folio, const PageEdges& page, Edge edge) {
    const std::optional<EdgeRow>& row = page.rows.at(edge);
    // Some printers set it close under the last line.
    const bool centred = row && row->words.size() <= 2 &&
                         std::abs(row->words.front().x.from - page.text.middle()) < 2 * page.em;
    if (!row || (row->gap < 1.2 && !centred)) {
        return std::nullopt;
    }
    std::vector<FolioPlace> places = placesIn(*row, edge);
    std::ranges::stable_sort(places, std::greater{}, &FolioPlace::count);
    for (const FolioPlace& place : places) {
        const std::u16string text = textAt(place, *row);
        if (text.size() <= folio.text().size() + 1 &&
            distanceOf(place, *row) > (std::ranges::any_of(text, isDigit) ? 0.6 : 1.5)) {
            return place;
        }
    }
    return std::nullopt;
}

/// Gives each page that is in no sequence the number that follows from the nearest before it.
void fillIn(std::vector<PageFolio>& found, const std::vector<PageEdges>& pages,
            const std::vector<std::vector<Candidate>>& all) {
    const auto first = std::ranges::find(found, true, &PageFolio::inSequence);
    auto source = static_cast<std::size_t>(first - found.begin());
    for (std::size_t at = 0, next = source; at < found.size() && source < found.size(); ++at) {
        if (found[at].inSequence) {
            source = at;
            continue;
        }
        while (next < found.size() && (next < at || !found[next].inSequence)) {
            ++next;
        }
        const PageFolio& known = found[source];
        const Folio folio = shifted(known.folio.value_or(Folio{}), source, at);
        const Folio limit = next < found.size() && next != source
                                ? found[next].folio.value_or(folio)
                                : shifted(folio, 0, 1);
        // A plate has no number, and takes none from the sequence.
        if (folio.number < 1 ||
            (limit.numerals == folio.numerals && limit.number == folio.number) ||
            (found[at].folio && std::max(at, source) - std::min(at, source) > folioReach)) {
            continue;
        }
        const auto own = std::ranges::find(all[at], folio, &Candidate::folio);
        if (pages[at].typeset && own == all[at].end()) {
            found[at].folio = found[at].folio.value_or(folio);
            continue;
        }
        found[at] = {
            folio, own != all[at].end()
                       ? own->place
                       : misreadPlaceOf(folio, pages[at], known.place.value_or(FolioPlace{}).edge)};
    }
}

} // namespace

std::vector<PageFolio> findFolios(const std::vector<PageEdges>& pages) {
    std::vector<std::vector<Candidate>> all(pages.size());
    std::ranges::transform(pages, all.begin(), candidatesOf);
    std::vector<PageFolio> found(pages.size());
    for (std::size_t at = 0; at < pages.size(); ++at) {
        int best = 0;
        for (const Candidate& candidate : all[at]) {
            const int support = supportOf(candidate.folio, at, all);
            if (const int score = 2 * support + (candidate.plain ? 1 : 0); score > best) {
                best = score;
                found[at] = {candidate.folio, candidate.place, support > 0};
            }
        }
    }
    dropMisreadRuns(found, all);
    fillIn(found, pages, all);
    return found;
}

std::optional<std::string> faultBetween(const PageFolio& before, const PageFolio& after) {
    if (!before.folio || !after.folio || !after.inSequence ||
        before.folio->numerals != after.folio->numerals ||
        after.folio->number == before.folio->number + 1) {
        return std::nullopt;
    }
    return "page " + toUtf8(after.folio->text()) + " follows page " + toUtf8(before.folio->text()) +
           (after.folio->number > before.folio->number
                ? ", so a page may be missing"
                : ", so a page may have been scanned twice or be out of order");
}

} // namespace cuneiform::layout
