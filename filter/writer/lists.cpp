#include "writer/lists.hpp"

#include <com/sun/star/container/XIndexReplace.hpp>
#include <com/sun/star/style/NumberingType.hpp>
#include <com/sun/star/text/LabelFollow.hpp>
#include <com/sun/star/text/PositionAndSpaceMode.hpp>

#include <array>
#include <utility>

namespace cuneiform::writer {
namespace {

using namespace model;

Properties levelOf(const ListItem& item, const ParagraphFormat& format) {
    namespace Type = css::style::NumberingType;
    const std::array types{Type::CHAR_SPECIAL, Type::ARABIC, Type::CHARS_LOWER_LETTER,
                           Type::CHARS_UPPER_LETTER};
    Properties level;
    level.set("NumberingType", types.at(static_cast<std::size_t>(item.label)))
        .set("PositionAndSpaceMode", css::text::PositionAndSpaceMode::LABEL_ALIGNMENT)
        .set("LabelFollowedBy", css::text::LabelFollow::LISTTAB)
        .set("ListtabStopPosition", format.leftIndent)
        .set("IndentAt", format.leftIndent)
        .set("FirstLineIndent", format.firstLineIndent);
    if (item.label == ListItem::Label::bullet) {
        return level.set("BulletChar", toOffice(item.suffix))
            .set("BulletFontName", OUString("Times New Roman"));
    }
    return level.set("StartWith", static_cast<sal_Int16>(item.number))
        .set("Prefix", toOffice(item.prefix))
        .set("Suffix", toOffice(item.suffix))
        .set("ListFormat", toOffice(item.prefix + u"%1%" + item.suffix));
}

OUString defineList(Target& target, const Paragraph& first) {
    const auto family = target.styleFamily("NumberingStyles");
    std::string name;
    do {
        name = target.nextName("OCR List");
    } while (family->hasByName(toOffice(name)));
    OUString officeName = target.ensureStyle("NumberingStyles", "style.NumberingStyle", name, {});
    const auto style = family->getByName(officeName).get<Object>();
    const auto levels = query<css::container::XIndexReplace>(propertyOf(style, "NumberingRules"));
    levels->replaceByIndex(0, uno::Any(levelOf(*first.listItem, first.format).sequence()));
    Properties().set("NumberingRules", levels).applyTo(style);
    return officeName;
}

} // namespace

Properties Lists::propertiesOf(const Paragraph& paragraph) {
    if (!paragraph.listItem) {
        return {};
    }
    const ListItem& item = *paragraph.listItem;
    const auto close = [&](const Style& known, Twips ParagraphFormat::*indent) {
        return std::abs((known.format.*indent - paragraph.format.*indent).value) < 60;
    };
    const auto alike = std::ranges::find_if(styles_, [&](const Style& known) {
        return known.item.label == item.label && known.item.prefix == item.prefix &&
               known.item.suffix == item.suffix && close(known, &ParagraphFormat::leftIndent) &&
               close(known, &ParagraphFormat::firstLineIndent);
    });
    const OUString style =
        (alike != styles_.end()
             ? *alike
             : styles_.emplace_back(Style{item, paragraph.format, defineList(target_, paragraph)}))
            .name;
    return Properties().set("NumberingStyleName", style);
}

Properties Lists::restartOf(const Paragraph& paragraph) {
    const std::optional<ListItem>& item = paragraph.listItem;
    if (!item || std::exchange(current_, item->list) == item->list ||
        item->label == ListItem::Label::bullet) {
        return {};
    }
    return Properties()
        .set("ParaIsNumberingRestart", true)
        .set("NumberingStartValue", static_cast<sal_Int16>(item->number));
}

} // namespace cuneiform::writer
