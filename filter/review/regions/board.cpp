#include "review/regions/board.hpp"

#include "layout/geometry/upright.hpp"
#include "record/regions_picture.hpp"
#include "writer/pictures.hpp"

#include <com/sun/star/awt/XBitmap.hpp>
#include <com/sun/star/drawing/BitmapMode.hpp>
#include <com/sun/star/drawing/FillStyle.hpp>
#include <com/sun/star/drawing/ShapeCollection.hpp>
#include <com/sun/star/drawing/TextHorizontalAdjust.hpp>
#include <com/sun/star/drawing/TextVerticalAdjust.hpp>
#include <com/sun/star/drawing/XDrawPagesSupplier.hpp>
#include <com/sun/star/frame/Desktop.hpp>
#include <com/sun/star/frame/XTitle.hpp>
#include <com/sun/star/lang/XServiceInfo.hpp>
#include <com/sun/star/text/TextContentAnchorType.hpp>
#include <com/sun/star/text/WrapTextMode.hpp>
#include <com/sun/star/view/XSelectionSupplier.hpp>

#include <numeric>

namespace cuneiform::review {

using namespace writer;

namespace {

using css::drawing::XShape;
using layout::Rect;
using model::ScanRegion;

Reference<css::drawing::XShapes> shapesOn(const Target& board) {
    return query<css::drawing::XShapes>(
        query<css::drawing::XDrawPagesSupplier>(board.document())->getDrawPages()->getByIndex(0));
}

std::vector<Reference<XShape>> listOf(const Reference<css::drawing::XShapes>& shapes) {
    std::vector<Reference<XShape>> all;
    for (sal_Int32 at = 0; shapes.is() && at < shapes->getCount(); ++at) {
        all.emplace_back(shapes->getByIndex(at), uno::UNO_QUERY);
    }
    std::erase(all, Reference<XShape>());
    return all;
}

/// The page has no margins and one paragraph, so every anchor gives the same place.
Rect placeOf(const Reference<XShape>& shape) {
    const css::awt::Point corner = shape->getPosition();
    const css::awt::Size size = shape->getSize();
    return {{twipsOf(corner.X).real(), twipsOf(corner.X + size.Width).real()},
            {twipsOf(corner.Y).real(), twipsOf(corner.Y + size.Height).real()}};
}

bool liesAs(const Rect& one, const Rect& other) {
    constexpr double rounding = 4; // twips
    return std::abs(one.x.from - other.x.from) + std::abs(one.x.to - other.x.to) +
               std::abs(one.y.from - other.y.from) + std::abs(one.y.to - other.y.to) <
           2 * rounding;
}

} // namespace

const char* labelOf(ScanRegion::Kind kind) {
    return std::array{"Text", "Heading", "Table",  "Picture", "Caption",
                      "Note", "Header",  "Footer", "Noise"}
        .at(static_cast<std::size_t>(kind));
}

Board::Board(const Reference<uno::XComponentContext>& context)
    : target_(context,
              query<css::text::XTextDocument>(
                  css::frame::Desktop::create(context)->loadComponentFromURL(
                      "private:factory/swriter", "_blank", 0,
                      Properties()
                          .set("LockPrint", true)
                          .set("LockExport", true)
                          .set("LockSave", true)
                          .sequence())),
              false),
      say_(context) {}

Reference<css::frame::XController> Board::controller() const {
    return query<css::frame::XModel>(target_.document())->getCurrentController();
}

void Board::showScan(const record::PageRecord& page, const images::Image* image,
                     const OUString& title) {
    scan_ = record::wholeScanOf(page);
    const model::Size size = layout::Upright(scan_).scanSize();
    const model::Twips none;
    Properties()
        .set("Size", css::awt::Size(hundredthsOfMm(size.width), hundredthsOfMm(size.height)))
        .set("LeftMargin", none)
        .set("RightMargin", none)
        .set("TopMargin", none)
        .set("BottomMargin", none)
        .set("FillStyle", css::drawing::FillStyle_BITMAP)
        .set("FillBitmap",
             Reference<css::awt::XBitmap>(
                 graphicOf(record::uprightScan(page, image), target_.context()), uno::UNO_QUERY))
        .set("FillBitmapMode", css::drawing::BitmapMode_STRETCH)
        .applyTo(target_.styleFamily("PageStyles")->getByName("Standard").get<Object>());
    query<css::frame::XTitle>(target_.document())->setTitle(title);
}

Board::Drawn Board::add(const char* service, const Rect& place, model::Colour colour) const {
    const auto shape = query<XShape>(target_.create(service));
    const auto length = [](double twips) { return hundredthsOfMm(model::Twips::nearest(twips)); };
    shape->setSize({length(place.x.length()), length(place.y.length())});
    shape->setPosition({length(place.x.from), length(place.y.from)});
    Properties()
        .set("AnchorType", css::text::TextContentAnchorType_AT_PAGE)
        .set("AnchorPageNo", sal_Int16{1})
        .set("Surround", css::text::WrapTextMode_THROUGH)
        .set("Opaque", true)
        .applyTo(shape);
    shapesOn(target_)->add(shape);
    Properties()
        .set("LineColor", static_cast<sal_Int32>(colour.rgb))
        .set("LineWidth", model::Twips{20})
        .applyTo(shape);
    return {shape, placeOf(shape)};
}

void Board::drawRegion(const ScanRegion& region, std::size_t index) {
    const layout::Upright upright(scan_);
    const Rect place = upright(region.box);
    const model::Colour colour = record::colourOf(region.kind);
    Drawn& box = boxes_[index] = add("drawing.RectangleShape", place, colour);
    const OUString label = OUString::number(static_cast<sal_Int32>(index + 1)) + " " +
                           say_(labelOf(region.kind)) +
                           (region.floats ? say_(", floating") : OUString());
    query<css::text::XTextRange>(box.shape)->setString(label);
    Properties()
        .set("Name", label)
        .set("FillColor", static_cast<sal_Int32>(colour.rgb))
        .set("FillTransparence", sal_Int16{85})
        .set("TextWordWrap", false)
        .set("TextHorizontalAdjust", css::drawing::TextHorizontalAdjust_LEFT)
        .set("TextVerticalAdjust", css::drawing::TextVerticalAdjust_TOP)
        .set("CharColor", sal_Int32{0xFFFFFF})
        .set("CharBackColor", static_cast<sal_Int32>(colour.rgb))
        .set("CharFontName", OUString("Arial"))
        .set("CharHeight", static_cast<float>(upright.scanSize().height.points() / 85))
        .applyTo(box.shape);
    const auto xAt = [&](int pixel) {
        return place.x.from + place.x.length() * (pixel - region.box.x) / region.box.width;
    };
    const auto yAt = [&](int pixel) {
        return place.y.from + place.y.length() * (pixel - region.box.y) / region.box.height;
    };
    for (const bool level : {true, false}) {
        for (const int at : level ? region.rows : region.columns) {
            Drawn line =
                add("drawing.LineShape",
                    level ? Rect{place.x, {yAt(at), yAt(at)}} : Rect{{xAt(at), xAt(at)}, place.y},
                    colour);
            dividers_.push_back({line.shape, line.place, index, level, at});
        }
    }
    for (const model::PixelBox& cell : region.merges.value_or(std::vector<model::PixelBox>())) {
        constexpr model::Colour amber{0xF09000};
        constexpr double clearOfDividers = 25; // twips
        const Drawn tint = add(
            "drawing.RectangleShape",
            Rect{{xAt(cell.x), xAt(cell.x + cell.width)}, {yAt(cell.y), yAt(cell.y + cell.height)}}
                .widened(-clearOfDividers),
            amber);
        cells_.push_back({.shape = tint.shape, .place = tint.place, .region = index, .cell = cell});
        Properties()
            .set("Name", say_("Merged cell %1", std::to_string(cells_.size())))
            .set("FillColor", static_cast<sal_Int32>(amber.rgb))
            .set("FillTransparence", sal_Int16{60})
            .applyTo(tint.shape);
    }
}

void Board::draw(const layout::ScanRegions& regions) {
    query<css::view::XSelectionSupplier>(controller())
        ->select(uno::Any(target_.document()->getText()->getStart()));
    for (const Shape& shape : listOf(shapesOn(target_))) {
        query<css::lang::XComponent>(shape)->dispose();
    }
    boxes_.assign(regions.size(), {});
    dividers_.clear();
    cells_.clear();
    // The small ones go on top, where a click can reach them.
    std::vector<std::size_t> order(regions.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t at) {
        return 1.0 * regions[at].box.width * regions[at].box.height;
    });
    for (const std::size_t index : order) {
        drawRegion(regions[index], index);
    }
}

model::PixelBox Board::boxAt(const Rect& place) const {
    const model::PixelBox box = layout::Upright(scan_).onScan(place);
    return model::pixelBoxOf(box.x, box.y, std::min(box.x + box.width, scan_.width),
                             std::min(box.y + box.height, scan_.height));
}

/// A line cuts the smallest region that its middle is in.
void Board::cutAlong(const Rect& line, layout::ScanRegions& regions) const {
    const layout::Upright upright(scan_);
    const auto rank = [&](const ScanRegion& region) {
        return std::pair(!upright(region.box).holdsCentreOf(line), upright(region.box).area());
    };
    const auto region = std::ranges::min_element(regions, {}, rank);
    if (region == regions.end() || rank(*region).first) {
        return;
    }
    const Rect place = upright(region->box);
    const bool level = line.x.length() > line.y.length();
    const double at = level ? region->box.y + upright.pixelsDown(line.y.middle() - place.y.from)
                            : region->box.x + upright.pixelsAcross(line.x.middle() - place.x.from);
    layout::divide(regions, region - regions.begin(), level, static_cast<int>(std::lround(at)),
                   scan_.skew);
}

/// Takes away those that were moved or deleted, and gives the places of the moved ones.
std::vector<Rect> Board::readDividers(std::vector<Shape>& shapes, Reading& reading) const {
    std::vector<Rect> moved;
    for (const Drawn& line : dividers_) {
        const bool there = std::erase(shapes, line.shape) > 0;
        if (!there || !liesAs(placeOf(line.shape), line.place)) {
            ScanRegion& table = reading.regions[line.region];
            std::erase(line.level ? table.rows : table.columns, line.at);
            reading.reshaped = true;
            moved.insert(moved.end(), there ? 1 : 0, there ? placeOf(line.shape) : Rect{});
        }
    }
    return moved;
}

/// One that is deleted is split, and one that is moved or resized takes the cells that it then
/// covers.
void Board::readCells(std::vector<Shape>& shapes, Reading& reading) const {
    for (const Drawn& cell : cells_) {
        const bool there = std::erase(shapes, cell.shape) > 0;
        if (!there || !liesAs(placeOf(cell.shape), cell.place)) {
            layout::splitCells(reading.regions[cell.region], cell.cell);
            if (there) {
                layout::mergeCells(reading.regions[cell.region], boxAt(placeOf(cell.shape)));
            }
            reading.reshaped = true;
        }
    }
}

void Board::takeRectangle(const model::PixelBox& box, bool merging, Reading& reading) {
    if (merging) {
        reading.mergedNothing = true;
        for (ScanRegion& region : reading.regions) {
            reading.mergedNothing =
                reading.mergedNothing &&
                (region.kind != ScanRegion::Kind::table || !layout::mergeCells(region, box));
        }
    } else if (!box.empty()) {
        reading.added = box;
        layout::impose(reading.regions, {.box = box});
    }
}

Board::Reading Board::read(const layout::ScanRegions& drawn, bool merging) const {
    std::vector<Shape> shapes = listOf(shapesOn(target_));
    Reading reading{drawn};
    readCells(shapes, reading);
    for (const Rect& line : readDividers(shapes, reading)) {
        // A divider that is only moved leaves the merged cells whole.
        const layout::ScanRegions before = reading.regions;
        cutAlong(line, reading.regions);
        if (before.size() != reading.regions.size()) {
            reading.regions = before;
        }
        for (std::size_t at = 0; at < before.size(); ++at) {
            reading.regions[at].merges = before[at].merges;
        }
    }
    std::vector<Rect> cuts;
    for (std::size_t index = 0; index < boxes_.size(); ++index) {
        ScanRegion& region = reading.regions[index];
        if (std::erase(shapes, boxes_[index].shape) == 0) {
            region.box = {};
        } else if (const Rect place = placeOf(boxes_[index].shape);
                   !liesAs(place, boxes_[index].place)) {
            // What lay outside a table has no dividers yet, so they are all sought again.
            region = {region.kind, boxAt(place), region.floats};
        }
    }
    reading.reshaped = reading.reshaped || !shapes.empty() || reading.regions != drawn;
    std::erase_if(reading.regions, [](const ScanRegion& region) { return region.box.empty(); });
    reading.drawn = !shapes.empty();
    constexpr double merelyAClick = 100; // twips
    std::erase_if(shapes, [](const Shape& shape) {
        return placeOf(shape).x.length() + placeOf(shape).y.length() < merelyAClick;
    });
    for (const Shape& shape : shapes) {
        if (query<css::lang::XServiceInfo>(shape)->supportsService(
                "com.sun.star.drawing.LineShape")) {
            cuts.push_back(placeOf(shape));
        } else {
            takeRectangle(boxAt(placeOf(shape)), merging, reading);
        }
    }
    std::ranges::for_each(cuts, [&](const Rect& line) { cutAlong(line, reading.regions); });
    return reading;
}

std::vector<Board::Shape> Board::selection() const {
    return listOf(Reference<css::drawing::XShapes>(
        query<css::view::XSelectionSupplier>(controller())->getSelection(), uno::UNO_QUERY));
}

std::vector<model::PixelBox> Board::selectedCells() const {
    const std::vector<Shape> chosen = selection();
    std::vector<model::PixelBox> boxes;
    for (const Drawn& cell : cells_) {
        boxes.insert(boxes.end(), std::ranges::count(chosen, cell.shape), cell.cell);
    }
    return boxes;
}

std::vector<std::size_t> Board::selected() const {
    const std::vector<Shape> chosen = selection();
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < boxes_.size(); ++index) {
        indices.insert(indices.end(), std::ranges::count(chosen, boxes_[index].shape), index);
    }
    return indices;
}

void Board::select(const std::vector<std::size_t>& indices) const {
    const Reference<css::drawing::XShapes> chosen =
        css::drawing::ShapeCollection::create(target_.context());
    for (const std::size_t index : indices) {
        chosen->add(boxes_.at(index).shape);
    }
    if (!indices.empty()) {
        query<css::view::XSelectionSupplier>(controller())->select(uno::Any(chosen));
    }
}

} // namespace cuneiform::review
