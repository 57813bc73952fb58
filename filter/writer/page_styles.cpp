#include "writer/page_styles.hpp"

#include "writer/characters.hpp"

#include <com/sun/star/awt/Size.hpp>
#include <com/sun/star/style/NumberingType.hpp>
#include <com/sun/star/style/PageStyleLayout.hpp>
#include <com/sun/star/style/ParagraphAdjust.hpp>
#include <com/sun/star/text/PageNumberType.hpp>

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
        .set("LeftMargin", margins.left - setup.gutter)
        .set("RightMargin", margins.right)
        .set("TopMargin", header ? setup.headerDistance : margins.top)
        .set("BottomMargin", footer ? setup.footerDistance : margins.bottom);
    if (setup.gutter > 0_tw) {
        properties.set("GutterMargin", setup.gutter)
            .set("PageStyleLayout", css::style::PageStyleLayout_MIRRORED);
    }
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

void PageStyles::addNumbers(const OUString& name, const PageNumbers& numbers) const {
    const auto style = target_.styleFamily("PageStyles")->getByName(name).get<Object>();
    const bool shared = numbers.oddText == numbers.evenText;
    Properties().set("FooterIsOn", true).applyTo(style);
    // The line stands at the bottom of the room between the text and the footer's distance.
    const auto room = propertyOf(style, "FooterHeight").get<sal_Int32>();
    Properties()
        .set("FooterIsShared", shared)
        .set("FooterBodyDistance", std::max(room - hundredthsOfMm(numbers.format.size * 5 / 4), 0))
        .set("FooterHeight", room)
        .applyTo(style);
    const auto fill = [&](const char* side, const std::u16string& lead) {
        const auto text = query<css::text::XText>(propertyOf(style, side));
        text->setString(toOffice(lead.empty() || lead.back() == u' ' ? lead : lead + u' '));
        const Object field = target_.create("text.textfield.PageNumber");
        Properties()
            .set("NumberingType", css::style::NumberingType::ARABIC)
            .set("SubType", css::text::PageNumberType_CURRENT)
            .applyTo(field);
        text->insertTextContent(text->getEnd(), query<css::text::XTextContent>(field), false);
        const auto all = text->createTextCursor();
        all->gotoEnd(true);
        characterProperties(numbers.format, nullptr)
            .set("ParaAdjust", static_cast<sal_Int16>(css::style::ParagraphAdjust_CENTER))
            .applyAtOnceTo(all);
    };
    fill("FooterText", numbers.oddText);
    if (!shared) {
        fill("FooterTextLeft", numbers.evenText);
    }
}

OUString PageStyles::nameFor(const PageSetup& setup) {
    const auto index = std::ranges::find(setups_, setup) - setups_.begin();
    const std::string name = index == 0 ? "Standard" : "OCR Page " + std::to_string(index + 1);
    if (index == std::ssize(setups_)) {
        setups_.push_back(setup);
        const OUString style = target_.ensureStyle("PageStyles", "style.PageStyle", name, {});
        propertiesOf(setup).applyAtOnceTo(
            target_.styleFamily("PageStyles")->getByName(style).get<Object>());
    }
    return toOffice(name);
}

} // namespace cuneiform::writer
