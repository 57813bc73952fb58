#include "review/regions/rebuilding.hpp"

#include "edits/redrawn_tables.hpp"
#include "edits/removal.hpp"
#include "model/fonts.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/patching.hpp"
#include "pipeline/prepare.hpp"
#include "pipeline/recognition.hpp"
#include "pipeline/rereading.hpp"
#include "review/dialogs/phrases.hpp"
#include "review/regions/left_out.hpp"
#include "review/regions/running_text.hpp"
#include "review/regions/typed_reading.hpp"
#include "review/service/editing.hpp"
#include "review/service/origin.hpp"
#include "review/service/spelling.hpp"
#include "writer/fonts.hpp"
#include "writer/page_styles.hpp"
#include "writer/sections.hpp"
#include "writer/sheets.hpp"

#include <com/sun/star/frame/XModel.hpp>
#include <com/sun/star/util/XRefreshable.hpp>

namespace cuneiform::review {

using namespace writer;

namespace {

using model::ScanRegion;

/// A page that is ready to go in.
struct Draft {
    std::size_t index = 0;
    const Sheet* sheet = nullptr;
    pipeline::Prepared prepared;
    std::set<std::u16string> countedNotes;
    OUString style;
    std::vector<std::u16string> removed;
    std::size_t replaced = 0;

    model::Page& page() { return prepared.document.pages.front(); }
};

std::vector<ScanRegion> furnitureAmong(std::vector<ScanRegion> regions) {
    std::erase_if(regions, [](const ScanRegion& region) {
        return region.kind != ScanRegion::Kind::header && region.kind != ScanRegion::Kind::footer;
    });
    return regions;
}

/// Regions that leave the header and the footer alone keep them too.
bool keepsFurniture(const std::vector<ScanRegion>& before, const std::vector<ScanRegion>& given) {
    const std::vector<ScanRegion> old = furnitureAmong(before);
    if (const std::vector<ScanRegion> now = furnitureAmong(given); !now.empty()) {
        return now == old;
    }
    return std::ranges::none_of(old, [&](const ScanRegion& line) {
        return std::ranges::any_of(given, [&](const ScanRegion& each) {
            return record::holdsCentreOf(each.box, line.box);
        });
    });
}

/// The user may have added or removed page breaks.
bool isSamePage(const record::PageRecord& record, const edits::TypedText& text) {
    std::set<std::u16string> read;
    for (const record::PlacedWord& word : record.words) {
        read.insert(word.text);
    }
    const auto known = std::ranges::count_if(
        text.words, [&](const edits::TypedWord& word) { return read.contains(word.text()); });
    constexpr std::ptrdiff_t tooFewToTell = 8;
    return !record.storesWords || std::ssize(text.words) < tooFewToTell ||
           known * 2 >= std::min(std::ssize(text.words), std::ssize(record.words));
}

model::CharFormat bodyTypeOf(const Target& target) {
    const auto style = target.styleFamily("ParagraphStyles")->getByName("Text body").get<Object>();
    model::CharFormat type{.size = model::Twips::nearest(
                               propertyOf(style, "CharHeight").get<float>() * model::twipsPerPoint),
                           .widthPercent = propertyOf(style, "CharScaleWidth").get<sal_Int16>()};
    for (std::size_t at = 0; at < model::knownTypefaces.size(); ++at) {
        const model::Font font = standardFont(static_cast<model::Typeface>(at));
        type.font = propertyOf(style, "CharFontName") == toOffice(font.name) ? font : type.font;
    }
    return type;
}

class Drafter {
public:
    Drafter(const Target& target, Scans& scans, std::size_t lastPage)
        : target_(target), scans_(scans), say_(target.context()), records_(loadRecords(target)),
          sheets_(sheetsOf(target, std::max(records_.at(lastPage).sheet, 1))) {}

    Draft draft(std::size_t index, const std::vector<ScanRegion>& regions,
                const std::optional<model::Scan::Patch>& patch) {
        const record::PageRecord& record = records_.at(index);
        if (record.sheet == 0) {
            refuse("This page has no sheet of its own, so it cannot be rebuilt in place.");
        }
        const pipeline::Options options = optionsOf(record);
        model::Document document{.pages = {sourcePage(index, options)}};
        std::ranges::for_each(record.scan.patches,
                              [&](const model::Scan::Patch& each) { apply(each, document); });
        document.pages.front().givenRegions = regions;
        TypedPage typed = std::cmp_greater(record.sheet, sheets_.size())
                              ? TypedPage{}
                              : readTyped(sheets_[record.sheet - 1].parts, true);
        if (std::cmp_greater(record.sheet, sheets_.size()) || !isSamePage(record, typed.text)) {
            refuse("Page %1 cannot be found, since page breaks have been added or removed.",
                   std::to_string(index + 1));
        }
        Draft draft{index, &sheets_[record.sheet - 1], {}, std::move(typed.countedNotes)};
        const Object style = styleOf(*draft.sheet);
        const bool sameFurniture = keepsFurniture(record.regions, regions);
        layout::Host host{
            .scanOf = [&](const model::Page& /*page*/,
                          std::size_t /*index*/) { return scans_.of(index, record).image; },
            .isSpeltRight = spellingCheckOf(target_.context()),
            .hasFont = writer::fontCheckOf(target_.context()),
            .lineHeightOf = writer::lineHeightGaugeOf(target_.context()),
            .notesBefore = std::max(typed.firstNote - 1, 0)};
        if (records_.size() > 1 && options.layout == layout::Mode::editable) {
            host.bodyType = bodyTypeOf(target_);
        }
        if (sameFurniture && (records_.size() > 1 || !furnitureAmong(record.regions).empty())) {
            host.sheet = setupOfPageStyle(style);
        }
        const auto formerLayout = [&] {
            model::Document former = document;
            former.pages.front().givenRegions = record.givenRegions;
            return pipeline::prepare(std::move(former), options, host).document.pages.front();
        };
        std::ranges::move(edits::releaseRedrawnTables(typed.text, record, regions, formerLayout),
                          std::back_inserter(typed.text.losses));
        const pipeline::Earlier earlier{{record}, std::move(typed.text)};
        if (patch) {
            apply(*patch, document);
        }
        draft.prepared = pipeline::prepare(std::move(document), options, host, &earlier);
        if (patch) {
            draft.prepared.records.front().provisional = options.doubts != pipeline::Doubts::off;
            draft.replaced =
                std::ranges::count_if(record.words, [&](const record::PlacedWord& word) {
                    return record::holdsCentreOf(patch->box, word.box);
                });
        }
        draft.removed = edits::wordsRemoved(record, earlier.text, draft.page());
        if (draft.prepared.records.front().regions.empty() && !regions.empty()) {
            refuse(
                "This page was not laid out from the places of its words, so it has no regions.");
        }
        draft.prepared.records.front().sheet = record.sheet;
        if (!draft.page().sheetMargins) {
            // To Writer the first sheet is a right-hand page, whatever its number.
            sal_Int16 first = 1;
            sheets_.front().number >>= first;
            const std::optional<model::Folio>& folio = draft.page().folio;
            const bool left =
                (folio ? folio->number - std::max<int>(first, 1) : record.sheet - 1) % 2 != 0;
            model::Furniture none;
            carryRunningText(style, left, sameFurniture ? draft.page().furniture : none,
                             draft.prepared.losses);
        }
        return draft;
    }

    Object styleOf(const Sheet& sheet) const {
        return target_.styleFamily("PageStyles")->getByName(sheet.style).get<Object>();
    }

private:
    [[noreturn]] void refuse(const char* why, const std::string& detail = {}) const {
        throw CannotRebuild(fromOffice(say_(why, detail)));
    }

    void apply(const model::Scan::Patch& patch, model::Document& document) const {
        try {
            pipeline::applyPatch(patch, document.pages.front());
        } catch (const model::ReadError& error) {
            refuse("%1", error.what());
        }
    }

    pipeline::Options optionsOf(const record::PageRecord& record) const {
        try {
            return pipeline::parseOptions(record.options + ",correct=none");
        } catch (const pipeline::OptionError& error) {
            refuse("%1", error.what());
        }
    }

    model::Page sourcePage(std::size_t index, const pipeline::Options& options) {
        const std::string& name = records_[index].source;
        if (const model::Scan& scan = records_[index].scan; !scan.reading.empty()) {
            try {
                return pipeline::pageAsRecognised(scan, name);
            } catch (const model::ReadError& error) {
                refuse("%1", name + ": " + error.what());
            }
        }
        const std::string url = sourceOf(target_, index, name);
        if (url.empty()) {
            refuse("%1 is not beside this document.", name);
        }
        try {
            if (std::exchange(sourceUrl_, url) != url) {
                source_ = pipeline::read(pipeline::bytesAt(url), url, options);
            }
        } catch (const std::runtime_error& error) {
            refuse("%1", name + ": " + error.what());
        }
        const std::size_t at = indexInSource(records_, index) % source_.pages.size();
        if (std::ranges::count(source_.pages[at].sections, true, &model::Section::startsSheet) >
                1 ||
            !source_.pages[at].areas.empty()) {
            refuse(
                "This page was not laid out from the places of its words, so it has no regions.");
        }
        model::Page page = source_.pages[at];
        try {
            if (const std::string& added = records_[index].scan.gapsReading; !added.empty()) {
                pipeline::fillGaps(page, engines::pageStoredIn(added));
            }
        } catch (const model::ReadError& error) {
            refuse("%1", name + ": " + error.what());
        }
        return page;
    }

    const Target& target_;
    Scans& scans_;
    Phrases say_;
    std::vector<record::PageRecord> records_;
    std::vector<Sheet> sheets_;
    std::string sourceUrl_;
    model::Document source_;
};

/// Writer forgets all steps of undo when a page style changes, unless it is kept from knowing.
void prepareSheet(Draft& draft, const Object& oldStyle, const Target& target) {
    const model::Page& page = draft.page();
    if (page.sheetMargins) {
        draft.style = draft.sheet->style;
        return;
    }
    {
        const Unrecorded quietly(target);
        draft.style = addPageStyle(target, firstSheetOf(page), {{page.furniture, page.furniture}});
        Properties()
            .set("NumberingType", propertyOf(oldStyle, "NumberingType"))
            .applyTo(target.styleFamily("PageStyles")->getByName(draft.style).get<Object>());
    }
    // A header's text comes before the body's, whose places the earlier steps hold by number.
    if (page.furniture.header || page.furniture.footer) {
        undoManagerOf(target)->clear();
    }
}

void writeDrafts(std::vector<Draft>& drafts, const Target& target) {
    const UndoStep step(target, Phrases(target.context())("Apply regions"));
    // First, so that the step is never empty.
    std::map<std::size_t, record::PageRecord> records;
    std::map<std::size_t, std::vector<model::LeftOut>> leftOut;
    for (Draft& draft : drafts) {
        leftOut[draft.index] = draft.page().findings.leftOut;
        records[draft.index + 1] = std::move(draft.prepared.records.front());
    }
    replaceRecords(target, records);
    relistLeftOut(target, leftOut);
    for (Draft& draft : drafts) {
        Target into(target.context(), target.document(), true);
        into.countedNotes = std::move(draft.countedNotes);
        replaceSheet(*draft.sheet, draft.page(), draft.style,
                     Styles(into, draft.prepared.document.styles, true), into);
    }
}

/// While it lives, the view stands still and no change is tracked.
class Stillness {
public:
    explicit Stillness(const Target& target)
        : model_(query<css::frame::XModel>(target.document())), untracked_(target, false) {
        model_->lockControllers();
    }
    ~Stillness() {
        guarded([&] { model_->unlockControllers(); });
    }
    Stillness(const Stillness&) = delete;
    Stillness& operator=(const Stillness&) = delete;

private:
    Reference<css::frame::XModel> model_;
    Tracking untracked_;
};

} // namespace

std::size_t indexInSource(const std::vector<record::PageRecord>& records, std::size_t page) {
    std::size_t first = page;
    while (first > 0 && records[first - 1].source == records[page].source) {
        --first;
    }
    return page - first;
}

bool covers(Consent consent, const Toll& toll) {
    return consent == Consent::toAll ||
           (toll.losses.empty() &&
            (consent == Consent::toRemoval || toll.removed.size() + toll.replaced == 0));
}

Toll rebuildPages(const Target& target, Scans& scans, const GivenRegions& pages, Consent consent,
                  const std::optional<model::Scan::Patch>& patch) {
    if (pages.empty()) {
        return {};
    }
    Drafter drafter(target, scans, pages.rbegin()->first);
    std::vector<Draft> drafts;
    Toll toll;
    for (const auto& [index, regions] : pages) {
        const Draft& draft = drafts.emplace_back(drafter.draft(index, regions, patch));
        toll.replaced += draft.replaced;
        std::ranges::copy_if(
            draft.prepared.losses, std::back_inserter(toll.losses),
            [&](const edits::Loss& loss) { return std::ranges::count(toll.losses, loss) == 0; });
        std::ranges::copy(draft.removed, std::back_inserter(toll.removed));
    }
    if (!covers(consent, toll)) {
        return toll;
    }
    bool started = false;
    try {
        const Stillness stillness(target);
        for (Draft& draft : drafts) {
            prepareSheet(draft, drafter.styleOf(*draft.sheet), target);
        }
        started = true;
        writeDrafts(drafts, target);
    } catch (const uno::Exception& error) {
        if (started) {
            undoManagerOf(target)->undo();
        }
        throw CannotRebuild("a call into Writer: " + fromOffice(error.Message));
    }
    // Writer lays a table out while it is being built, and may leave it cut where it once was.
    const auto hasTable = [](const auto& page) {
        return std::ranges::count(page.second, ScanRegion::Kind::table, &ScanRegion::kind) > 0;
    };
    if (std::ranges::any_of(pages, hasTable)) {
        query<css::util::XRefreshable>(target.document())->refresh();
    }
    return toll;
}

} // namespace cuneiform::review
