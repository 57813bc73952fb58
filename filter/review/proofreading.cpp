#include "review/proofreading.hpp"

#include "doubts/locating.hpp"
#include "doubts/marking.hpp"
#include "doubts/readings.hpp"
#include "review/marks.hpp"
#include "review/spelling.hpp"
#include "writer/styles.hpp"

#include <com/sun/star/lang/Locale.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;

constexpr std::size_t mostSuggestions = 10;
constexpr std::size_t mostOwn = 6;

std::u16string textOf(const OUString& text) {
    return std::u16string(viewOf(text));
}

std::vector<std::u16string> readingsOf(const Doubt& word) {
    std::vector<std::u16string> readings(word.Readings.getLength());
    std::ranges::transform(itemsOf(word.Readings), readings.begin(), textOf);
    return readings;
}

doubts::Occurrence nearSurroundingsOf(const Range& word) {
    const doubts::Occurrence all = surroundingsOf(word);
    return doubts::occurrenceIn(all.before + all.text + all.after, all.before.size(),
                                all.text.size(), 0);
}

std::vector<std::string> languagesOf(const Target& target) {
    css::lang::Locale locale;
    propertyOf(target.document(), "CharLocale") >>= locale;
    const std::string main = fromOffice(
        locale.Country.isEmpty() ? locale.Language : locale.Language + "-" + locale.Country);
    // The engine reads English among Russian.
    return main.starts_with("ru") ? std::vector<std::string>{main, "en-US"} : std::vector{main};
}

} // namespace

const std::vector<doubts::PageRecord>& Proofreading::records() {
    // Inserting a file adds pages.
    if (loadRecord(target_, static_cast<int>(records_.size()) + 1)) {
        records_ = loadRecords(target_);
        proofreader_.reset();
    }
    return records_;
}

void Proofreading::forget() {
    records_.clear();
}

doubts::Proofreader& Proofreading::proofreader() {
    records();
    if (!proofreader_) {
        doubts::Vocabulary vocabulary(spellingCheckOf(target_.context()), languagesOf(target_));
        for (const std::u16string& text : listParagraphs(target_)) {
            vocabulary.add(text);
        }
        proofreader_ = std::make_unique<doubts::Proofreader>(std::move(vocabulary));
    }
    return *proofreader_;
}

bool Proofreading::needsRefining() {
    return std::ranges::any_of(records(), &doubts::PageRecord::provisional);
}

void Proofreading::markSuspects(doubts::PageRecord& page, std::size_t index,
                                std::set<std::u16string>& sought) {
    for (const doubts::PlacedWord& word : page.words) {
        const std::u16string text(doubts::coreOf(word.text));
        if (proofreader().standingOf(text) != doubts::Standing::suspect ||
            !sought.insert(text).second) {
            continue;
        }
        for (const Range& range : findWord(target_, text)) {
            const doubts::Occurrence occurrence = nearSurroundingsOf(range);
            const std::optional<doubts::WordPlace> place = doubts::locate(occurrence, records_);
            const auto isKnown = [&](const doubts::Doubt& doubt) {
                return place && !doubt.boxes.empty() &&
                       unionOf(doubt.boxes.front(), place->box) == place->box;
            };
            if (place && place->page == index && std::ranges::none_of(page.doubts, isKnown)) {
                mark(target_, range);
                page.doubts.push_back({occurrence, 255, {place->box}});
            }
        }
    }
}

void Proofreading::refine(const std::vector<Doubt>& marked) {
    std::vector<doubts::PageRecord> pages = records();
    for (const Doubt& word : marked) {
        if (word.Page > 0 && pages.at(word.Page - 1).provisional && word.Text.indexOf(' ') < 0 &&
            proofreader().standingOf(textOf(word.Text)) == doubts::Standing::vouchedFor &&
            !doubts::isDoubtful(doubts::Standing::vouchedFor, word.Confidence,
                                pages[word.Page - 1].threshold)) {
            replaceAndUnmark(word.Range, word.Text);
        }
    }
    for (std::size_t index = 0; index < pages.size(); ++index) {
        if (std::exchange(pages[index].provisional, false)) {
            std::set<std::u16string> sought;
            if (pages[index].threshold > 0) {
                markSuspects(pages[index], index, sought);
            }
            replaceRecord(target_, index + 1, pages[index]);
        }
    }
    records_ = std::move(pages);
}

std::vector<OUString> Proofreading::suggest(const Doubt& word) {
    std::vector<OUString> all;
    for (const std::u16string& text : proofreader().suggest(textOf(word.Text), readingsOf(word))) {
        if (all.size() < mostOwn) {
            all.push_back(toOffice(text));
        }
    }
    for (const OUString& text : suggestionsFor(word, target_.context())) {
        if (all.size() < mostSuggestions && std::ranges::count(all, text) == 0) {
            all.push_back(text);
        }
    }
    return all;
}

std::vector<org::cuneiformed::Kind> Proofreading::kindsOf(const std::vector<Doubt>& marked) {
    std::map<doubts::Confusion, std::pair<std::vector<Doubt>, std::vector<OUString>>> groups;
    std::map<OUString, std::vector<std::u16string>> known;
    for (const Doubt& word : marked) {
        const auto [entry, isNew] = known.try_emplace(word.Text);
        if (isNew) {
            entry->second = proofreader().suggest(textOf(word.Text), readingsOf(word));
        }
        if (!entry->second.empty()) {
            auto& group = groups[doubts::confusionOf(textOf(word.Text), entry->second.front())];
            group.first.push_back(word);
            group.second.push_back(toOffice(entry->second.front()));
        }
    }
    std::vector<org::cuneiformed::Kind> kinds;
    for (const auto& [confusion, group] : groups) {
        if (group.first.size() > 1) {
            kinds.emplace_back(toOffice(confusion.read), toOffice(confusion.printed),
                               sequenceOf(group.first), sequenceOf(group.second));
        }
    }
    std::ranges::stable_sort(kinds, std::greater{},
                             [](const auto& kind) { return kind.Words.getLength(); });
    return kinds;
}

Doubt Proofreading::wordAt(const Range& place) {
    Doubt word;
    word.Range = review::wordAt(place);
    if (word.Range.is()) {
        word.Text = word.Range->getString();
        if (const auto found = doubts::locate(nearSurroundingsOf(word.Range), records())) {
            word.Page = static_cast<sal_Int32>(found->page) + 1;
            word.Boxes = sequenceOf<css::awt::Rectangle>(
                {{found->box.x, found->box.y, found->box.width, found->box.height}});
        }
    }
    return word;
}

bool Proofreading::wasRetyped(const OUString& word) {
    const std::u16string text(doubts::coreOf(viewOf(word)));
    return !records().empty() &&
           std::ranges::none_of(records_, [&](const doubts::PageRecord& page) {
               return std::ranges::any_of(page.doubts, [&](const doubts::Doubt& doubt) {
                   return doubts::coreOf(doubt.word.text) == text ||
                          (doubt.word.text.find(u' ') != std::u16string::npos &&
                           doubt.word.text.find(text) != std::u16string::npos);
               });
           });
}

} // namespace cuneiform::review
