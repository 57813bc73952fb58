#include "writer/running_lines.hpp"

#include "writer/borders.hpp"
#include "writer/characters.hpp"
#include "writer/paragraphs.hpp"

#include <com/sun/star/style/NumberingType.hpp>
#include <com/sun/star/text/PageNumberType.hpp>
#include <com/sun/star/text/XTextAppend.hpp>
#include <com/sun/star/text/XTextContentAppend.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;

namespace Numbering = css::style::NumberingType;

ParagraphFormat formatOf(const RunningLine& line, const PageSetup& setup, bool header) {
    ParagraphFormat format{.lineSpacing = LineSpacing::exactly(line.size() * 5 / 4)};
    for (const RunningPart& part : line.parts) {
        const Twips x = std::clamp(part.x, 0_tw, setup.paper.width) - setup.margins.left;
        if (&part == &line.parts.front() && part.alignment == Alignment::left) {
            format.leftIndent = x;
        } else {
            format.tabStops.push_back({x, part.alignment});
        }
        const Twips reach = part.alignment == Alignment::right
                                ? x
                                : x + part.format.size * static_cast<int>(part.text.size()) /
                                          (part.alignment == Alignment::left ? 2 : 4);
        format.rightIndent =
            std::clamp(setup.textWidth() - reach, -setup.margins.right, format.rightIndent);
    }
    if (line.ruled) {
        (header ? format.borders.bottom : format.borders.top) = Border{BorderStyle::single, 10_tw};
    }
    return format;
}

void fill(const Object& object, const RunningLine& line, const ParagraphFormat& format,
          const Target& target) {
    const auto text = query<css::text::XText>(object);
    const auto append = query<css::text::XTextAppend>(object);
    for (const RunningPart& part : line.parts) {
        const Properties type = characterProperties(part.format, nullptr);
        const bool tab = &part != &line.parts.front() || part.alignment != Alignment::left;
        const std::size_t number = std::min(part.text.find(anchorCharacter), part.text.size());
        append->appendTextPortion(toOffice((tab ? u"\t" : u"") + part.text.substr(0, number)),
                                  type.sequence());
        if (number < part.text.size()) {
            const Object field = target.create("text.textfield.PageNumber");
            Properties()
                .set("NumberingType", Numbering::PAGE_DESCRIPTOR)
                .set("SubType", css::text::PageNumberType_CURRENT)
                .applyTo(field);
            query<css::text::XTextContentAppend>(object)->appendTextContent(
                query<css::text::XTextContent>(field), type.sequence());
            append->appendTextPortion(toOffice(part.text.substr(number + 1)), type.sequence());
        }
    }
    const ParagraphFormat writersOwn;
    paragraphProperties(format, &writersOwn).applyAtOnceTo(text->createTextCursor());
}

void writeBand(const Object& style, const StyleFurniture& furniture, bool header,
               const PageSetup& setup, const Target& target) {
    const auto lineOn = [&](std::size_t side) {
        const Furniture both =
            furniture.sides.at(side).value_or(furniture.sides.at(1 - side).value_or(Furniture{}));
        return header ? both.header : both.footer;
    };
    const std::optional<RunningLine> even = lineOn(0);
    const std::optional<RunningLine> odd = lineOn(1);
    if (!even && !odd) {
        return;
    }
    const RunningLine line = odd.value_or(even.value_or(RunningLine{}));
    const Twips height = line.size() * 5 / 4 + (line.ruled ? 20_tw : 0_tw);
    const Twips margin = header ? setup.margins.top : setup.margins.bottom;
    const Twips wanted =
        header ? line.baseline - line.size() : setup.paper.height - line.baseline - line.size() / 4;
    const Twips distance = std::max(std::min(wanted, margin - height), 0_tw);
    const Twips band = std::max(margin - distance, height);
    const std::string name = header ? "Header" : "Footer";
    const auto named = [&](const char* suffix) { return name + suffix; };
    Properties().set(named("IsOn").c_str(), true).applyTo(style);
    Properties()
        .set(header ? "TopMargin" : "BottomMargin", distance)
        .set(named("IsDynamicHeight").c_str(), false)
        .set(named("BodyDistance").c_str(), band - height)
        .set(named("Height").c_str(), band)
        .set(named("IsShared").c_str(), even == odd)
        .applyTo(style);
    if (odd) {
        fill(propertyOf(style, named("Text").c_str()).get<Object>(), *odd,
             formatOf(*odd, setup, header), target);
    }
    if (even && even != odd) {
        fill(propertyOf(style, named("TextLeft").c_str()).get<Object>(), *even,
             formatOf(*even, setup, header), target);
    }
}

} // namespace

void writeFurniture(const Object& style, const StyleFurniture& furniture, const PageSetup& setup,
                    const Target& target) {
    constexpr std::array types{Numbering::ARABIC, Numbering::ROMAN_LOWER, Numbering::ROMAN_UPPER};
    if (furniture.numerals != Numerals::arabic) {
        Properties()
            .set("NumberingType", types.at(static_cast<std::size_t>(furniture.numerals)))
            .applyTo(style);
    }
    writeBand(style, furniture, true, setup, target);
    writeBand(style, furniture, false, setup, target);
    if (furniture.bareFirstSheet && propertyOf(style, "HeaderIsOn").get<bool>()) {
        Properties().set("FirstIsShared", false).applyTo(style);
        query<css::text::XText>(propertyOf(style, "HeaderTextFirst"))->setString({});
    }
}

} // namespace cuneiform::writer
