#include "writer/page_styles.hpp"

#include "writer/characters.hpp"

#include <com/sun/star/awt/Size.hpp>
#include <com/sun/star/style/NumberingType.hpp>
#include <com/sun/star/style/PageStyleLayout.hpp>
#include <com/sun/star/style/ParagraphAdjust.hpp>
#include <com/sun/star/text/PageNumberType.hpp>
#include <com/sun/star/text/WritingMode2.hpp>

namespace cuneiform::writer {
namespace {

using namespace model;

/// ED has no header or footer text. Writer keeps their distance from the paper's edge only while
/// they are switched on, so they are, for a distance other than the default that fits the margin.
bool needsBand(Twips distance, Twips margin) {
    constexpr Twips lowestBand = 60_tw;
    return distance != PageSetup{}.headerDistance && distance > 0_tw &&
           distance + lowestBand <= margin;
}

/// Writer mirrors or turns what is on the page, but not the paper and its margins.
PageSetup onPaper(PageSetup setup, bool back = false) {
    Sides<Twips>& sides = setup.margins;
    if (setup.writing == Writing::fromTheRight) {
        std::swap(sides.left, sides.right);
    } else if (setup.writing == Writing::downwards) {
        std::swap(setup.paper.width, setup.paper.height);
        setup.landscape = setup.paper.width > setup.paper.height;
        sides = back ? Sides<Twips>{sides.top, sides.bottom, sides.right, sides.left}
                     : Sides<Twips>{sides.bottom, sides.top, sides.left, sides.right};
    }
    return setup;
}

/// In the order of `Writing`.
constexpr std::array writingModes{css::text::WritingMode2::LR_TB, css::text::WritingMode2::RL_TB,
                                  css::text::WritingMode2::TB_RL};

Properties propertiesOf(const PageSetup& told) {
    const PageSetup setup = onPaper(told);
    const Sides<Twips>& margins = setup.margins;
    const bool header = needsBand(setup.headerDistance, margins.top);
    const bool footer = needsBand(setup.footerDistance, margins.bottom);
    Properties properties;
    properties.set("IsLandscape", setup.landscape)
        .set("Size",
             css::awt::Size(hundredthsOfMm(setup.paper.width), hundredthsOfMm(setup.paper.height)))
        .set("LeftMargin", margins.left - setup.gutter)
        .set("RightMargin", margins.right)
        .set("TopMargin", header ? setup.headerDistance : margins.top)
        .set("BottomMargin", footer ? setup.footerDistance : margins.bottom);
    if (setup.writing != Writing::fromTheLeft) {
        properties.set("WritingMode", writingModes.at(static_cast<std::size_t>(setup.writing)));
    }
    if (setup.gutter > 0_tw) {
        properties.set("GutterMargin", setup.gutter)
            .set("PageStyleLayout", css::style::PageStyleLayout_MIRRORED);
    }
    if (header) {
        properties.set("HeaderIsOn", true)
            .set("HeaderIsDynamicHeight", false)
            .set("HeaderBodyDistance", 0_tw)
            .set("HeaderHeight", margins.top - setup.headerDistance);
    }
    if (footer) {
        properties.set("FooterIsOn", true)
            .set("FooterIsDynamicHeight", false)
            .set("FooterBodyDistance", 0_tw)
            .set("FooterHeight", margins.bottom - setup.footerDistance);
    }
    properties.set("FootnoteHeight", setup.noteRoom)
        .set("FootnoteLineTextDistance", 40_tw)
        .set("FootnoteLineDistance", 40_tw);
    return properties;
}

/// The two sides of a style have their own words, but one height.
bool canShare(const StyleFurniture& one, const StyleFurniture& other) {
    const auto level = [](const std::optional<RunningLine>& a,
                          const std::optional<RunningLine>& b) {
        return a && b ? a->baseline == b->baseline && a->ruled == b->ruled
                      : a.has_value() == b.has_value();
    };
    bool agree = one.numerals == other.numerals && one.bareFirstSheet == other.bareFirstSheet;
    for (std::size_t side = 0; side < 2; ++side) {
        const std::optional<Furniture>& own = other.sides.at(side);
        const std::optional<Furniture>& same = one.sides.at(side);
        const std::optional<Furniture>& facing = one.sides.at(1 - side);
        agree = agree && (!own || (same ? same == own
                                        : facing && level(own->header, facing->header) &&
                                              level(own->footer, facing->footer)));
    }
    return agree;
}

} // namespace

void PageStyles::addNumbers(const OUString& name, const PageNumbers& numbers) const {
    const auto style = target_.styleFamily("PageStyles")->getByName(name).get<Object>();
    const bool shared = numbers.oddText == numbers.evenText;
    Properties().set("FooterIsOn", true).applyTo(style);
    // The line stands at the bottom of the room between the text and the footer's distance.
    const auto room = propertyOf(style, "FooterHeight").get<sal_Int32>();
    Properties()
        .set("FooterIsShared", shared)
        .set("FooterBodyDistance", std::max(room - hundredthsOfMm(numbers.format.size * 5 / 4), 0))
        .set("FooterHeight", room)
        .applyTo(style);
    const auto fill = [&](const char* side, const std::u16string& lead) {
        const auto text = query<css::text::XText>(propertyOf(style, side));
        text->setString(toOffice(lead.empty() || lead.back() == u' ' ? lead : lead + u' '));
        const Object field = target_.create("text.textfield.PageNumber");
        Properties()
            .set("NumberingType", css::style::NumberingType::ARABIC)
            .set("SubType", css::text::PageNumberType_CURRENT)
            .applyTo(field);
        text->insertTextContent(text->getEnd(), query<css::text::XTextContent>(field), false);
        const auto all = text->createTextCursor();
        all->gotoEnd(true);
        characterProperties(numbers.format, nullptr)
            .set("ParaAdjust", static_cast<sal_Int16>(css::style::ParagraphAdjust_CENTER))
            .applyAtOnceTo(all);
    };
    fill("FooterText", numbers.oddText);
    if (!shared) {
        fill("FooterTextLeft", numbers.evenText);
    }
}

OUString PageStyles::nameFor(const PageSetup& setup, const StyleFurniture& furniture) {
    const auto known = std::ranges::find_if(styles_, [&](const Style& style) {
        return style.setup == setup && canShare(style.furniture, furniture);
    });
    if (known != styles_.end()) {
        for (std::size_t side = 0; side < furniture.sides.size(); ++side) {
            known->furniture.sides.at(side) = furniture.sides.at(side)
                                                  ? furniture.sides.at(side)
                                                  : known->furniture.sides.at(side);
        }
        return known->name;
    }
    const std::string name =
        styles_.empty() ? "Standard" : "OCR Page " + std::to_string(styles_.size() + 1);
    styles_.push_back(
        {target_.ensureStyle("PageStyles", "style.PageStyle", name, {}), setup, furniture});
    propertiesOf(setup).applyAtOnceTo(
        target_.styleFamily("PageStyles")->getByName(styles_.back().name).get<Object>());
    return styles_.back().name;
}

void PageStyles::finish() const {
    for (const Style& style : styles_) {
        writeFurniture(target_.styleFamily("PageStyles")->getByName(style.name).get<Object>(),
                       style.furniture, style.setup, target_);
    }
}

OUString addPageStyle(const Target& target, const PageSetup& setup,
                      const StyleFurniture& furniture) {
    const auto family = target.styleFamily("PageStyles");
    std::string name;
    for (int number = 2; name.empty() || family->hasByName(toOffice(name)); ++number) {
        name = "OCR Page " + std::to_string(number);
    }
    const auto style =
        family->getByName(target.ensureStyle("PageStyles", "style.PageStyle", name, {}))
            .get<Object>();
    propertiesOf(setup).applyAtOnceTo(style);
    writeFurniture(style, furniture, setup, target);
    return toOffice(name);
}

PageSetup setupOfPageStyle(const Object& style) {
    const auto length = [&](const char* name) {
        return twipsOf(propertyOf(style, name).get<sal_Int32>());
    };
    const auto band = [&](const char* isOn, const char* height) {
        return propertyOf(style, isOn).get<bool>() ? length(height) : 0_tw;
    };
    const auto* const mode =
        std::ranges::find(writingModes, propertyOf(style, "WritingMode").get<sal_Int16>());
    return onPaper({.paper = {length("Width"), length("Height")},
                    .margins = {length("LeftMargin"), length("RightMargin"),
                                length("TopMargin") + band("HeaderIsOn", "HeaderHeight"),
                                length("BottomMargin") + band("FooterIsOn", "FooterHeight")},
                    .writing = static_cast<Writing>(
                        mode == writingModes.end() ? 0 : mode - writingModes.begin())},
                   true);
}

} // namespace cuneiform::writer
