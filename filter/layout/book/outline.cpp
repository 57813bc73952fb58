#include "layout/book/outline.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/finishing/styles.hpp"
#include "model/letters.hpp"
#include "model/likeness.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

constexpr int deepestLevel = 6;

struct Heading {
    Paragraph* paragraph = nullptr;
    std::u16string text;
    double size = 0;
    bool subtitle = false; ///< it stands right under a chapter's number
};

std::vector<Heading> headingsOf(Document& document) {
    std::vector<Heading> headings;
    for (Page& page : document.pages) {
        bool underNumber = false;
        forEachParagraph(page, [&](Paragraph& paragraph) {
            if (paragraph.role == Role::heading) {
                headings.push_back(
                    {&paragraph, textOf(paragraph), paragraph.emptySize.real(), underNumber});
            }
            underNumber = paragraph.role == Role::heading ? numbersAChapter(headings.back().text)
                                                          : underNumber && isEmpty(paragraph);
        });
    }
    return headings;
}

/// The title of a line such as "The Long Winter ..... 62".
std::u16string entryIn(const Paragraph& paragraph) {
    const std::u16string text = textOf(paragraph);
    const std::size_t tab = text.rfind(u'\t');
    return tab != std::u16string::npos && paragraph.role != Role::heading &&
                   numberOf(keyOf(text.substr(tab)))
               ? text.substr(0, tab)
               : u"";
}

void name(Paragraph& heading, const std::u16string& name) {
    if (heading.anchors.empty() || heading.anchors.front().name != name) {
        std::vector<Run>& runs = heading.lines.front().runs;
        runs.insert(runs.begin(), Run{runs.front().format, {{.character = anchorCharacter}}});
        heading.anchors.insert(heading.anchors.begin(), Anchor{name});
    }
}

/// The head that most pages of one side have, if they are at least two.
std::u16string constantHeadOf(const Document& document, int side) {
    std::map<std::u16string, int> counts;
    int pages = 0;
    for (const Page& page : document.pages) {
        if (const std::optional<RunningLine>& header = page.furniture.header;
            header && page.folio && page.folio->number % 2 == side) {
            ++pages;
            for (const RunningPart& part : header->parts) {
                counts[part.text] +=
                    part.text.find(anchorCharacter) == std::u16string::npos ? 1 : 0;
            }
        }
    }
    const auto most =
        std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; });
    return most != counts.end() && most->second > 1 && most->second * 4 >= pages * 3 ? most->first
                                                                                     : u"";
}

} // namespace

void rankHeadings(Document& document) {
    constexpr double nextLevel = 1.12; // sizes that differ by less are one level
    std::vector<Heading> headings = headingsOf(document);
    const bool chapters = std::ranges::any_of(headings, numbersAChapter, &Heading::text);
    std::ranges::stable_sort(headings, std::greater{}, &Heading::size);
    int level = chapters ? 1 : 0;
    double opening = std::numeric_limits<double>::max();
    for (const Heading& heading : headings) {
        if (numbersAChapter(heading.text) || heading.subtitle) {
            heading.paragraph->headingLevel = heading.subtitle ? 2 : 1;
            continue;
        }
        if (heading.size * nextLevel < opening) {
            opening = heading.size;
            ++level;
        }
        heading.paragraph->headingLevel = std::min(level, deepestLevel);
    }
}

void linkContents(Document& document) {
    constexpr std::size_t mostEntries = 2000;
    const std::vector<Heading> headings = headingsOf(document);
    std::size_t entries = 0;
    auto next = headings.begin();
    forEachParagraph(document, [&](Paragraph& paragraph) {
        const std::u16string entry = entryIn(paragraph);
        if (keyOf(entry).size() < 3 || headings.size() > mostEntries || ++entries > mostEntries) {
            return;
        }
        const auto same = [&](const Heading& each) { return keyOf(each.text) == keyOf(entry); };
        const auto alike = [&](const Heading& each) { return readAlike(each.text, entry); };
        auto found = std::find_if(next, headings.end(), same);
        found = found == headings.end() ? std::find_if(next, headings.end(), alike) : found;
        if (found != headings.end()) {
            paragraph.link =
                u"Heading " + Folio{static_cast<int>(found - headings.begin()) + 1}.text();
            name(*found->paragraph, paragraph.link);
            next = found + 1;
        }
    });
}

std::u16string titleOf(const Document& document) {
    constexpr std::size_t longestParticle = 3;
    std::u16string title = constantHeadOf(document, 0);
    // A long title runs across the two pages.
    if (const std::u16string rest = constantHeadOf(document, 1);
        title.size() - title.rfind(u' ') <= longestParticle + 1 &&
        title.find(u' ') != std::u16string::npos && !rest.empty() && rest != title) {
        title += u' ' + rest;
    }
    if (title.empty() && document.pages.size() > 1) {
        constexpr std::size_t mostLines = 15;
        std::size_t lines = 0;
        const Paragraph* largest = nullptr;
        forEachParagraph(document.pages.front(), [&](const Paragraph& paragraph) {
            lines += paragraph.lines.size();
            largest = paragraph.role == Role::heading &&
                              (largest == nullptr || paragraph.emptySize > largest->emptySize)
                          ? &paragraph
                          : largest;
        });
        title = largest != nullptr && lines < mostLines && largest->emptySize >= 20_pt &&
                        !numbersAChapter(textOf(*largest))
                    ? textOf(*largest)
                    : u"";
    }
    std::erase(title, anchorCharacter);
    std::ranges::replace(title, u'\n', u' ');
    return title.substr(0, title.find_last_not_of(u". ") + 1);
}

} // namespace cuneiform::layout
