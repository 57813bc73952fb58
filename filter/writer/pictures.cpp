#include "writer/pictures.hpp"

#include "images/bitmap.hpp"
#include "images/bmp.hpp"
#include "images/image_type.hpp"
#include "model/text.hpp"
#include "writer/borders.hpp"
#include "writer/frames.hpp"

#include <com/sun/star/awt/Size.hpp>
#include <com/sun/star/awt/XBitmap.hpp>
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

images::Bitmap bitmapIn(const uno::Sequence<sal_Int8>& bmp) {
    return images::decodeBmp({reinterpret_cast<const std::uint8_t*>(bmp.getConstArray()),
                              static_cast<std::size_t>(bmp.getLength())});
}

/// @param mask white where the image is transparent
images::Bitmap onWhite(const images::Bitmap& image, const images::Bitmap& mask) {
    images::Bitmap result(image.width(), image.height(), 24);
    for (int y = 0; y < image.height(); ++y) {
        auto out = result.row(y).begin();
        for (int x = 0; x < image.width(); ++x) {
            const int clear = mask.at(x, y)[0];
            for (const int colour : image.at(x, y)) {
                *out++ = static_cast<std::uint8_t>(clear + colour * (255 - clear) / 255);
            }
        }
    }
    return result;
}

} // namespace

Reference<css::graphic::XGraphic> decodeImage(const std::vector<std::uint8_t>& file,
                                              const Reference<uno::XComponentContext>& context,
                                              bool sound) {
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
        css::awt::Size pixels;
        if (const auto header =
                sound ? nullptr : provider->queryGraphicDescriptor(source().sequence());
            header.is()) {
            header->getPropertyValue("SizePixel") >>= pixels;
        }
        if (std::int64_t{pixels.Width} * pixels.Height > images::mostPixels) {
            return {};
        }
        return provider->queryGraphic(source().set("LazyRead", sound).sequence());
    } catch (const css::io::IOException&) {
        return {};
    }
}

Reference<css::graphic::XGraphic> graphicOf(const images::Bitmap& pixels,
                                            const Reference<uno::XComponentContext>& context) {
    return pixels.empty() ? nullptr : decodeImage(images::encodeBmp(pixels), context, true);
}

images::Image pixelsOf(const std::vector<std::uint8_t>& file,
                       const Reference<uno::XComponentContext>& context) {
    const Reference<css::graphic::XGraphic> graphic = decodeImage(file, context);
    const Reference<css::awt::XBitmap> bitmap(graphic, uno::UNO_QUERY);
    if (!bitmap.is()) {
        return {};
    }
    images::Image image{bitmapIn(bitmap->getDIB())};
    if (const auto size = propertyOf(graphic, "Size100thMM").get<css::awt::Size>();
        size.Width > 0 && size.Height > 0) {
        image.horizontalDpi = 2540.0 * image.pixels.width() / size.Width;
        image.verticalDpi = 2540.0 * image.pixels.height() / size.Height;
    }
    if (propertyOf(graphic, "Transparent").get<bool>()) {
        if (const images::Bitmap mask = bitmapIn(bitmap->getMaskDIB());
            mask.width() == image.pixels.width()) {
            image.pixels = onWhite(image.pixels, mask);
        }
    }
    return image;
}

Reference<css::graphic::XGraphic> Pictures::graphicOf(int number) {
    const auto [entry, first] = decoded_.try_emplace(number);
    const Picture& picture = pictures_.at(number);
    if (first && !picture.file.empty()) {
        entry->second = decodeImage(picture.file, target_.context(),
                                    picture.encoding == Picture::Encoding::packed);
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
    Object object = target_.createNamed("text.TextGraphicObject",
                                        pictures_.at(number).isBackdrop ? "Backdrop" : "Picture");
    Properties()
        .set("FrameStyleName", bareFrameStyle(target_, "OCR Picture"))
        .set("Graphic", graphic)
        .set("Width", sizeOf(number).width)
        .set("Height", sizeOf(number).height)
        .add(placement)
        .applyTo(object);
    text->insertTextContent(position, query<text::XTextContent>(object), false);
    if (const std::u16string& words = pictures_.at(number).description; !words.empty()) {
        Properties().set("Description", toOffice(toUtf8(words))).applyTo(object);
    }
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
