#include "layout/book/flowing.hpp"

#include "layout/geometry/geometry.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <map>
#include <span>

namespace cuneiform::layout {
namespace {

using namespace model;

bool isOrdinary(const Paragraph& paragraph) {
    const ParagraphFormat& format = paragraph.format;
    return paragraph.role == Role::body && !paragraph.listItem && !paragraph.verse &&
           format.tabStops.empty() &&
           (format.alignment == Alignment::left || format.alignment == Alignment::justified);
}

/// How the book's ordinary paragraphs are set.
struct House {
    Twips size;
    Twips indent;
    Alignment alignment = Alignment::left;
};

House houseOf(const Document& document) {
    std::vector<double> sizes;
    std::vector<double> indents;
    std::size_t all = 0;
    std::size_t justified = 0;
    forEachParagraph(document, [&](const Paragraph& paragraph) {
        if (isOrdinary(paragraph) && paragraph.lines.size() > 1) {
            ++all;
            justified += paragraph.format.alignment == Alignment::justified ? 1 : 0;
            sizes.insert(sizes.end(), paragraph.lines.size(), paragraph.emptySize.real());
            if (paragraph.format.firstLineIndent > paragraph.emptySize / 2) {
                indents.push_back(paragraph.format.firstLineIndent.real());
            }
        }
    });
    const bool indented = indents.size() * 3 > all;
    return {Twips::nearest(median(std::move(sizes), (12_pt).real())),
            indented ? Twips::nearest(median(std::move(indents))) : 0_tw,
            justified * 2 > all ? Alignment::justified : Alignment::left};
}

void conform(Paragraph& paragraph, const House& house) {
    constexpr std::size_t longestCentred = 3; // lines
    ParagraphFormat& format = paragraph.format;
    const Twips start = format.leftIndent + format.firstLineIndent;
    if (paragraph.role == Role::note) {
        format = {};
    }
    if (solePicture(paragraph)) {
        format = {.alignment = Alignment::centre, .spaceBefore = 6_pt, .spaceAfter = 6_pt};
    } else if (paragraph.role == Role::body && !paragraph.verse &&
               paragraph.lines.size() > longestCentred &&
               std::ranges::none_of(paragraph.lines, &Line::hardEnd) && !isOrdinary(paragraph) &&
               format.tabStops.empty()) {
        format.alignment = house.alignment; // it was set round a picture
    }
    if (!isOrdinary(paragraph)) {
        return;
    }
    format.spaceAfter = house.indent > 0_tw ? 0_tw : format.spaceAfter;
    if (paragraph.lines.size() == 1 ? start < house.indent + house.size
                                    : format.leftIndent < house.size * 3 / 4) {
        format.leftIndent = {};
        format.firstLineIndent = start < house.size / 2 ? 0_tw
                                 : start < house.indent + house.size * 2 && house.indent > 0_tw
                                     ? house.indent
                                     : start;
        format.alignment = house.alignment;
    }
}

/// An indent that all of a page's text has comes from something in its margin.
void dropCommonIndent(Page& page) {
    std::vector<Twips> indents;
    forEachParagraph(page, [&](const Paragraph& paragraph) {
        if (isOrdinary(paragraph) && paragraph.lines.size() > 1) {
            indents.push_back(paragraph.format.leftIndent +
                              std::min(paragraph.format.firstLineIndent, 0_tw));
        }
    });
    const Twips common = indents.size() > 1 ? std::ranges::min(indents) : 0_tw;
    forEachParagraph(page, [&](Paragraph& paragraph) {
        if (isOrdinary(paragraph)) {
            paragraph.format.leftIndent = std::max(paragraph.format.leftIndent - common, 0_tw);
        }
    });
}

const Paragraph* firstTextOf(const Page& page) {
    const Paragraph* first = nullptr;
    forEachParagraph(page, [&](const Paragraph& paragraph) {
        first =
            first == nullptr && !isEmpty(paragraph) && !solePicture(paragraph) ? &paragraph : first;
    });
    return first;
}

/// What most pages of one side have in their head, and the number at the outer end.
Furniture furnitureOf(std::span<const Page> chapter, int side, const PageSetup& setup,
                      const CharFormat& type) {
    std::map<std::u16string, int> counts;
    for (const Page& page : chapter) {
        if (const std::optional<RunningLine>& header = page.furniture.header;
            header && (!page.folio || page.folio->number % 2 == side)) {
            for (const RunningPart& part : header->parts) {
                if (part.text.find(anchorCharacter) == std::u16string::npos) {
                    ++counts[part.text];
                }
            }
        }
    }
    RunningLine line{.baseline = setup.margins.top - type.size * 2};
    if (!counts.empty()) {
        line.parts.push_back(
            {std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })
                 ->first,
             setup.paper.width / 2, Alignment::centre, type});
    }
    if (std::ranges::any_of(chapter, [](const Page& page) { return page.folio.has_value(); })) {
        const bool left = side == 0;
        line.parts.insert(left ? line.parts.begin() : line.parts.end(),
                          {{anchorCharacter},
                           left ? setup.margins.left : setup.paper.width - setup.margins.right,
                           left ? Alignment::left : Alignment::right,
                           type});
    }
    return line.parts.empty() ? Furniture{} : Furniture{line};
}

} // namespace

void setAsFlow(Document& document) {
    std::ranges::for_each(document.pages, dropCommonIndent);
    const House house = houseOf(document);
    forEachParagraph(document, [&](Paragraph& paragraph) { conform(paragraph, house); });
    std::vector<Page>& pages = document.pages;
    std::vector<const Page*> byWidth(pages.size());
    std::ranges::transform(pages, byWidth.begin(), [](const Page& page) { return &page; });
    std::ranges::sort(byWidth, {},
                      [](const Page* page) { return page->sections.front().setup.paper.width; });
    Section form = {.setup = byWidth[pages.size() / 2]->sections.front().setup};
    const CharFormat type{.size = std::clamp(house.size - 2_pt, 7_pt, 12_pt),
                          .language = pages.front().language};
    form.setup.margins.top += type.size * 2;
    const auto opensChapter = [](const Page& page) {
        const Paragraph* first = firstTextOf(page);
        return first != nullptr && first->role == Role::heading && first->headingLevel == 1;
    };
    for (auto start = pages.begin(); start != pages.end();) {
        const auto end = std::find_if(start + 1, pages.end(), opensChapter);
        const std::span<Page> chapter(start, end);
        start->flowFurniture = {furnitureOf(chapter, 0, form.setup, type),
                                furnitureOf(chapter, 1, form.setup, type)};
        for (Page& page : chapter) {
            page.sections.front().setup = form.setup;
            page.sections.front().columns = {{form.setup.textWidth(), {}}};
            page.furniture = {};
        }
        start = end;
    }
}

} // namespace cuneiform::layout
