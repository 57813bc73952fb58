#include "writer/page_styles.hpp"

#include <com/sun/star/awt/Size.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;

/// ED has no header or footer text. Writer keeps their distance from the paper's edge only while
/// they are switched on, so they are, for a distance other than the default that fits the margin.
bool needsBand(Twips distance, Twips margin) {
    constexpr Twips lowestBand = 60_tw;
    return distance != PageSetup{}.headerDistance && distance > 0_tw &&
           distance + lowestBand <= margin;
}

Properties propertiesOf(const PageSetup& setup) {
    const Sides<Twips>& margins = setup.margins;
    const bool header = needsBand(setup.headerDistance, margins.top);
    const bool footer = needsBand(setup.footerDistance, margins.bottom);
    Properties properties;
    properties.set("IsLandscape", setup.landscape)
        .set("Size",
             css::awt::Size(hundredthsOfMm(setup.paper.width), hundredthsOfMm(setup.paper.height)))
        .set("LeftMargin", margins.left)
        .set("RightMargin", margins.right)
        .set("TopMargin", header ? setup.headerDistance : margins.top)
        .set("BottomMargin", footer ? setup.footerDistance : margins.bottom);
    if (header) {
        properties.set("HeaderIsOn", true)
            .set("HeaderIsDynamicHeight", false)
            .set("HeaderBodyDistance", 0_tw)
            .set("HeaderHeight", margins.top - setup.headerDistance);
    }
    if (footer) {
        properties.set("FooterIsOn", true)
            .set("FooterIsDynamicHeight", false)
            .set("FooterBodyDistance", 0_tw)
            .set("FooterHeight", margins.bottom - setup.footerDistance);
    }
    return properties;
}

} // namespace

OUString PageStyles::nameFor(const PageSetup& setup) {
    const auto index = std::ranges::find(setups_, setup) - setups_.begin();
    const std::string name = index == 0 ? "Standard" : "OCR Page " + std::to_string(index + 1);
    if (index == std::ssize(setups_)) {
        setups_.push_back(setup);
        const OUString style = target_.ensureStyle("PageStyles", "style.PageStyle", name, {});
        propertiesOf(setup).applyTo(
            target_.styleFamily("PageStyles")->getByName(style).get<Object>());
    }
    return toOffice(name);
}

} // namespace cuneiform::writer
