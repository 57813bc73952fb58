#pragma once

#include "review/regions/rebuilding.hpp"

#include <cppuhelper/implbase1.hxx>
#include <org/cuneiformed/XRegions.hpp>

namespace cuneiform::review {

using org::cuneiformed::Region;

css::uno::Sequence<Region> publicFormOf(const std::vector<model::ScanRegion>& regions);

/// The part of a session that corrects layout. idl/review.idl documents its methods.
class RegionService : public cppu::WeakImplHelper1<org::cuneiformed::XRegions> {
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

    const Target& target() const { return target_; }
    Scans& scans() { return scans_; }
    /// With its regions, which are found anew if the first release stored it.
    /// @throws css::lang::IllegalArgumentException if there is no such page
    record::PageRecord recordOf(sal_Int32 page);

    /// What applyRegions and applyToPages give the pages.
    GivenRegions regionsFor(sal_Int32 page, const css::uno::Sequence<Region>& regions);
    GivenRegions regionsWith(const Region& added, const css::uno::Sequence<sal_Int32>& pages);
    /// @throws css::io::IOException where `rebuildPages` cannot
    Toll rebuild(const GivenRegions& pages, Consent consent);

protected:
    explicit RegionService(const Target& target) : target_(target), scans_(target_) {}
    /// Pages have been rebuilt.
    virtual void afterRebuilding() = 0;

private:
    Losses apply(const GivenRegions& pages, bool force);

    Target target_;
    Scans scans_;
};

} // namespace cuneiform::review
