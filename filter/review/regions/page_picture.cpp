#include "review/regions/page_picture.hpp"

#include "review/service/text_places.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/awt/Size.hpp>
#include <com/sun/star/frame/XStorable.hpp>
#include <com/sun/star/io/SequenceOutputStream.hpp>
#include <com/sun/star/view/XSelectionSupplier.hpp>

namespace cuneiform::review {

using namespace writer;

images::Image pictureOfSheet(const Target& target, int sheet) {
    constexpr double longerSide = 2000;
    const auto cursor = pageCursorOf(target);
    if (!cursor.is() || sheet < 1) {
        return {};
    }
    // The office draws the sheet that the cursor is on.
    const auto view = query<css::view::XSelectionSupplier>(
        query<css::frame::XModel>(target.document())->getCurrentController());
    const uno::Any selection = view->getSelection();
    const bool elsewhere = cursor->getPage() != sheet;
    if (elsewhere && !cursor->jumpToPage(static_cast<sal_Int16>(sheet))) {
        return {};
    }
    const auto style = target.styleFamily("PageStyles")
                           ->getByName(propertyOf(cursor, "PageStyleName").get<OUString>())
                           .get<Object>();
    const auto paper = propertyOf(style, "Size").get<css::awt::Size>();
    const double scale = longerSide / std::max({paper.Width, paper.Height, 1});
    const auto stream = css::io::SequenceOutputStream::create(target.context());
    query<css::frame::XStorable>(target.document())
        ->storeToURL("private:stream",
                     Properties()
                         .set("FilterName", OUString("writer_png_Export"))
                         .set("OutputStream", query<css::io::XOutputStream>(stream))
                         .set("FilterData",
                              Properties()
                                  .set("PixelWidth", static_cast<sal_Int32>(paper.Width * scale))
                                  .set("PixelHeight", static_cast<sal_Int32>(paper.Height * scale))
                                  .set("Compression", sal_Int32{1})
                                  .sequence())
                         .sequence());
    if (elsewhere) {
        guarded([&] { view->select(selection); });
    }
    const uno::Sequence<sal_Int8> file = stream->getWrittenBytes();
    return pixelsOf({itemsOf(file).begin(), itemsOf(file).end()}, target.context());
}

} // namespace cuneiform::review
