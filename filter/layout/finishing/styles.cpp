#include "layout/finishing/styles.hpp"

#include "model/text.hpp"
#include "model/walk.hpp"

#include <map>
#include <set>

namespace cuneiform::layout {
namespace {

using namespace model;

/// A list of styles that a person can take in. Rarer looks are formatted directly.
constexpr std::size_t mostStylesOfPage = 12;
constexpr std::size_t mostStylesOfBook = 32;
const char* const defaultStyle = "Standard";

/// What makes paragraphs look alike. The space round them does not count.
struct Look {
    std::string roleStyle;
    ParagraphFormat paragraph;
    CharFormat characters;
    friend auto operator<=>(const Look&, const Look&) = default;
};

struct Group {
    const Look* look = nullptr;
    std::vector<Paragraph*> members;
    std::size_t glyphs = 0;
};

/// Writer's own names where it has one, so that its tools and the user's templates apply.
std::string roleStyleOf(const Paragraph& paragraph) {
    switch (paragraph.role) {
    case Role::heading:
        return "Heading " + std::to_string(paragraph.headingLevel);
    case Role::caption:
        return "Caption";
    case Role::tableText:
        return "Table Contents";
    case Role::tableHeading:
        return "Table Heading";
    case Role::frameText:
        return "Frame contents";
    case Role::note:
        return "Footnote";
    case Role::spacer:
        return "OCR Spacer";
    case Role::notice:
        return "OCR Notice";
    default:
        return paragraph.listItem ? "List" : "Text body";
    }
}

Look lookOf(const Paragraph& paragraph, const std::string& language) {
    Look look{roleStyleOf(paragraph), paragraph.format, mainFormatOf(paragraph)};
    look.paragraph.spaceBefore = look.paragraph.spaceAfter = {};
    look.paragraph.tabStops.clear();
    look.paragraph.keepTogether = look.paragraph.pageBreakBefore = false;
    look.characters.language = language;
    return look;
}

std::string variantNameOf(const Look& look, const ParagraphStyle& parent) {
    const ParagraphFormat& format = look.paragraph;
    if (parent.name != "Text body") {
        return (parent.name.starts_with("OCR") ? "" : "OCR ") + parent.name + " Variant";
    }
    if (anyVisible(format.borders) || format.shading.black > 0) {
        return "OCR Boxed";
    }
    if (format.alignment == Alignment::centre || format.alignment == Alignment::right) {
        return format.alignment == Alignment::centre ? "OCR Centred" : "OCR Right-Aligned";
    }
    if (format.firstLineIndent < 0_tw) {
        return "OCR Hanging";
    }
    if (format.leftIndent > parent.paragraph.leftIndent) {
        return "OCR Indented";
    }
    if (look.characters.size != parent.characters.size) {
        return look.characters.size < parent.characters.size ? "OCR Small Text" : "OCR Large Text";
    }
    return "OCR Text";
}

Twips commonest(const std::vector<Paragraph*>& members, Twips ParagraphFormat::*space) {
    std::map<Twips, int> counts;
    for (const Paragraph* member : members) {
        ++counts[member->format.*space];
    }
    return std::ranges::max_element(counts, {}, [](auto& each) { return each.second; })->first;
}

ParagraphStyle styleOf(const Group& group, const std::string& name, const std::string& parent) {
    ParagraphStyle style{name, parent, group.look->paragraph, group.look->characters,
                         group.members.front()->headingLevel};
    // The emitter holds places with the spacer's style, so that must take no room.
    if (group.members.front()->role != Role::spacer) {
        style.paragraph.spaceBefore = commonest(group.members, &ParagraphFormat::spaceBefore);
        style.paragraph.spaceAfter = commonest(group.members, &ParagraphFormat::spaceAfter);
    }
    return style;
}

class StyleSheet {
public:
    StyleSheet(std::vector<ParagraphStyle>& styles, std::size_t mostVariants)
        : styles_(styles), mostVariants_(mostVariants) {}

    /// The first group of a role defines that role's style, so the largest must come first.
    std::string nameFor(const Group& group) {
        const Look& look = *group.look;
        const auto base = std::ranges::find(styles_, look.roleStyle, &ParagraphStyle::name);
        if (base == styles_.end()) {
            styles_.push_back(styleOf(group, look.roleStyle, defaultStyle));
            return look.roleStyle;
        }
        const bool ownType = look.characters != base->characters;
        const bool worthNaming = group.glyphs > 0 && (group.members.size() > 1 || ownType);
        if (!worthNaming || base->headingLevel > 0 || variants_ == mostVariants_) {
            return look.roleStyle;
        }
        ++variants_;
        std::string name = variantNameOf(look, *base);
        if (const int use = ++uses_[name]; use > 1) {
            name += " " + std::to_string(use);
        }
        styles_.push_back(styleOf(group, name, look.roleStyle));
        return name;
    }

private:
    std::vector<ParagraphStyle>& styles_;
    std::size_t mostVariants_;
    std::map<std::string, int> uses_;
    std::size_t variants_ = 0;
};

} // namespace

CharFormat mainFormatOf(const Paragraph& paragraph) {
    std::map<CharFormat, std::size_t> counts;
    forEachRun(paragraph, [&](const Run& run) {
        if (!run.picture) {
            const CharFormat& own = run.format;
            counts[{.font = own.font,
                    .size = own.size,
                    .bold = own.bold,
                    .italic = own.italic,
                    .letterSpacing = own.letterSpacing,
                    .widthPercent = own.widthPercent,
                    .colour = own.colour}] += run.glyphs.size();
        }
    });
    if (counts.empty()) {
        return {.size = paragraph.emptySize};
    }
    return std::ranges::max_element(counts, {}, [](auto& each) { return each.second; })->first;
}

void assignStyles(Document& document) {
    const std::string language = document.pages.front().language;
    std::map<Look, Group> byLook;
    forEachParagraph(document, [&](Paragraph& paragraph) {
        const auto entry = byLook.try_emplace(lookOf(paragraph, language)).first;
        Group& group = entry->second;
        group.look = &entry->first;
        group.members.push_back(&paragraph);
        group.glyphs += glyphCountOf(paragraph);
    });
    std::vector<const Group*> groups;
    groups.reserve(byLook.size());
    for (const auto& [look, group] : byLook) {
        groups.push_back(&group);
    }
    std::ranges::stable_sort(groups, std::greater{}, &Group::glyphs);

    CharFormat standard{.language = language};
    if (!groups.empty()) {
        standard.font = groups.front()->look->characters.font;
        standard.size = groups.front()->look->characters.size;
    }
    document.styles = {{defaultStyle, {}, {}, standard}};
    std::set<std::string> roles{defaultStyle};
    for (const Group* group : groups) {
        roles.insert(group->look->roleStyle);
    }
    const std::size_t most = document.pages.size() == 1 ? mostStylesOfPage : mostStylesOfBook;
    StyleSheet sheet(document.styles, most - std::min(most, roles.size()));
    for (const Group* group : groups) {
        const std::string name = sheet.nameFor(*group);
        for (Paragraph* member : group->members) {
            member->style = name;
        }
    }
}

} // namespace cuneiform::layout
