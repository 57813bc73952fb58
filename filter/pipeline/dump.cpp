#include "pipeline/dump.hpp"

#include "model/text.hpp"

#include <nlohmann/json.hpp>

namespace cuneiform::pipeline {
namespace {

using namespace model;
using Json = nlohmann::ordered_json;

template <class Enum>
const char* nameOf(Enum value, std::initializer_list<const char*> names) {
    return names.begin()[static_cast<std::size_t>(value)];
}

Json jsonOf(Twips length) {
    return length.value;
}
Json jsonOf(Size size) {
    return {size.width.value, size.height.value};
}
Json jsonOf(const PixelBox& box) {
    return box.empty() ? Json() : Json{box.x, box.y, box.width, box.height};
}
Json jsonOf(Alignment value) {
    return nameOf(value, {"left", "right", "centre", "justified"});
}
Json jsonOf(VerticalAlignment value) {
    return nameOf(value, {"top", "middle", "bottom"});
}
Json jsonOf(TextDirection value) {
    return nameOf(value, {"across", "up", "down"});
}
Json jsonOf(const std::optional<Colour>& colour) {
    return colour ? Json(colour->rgb) : Json();
}
Json jsonOf(const std::optional<int>& number) {
    return number ? Json(*number) : Json();
}
Json jsonOf(const Height& height) {
    return {{"rule", nameOf(height.rule, {"automatic", "atLeast", "exact"})},
            {"value", height.value.value}};
}
Json jsonOf(const Border& border) {
    return border.visible() ? Json{{"style", nameOf(border.style, {"none", "single", "shadowed",
                                                                   "dotted", "dashed", "double"})},
                                   {"width", border.width.value}}
                            : Json();
}

template <class T>
Json jsonOf(const Sides<T>& sides) {
    return {{"left", jsonOf(sides.left)},
            {"right", jsonOf(sides.right)},
            {"top", jsonOf(sides.top)},
            {"bottom", jsonOf(sides.bottom)}};
}

Json jsonOf(const CharFormat& format) {
    return {{"font", format.font.name},
            {"size", format.size.value},
            {"bold", format.bold},
            {"italic", format.italic},
            {"underline", nameOf(format.underline, {"none", "single", "double"})},
            {"struckOut", format.struckOut},
            {"outlined", format.outlined},
            {"shadowed", format.shadowed},
            {"smallCaps", format.smallCaps},
            {"hidden", format.hidden},
            {"protected", format.writeProtected},
            {"footnote", format.footnote},
            {"script", nameOf(format.script, {"normal", "superscript", "subscript"})},
            {"raise", format.raise.value},
            {"colour", jsonOf(format.colour)},
            {"background", jsonOf(format.background)},
            {"language", format.language}};
}

Json jsonOf(const ParagraphFormat& format) {
    const LineSpacing& spacing = format.lineSpacing;
    Json stops = Json::array();
    for (const TabStop& stop : format.tabStops) {
        stops.push_back({{"position", stop.position.value},
                         {"alignment", stop.decimal ? Json("decimal") : jsonOf(stop.alignment)},
                         {"leader", toUtf8({&stop.leader, 1})}});
    }
    return {{"alignment", jsonOf(format.alignment)},
            {"firstLineIndent", format.firstLineIndent.value},
            {"leftIndent", format.leftIndent.value},
            {"rightIndent", format.rightIndent.value},
            {"spaceBefore", format.spaceBefore.value},
            {"spaceAfter", format.spaceAfter.value},
            {"lineSpacing",
             {{"rule", nameOf(spacing.rule, {"proportional", "atLeast", "exact", "leading"})},
              {"percent", spacing.percent},
              {"height", spacing.height.value}}},
            {"keepTogether", format.keepTogether},
            {"keepWithNext", format.keepWithNext},
            {"pageBreakBefore", format.pageBreakBefore},
            {"shading", format.shading.black},
            {"borders", jsonOf(format.borders)},
            {"ownBox", format.ownBox},
            {"tabStops", stops}};
}

class PageDumper {
public:
    explicit PageDumper(const Page& page) : page_(page) {}

    template <class Item>
    Json listOf(const std::vector<Item>& items) const {
        Json list = Json::array();
        for (const Item& item : items) {
            list.push_back(of(item));
        }
        return list;
    }

private:
    Json of(const Glyph& glyph) const {
        Json readings =
            Json::array({Json::array({toUtf8({&glyph.character, 1}), glyph.confidence})});
        for (const Reading& other : std::span(page_.recognition.alternatives)
                                        .subspan(glyph.firstAlternative, glyph.alternativeCount)) {
            readings.push_back({toUtf8({&other.character, 1}), other.confidence});
        }
        Json json{{"readings", readings}, {"box", jsonOf(glyph.box)}};
        if (glyph.unrecognised) {
            json["unrecognised"] = true;
        }
        if (glyph.unsureGap) {
            json["unsureGap"] = true;
        }
        return json;
    }

    Json of(const Run& run) const {
        return {{"format", jsonOf(run.format)},
                {"picture", jsonOf(run.picture)},
                {"glyphs", listOf(run.glyphs)}};
    }
    Json of(const Line& line) const {
        return {{"hardEnd", line.hardEnd}, {"runs", listOf(line.runs)}};
    }

    Json of(const Paragraph& paragraph) const {
        return {{"type", "paragraph"},
                {"text", toUtf8(textOf(paragraph))},
                {"format", jsonOf(paragraph.format)},
                {"blockNumber", jsonOf(paragraph.blockNumber)},
                {"lines", listOf(paragraph.lines)}};
    }

    Json of(const Cell& cell) const {
        return {{"rightEdge", cell.rightEdge.value},
                {"verticalMerge", nameOf(cell.verticalMerge, {"none", "starts", "continues"})},
                {"verticalAlignment", jsonOf(cell.verticalAlignment)},
                {"direction", jsonOf(cell.direction)},
                {"borders", jsonOf(cell.borders)},
                {"shading", cell.shading.black},
                {"box", jsonOf(cell.box)},
                {"blocks", listOf(cell.blocks)}};
    }

    Json of(const Row& row) const {
        return {{"leftEdge", row.leftEdge.value},     {"height", jsonOf(row.height)},
                {"borders", jsonOf(row.borders)},     {"cellPadding", row.cellPadding.value},
                {"alignment", jsonOf(row.alignment)}, {"header", row.header},
                {"cells", listOf(row.cells)}};
    }

    Json of(const Table& table) const { return {{"type", "table"}, {"rows", listOf(table.rows)}}; }

    Json of(const Frame& frame) const {
        return {{"type", "frame"},
                {"horizontalOrigin", nameOf(frame.horizontalOrigin, {"page", "margin", "column"})},
                {"verticalOrigin", nameOf(frame.verticalOrigin, {"page", "margin", "paragraph"})},
                {"alignment", jsonOf(frame.alignment)},
                {"x", frame.x.value},
                {"y", frame.y.value},
                {"width", frame.width.value},
                {"height", jsonOf(frame.height)},
                {"borderSpace", frame.borderSpace.value},
                {"wrapDistance", jsonOf(frame.wrapDistance)},
                {"dropCap", frame.dropCap},
                {"direction", jsonOf(frame.direction)},
                {"blocks", listOf(frame.blocks)}};
    }

    Json of(const Block& block) const {
        return std::visit([this](const auto& content) { return this->of(content); }, block.content);
    }
    Json of(const Blocks& flow) const { return listOf(flow); }
    static Json of(const Column& column) {
        return {{"width", column.width.value}, {"gapAfter", column.gapAfter.value}};
    }

    static Json of(const Point& point) { return {point.x.value, point.y.value}; }
    Json of(const Polygon& polygon) const { return listOf(polygon); }

    Json of(const Area& area) const {
        return {{"sheet", area.sheet},
                {"corner", of(area.corner)},
                {"size", jsonOf(area.size)},
                {"form", nameOf(area.form, {"rectangle", "rounded", "oval", "polygon"})},
                {"outline", listOf(area.outline)},
                {"bordered", area.bordered},
                {"holdsText", area.holdsText},
                {"picture", jsonOf(area.picture)}};
    }

    Json of(const Section& section) const {
        return {{"startsSheet", section.startsSheet},
                {"paper", jsonOf(section.setup.paper)},
                {"margins", jsonOf(section.setup.margins)},
                {"gutter", section.setup.gutter.value},
                {"headerDistance", section.setup.headerDistance.value},
                {"footerDistance", section.setup.footerDistance.value},
                {"columns", listOf(section.columns)},
                {"lineBetweenColumns", section.lineBetweenColumns},
                {"flows", listOf(section.flows)}};
    }

    const Page& page_;
};

Json jsonOf(const Page& page) {
    const Scan& scan = page.scan;
    Json pictures = Json::array();
    for (const auto& [number, picture] : page.pictures) {
        pictures.push_back({{"number", number},
                            {"bytes", picture.file.size()},
                            {"pixels", {picture.pixelWidth, picture.pixelHeight}},
                            {"size", jsonOf(picture.size)},
                            {"onBaseline", jsonOf(picture.onBaseline)},
                            {"fault", picture.fault}});
    }
    return {{"number", page.number},
            {"language", page.language},
            {"resizeToFit", page.resizeToFit},
            {"scan",
             {{"name", scan.name},
              {"page", scan.pageNumber},
              {"pixels", {scan.width, scan.height}},
              {"dpi", {scan.horizontalDpi, scan.verticalDpi}},
              {"skew", scan.skew}}},
            {"pictures", pictures},
            {"areas", PageDumper(page).listOf(page.areas)},
            {"pageNumbers", page.numbers ? Json{{"odd", toUtf8(page.numbers->oddText)},
                                                {"even", toUtf8(page.numbers->evenText)},
                                                {"first", page.numbers->first},
                                                {"format", jsonOf(page.numbers->format)}}
                                         : Json()},
            {"sections", PageDumper(page).listOf(page.sections)}};
}

} // namespace

std::string dump(const Document& document) {
    Json json{{"version", 1},
              {"warnings", document.warnings},
              {"damage", nullptr},
              {"pages", Json::array()}};
    if (document.damage) {
        json["damage"] = {{"offset", document.damage->offset}, {"cause", document.damage->cause}};
    }
    for (const Page& page : document.pages) {
        json["pages"].push_back(jsonOf(page));
    }
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace cuneiform::pipeline
