#include "writer/lists.hpp"
#include "writer/undo.hpp"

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
    return level.set("StartWith", static_cast<sal_Int16>(item.level == 0 ? item.number : 1))
        .set("Prefix", toOffice(item.prefix))
        .set("Suffix", toOffice(item.suffix))
        .set("ListFormat", toOffice(item.prefix + u'%' + static_cast<char16_t>(u'1' + item.level) +
                                    u'%' + item.suffix));
}

/// Redo would bring a list style back without its levels, so undo is to leave it alone.
OUString defineList(Target& target) {
    const UndoLock lock(target);
    const auto family = target.styleFamily("NumberingStyles");
    std::string name;
    do {
        name = target.nextName("OCR List");
    } while (family->hasByName(toOffice(name)));
    return target.ensureStyle("NumberingStyles", "style.NumberingStyle", name, {});
}

void defineLevel(Target& target, const OUString& list, const Paragraph& first) {
    const UndoLock lock(target);
    const auto style = target.styleFamily("NumberingStyles")->getByName(list).get<Object>();
    const auto levels = query<css::container::XIndexReplace>(propertyOf(style, "NumberingRules"));
    levels->replaceByIndex(first.listItem->level,
                           uno::Any(levelOf(*first.listItem, first.format).sequence()));
    Properties().set("NumberingRules", levels).applyTo(style);
}

} // namespace

bool Lists::Level::suits(const Paragraph& paragraph) const {
    const auto close = [&](Twips ParagraphFormat::*indent) {
        return std::abs((format.*indent - paragraph.format.*indent).value) < 60;
    };
    const ListItem& other = *paragraph.listItem;
    return item.label == other.label && item.prefix == other.prefix &&
           item.suffix == other.suffix && close(&ParagraphFormat::leftIndent) &&
           close(&ParagraphFormat::firstLineIndent);
}

std::size_t Lists::styleFor(const Paragraph& paragraph) {
    const ListItem& item = *paragraph.listItem;
    // The levels of one list must share a style, or Writer takes them for several lists.
    if (current_ == item.list || (item.continues && !styles_.empty())) {
        const auto& levels = styles_[currentStyle_].levels;
        if (!levels.contains(item.level) || levels.at(item.level).suits(paragraph)) {
            return currentStyle_;
        }
    }
    const auto alike = std::ranges::find_if(styles_, [&](const Style& known) {
        return known.levels.contains(item.level) && known.levels.at(item.level).suits(paragraph);
    });
    if (alike != styles_.end()) {
        return alike - styles_.begin();
    }
    styles_.push_back({defineList(target_), {}});
    return styles_.size() - 1;
}

Properties Lists::propertiesOf(const Paragraph& paragraph) {
    if (!paragraph.listItem) {
        return {};
    }
    const ListItem& item = *paragraph.listItem;
    currentStyle_ = styleFor(paragraph);
    Style& style = styles_[currentStyle_];
    if (style.levels.try_emplace(item.level, Level{item, paragraph.format}).second) {
        defineLevel(target_, style.name, paragraph);
    }
    return Properties().set("NumberingStyleName", style.name);
}

Properties Lists::restartOf(const Paragraph& paragraph) {
    const std::optional<ListItem>& item = paragraph.listItem;
    if (!item) {
        return {};
    }
    Properties place;
    if (item->level > 0) {
        place.set("NumberingLevel", static_cast<sal_Int16>(item->level));
    }
    if (std::exchange(current_, item->list) != item->list && !item->continues &&
        item->label != ListItem::Label::bullet) {
        place.set("ParaIsNumberingRestart", true)
            .set("NumberingStartValue", static_cast<sal_Int16>(item->number));
    }
    return place;
}

} // namespace cuneiform::writer
