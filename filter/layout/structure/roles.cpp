#include "layout/structure/roles.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/structure/heading_signs.hpp"
#include "layout/weighing/weights.hpp"
#include "model/letters.hpp"

#include <map>
#include <set>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::size_t mostHeadingLines = 3;

constexpr std::size_t mostCaptionLines = 6;

/// "Table 3. Yields" does, and "Table 3 shows" does not.
bool opensAsCaption(const TextParagraph& paragraph) {
    const MeasuredLine& line = paragraph.lines.front();
    return paragraph.lines.size() <= mostCaptionLines && labelsAnExhibit(line.text(), false) &&
           (line.words.size() < 3 || !isLowerCase(line.words[2].letters.front().printed()));
}

std::vector<Rect> picturesOf(Structure& structure) {
    std::vector<Rect> boxes;
    for (const ColumnContent* column : structure.columns()) {
        for (const Element& element : column->elements) {
            if (element.figure() != nullptr && element.figure()->picture()) {
                boxes.push_back(element.box());
            }
        }
    }
    return boxes;
}

bool isCaption(const TextParagraph& paragraph, const BodyType& body,
               const std::vector<Rect>& pictures) {
    constexpr Span gaps{-1, 2.5}; // pitches
    constexpr double mostlyUnder = 0.8;
    const bool setOff = paragraph.type.size < body.size || isAll(paragraph, &Letter::italic) ||
                        paragraph.form.format.alignment == Alignment::centre;
    const Rect box = paragraph.box();
    return setOff && paragraph.type.size <= body.size &&
           paragraph.lines.size() <= mostHeadingLines &&
           std::ranges::any_of(pictures, [&](const Rect& picture) {
               return gaps.holds((box.y.from - picture.y.to) / paragraph.pitch) &&
                      picture.x.overlap(box.x) > mostlyUnder * box.x.length();
           });
}

std::optional<Role> roleIn(const Zone& zone) {
    switch (zone.kind) {
    case Zone::Kind::heading:
        return Role::heading;
    case Zone::Kind::caption:
        return Role::caption;
    case Zone::Kind::note:
        return Role::note;
    default:
        return std::nullopt;
    }
}

/// Engines call any text that spans columns a heading, and any near a picture a caption.
bool bearsOut(const Zone& hint, const TextParagraph& text) {
    if (hint.kind == Zone::Kind::heading) {
        return text.lines.size() <= mostHeadingLines && text.weight() >= 3 && !isProse(text) &&
               !startsInLowerCase(text.lines.front()) && text.lines.front().tabs.empty();
    }
    return hint.kind != Zone::Kind::caption || text.lines.size() <= mostCaptionLines;
}

/// A zone of text may hold headings, unless one paragraph is all that it holds.
void takeRolesOfZones(ColumnContent& column, const Zones& zones) {
    for (Element& element : column.elements) {
        TextParagraph* text = element.text();
        const Zone* zone = element.zone != nullptr
                               ? element.zone
                               : zoneOf(element.box().moved(-element.moved), zones);
        if (text == nullptr || zone == nullptr) {
            continue;
        }
        if (const std::optional<Role> role = roleIn(*zone);
            role && (zone == element.zone || (!zone->given && bearsOut(*zone, *text)))) {
            text->form.role = *role;
            text->roleIsGiven = true;
        } else if (zone == element.zone &&
                   std::ranges::count(column.elements, zone, &Element::zone) == 1) {
            text->roleIsGiven = true;
        }
    }
}

/// Sizes that differ by little are one level.
void giveLevels(const std::vector<TextParagraph*>& paragraphs,
                const std::set<Twips, std::greater<>>& headingSizes) {
    constexpr int mostLevels = 6;
    constexpr double nextLevel = 1.12;
    std::map<Twips, int> levels;
    int level = 0;
    double opening = std::numeric_limits<double>::infinity();
    for (const Twips size : headingSizes) {
        if (size.real() * nextLevel < opening) {
            opening = size.real();
            ++level;
        }
        levels[size] = std::min(level, mostLevels);
    }
    for (TextParagraph* paragraph : paragraphs) {
        if (paragraph->form.role == Role::heading) {
            paragraph->form.headingLevel = levels[paragraph->type.size];
            Alignment& alignment = paragraph->form.format.alignment;
            alignment = alignment == Alignment::justified ? Alignment::left : alignment;
        }
    }
}

} // namespace

void findRoles(Structure& structure, const Evidence& evidence) {
    const std::vector<TextParagraph*> paragraphs = structure.paragraphs();
    if (paragraphs.empty()) {
        return;
    }
    for (ColumnContent* column : structure.columns()) {
        takeRolesOfZones(*column, evidence.zones);
    }
    const BodyType body = bodyTypeOf(paragraphs, evidence.typeSource);
    const std::vector<Rect> pictures = picturesOf(structure);
    std::set<Twips, std::greater<>> headingSizes;
    bool underNumber = false;
    for (std::size_t at = 0; at < paragraphs.size(); ++at) {
        TextParagraph* paragraph = paragraphs[at];
        const auto readsAsHeading = [&] {
            std::optional<Signs> signs = headingSignsOf(paragraphs, at, body, evidence.sheet);
            return signs &&
                   structure.choices
                           .emplace_back(weigh(headingNetwork, paragraph->box(), std::move(*signs)))
                           .odds > 0;
        };
        const bool subtitle = underNumber && paragraph->lines.size() < mostHeadingLines &&
                              paragraph->form.format.alignment == Alignment::centre;
        underNumber =
            paragraph->lines.size() == 1 && numbersAChapter(paragraph->lines.front().text());
        Role& role = paragraph->form.role;
        if (!paragraph->roleIsGiven &&
            (opensAsCaption(*paragraph) || isCaption(*paragraph, body, pictures))) {
            role = Role::caption;
        } else if (!paragraph->roleIsGiven && (subtitle || readsAsHeading())) {
            role = Role::heading;
        }
        if (role == Role::heading) {
            headingSizes.insert(paragraph->type.size);
        }
    }
    giveLevels(paragraphs, headingSizes);
}

} // namespace cuneiform::layout
