#include "review/service/overlays.hpp"

#include "scan/views.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/container/XNamed.hpp>
#include <com/sun/star/drawing/FillStyle.hpp>
#include <com/sun/star/drawing/TextHorizontalAdjust.hpp>
#include <com/sun/star/drawing/TextVerticalAdjust.hpp>
#include <com/sun/star/drawing/XDrawPagesSupplier.hpp>
#include <com/sun/star/text/TextContentAnchorType.hpp>
#include <com/sun/star/text/WrapTextMode.hpp>

namespace cuneiform::review {
namespace {

using namespace writer;
using namespace model;
using css::drawing::XShape;

std::string prefixOf(Overlay overlay) {
    return overlay == Overlay::scan ? "OCR Scan " : "OCR Block ";
}

Reference<css::drawing::XDrawPage> drawingsOf(const Target& target) {
    return query<css::drawing::XDrawPage>(
        query<css::drawing::XDrawPagesSupplier>(target.document())->getDrawPages()->getByIndex(0));
}

/// By index, Writer would take time by the square of the objects.
std::vector<Object> shapesOf(const Target& target, Overlay overlay) {
    std::vector<Object> shapes = partsOf(drawingsOf(target));
    std::erase_if(shapes, [&](const Object& shape) {
        const Reference<css::container::XNamed> named(shape, uno::UNO_QUERY);
        return !named.is() || !fromOffice(named->getName()).starts_with(prefixOf(overlay));
    });
    return shapes;
}

Object addShape(const Target& target, const char* service, const std::string& name, int sheet,
                const layout::Rect& place) {
    const auto shape = query<XShape>(target.create(service));
    const auto length = [](double twips) { return hundredthsOfMm(Twips::nearest(twips)); };
    shape->setSize({length(place.x.length()), length(place.y.length())});
    shape->setPosition({length(place.x.from), length(place.y.from)});
    Properties()
        .set("AnchorType", css::text::TextContentAnchorType_AT_PAGE)
        .set("AnchorPageNo", static_cast<sal_Int16>(sheet))
        .set("Surround", css::text::WrapTextMode_THROUGH)
        .set("Opaque", false)
        .applyTo(shape);
    drawingsOf(target)->add(shape);
    Properties()
        .set("Name", toOffice(name))
        .set("MoveProtect", true)
        .set("SizeProtect", true)
        .applyTo(shape);
    return shape;
}

} // namespace

bool isShown(const Target& target, Overlay overlay) {
    return !shapesOf(target, overlay).empty();
}

void hide(const Target& target, Overlay overlay) {
    for (const Object& shape : shapesOf(target, overlay)) {
        query<css::lang::XComponent>(shape)->dispose();
    }
}

std::vector<std::size_t> showScans(const Target& target,
                                   const std::vector<record::PageRecord>& pages, Scans& scans,
                                   bool printable) {
    std::vector<std::size_t> missing;
    for (std::size_t i = 0; i < pages.size(); ++i) {
        const record::PageRecord& page = pages[i];
        if (page.sheet == 0) {
            continue;
        }
        const auto pixels = scans.of(i, page).image;
        const images::Bitmap faded =
            pixels ? scan::backdrop(pixels->pixels, page.scan, page.paper) : images::Bitmap{};
        if (faded.empty()) {
            missing.push_back(i);
            continue;
        }
        const Object shape = addShape(
            target, "drawing.GraphicObjectShape", prefixOf(Overlay::scan) + std::to_string(i + 1),
            page.sheet, {{0, page.paper.width.real()}, {0, page.paper.height.real()}});
        Properties()
            .set("Graphic", graphicOf(faded, target.context()))
            .set("Printable", printable)
            .set("ZOrder", sal_Int32{0})
            .applyTo(shape);
    }
    return missing;
}

void showBlocks(const Target& target, const std::vector<record::PageRecord>& pages) {
    constexpr sal_Int32 red = 0xD02020;
    constexpr double clearance = 50;
    constexpr double numberRoom = 200;
    const auto aboveScans = static_cast<sal_Int32>(shapesOf(target, Overlay::scan).size());
    for (const record::PageRecord& page : pages) {
        const double left = page.scan.left.real();
        const double top = page.scan.top.real();
        for (std::size_t i = 0; i < page.blocks.size() && page.sheet > 0; ++i) {
            const layout::Rect& block = page.blocks[i];
            const std::string number = std::to_string(i + 1);
            const Object shape = addShape(
                target, "drawing.RectangleShape",
                prefixOf(Overlay::blocks) + std::to_string(page.sheet) + "." + number, page.sheet,
                {{left + block.x.from - numberRoom, left + block.x.to + clearance},
                 {top + block.y.from - clearance, top + block.y.to + clearance}});
            query<css::text::XTextRange>(shape)->setString(toOffice(number));
            Properties()
                .set("Printable", false)
                .set("ZOrder", aboveScans)
                .set("FillStyle", css::drawing::FillStyle_NONE)
                .set("LineColor", red)
                .set("TextHorizontalAdjust", css::drawing::TextHorizontalAdjust_LEFT)
                .set("TextVerticalAdjust", css::drawing::TextVerticalAdjust_TOP)
                .set("TextLeftDistance", 20_tw)
                .set("CharColor", red)
                .set("CharHeight", 9.0F)
                .set("CharWeight", 150.0F)
                .applyTo(shape);
        }
    }
}

} // namespace cuneiform::review
