#include "layout/book.hpp"

#include "layout/tidy.hpp"
#include "model/text.hpp"
#include "model/walk.hpp"

#include <map>
#include <span>
#include <tuple>

namespace cuneiform::layout {
namespace {

using namespace model;

void lowerBy(Twips gap, Page& page) {
    Section& first = page.sections.front();
    Blocks& flow = first.flows.front();
    const auto text =
        std::ranges::find_if(flow, [](const Block& block) { return block.as<Frame>() == nullptr; });
    if (gap < 1_pt) {
        return;
    }
    if (first.columns.size() == 1 && text != flow.end() && text->as<Paragraph>() != nullptr) {
        text->as<Paragraph>()->format.spaceBefore += gap;
        for (Block& block : std::span(flow.begin(), text)) {
            Frame& frame = *block.as<Frame>();
            frame.y += frame.verticalOrigin == Frame::VerticalOrigin::paragraph ? gap : 0_tw;
        }
        return;
    }
    Section above{.setup = first.setup,
                  .startsSheet = true,
                  .columns = {{first.setup.textWidth(), {}}},
                  .flows = {Blocks{{spacerOf(gap)}}}};
    first.startsSheet = false;
    page.sections.insert(page.sections.begin(), std::move(above));
}

/// A page number or running head stands between the two halves of a paragraph.
bool isFurniture(const Block& block) {
    const auto* paragraph = block.as<Paragraph>();
    if (paragraph == nullptr || paragraph->lines.size() != 1) {
        return false;
    }
    const std::u16string text = textOf(*paragraph);
    return !text.empty() && (text.find_first_not_of(u"0123456789 -–—") == std::u16string::npos ||
                             text.find(u'\t') != std::u16string::npos);
}

bool isProse(const Paragraph* paragraph) {
    return paragraph != nullptr && paragraph->role == Role::body && !isEmpty(*paragraph) &&
           textOf(*paragraph).find(pictureCharacter) == std::u16string::npos;
}

/// Whether it joined them.
bool join(Paragraph& open, Paragraph& rest) {
    const std::u16string before = textOf(open);
    const bool lowerCase = isLowerCase(textOf(rest).front());
    const bool flush = rest.format.firstLineIndent == 0_tw &&
                       rest.format.alignment == open.format.alignment && open.lines.size() > 1;
    if (endsSentence(before) || rest.listItem || rest.dropCap || (!lowerCase && !flush)) {
        return false;
    }
    open.lines.back().hardEnd = false;
    if (std::vector<Run>& runs = open.lines.back().runs;
        lowerCase && before.size() > 1 && before.back() == u'-' &&
        isLowerCase(before[before.size() - 2]) && !runs.empty()) {
        std::vector<Glyph>& glyphs = runs.back().glyphs;
        while (glyphs.size() > 1 && glyphs.back().blank()) {
            glyphs.pop_back();
        }
        glyphs.back().character =
            glyphs.back().character == u'-' ? softHyphen : glyphs.back().character;
    }
    // The halves were measured apart, but are one type.
    const Twips size = open.emptySize;
    forEachRun(rest, [&](Run& run) {
        run.format.size = run.format.size == rest.emptySize ? size : run.format.size;
    });
    std::ranges::move(rest.lines, std::back_inserter(open.lines));
    return true;
}

} // namespace

void shareMargins(const std::vector<Page*>& pages) {
    std::map<std::tuple<Twips, Twips, int>, std::vector<Page*>> groups;
    for (Page* page : pages) {
        // Columns that fill the page need its bottom where it is, to within part of a line.
        const PageSetup& setup = page->sections.front().setup;
        groups[{setup.paper.width, setup.paper.height,
                page->sections.back().balanced ? -1 : setup.margins.bottom.value / 100}]
            .push_back(page);
    }
    for (const auto& [paper, group] : groups) {
        Sides<Twips> least = group.front()->sections.front().setup.margins;
        for (const Page* page : group) {
            for (const Section& section : page->sections) {
                const Sides<Twips>& own = section.setup.margins;
                least = {std::min(least.left, own.left), std::min(least.right, own.right),
                         std::min(least.top, own.top), std::min(least.bottom, own.bottom)};
            }
        }
        for (Page* page : group) {
            page->sheetMargins = least;
            lowerBy(page->sections.front().setup.margins.top - least.top, *page);
        }
    }
}

void shareMeasures(const std::vector<Page*>& pages) {
    Tidy pitch(2, 1);
    Tidy indent(20, 1);
    for (Page* page : pages) {
        forEachParagraph(*page, [&](Paragraph& paragraph) {
            ParagraphFormat& format = paragraph.format;
            format.firstLineIndent = indent(format.firstLineIndent.real());
            if (page->sections.back().balanced) {
                format.lineSpacing.height = pitch(format.lineSpacing.height.real());
            }
        });
    }
}

void joinAcrossPages(Document& document) {
    Paragraph* open = nullptr;
    for (Page& page : document.pages) {
        Blocks& flow = page.sections.front().flows.front();
        const auto first = std::ranges::find_if_not(flow, isFurniture);
        if (first != flow.end() && !page.followsGap && isProse(open) &&
            isProse(first->as<Paragraph>()) && join(*open, *first->as<Paragraph>())) {
            flow.erase(first);
            if (flow.empty()) {
                page.sections.clear();
                continue;
            }
        }
        const auto last = std::find_if_not(flow.rbegin(), flow.rend(), isFurniture);
        open = last == flow.rend() ? open : last->as<Paragraph>();
    }
}

} // namespace cuneiform::layout
