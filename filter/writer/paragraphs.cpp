#include "writer/paragraphs.hpp"

#include "writer/borders.hpp"

#include <com/sun/star/drawing/FillStyle.hpp>
#include <com/sun/star/style/BreakType.hpp>
#include <com/sun/star/style/DropCapFormat.hpp>
#include <com/sun/star/style/LineSpacing.hpp>
#include <com/sun/star/style/LineSpacingMode.hpp>
#include <com/sun/star/style/ParagraphAdjust.hpp>
#include <com/sun/star/style/TabStop.hpp>
#include <com/sun/star/text/WritingMode2.hpp>

#include <array>

namespace cuneiform::writer {
namespace {

using namespace model;
namespace style = css::style;

/// Writer mirrors a paragraph's indents with its direction, but not its alignment.
sal_Int16 adjustOf(Alignment alignment, bool rightToLeft) {
    if (rightToLeft && (alignment == Alignment::left || alignment == Alignment::right)) {
        alignment = alignment == Alignment::left ? Alignment::right : Alignment::left;
    }
    constexpr std::array adjusts{style::ParagraphAdjust_LEFT, style::ParagraphAdjust_RIGHT,
                                 style::ParagraphAdjust_CENTER, style::ParagraphAdjust_BLOCK};
    return static_cast<sal_Int16>(adjusts.at(static_cast<std::size_t>(alignment)));
}

style::LineSpacing spacingOf(const LineSpacing& spacing) {
    if (spacing.rule == LineSpacing::Rule::proportional) {
        return {style::LineSpacingMode::PROP, static_cast<sal_Int16>(spacing.percent)};
    }
    const std::array modes{style::LineSpacingMode::PROP, style::LineSpacingMode::MINIMUM,
                           style::LineSpacingMode::FIX, style::LineSpacingMode::LEADING};
    return {modes.at(static_cast<std::size_t>(spacing.rule)),
            static_cast<sal_Int16>(hundredthsOfMm(spacing.height))};
}

/// Writer measures tab stops from the left indent.
uno::Sequence<style::TabStop> tabStopsOf(const ParagraphFormat& format) {
    constexpr std::array aligns{style::TabAlign_LEFT, style::TabAlign_RIGHT, style::TabAlign_CENTER,
                                style::TabAlign_LEFT};
    std::vector<style::TabStop> stops;
    stops.reserve(format.tabStops.size());
    for (const TabStop& stop : format.tabStops) {
        stops.emplace_back(hundredthsOfMm(stop.position - format.leftIndent),
                           stop.decimal ? style::TabAlign_DECIMAL
                                        : aligns.at(static_cast<std::size_t>(stop.alignment)),
                           u'.', stop.leader);
    }
    return sequenceOf(stops);
}

} // namespace

Properties paragraphProperties(const ParagraphFormat& format, const ParagraphFormat* base) {
    using Format = ParagraphFormat;
    const auto differs = [&](auto member) {
        return base == nullptr || format.*member != base->*member;
    };
    Properties properties;
    if (differs(&Format::alignment) || differs(&Format::rightToLeft)) {
        properties.set("ParaAdjust", adjustOf(format.alignment, format.rightToLeft));
    }
    if (differs(&Format::leftIndent) || differs(&Format::rightIndent) ||
        differs(&Format::firstLineIndent)) {
        properties.set("ParaLeftMargin", format.leftIndent)
            .set("ParaRightMargin", format.rightIndent)
            .set("ParaFirstLineIndent", format.firstLineIndent);
    }
    if (differs(&Format::spaceBefore) || differs(&Format::spaceAfter)) {
        properties.set("ParaTopMargin", format.spaceBefore)
            .set("ParaBottomMargin", format.spaceAfter);
    }
    if (differs(&Format::lineSpacing)) {
        properties.set("ParaLineSpacing", spacingOf(format.lineSpacing));
    }
    if (differs(&Format::keepTogether)) {
        properties.set("ParaSplit", !format.keepTogether);
    }
    if (differs(&Format::keepWithNext)) {
        properties.set("ParaKeepTogether", format.keepWithNext);
    }
    if (differs(&Format::shading)) {
        const bool shaded = format.shading.black > 0;
        properties.set("FillStyle",
                       shaded ? css::drawing::FillStyle_SOLID : css::drawing::FillStyle_NONE);
        if (shaded) {
            properties.set("FillColor", colourOf(format.shading));
        }
    }
    if (differs(&Format::borders) || differs(&Format::padding)) {
        setBorders(properties, format.borders);
        setPadding(properties, format.padding);
        properties.set("ParaShadowFormat", shadowOf(format.borders));
    }
    if (differs(&Format::ownBox)) {
        properties.set("ParaIsConnectBorder", !format.ownBox);
    }
    if (format.rightToLeft) {
        properties.set("WritingMode", css::text::WritingMode2::RL_TB);
    }
    if (format.pageBreakBefore) {
        properties.set("BreakType", style::BreakType_PAGE_BEFORE);
    }
    if (!format.tabStops.empty()) {
        properties.set("ParaTabStops", tabStopsOf(format));
    }
    return properties;
}

Properties dropCapProperties(const DropCap& dropCap) {
    return Properties().set(
        "DropCapFormat",
        style::DropCapFormat(static_cast<sal_Int8>(dropCap.lines),
                             static_cast<sal_Int8>(dropCap.characters),
                             static_cast<sal_Int16>(hundredthsOfMm(dropCap.distance))));
}

} // namespace cuneiform::writer
