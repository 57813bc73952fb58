#include "writer/styles.hpp"

#include "model/text.hpp"
#include "writer/characters.hpp"
#include "writer/paragraphs.hpp"

#include <com/sun/star/beans/XMultiPropertyStates.hpp>
#include <com/sun/star/style/XStyle.hpp>

namespace cuneiform::writer {

using namespace model;

Styles::Styles(Target& target, const std::vector<ParagraphStyle>& styles, bool follow)
    : target_(target), follow_(follow) {
    for (const ParagraphStyle& style : styles) {
        define(style);
    }
}

void Styles::define(const ParagraphStyle& style) {
    const auto family = target_.styleFamily("ParagraphStyles");
    const OUString name = toOffice(style.name);
    const bool exists = family->hasByName(name);
    if (exists && target_.inserting()) {
        return;
    }
    if (!exists) {
        target_.ensureStyle("ParagraphStyles", "style.ParagraphStyle", style.name, {});
    }
    const auto object = query<css::style::XStyle>(family->getByName(name));
    if (exists) {
        query<css::beans::XMultiPropertyStates>(object)->setAllPropertiesToDefault();
    }
    const ParagraphStyle* base = find(style.parent);
    const ParagraphFormat writersOwn;
    if (!style.parent.empty()) {
        object->setParentStyle(toOffice(style.parent));
    }
    const ParagraphFormat* inherited = base != nullptr ? &base->paragraph : nullptr;
    Properties properties =
        paragraphProperties(style.paragraph, style.parent.empty() ? &writersOwn : inherited);
    properties.add(
        characterProperties(style.characters, base != nullptr ? &base->characters : nullptr));
    if (style.parent.empty()) {
        // Lines must stay in the column where the scan has them.
        properties.set("ParaOrphans", sal_Int8{0}).set("ParaWidows", sal_Int8{0});
        properties.set("ParaIsHyphenation", false).set("CharAutoKerning", true);
    }
    if (style.headingLevel > 0) {
        properties.set("FollowStyle", OUString("Text body"));
        properties.set("OutlineLevel", static_cast<sal_Int16>(style.headingLevel));
    }
    properties.applyAtOnceTo(object);
    defined_[style.name] = &style;
}

const ParagraphStyle* Styles::find(const std::string& name) const {
    const auto found = defined_.find(name);
    return found == defined_.end() ? nullptr : found->second;
}

Properties Styles::propertiesOf(const Paragraph& paragraph) const {
    const ParagraphStyle* style = find(paragraph.style);
    Properties properties;
    // First, because setting a style clears what was set before it.
    properties.set("ParaStyleName", toOffice(paragraph.style));
    properties.add(
        paragraphProperties(paragraph.format, style != nullptr ? &style->paragraph : nullptr));
    if (paragraph.dropCap) {
        properties.add(dropCapProperties(*paragraph.dropCap));
    }
    if (isEmpty(paragraph) && (style == nullptr || style->characters.size != paragraph.emptySize)) {
        properties.set("CharHeight", static_cast<float>(paragraph.emptySize.points()));
    }
    return beyondStyle(std::move(properties), paragraph);
}

OUString Styles::characterStyle(const char* name) const {
    return target_.ensureStyle("CharacterStyles", "style.CharacterStyle", name, {});
}

Properties Styles::propertiesOf(const Portion& portion, const Paragraph& paragraph,
                                bool allScripts) const {
    const CharFormat& run = *portion.format;
    const ParagraphStyle* style = find(paragraph.style);
    Properties properties;
    if (portion.doubtful) {
        properties.set("CharStyleName", characterStyle(doubtfulStyle));
    } else if (run.footnote || run.writeProtected) {
        // Writer has no such attributes, so styles keep the text findable.
        properties.set("CharStyleName",
                       characterStyle(run.footnote ? "OCR Footnote" : "OCR Protected"));
    }
    if (!portion.format->link.empty()) {
        // This style changes nothing, so the link looks as it did on the page.
        properties.set("HyperLinkURL", toOffice(portion.format->link))
            .set("UnvisitedCharStyleName", OUString("Index Link"))
            .set("VisitedCharStyleName", OUString("Index Link"));
    } else if (!paragraph.link.empty()) {
        properties.set("HyperLinkURL", toOffice(u'#' + paragraph.link))
            .set("UnvisitedCharStyleName", OUString("Index Link"))
            .set("VisitedCharStyleName", OUString("Index Link"));
    }
    properties.add(
        characterProperties(run, style != nullptr ? &style->characters : nullptr, allScripts));
    return beyondStyle(std::move(properties), paragraph);
}

Properties Styles::spacer() const {
    Properties tiny = paragraphProperties({.lineSpacing = LineSpacing::exactly(1_pt)}, nullptr);
    tiny.set("CharHeight", 1.0F);
    return Properties().set(
        "ParaStyleName",
        target_.ensureStyle("ParagraphStyles", "style.ParagraphStyle", "OCR Spacer", tiny));
}

Properties Styles::beyondStyle(Properties properties, const Paragraph& paragraph) const {
    if (follow_ && find(paragraph.style) == nullptr) {
        properties.dropEqualTo(target_.styleFamily("ParagraphStyles")
                                   ->getByName(toOffice(paragraph.style))
                                   .get<Object>());
    }
    return properties;
}

} // namespace cuneiform::writer
