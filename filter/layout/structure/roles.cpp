#include "layout/structure/roles.hpp"

#include "layout/evidence/wording.hpp"

#include <map>
#include <set>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr std::size_t mostHeadingLines = 3;

bool isAll(const TextParagraph& paragraph, bool Letter::*trait) {
    constexpr double nearlyAll = 0.85;
    return std::ranges::all_of(paragraph.lines, [&](const MeasuredLine& line) {
        return shareOf(line, trait) > nearlyAll;
    });
}

bool isProse(const TextParagraph& paragraph) {
    constexpr std::size_t longestTitle = 14; // words
    std::size_t words = 0;
    for (const MeasuredLine& line : paragraph.lines) {
        words += line.words.size();
    }
    return words > longestTitle && endsSentence(paragraph.lines.back());
}

struct Body {
    Twips size;
    bool bold = false;
    Twips largest; ///< of the sizes that prose is set in
};

Body bodyOf(const std::vector<TextParagraph*>& paragraphs) {
    std::map<std::pair<Twips, bool>, std::size_t> weights;
    Twips largest;
    for (const TextParagraph* paragraph : paragraphs) {
        largest = std::max(largest, isProse(*paragraph) ? paragraph->type.size : 0_tw);
        weights[{paragraph->type.size, isAll(*paragraph, &Letter::bold)}] += paragraph->weight();
    }
    const auto heaviest =
        std::ranges::max_element(weights, {}, [](auto& each) { return each.second; });
    return {heaviest->first.first, heaviest->first.second, largest};
}

bool isHeading(const TextParagraph& paragraph, const Body& body) {
    constexpr double larger = 1.15;
    constexpr double muchLarger = 1.5;
    constexpr double noSmaller = 0.95;
    const double scale = paragraph.type.size.real() / body.size.real();
    const bool sentence = paragraph.lines.back().words.back().letters.back().printed() == u'.';
    const MeasuredLine& first = paragraph.lines.front();
    if (paragraph.lines.size() > mostHeadingLines || paragraph.weight() < 3 ||
        (startsInLowerCase(first) && scale < muchLarger) || !first.tabs.empty()) {
        return false;
    }
    const bool centred = paragraph.form.format.alignment == Alignment::centre;
    if (numbersAChapter(first.text()) &&
        (centred || (paragraph.lines.size() == 1 && first.words.size() <= 3))) {
        return true;
    }
    const bool leadsOn = std::u16string_view(u":;,").find(
                             paragraph.lines.back().words.back().letters.back().printed()) !=
                         std::u16string_view::npos;
    if (scale < muchLarger && (leadsOn || isProse(paragraph))) {
        return false;
    }
    if (scale >= larger &&
        (scale >= muchLarger || paragraph.type.size.real() > body.largest.real() / noSmaller)) {
        return !sentence || paragraph.lines.size() == 1 || scale >= muchLarger;
    }
    const bool stressed = (!body.bold && isAll(paragraph, &Letter::bold)) ||
                          (paragraph.type.letterSpacing > 0_tw && centred);
    return scale > noSmaller && !sentence && paragraph.lines.size() < mostHeadingLines && stressed;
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

bool isCaption(const TextParagraph& paragraph, const Body& body,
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
    constexpr std::size_t mostCaptionLines = 6;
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

} // namespace

void findRoles(Structure& structure, const Zones& zones) {
    constexpr int mostLevels = 6;
    const std::vector<TextParagraph*> paragraphs = structure.paragraphs();
    if (paragraphs.empty()) {
        return;
    }
    for (ColumnContent* column : structure.columns()) {
        takeRolesOfZones(*column, zones);
    }
    const Body body = bodyOf(paragraphs);
    const std::vector<Rect> pictures = picturesOf(structure);
    std::set<Twips, std::greater<>> headingSizes;
    bool underNumber = false;
    for (TextParagraph* paragraph : paragraphs) {
        const bool subtitle = underNumber && paragraph->lines.size() < mostHeadingLines &&
                              paragraph->form.format.alignment == Alignment::centre;
        underNumber =
            paragraph->lines.size() == 1 && numbersAChapter(paragraph->lines.front().text());
        Role& role = paragraph->form.role;
        if (!paragraph->roleIsGiven && isCaption(*paragraph, body, pictures)) {
            role = Role::caption;
        } else if (!paragraph->roleIsGiven && (subtitle || isHeading(*paragraph, body))) {
            role = Role::heading;
        }
        if (role == Role::heading) {
            headingSizes.insert(paragraph->type.size);
        }
    }
    // Sizes that differ by little are one level.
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

} // namespace cuneiform::layout
