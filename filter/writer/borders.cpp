#include "writer/borders.hpp"

#include <com/sun/star/table/BorderLine2.hpp>
#include <com/sun/star/table/BorderLineStyle.hpp>

#include <array>

namespace cuneiform::writer {
namespace {

using namespace model;

css::table::BorderLine2 lineOf(const Border& border) {
    namespace Style = css::table::BorderLineStyle;
    const std::array styles{Style::NONE,   Style::SOLID,  Style::SOLID,
                            Style::DOTTED, Style::DASHED, Style::DOUBLE};
    css::table::BorderLine2 line;
    line.LineStyle = styles.at(static_cast<std::size_t>(border.style));
    line.LineWidth = border.visible() ? hundredthsOfMm(border.thickness()) : 0;
    line.Color = static_cast<sal_Int32>(border.colour.rgb);
    return line;
}

} // namespace

void setBorders(Properties& properties, const Borders& borders) {
    properties.set("LeftBorder", lineOf(borders.left))
        .set("RightBorder", lineOf(borders.right))
        .set("TopBorder", lineOf(borders.top))
        .set("BottomBorder", lineOf(borders.bottom));
}

void setPadding(Properties& properties, const Sides<Twips>& padding) {
    properties.set("LeftBorderDistance", padding.left)
        .set("RightBorderDistance", padding.right)
        .set("TopBorderDistance", padding.top)
        .set("BottomBorderDistance", padding.bottom);
}

css::table::ShadowFormat shadowOf(const Borders& borders) {
    css::table::ShadowFormat shadow;
    for (const Border& side : {borders.left, borders.right, borders.top, borders.bottom}) {
        if (side.style == BorderStyle::shadowed) {
            shadow.Location = css::table::ShadowLocation_BOTTOM_RIGHT;
            shadow.ShadowWidth = static_cast<sal_Int16>(hundredthsOfMm(side.width * 2));
        }
    }
    return shadow;
}

sal_Int32 colourOf(Shading shading) {
    if (shading.black == 0) {
        return -1;
    }
    if (shading.colour) {
        return static_cast<sal_Int32>(shading.colour->rgb);
    }
    const auto level = std::lround(255.0 * (Shading::solid - shading.black) / Shading::solid);
    return static_cast<sal_Int32>(level * 0x010101);
}

} // namespace cuneiform::writer
