#include "writer/frames.hpp"

#include "model/text.hpp"
#include "writer/borders.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/drawing/FillStyle.hpp>
#include <com/sun/star/text/HoriOrientation.hpp>
#include <com/sun/star/text/RelOrientation.hpp>
#include <com/sun/star/text/SizeType.hpp>
#include <com/sun/star/text/TextContentAnchorType.hpp>
#include <com/sun/star/text/VertOrientation.hpp>
#include <com/sun/star/text/WrapTextMode.hpp>
#include <com/sun/star/text/WritingMode2.hpp>

#include <array>

namespace cuneiform::writer {
namespace {

using namespace model;
namespace text = css::text;

text::WrapTextMode wrapOf(const Frame& frame) {
    if (!frame.textWraps) {
        return text::WrapTextMode_THROUGH;
    }
    // "Optimal" keeps stray words out of the sliver beside a frame that is near an edge.
    return frame.alignment == Alignment::centre ? text::WrapTextMode_PARALLEL
                                                : text::WrapTextMode_DYNAMIC;
}

Properties placementOf(const Frame& frame, const Context& context, bool atCharacter) {
    // Word counts from the section's margin, and Writer from the page's. The paper's edge is the
    // same to both.
    const bool fromEdge = frame.horizontalOrigin == Frame::HorizontalOrigin::margin &&
                          frame.alignment == Alignment::left && context.sectionMargin;
    const std::array origins{text::RelOrientation::PAGE_FRAME,
                             text::RelOrientation::PAGE_PRINT_AREA, text::RelOrientation::FRAME};
    const std::array orientations{text::HoriOrientation::NONE, text::HoriOrientation::RIGHT,
                                  text::HoriOrientation::CENTER, text::HoriOrientation::NONE};

    Properties properties;
    properties
        .set("AnchorType", atCharacter ? text::TextContentAnchorType_AT_CHARACTER
                                       : text::TextContentAnchorType_AT_PARAGRAPH)
        .set("HoriOrient", orientations.at(static_cast<std::size_t>(frame.alignment)))
        .set("HoriOrientRelation",
             fromEdge ? origins.front()
                      : origins.at(static_cast<std::size_t>(frame.horizontalOrigin)))
        .set("HoriOrientPosition",
             fromEdge ? frame.x + context.sectionMargin.value_or(0_tw) : frame.x)
        .set("VertOrient", text::VertOrientation::NONE)
        .set("VertOrientRelation", origins.at(static_cast<std::size_t>(frame.verticalOrigin)))
        .set("VertOrientPosition", frame.y)
        .set("Surround", wrapOf(frame))
        .set("LeftMargin", frame.wrapDistance.left)
        .set("RightMargin", frame.wrapDistance.right)
        .set("TopMargin", frame.wrapDistance.top)
        .set("BottomMargin", frame.wrapDistance.bottom);
    if (frame.shading.black > 0) {
        properties.set("FillColor", colourOf(frame.shading));
    }
    if (frame.opaque || frame.shading.black > 0) {
        properties.set("FillTransparence", sal_Int16{0});
    }
    if (frame.behindText) {
        properties.set("Opaque", false);
    }
    if (anyVisible(frame.borders) || frame.borderSpace > 0_tw) {
        setBorders(properties, frame.borders);
        setPadding(properties,
                   {frame.borderSpace, frame.borderSpace, frame.borderSpace, frame.borderSpace});
        properties.set("ShadowFormat", shadowOf(frame.borders));
    }
    return properties;
}

std::optional<int> fillingPicture(const Frame& frame, const Pictures& pictures) {
    constexpr Twips slack = 120_tw;
    const auto* paragraph =
        frame.blocks.size() == 1 ? frame.blocks.front().as<Paragraph>() : nullptr;
    const std::optional<int> number = paragraph != nullptr ? solePicture(*paragraph) : std::nullopt;
    if (!number || frame.borderSpace > 0_tw) {
        return std::nullopt;
    }
    const Size size = pictures.sizeOf(*number);
    const bool fills =
        frame.width <= size.width + slack && frame.height.value <= size.height + slack;
    return fills ? number : std::nullopt;
}

} // namespace

OUString bareFrameStyle(const Target& target, const std::string& name) {
    Properties bare;
    setBorders(bare, {});
    setPadding(bare, {});
    // A frame with no fill still hides what lies under it, unless it is transparent as well.
    bare.set("FillStyle", css::drawing::FillStyle_SOLID).set("FillColor", sal_Int32{0xFFFFFF});
    bare.set("FillTransparence", sal_Int16{100});
    return target.ensureStyle("FrameStyles", "style.FrameStyle", name, bare);
}

Properties directionProperties(TextDirection direction) {
    Properties properties;
    if (direction != TextDirection::across) {
        properties.set("WritingMode", direction == TextDirection::up ? text::WritingMode2::BT_LR
                                                                     : text::WritingMode2::TB_RL);
    }
    return properties;
}

void insertFrame(const Frame& frame, const Reference<text::XText>& text,
                 const Reference<text::XTextRange>& anchor, const Context& context,
                 bool atCharacter) {
    constexpr Twips leastHeight = 23_tw; // Writer's own minimum
    const Properties placement = placementOf(frame, context, atCharacter);
    if (const std::optional<int> picture = fillingPicture(frame, context.pictures)) {
        context.pictures.insert(*picture, placement, text, anchor);
        return;
    }
    const Object object = context.target.createNamed("text.TextFrame", "Frame");
    Properties()
        .set("FrameStyleName", bareFrameStyle(context.target, "OCR Frame"))
        .set("Width", frame.width)
        .set("Height", std::max(frame.height.value, leastHeight))
        .set("SizeType",
             frame.height.rule == Height::Rule::exact ? text::SizeType::FIX : text::SizeType::MIN)
        .add(placement)
        .add(directionProperties(frame.direction))
        .applyTo(object);
    text->insertTextContent(anchor, query<text::XTextContent>(object), false);
    Flow::fill(object, frame.blocks, context);
}

} // namespace cuneiform::writer
