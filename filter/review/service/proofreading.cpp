#include "review/service/proofreading.hpp"

#include "proof/marking.hpp"
#include "proof/readings.hpp"
#include "record/locating.hpp"
#include "review/service/editing.hpp"
#include "review/service/marks.hpp"
#include "review/service/spelling.hpp"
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

record::Occurrence nearSurroundingsOf(const Range& word) {
    const record::Occurrence all = surroundingsOf(word);
    return record::occurrenceIn(all.before + all.text + all.after, all.before.size(),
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

/// Empty unless another engine's is likelier, and the word is still as it was read.
std::u16string secondReadingOf(const Doubt& word, const std::vector<record::PageRecord>& pages) {
    if (word.Page < 1 || word.Page > std::ssize(pages) || !word.Boxes.hasElements()) {
        return {};
    }
    const std::vector<record::Doubt>& doubts = pages[word.Page - 1].doubts;
    const auto stored = std::ranges::find_if(doubts, [&](const record::Doubt& each) {
        return !each.boxes.empty() && each.boxes[0].x == word.Boxes[0].X &&
               each.boxes[0].y == word.Boxes[0].Y && each.word.text == viewOf(word.Text);
    });
    return stored == doubts.end() ? u"" : stored->second;
}

} // namespace

class Proofreading::Borrowed {
public:
    explicit Borrowed(Proofreading& owner) : owner_(owner) {
        owner.records();
        std::unique_lock lock(owner.mutex_);
        edition_ = owner.edition_;
        reader_ = std::exchange(owner.idle_, {});
        const std::vector lessons(owner.lessons_.begin() +
                                      static_cast<std::ptrdiff_t>(reader_.learnt),
                                  owner.lessons_.end());
        lock.unlock();
        if (!reader_.proofreader) {
            proof::Vocabulary vocabulary(spellingCheckOf(owner.target_.context()),
                                         languagesOf(owner.target_));
            readParagraphs(owner.target_, [&](const ParagraphText& paragraph) {
                vocabulary.add(paragraph.text());
            });
            reader_.proofreader = std::make_unique<proof::Proofreader>(std::move(vocabulary));
        }
        for (const auto& [read, corrected] : lessons) {
            reader_.proofreader->learn(read, corrected);
        }
        reader_.learnt += lessons.size();
    }

    ~Borrowed() {
        if (const std::lock_guard lock(owner_.mutex_); edition_ == owner_.edition_) {
            std::swap(owner_.idle_, reader_);
        }
    }
    Borrowed(const Borrowed&) = delete;
    Borrowed& operator=(const Borrowed&) = delete;

    const proof::Proofreader* operator->() const { return reader_.proofreader.get(); }
    const proof::Proofreader& operator*() const { return *reader_.proofreader; }

private:
    Proofreading& owner_;
    Reader reader_;
    int edition_ = 0;
};

Proofreading::Records Proofreading::records() {
    std::unique_lock lock(mutex_);
    Records known = records_;
    const int edition = edition_;
    lock.unlock();
    // Inserting a file adds pages.
    if (loadRecord(target_, static_cast<int>(known->size()) + 1)) {
        known = std::make_shared<Records::element_type>(loadRecords(target_));
        Reader outdated; // ends after the lock
        if (const std::lock_guard again(mutex_); edition == edition_) {
            records_ = known;
            ++edition_;
            std::swap(idle_, outdated);
        }
    }
    return known;
}

void Proofreading::forget() {
    const std::lock_guard lock(mutex_);
    records_ = std::make_shared<Records::element_type>();
    ++edition_;
}

void Proofreading::learn(const Doubt& word, const OUString& replacement) {
    const std::lock_guard lock(mutex_);
    lessons_.emplace_back(textOf(word.Text), textOf(replacement));
}

std::string Proofreading::missingDictionary() {
    return Borrowed(*this)->vocabulary().missingDictionary();
}

bool Proofreading::isSure(const Doubt& word, const OUString& replacement) {
    return Borrowed(*this)->sureCorrectionOf(textOf(word.Text)) == textOf(replacement);
}

bool Proofreading::needsRefining() {
    return std::ranges::any_of(*records(), &record::PageRecord::provisional);
}

std::pair<std::size_t, model::PixelBox> Proofreading::placeOf(const Range& word) {
    const Object paragraph(ParagraphText::around(word).paragraph(), uno::UNO_QUERY);
    if (const std::lock_guard lock(mutex_);
        std::ranges::count(unaligned_, paragraph.get(), &Object::get) > 0) {
        return {};
    }
    for (const bool anew : {false, true}) {
        const std::shared_ptr<const Alignment> aligned = alignment(anew);
        if (const std::optional<Alignment::Origin> origin = aligned->originAt(word)) {
            return {origin->page, origin->word != nullptr ? origin->word->box : model::PixelBox{}};
        }
    }
    const std::lock_guard lock(mutex_);
    unaligned_.push_back(paragraph);
    return {};
}

std::shared_ptr<const Alignment> Proofreading::alignment(bool anew) {
    const Records pages = records();
    std::unique_lock lock(mutex_);
    std::shared_ptr<const Alignment> known = alignment_;
    lock.unlock();
    if (!anew && known && known->pages() == pages) {
        return known;
    }
    auto fresh = std::make_shared<const Alignment>(target_, pages);
    const std::lock_guard again(mutex_);
    return alignment_ = fresh; // the old one ends after the lock
}

void Proofreading::markSuspects(record::PageRecord& page, std::size_t index,
                                const proof::Proofreader& proofreader) {
    std::set<std::u16string> sought;
    for (const record::PlacedWord& word : page.words) {
        const std::u16string text(model::coreOf(word.text));
        if (proofreader.standingOf(text) != proof::Standing::suspect ||
            !sought.insert(text).second) {
            continue;
        }
        for (const Range& range : findWord(target_, text)) {
            const auto [home, box] = placeOf(range);
            const auto isKnown = [&whole = box](const record::Doubt& doubt) {
                return !doubt.boxes.empty() && whole.holds(doubt.boxes.front());
            };
            if (!box.empty() && home == index && std::ranges::none_of(page.doubts, isKnown)) {
                page.doubts.push_back({nearSurroundingsOf(range), 255, {box}});
                mark(target_, range);
            }
        }
    }
}

void Proofreading::refine(const std::vector<Doubt>& marked) {
    const std::unique_lock alone(refining_, std::try_to_lock);
    if (!alone) {
        return;
    }
    const Unrecorded quietly(target_);
    const Borrowed proofreader(*this);
    std::vector<record::PageRecord> pages = *records();
    for (const Doubt& word : marked) {
        if (word.Page > 0 && pages.at(word.Page - 1).provisional && word.Text.indexOf(' ') < 0 &&
            proofreader->standingOf(textOf(word.Text)) == proof::Standing::vouchedFor &&
            !proof::isDoubtful(proof::Standing::vouchedFor, word.Confidence,
                               pages[word.Page - 1].threshold)) {
            unmark(target_, word.Range);
        }
    }
    for (std::size_t index = 0; index < pages.size(); ++index) {
        if (std::exchange(pages[index].provisional, false)) {
            if (pages[index].threshold > 0) {
                markSuspects(pages[index], index, *proofreader);
            }
            replaceRecord(target_, index + 1, pages[index]);
        }
    }
    const std::lock_guard lock(mutex_);
    records_ = std::make_shared<Records::element_type>(std::move(pages));
}

std::vector<OUString> Proofreading::suggest(const Doubt& word) {
    std::vector<OUString> all;
    if (const std::u16string second = secondReadingOf(word, *records()); !second.empty()) {
        all.push_back(toOffice(second));
    }
    for (const std::u16string& text :
         Borrowed(*this)->suggest(textOf(word.Text), readingsOf(word))) {
        if (all.size() < mostOwn && std::ranges::count(all, toOffice(text)) == 0) {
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
    std::map<proof::Confusion, std::pair<std::vector<Doubt>, std::vector<OUString>>> groups;
    std::map<OUString, std::vector<std::u16string>> known;
    const Borrowed proofreader(*this);
    for (const Doubt& word : marked) {
        const auto [entry, isNew] = known.try_emplace(word.Text);
        if (isNew) {
            entry->second = proofreader->suggest(textOf(word.Text), readingsOf(word));
        }
        if (!entry->second.empty()) {
            auto& group = groups[proof::confusionOf(textOf(word.Text), entry->second.front())];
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
        word.Text = toOffice(surroundingsOf(word.Range).text);
        if (const auto [page, box] = placeOf(word.Range); !box.empty()) {
            word.Page = static_cast<sal_Int32>(page) + 1;
            word.Boxes = sequenceOf<css::awt::Rectangle>({{box.x, box.y, box.width, box.height}});
        }
    }
    return word;
}

Doubt Proofreading::wordOnScan(std::size_t page, int x, int y) {
    const Records pages = records();
    const std::optional<std::size_t> index =
        page < pages->size() ? record::wordNearest((*pages)[page], x, y) : std::nullopt;
    if (!index) {
        return {};
    }
    Range range = alignment(false)->find(page, *index);
    range = range.is() ? range : alignment(true)->find(page, *index);
    Doubt word;
    if (range.is()) {
        const record::Occurrence whole = surroundingsOf(range);
        const std::u16string_view core = model::coreOf(whole.text);
        const std::size_t start =
            whole.before.size() + (core.empty() ? 0 : core.data() - whole.text.data());
        word.Range =
            core.empty() ? range : ParagraphText::around(range).rangeOf(start, start + core.size());
        word.Text = toOffice(core.empty() ? whole.text : core);
        word.Page = static_cast<sal_Int32>(page) + 1;
        const model::PixelBox& box = (*pages)[page].words[*index].box;
        word.Boxes = sequenceOf<css::awt::Rectangle>({{box.x, box.y, box.width, box.height}});
    }
    return word;
}

org::cuneiformed::SecondReading Proofreading::weigh(const SecondPages& second, bool correctSure) {
    forget(); // a step of undo may have changed what is stored
    org::cuneiformed::SecondReading result = weighSecondReading(
        target_, second, Alignment(target_, records()), *Borrowed(*this), correctSure);
    forget();
    return result;
}

bool Proofreading::wasRetyped(const OUString& word) {
    const std::u16string text(model::coreOf(viewOf(word)));
    const Records pages = records();
    return !pages->empty() && std::ranges::none_of(*pages, [&](const record::PageRecord& page) {
        return std::ranges::any_of(page.doubts, [&](const record::Doubt& doubt) {
            return model::coreOf(doubt.word.text) == text ||
                   (doubt.word.text.find(u' ') != std::u16string::npos &&
                    doubt.word.text.find(text) != std::u16string::npos);
        });
    });
}

} // namespace cuneiform::review
