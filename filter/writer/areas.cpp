#include "writer/areas.hpp"

#include "writer/borders.hpp"
#include "writer/frames.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/container/XNamed.hpp>
#include <com/sun/star/drawing/FillStyle.hpp>
#include <com/sun/star/drawing/LineStyle.hpp>
#include <com/sun/star/drawing/XShape.hpp>
#include <com/sun/star/text/HoriOrientation.hpp>
#include <com/sun/star/text/RelOrientation.hpp>
#include <com/sun/star/text/SizeType.hpp>
#include <com/sun/star/text/TextContentAnchorType.hpp>
#include <com/sun/star/text/VertOrientation.hpp>
#include <com/sun/star/text/WrapTextMode.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;
namespace text = css::text;
using Outline = uno::Sequence<uno::Sequence<css::awt::Point>>;

constexpr Twips wrapDistance = 80_tw;

/// In the API's unit, after scaling.
Outline outlineOf(const std::vector<Polygon>& polygons, double across = 2540.0 / twipsPerInch,
                  double down = 2540.0 / twipsPerInch) {
    std::vector<uno::Sequence<css::awt::Point>> all;
    for (const Polygon& polygon : polygons) {
        std::vector<css::awt::Point> points;
        for (const Point& point : polygon) {
            points.emplace_back(std::lround(point.x.real() * across),
                                std::lround(point.y.real() * down));
        }
        all.push_back(sequenceOf(points));
    }
    return sequenceOf(all);
}

Properties positionAt(Point corner, sal_Int16 relation) {
    return Properties()
        .set("HoriOrient", text::HoriOrientation::NONE)
        .set("HoriOrientRelation", relation)
        .set("HoriOrientPosition", corner.x)
        .set("VertOrient", text::VertOrientation::NONE)
        .set("VertOrientRelation", relation)
        .set("VertOrientPosition", corner.y);
}

Properties placementOf(const Area& area) {
    return Properties()
        .set("AnchorType", text::TextContentAnchorType_AT_PAGE)
        .set("AnchorPageNo", static_cast<sal_Int16>(area.sheet))
        .add(positionAt(area.corner, text::RelOrientation::PAGE_PRINT_AREA));
}

/// Text passes on both sides only where each has room for more than stray words.
text::WrapTextMode wrapBetween(Twips left, Twips right) {
    return std::min(left, right) < 1134_tw ? text::WrapTextMode_DYNAMIC
                                           : text::WrapTextMode_PARALLEL;
}

Properties wrapping(text::WrapTextMode mode) {
    const bool wraps = mode != text::WrapTextMode_THROUGH;
    return Properties()
        .set("Surround", mode)
        .set("SurroundContour", wraps)
        .set("ContourOutside", wraps)
        .set("LeftMargin", wraps ? wrapDistance : 0_tw)
        .set("RightMargin", wraps ? wrapDistance : 0_tw)
        .set("TopMargin", 0_tw)
        .set("BottomMargin", 0_tw);
}

Properties boxOf(const Area& area) {
    const Border line{area.bordered && area.form == Area::Form::rectangle ? BorderStyle::single
                                                                          : BorderStyle::none,
                      15_tw};
    Properties properties;
    setBorders(properties, {line, line, line, line});
    return properties;
}

void insertShape(const Area& area, text::WrapTextMode wrap, Target& target) {
    const std::array services{"drawing.RectangleShape", "drawing.RectangleShape",
                              "drawing.EllipseShape", "drawing.PolyPolygonShape"};
    const auto shape = query<css::drawing::XShape>(
        target.create(services.at(static_cast<std::size_t>(area.form))));
    const Reference<text::XText> body = target.document()->getText();
    placementOf(area).applyTo(shape);
    body->insertTextContent(body->getStart(), query<text::XTextContent>(shape), false);
    if (area.form == Area::Form::polygon) {
        // A polygon's points give its position too.
        std::vector<Polygon> moved = area.outline;
        for (Polygon& polygon : moved) {
            for (Point& point : polygon) {
                point = {point.x + area.corner.x, point.y + area.corner.y};
            }
        }
        Properties().set("PolyPolygon", outlineOf(moved)).applyTo(shape);
    } else {
        shape->setSize({hundredthsOfMm(area.size.width), hundredthsOfMm(area.size.height)});
    }
    if (area.form == Area::Form::rounded) {
        Properties().set("CornerRadius", area.radius).applyTo(shape);
    }
    positionAt(area.corner, text::RelOrientation::PAGE_PRINT_AREA)
        .add(wrapping(wrap))
        .set("Name", toOffice(target.nextName("Area")))
        .set("FillStyle", css::drawing::FillStyle_NONE)
        .set("LineStyle",
             area.bordered ? css::drawing::LineStyle_SOLID : css::drawing::LineStyle_NONE)
        .set("LineColor", sal_Int32{0})
        .set("LineWidth", 15_tw)
        .applyTo(shape);
}

/// Text in linked frames wraps only round what is anchored in them, so each hole is an unseen
/// shape.
void insertHole(const Polygon& hole, const Object& frame, Twips frameWidth, Target& target) {
    const Object shape = target.create("drawing.PolyPolygonShape");
    const auto inside = query<text::XText>(frame);
    Properties().set("AnchorType", text::TextContentAnchorType_AT_FRAME).applyTo(shape);
    inside->insertTextContent(inside->getStart(), query<text::XTextContent>(shape), false);
    const Point corner{std::ranges::min(hole, {}, &Point::x).x,
                       std::ranges::min(hole, {}, &Point::y).y};
    Properties()
        .set("PolyPolygon", outlineOf({hole}))
        .add(positionAt(corner, text::RelOrientation::FRAME))
        .add(wrapping(wrapBetween(corner.x, frameWidth - std::ranges::max(hole, {}, &Point::x).x)))
        .set("Name", toOffice(target.nextName("Wrap")))
        .set("FillStyle", css::drawing::FillStyle_NONE)
        .set("LineStyle", css::drawing::LineStyle_NONE)
        .applyTo(shape);
}

void insertPicture(const Area& area, text::WrapTextMode wrap, const Context& context) {
    const Reference<text::XText> body = context.target.document()->getText();
    const bool shaped = area.form != Area::Form::rectangle;
    const Object picture = context.pictures.insert(
        *area.picture, placementOf(area).set("Surround", wrap).add(boxOf(area)), body,
        body->getStart());
    if (!picture.is()) {
        return; // a placeholder is a frame, which has no contour
    }
    wrapping(wrap).applyTo(picture);
    if (shaped) {
        const auto pixels = propertyOf(propertyOf(picture, "Graphic").get<Object>(), "SizePixel")
                                .get<css::awt::Size>();
        Properties()
            .set("IsPixelContour", true)
            .set("ContourPolyPolygon",
                 outlineOf(area.outline, pixels.Width / area.size.width.real(),
                           pixels.Height / area.size.height.real()))
            .applyTo(picture);
    }
}

Object insertTextFrame(const Area& area, bool last, const Context& context) {
    const Reference<text::XText> body = context.target.document()->getText();
    Object frame = context.target.createNamed("text.TextFrame", "Text Area");
    Properties properties;
    // The last of a chain grows, so that no text is hidden if the fonts of today are larger.
    properties.set("FrameStyleName", bareFrameStyle(context.target, "OCR Frame"))
        .set("Width", area.size.width)
        .set("Height", area.size.height)
        .set("SizeType", last ? text::SizeType::MIN : text::SizeType::FIX)
        .add(placementOf(area))
        .set("Surround", text::WrapTextMode_THROUGH)
        .add(boxOf(area));
    const Twips padding = area.bordered ? 60_tw : 0_tw;
    setPadding(properties, {padding, padding, padding, padding});
    properties.applyTo(frame);
    body->insertTextContent(body->getStart(), query<text::XTextContent>(frame), false);
    return frame;
}

void insertTextAreas(const std::vector<const Area*>& areas, const Context& context) {
    std::vector<Object> frames;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        frames.push_back(insertTextFrame(
            *areas[i], i + 1 == areas.size() || !areas[i + 1]->continuesText, context));
        if (areas[i]->continuesText) {
            Properties()
                .set("ChainNextName", query<css::container::XNamed>(frames[i])->getName())
                .applyTo(frames[i - 1]);
        }
    }
    for (std::size_t i = 0; i < areas.size(); ++i) {
        Flow::fill(frames[i], areas[i]->text, context);
        for (const Polygon& hole : areas[i]->holes) {
            insertHole(hole, frames[i], areas[i]->size.width, context.target);
        }
    }
}

} // namespace

void insertAreas(const std::vector<Area>& areas, Twips textWidth, const Context& context) {
    std::vector<const Area*> texts;
    for (const Area& area : areas) {
        if (area.holdsText) {
            texts.push_back(&area);
        }
    }
    insertTextAreas(texts, context);
    for (const Area& area : areas) {
        const text::WrapTextMode wrap =
            wrapBetween(area.corner.x, textWidth - area.corner.x - area.size.width);
        if (area.picture) {
            insertPicture(area, wrap, context);
        }
        // Frames and pictures can draw only a rectangular border themselves.
        if (const bool bare = !area.picture && !area.holdsText;
            bare || (area.bordered && area.form != Area::Form::rectangle)) {
            insertShape(area, bare ? wrap : text::WrapTextMode_THROUGH, context.target);
        }
    }
}

} // namespace cuneiform::writer
