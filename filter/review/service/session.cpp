#include "review/service/session.hpp"

#include "pipeline/options.hpp"
#include "record/locating.hpp"

#include "review/dialogs/phrases.hpp"
#include "review/panel/scan_pane.hpp"
#include "review/service/doubt_list.hpp"
#include "review/service/editing.hpp"
#include "review/service/marks.hpp"
#include "review/service/reopening.hpp"
#include "review/service/spelling.hpp"
#include "scan/views.hpp"
#include "writer/pictures.hpp"
#include "writer/styles.hpp"

#include <com/sun/star/document/XDocumentEventBroadcaster.hpp>
#include <com/sun/star/text/XPageCursor.hpp>
#include <com/sun/star/text/XTextViewCursorSupplier.hpp>
#include <com/sun/star/util/XModifiable.hpp>
#include <com/sun/star/view/PrintableState.hpp>

#include <cmath>
#include <com/sun/star/lang/IllegalArgumentException.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;

struct Sessions {
    std::mutex mutex;
    std::map<css::text::XTextDocument*, rtl::Reference<Session>> all;
};

Sessions& sessions() {
    static auto* const kept = new Sessions; // never destroyed: UNO is gone by then
    return *kept;
}

const Doubt& checked(const Doubt& word) {
    if (!word.Range.is()) {
        throw uno::RuntimeException("the doubt has no range");
    }
    return word;
}

/// A word that is accepted keeps its soft hyphens, which nobody would type.
void settleOne(const Target& target, const Doubt& word, const OUString& replacement) {
    const OUString present = toOffice(surroundingsOf(word.Range).text);
    if (!present.isEmpty()) {
        unmark(target, word.Range);
        if (spellingOf(present) != spellingOf(replacement)) {
            replaceText(word.Range, replacement);
        }
    }
}

} // namespace

rtl::Reference<Session> Session::of(const Target& target) {
    std::unique_lock lock(sessions().mutex);
    rtl::Reference<Session>& known = sessions().all[target.document().get()];
    if (known.is()) {
        return known;
    }
    rtl::Reference<Session> session = known = new Session(target);
    lock.unlock();
    query<css::document::XDocumentEventBroadcaster>(target.document())
        ->addDocumentEventListener(session.get());
    return session;
}

sal_Bool Session::getHighlighted() {
    return isHighlighted(target());
}

void Session::setHighlighted(sal_Bool on) {
    const Unrecorded quietly(target());
    // A highlight that came with the document is meant for its copies too.
    highlightOn_ = on && (highlightOn_ || !isHighlighted(target()));
    highlight(target(), on);
}

sal_Bool Session::getScanShown() {
    return isShown(target(), Overlay::scan);
}

void Session::setScanShown(sal_Bool on) {
    const Unrecorded quietly(target());
    hide(target(), Overlay::scan);
    scanOn_ = on;
    if (on) {
        drawScans();
    }
}

void Session::drawScans() {
    // Each takes megabytes, so a long book shows those round the cursor.
    constexpr int reach = 10;
    const auto controller = query<css::frame::XModel>(target().document())->getCurrentController();
    const Reference<css::text::XTextViewCursorSupplier> view(controller, uno::UNO_QUERY);
    const int here =
        view.is() ? query<css::text::XPageCursor>(view->getViewCursor())->getPage() : 1;
    std::vector<record::PageRecord> pages = loadRecords(target());
    for (record::PageRecord& page : pages) {
        page.sheet = std::abs(page.sheet - here) <= reach ? page.sheet : 0;
    }
    const std::vector<std::size_t> missing = showScans(target(), pages, scans(), false);
    pageWithoutScan_ = missing.empty() ? 0 : static_cast<int>(missing.front()) + 1;
    scanOn_ = getScanShown();
}

sal_Bool Session::getBlocksShown() {
    return isShown(target(), Overlay::blocks);
}

void Session::setBlocksShown(sal_Bool on) {
    const Unrecorded quietly(target());
    hide(target(), Overlay::blocks);
    blocksOn_ = on;
    if (on) {
        showBlocks(target(), loadRecords(target()));
    }
}

uno::Sequence<Doubt> Session::getDoubts() {
    return sequenceOf(listDoubts(target()));
}

uno::Sequence<OUString> Session::suggest(const Doubt& word) {
    return sequenceOf(proofreading_.suggest(checked(word)));
}

void Session::settle(const Doubt& word, const OUString& replacement) {
    const UndoStep step(target(), Phrases(target().context())("Settle doubtful word"));
    settleOne(target(), checked(word), replacement);
    proofreading_.learn(word, replacement);
}

sal_Int32 Session::settleAll(const Doubt& word, const OUString& replacement) {
    const std::vector<Doubt> all = listDoubts(target());
    const UndoStep step(target(), Phrases(target().context())("Settle doubtful word"));
    sal_Int32 count = 0;
    for (const Doubt& each : all) {
        if (spellingOf(each.Text) == spellingOf(word.Text)) {
            settleOne(target(), each, replacement);
            ++count;
        }
    }
    proofreading_.learn(word, replacement);
    return count;
}

void Session::afterRebuilding() {
    proofreading_.forget();
    suspendOverlays(false);
}

bool Session::isSure(const Doubt& word, const OUString& replacement) {
    return proofreading_.isSure(word, replacement);
}

void Session::refine() {
    if (proofreading_.needsRefining()) {
        proofreading_.refine(listDoubts(target()));
    }
}

uno::Sequence<org::cuneiformed::Kind> Session::getKinds() {
    return sequenceOf(proofreading_.kindsOf(listDoubts(target())));
}

Doubt Session::getWordAt(const Range& place) {
    if (!place.is()) {
        throw uno::RuntimeException("there is no place");
    }
    return proofreading_.wordAt(place);
}

OUString Session::getSentence(const Doubt& word) {
    const record::Occurrence around = surroundingsOf(checked(word).Range);
    return toOffice(record::sentenceAround(around.before, around.text, around.after));
}

OUString Session::getMissingDictionary() {
    return toOffice(proofreading_.missingDictionary());
}

sal_Bool Session::getScanBeside() {
    return scanBeside_.load();
}

void Session::setScanBeside(sal_Bool on) {
    scanBeside_ = on;
    updateScanPane(this);
}

Doubt Session::getWordOnScan(sal_Int32 page, const css::awt::Point& pixel) {
    return page < 1 ? Doubt() : proofreading_.wordOnScan(page - 1, pixel.X, pixel.Y);
}

org::cuneiformed::SecondReading Session::readAgain(const EngineChoice& choice, bool correctSure,
                                                   const Meanwhile& meanwhile) {
    const SecondPages second = readScansAgain(target(), scans(), choice, meanwhile);
    refine(); // or that would later undo some of this
    return proofreading_.weigh(second, correctSure);
}

org::cuneiformed::SecondReading Session::readWithSecondEngine(const OUString& engine,
                                                              const OUString& languages,
                                                              sal_Bool correctSure) {
    return readAgain(engineChoiceOf(engine, languages), correctSure, [](double /*done*/) {});
}

Reference<css::text::XTextDocument> Session::reopen(const OUString& options, sal_Bool hidden) {
    try {
        pipeline::parseOptions(fromOffice(options));
    } catch (const pipeline::OptionError& error) {
        throw css::lang::IllegalArgumentException(toOffice(error.what()), {}, 0);
    }
    return {reopenSources(target(), options, hidden), uno::UNO_QUERY};
}

void Session::unmarkIfRetyped(const Doubt& word) {
    const auto undo = undoManagerOf(target());
    if (word.Range.is() && undo->isUndoPossible() && !undo->isRedoPossible() &&
        isMarked(word.Range) && proofreading_.wasRetyped(word.Text)) {
        undo->enterHiddenUndoContext();
        guarded([&] { unmark(target(), word.Range); });
        undo->leaveUndoContext();
    }
}

Reference<css::graphic::XGraphic> Session::getCutOut(const Doubt& word) {
    return getZoomedCutOut(word, 1);
}

Reference<css::graphic::XGraphic> Session::getZoomedCutOut(const Doubt& word, double zoom) {
    const std::optional<record::PageRecord> page = loadRecord(target(), word.Page);
    const auto pixels = page ? scans().of(word.Page - 1, *page).image : nullptr;
    if (!pixels) {
        return {};
    }
    std::vector<model::PixelBox> boxes;
    for (const css::awt::Rectangle& box : itemsOf(word.Boxes)) {
        boxes.push_back(pixelBoxOf(box));
    }
    const images::Bitmap image =
        scan::cutOut(pixels->pixels, boxes, page->scan.width, std::isfinite(zoom) ? zoom : 1);
    return graphicOf(image, target().context());
}

sal_Bool Session::useScan(sal_Int32 page, const OUString& fileUrl) {
    return chooseScan(page, fileUrl).image != nullptr;
}

scan::Found Session::chooseScan(int page, const OUString& fileUrl) {
    const std::optional<record::PageRecord> record = loadRecord(target(), page);
    return record ? scans().choose(page - 1, *record, fromOffice(fileUrl)) : scan::Found{};
}

std::string Session::scanFaultOf(int page) {
    const std::optional<record::PageRecord> record = loadRecord(target(), page);
    return record ? scans().of(page - 1, *record).fault : "";
}

uno::Sequence<OUString> Session::getWarnings() {
    return sequenceOf(loadWarnings(target()));
}

void Session::removeReviewData() {
    setScanShown(false);
    setBlocksShown(false);
    setScanBeside(false);
    removeMarkStyle(target());
    removeRecords(target());
    proofreading_.forget();
    removeWarnings(target());
    // Earlier steps would bring back marks that have no data.
    undoManagerOf(target())->clear();
    query<css::util::XModifiable>(target().document())->setModified(true);
}

void Session::documentEventOccured(const css::document::DocumentEvent& event) {
    const OUString& name = event.EventName;
    if (name == "OnPrint") {
        css::view::PrintableState state{};
        event.Supplement >>= state;
        guarded([&] { suspendHighlight(state == css::view::PrintableState_JOB_STARTED); });
    } else if (name.startsWith("OnSave") || name.startsWith("OnCopyTo")) {
        const bool storing = !name.endsWith("Done") && !name.endsWith("Failed");
        guarded([&] {
            suspendHighlight(storing);
            suspendOverlays(storing);
        });
    }
}

void Session::suspendHighlight(bool suspended) const {
    if (highlightOn_) {
        const Unrecorded quietly(target());
        highlight(target(), !suspended);
    }
}

void Session::suspendOverlays(bool suspended) {
    if (scanOn_) {
        const Unrecorded quietly(target());
        hide(target(), Overlay::scan);
        if (!suspended) {
            drawScans();
        }
    }
    if (blocksOn_) {
        const Unrecorded quietly(target());
        hide(target(), Overlay::blocks);
        if (!suspended) {
            showBlocks(target(), loadRecords(target()));
        }
    }
}

void Session::disposing(const css::lang::EventObject& /*event*/) {
    const rtl::Reference<Session> self(this); // released after the lock
    const std::lock_guard lock(sessions().mutex);
    sessions().all.erase(target().document().get());
}

} // namespace cuneiform::review
