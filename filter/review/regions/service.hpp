#pragma once

#include "review/regions/rebuilding.hpp"
#include "review/service/engine_choice.hpp"

#include <cppuhelper/implbase2.hxx>
#include <org/cuneiformed/XRegionTools.hpp>
#include <org/cuneiformed/XRegions.hpp>

namespace cuneiform::review {

using org::cuneiformed::Region;

css::uno::Sequence<Region> publicFormOf(const std::vector<model::ScanRegion>& regions);

/// What is off the scan is cut away.
model::PixelBox pixelBoxOf(const css::awt::Rectangle& box);

/// The part of a session that corrects layout. idl/review.idl documents its methods.
class RegionService
    : public cppu::WeakImplHelper2<org::cuneiformed::XRegions, org::cuneiformed::XRegionTools> {
public:
    using Losses = css::uno::Sequence<OUString>;

    sal_Int32 SAL_CALL getPageCount() override;
    css::uno::Sequence<Region> SAL_CALL getRegions(sal_Int32 page) override;
    double SAL_CALL getLayoutConfidence(sal_Int32 page) override;
    sal_Int32 SAL_CALL getNextUncertainPage() override;
    void SAL_CALL markLookedAt(sal_Int32 page) override;
    Losses SAL_CALL applyRegions(sal_Int32 page, const css::uno::Sequence<Region>& regions,
                                 sal_Bool force) override;
    Losses SAL_CALL applyToPages(const Region& added, const css::uno::Sequence<sal_Int32>& pages,
                                 sal_Bool force) override;
    OUString SAL_CALL saveRegions(sal_Int32 page) override;
    Reference<css::graphic::XGraphic> SAL_CALL getRegionsPicture(sal_Int32 page) override;

    Losses SAL_CALL readRegion(sal_Int32 page, const Region& added, const OUString& engine,
                               const OUString& languages, sal_Bool force) override;
    css::uno::Sequence<css::awt::Rectangle> SAL_CALL getMergedCells(sal_Int32 page) override;
    Losses SAL_CALL mergeCells(sal_Int32 page, const css::awt::Rectangle& box,
                               sal_Bool force) override;
    Losses SAL_CALL splitCells(sal_Int32 page, const css::awt::Rectangle& box,
                               sal_Bool force) override;
    css::uno::Sequence<OUString> SAL_CALL saveChangedRegions() override;
    Reference<css::graphic::XGraphic> SAL_CALL getPagePicture(sal_Int32 page) override;

    const Target& target() const { return target_; }
    Scans& scans() { return scans_; }
    /// With its regions, which are found anew if the first release stored it.
    /// @throws css::lang::IllegalArgumentException if there is no such page
    record::PageRecord recordOf(sal_Int32 page);

    /// What applyRegions and applyToPages give the pages.
    GivenRegions regionsFor(sal_Int32 page, const css::uno::Sequence<Region>& regions);
    GivenRegions regionsWith(const Region& added, const css::uno::Sequence<sal_Int32>& pages);
    /// @throws css::io::IOException where `rebuildPages` cannot
    Toll rebuild(const GivenRegions& pages, Consent consent,
                 const std::optional<model::Scan::Patch>& patch = {});

    /// What an engine reads in a box of a page.
    /// @throws css::io::IOException that says what is missing
    model::Scan::Patch patchFor(sal_Int32 page, const model::PixelBox& box,
                                const EngineChoice& choice, const Meanwhile& meanwhile);

protected:
    explicit RegionService(const Target& target) : target_(target), scans_(target_) {}
    /// Pages have been rebuilt.
    virtual void afterRebuilding() = 0;

private:
    Losses apply(const GivenRegions& pages, bool force,
                 const std::optional<model::Scan::Patch>& patch = {});
    Losses changeCells(sal_Int32 page, const std::function<bool(model::ScanRegion&)>& change,
                       const char* otherwise, bool force);
    OUString save(const std::vector<record::PageRecord>& records, std::size_t page,
                  const std::vector<model::ScanRegion>& found) const;

    Target target_;
    Scans scans_;
};

} // namespace cuneiform::review
