#include "writer/pictures.hpp"

#include "model/bmp.hpp"
#include "model/image_type.hpp"
#include "writer/borders.hpp"
#include "writer/frames.hpp"

#include <com/sun/star/awt/Size.hpp>
#include <com/sun/star/graphic/GraphicProvider.hpp>
#include <com/sun/star/io/IOException.hpp>
#include <com/sun/star/io/SequenceInputStream.hpp>
#include <com/sun/star/text/SizeType.hpp>
#include <com/sun/star/text/TextContentAnchorType.hpp>
#include <com/sun/star/text/VertOrientation.hpp>

#include <array>

namespace cuneiform::writer {
namespace {

using namespace model;
namespace text = css::text;

const char* const undecodable = "cannot be decoded";

} // namespace

Reference<css::graphic::XGraphic> decodeImage(const std::vector<std::uint8_t>& file,
                                              const Reference<uno::XComponentContext>& context) {
    const uno::Sequence<sal_Int8> bytes(reinterpret_cast<const sal_Int8*>(file.data()),
                                        static_cast<sal_Int32>(file.size()));
    const auto source = [&] {
        return Properties().set(
            "InputStream",
            query<css::io::XInputStream>(
                css::io::SequenceInputStream::createStreamFromSequence(context, bytes)));
    };
    const auto provider = css::graphic::GraphicProvider::create(context);
    try {
        // A small file can unpack into any size, so its header is asked first.
        const BmpReader plain(file);
        css::awt::Size pixels(plain.width(), plain.height());
        if (const auto header =
                plain.width() > 0 ? nullptr : provider->queryGraphicDescriptor(source().sequence());
            header.is()) {
            header->getPropertyValue("SizePixel") >>= pixels;
        }
        if (std::int64_t{pixels.Width} * pixels.Height > mostPixels) {
            return {};
        }
        // A plain bitmap cannot fail to decode, so that can wait until it is drawn.
        return provider->queryGraphic(source().set("LazyRead", plain.width() > 0).sequence());
    } catch (const css::io::IOException&) {
        return {};
    }
}

Reference<css::graphic::XGraphic> Pictures::graphicOf(int number) {
    const auto [entry, first] = decoded_.try_emplace(number);
    const Picture& picture = pictures_.at(number);
    if (first && !picture.file.empty()) {
        entry->second = decodeImage(picture.file, target_.context());
        if (!entry->second.is()) {
            target_.warn("picture " + std::to_string(number) + " " + undecodable);
        }
    }
    return entry->second;
}

void Pictures::insertInLine(int number, const Reference<text::XText>& text,
                            const Reference<text::XTextRange>& position) {
    // Writer names the side of the baseline that the picture is on, not the edge that meets it.
    const std::array orientations{text::VertOrientation::BOTTOM, text::VertOrientation::CENTER,
                                  text::VertOrientation::TOP};
    const auto edge = static_cast<std::size_t>(pictures_.at(number).onBaseline);
    insert(number,
           Properties()
               .set("AnchorType", text::TextContentAnchorType_AS_CHARACTER)
               .set("VertOrient", orientations.at(edge)),
           text, position);
}

Object Pictures::insert(int number, const Properties& placement, const Reference<text::XText>& text,
                        const Reference<text::XTextRange>& position) {
    const Reference<css::graphic::XGraphic> graphic = graphicOf(number);
    if (!graphic.is()) {
        insertPlaceholder(number, placement, text, position);
        return {};
    }
    Object object = target_.createNamed("text.TextGraphicObject", "Picture");
    Properties()
        .set("FrameStyleName", bareFrameStyle(target_, "OCR Picture"))
        .set("Graphic", graphic)
        .set("Width", sizeOf(number).width)
        .set("Height", sizeOf(number).height)
        .add(placement)
        .applyTo(object);
    text->insertTextContent(position, query<text::XTextContent>(object), false);
    return object;
}

void Pictures::insertPlaceholder(int number, const Properties& placement,
                                 const Reference<text::XText>& text,
                                 const Reference<text::XTextRange>& position) {
    const Picture& picture = pictures_.at(number);
    const OUString label = toOffice("Picture " + std::to_string(number) + " " +
                                    (picture.fault.empty() ? undecodable : picture.fault));
    const Border dashes{BorderStyle::dashed, 10_tw};
    Properties look;
    setBorders(look, {dashes, dashes, dashes, dashes});
    const Object object = target_.createNamed("text.TextFrame", "Missing Picture");
    Properties()
        .set("FrameStyleName",
             target_.ensureStyle("FrameStyles", "style.FrameStyle", "OCR Missing Picture", look))
        .set("Width", picture.size.width)
        .set("Height", picture.size.height)
        .set("SizeType", text::SizeType::FIX)
        .add(placement)
        .applyTo(object);
    text->insertTextContent(position, query<text::XTextContent>(object), false);
    Properties().set("Title", label).applyTo(object);
    query<text::XTextPortionAppend>(object)->appendTextPortion(
        label, Properties().set("CharHeight", 8.0F).sequence());
}

} // namespace cuneiform::writer
