#pragma once

#include "review/regions/service.hpp"
#include "review/service/overlays.hpp"
#include "review/service/proofreading.hpp"

#include <com/sun/star/document/XDocumentEventListener.hpp>

#include <org/cuneiformed/XReview.hpp>
#include <rtl/ref.hxx>

#include <atomic>
#include <cppuhelper/implbase4.hxx>
#include <org/cuneiformed/XProofreading.hpp>
#include <org/cuneiformed/XScanProofreading.hpp>

namespace cuneiform::review {

/// The review of one open document, which scripts, commands and the panel share.
/// idl/review.idl documents its methods.
class Session : public cppu::ImplInheritanceHelper4<
                    RegionService, org::cuneiformed::XReview, org::cuneiformed::XScanProofreading,
                    org::cuneiformed::XProofreading, css::document::XDocumentEventListener> {
public:
    /// Made on first use, and kept until the document closes.
    static rtl::Reference<Session> of(const Target& target);

    /// The first page whose scan could not be shown, counted from 1, or 0.
    int pageWithoutScan() const { return pageWithoutScan_; }

    scan::Found chooseScan(int page, const OUString& fileUrl);

    /// Why the page's scan cannot be shown, if there is one.
    std::string scanFaultOf(int page);

    /// Whether the replacement is one that `correct=sure` would make.
    bool isSure(const Doubt& word, const OUString& replacement);

    /// Clears the mark of a word that was typed over, as part of that typing's step of undo.
    void unmarkIfRetyped(const Doubt& word);

    /// @throws css::io::IOException
    org::cuneiformed::SecondReading readAgain(const EngineChoice& choice, bool correctSure,
                                              const Meanwhile& meanwhile);

    sal_Bool SAL_CALL getHighlighted() override;
    void SAL_CALL setHighlighted(sal_Bool on) override;
    sal_Bool SAL_CALL getScanShown() override;
    void SAL_CALL setScanShown(sal_Bool on) override;
    sal_Bool SAL_CALL getBlocksShown() override;
    void SAL_CALL setBlocksShown(sal_Bool on) override;
    css::uno::Sequence<Doubt> SAL_CALL getDoubts() override;
    css::uno::Sequence<OUString> SAL_CALL suggest(const Doubt& word) override;
    void SAL_CALL settle(const Doubt& word, const OUString& replacement) override;
    sal_Int32 SAL_CALL settleAll(const Doubt& word, const OUString& replacement) override;
    Reference<css::graphic::XGraphic> SAL_CALL getCutOut(const Doubt& word) override;
    sal_Bool SAL_CALL useScan(sal_Int32 page, const OUString& fileUrl) override;
    css::uno::Sequence<OUString> SAL_CALL getWarnings() override;
    void SAL_CALL removeReviewData() override;

    void SAL_CALL refine() override;
    css::uno::Sequence<org::cuneiformed::Kind> SAL_CALL getKinds() override;
    Doubt SAL_CALL getWordAt(const Range& place) override;
    OUString SAL_CALL getSentence(const Doubt& word) override;
    Reference<css::graphic::XGraphic> SAL_CALL getZoomedCutOut(const Doubt& word,
                                                               double zoom) override;
    OUString SAL_CALL getMissingDictionary() override;

    sal_Bool SAL_CALL getScanBeside() override;
    void SAL_CALL setScanBeside(sal_Bool on) override;
    Doubt SAL_CALL getWordOnScan(sal_Int32 page, const css::awt::Point& pixel) override;
    org::cuneiformed::SecondReading SAL_CALL readWithSecondEngine(const OUString& engine,
                                                                  const OUString& languages,
                                                                  sal_Bool correctSure) override;
    Reference<css::text::XTextDocument> SAL_CALL reopen(const OUString& options,
                                                        sal_Bool hidden) override;

    void SAL_CALL documentEventOccured(const css::document::DocumentEvent& event) override;
    void SAL_CALL disposing(const css::lang::EventObject& event) override;

private:
    explicit Session(const Target& target) : ImplInheritanceHelper4(target) {}
    void afterRebuilding() override;

    void drawScans();
    void suspendHighlight(bool suspended) const;
    void suspendOverlays(bool suspended);

    Proofreading proofreading_{target()};
    // What was switched on here, and so is taken away while the document is stored.
    std::atomic<bool> highlightOn_ = false;
    std::atomic<bool> scanOn_ = false;
    std::atomic<bool> blocksOn_ = false;
    std::atomic<int> pageWithoutScan_ = 0;
    std::atomic<bool> scanBeside_ = false;
};

} // namespace cuneiform::review
