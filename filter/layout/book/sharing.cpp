#include "layout/book/sharing.hpp"

#include "layout/geometry/geometry.hpp"
#include "layout/geometry/tidy.hpp"
#include "layout/typesetting/paper.hpp"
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

/// Scans of one book are seldom cropped alike.
void sharePapers(const std::vector<Page*>& pages) {
    constexpr double samePaper = 1.06;
    const auto paperOf = [](const Page* page) { return page->sections.front().setup.paper; };
    std::vector<std::vector<Page*>> groups;
    for (Page* page : pages) {
        const auto alike = std::ranges::find_if(groups, [&](const std::vector<Page*>& group) {
            const Size one = paperOf(group.front());
            const Size own = paperOf(page);
            const bool standard = standardSizeNear(one) == one && standardSizeNear(own) == own;
            return standard ? one == own
                            : ratioOf(one.width.real(), own.width.real()) < samePaper &&
                                  ratioOf(one.height.real(), own.height.real()) < samePaper;
        });
        (alike == groups.end() ? groups.emplace_back() : *alike).push_back(page);
    }
    for (const std::vector<Page*>& group : groups) {
        Size largest;
        for (const Page* page : group) {
            largest = {std::max(largest.width, paperOf(page).width),
                       std::max(largest.height, paperOf(page).height)};
        }
        for (Page* page : group) {
            for (Section& section : page->sections) {
                PageSetup& setup = section.setup;
                setup.margins.right += largest.width - setup.paper.width;
                setup.margins.bottom += largest.height - setup.paper.height;
                setup.paper = largest;
            }
        }
    }
}

/// Columns that fill the page, footers and notes need its bottom where it is.
bool needsOwnBottom(const Page& page) {
    bool notes = false;
    forEachParagraph(
        page, [&](const Paragraph& paragraph) { notes = notes || paragraph.role == Role::note; });
    return notes || page.furniture.footer || !page.sections.back().balanced;
}

} // namespace

void shareMargins(const std::vector<Page*>& pages) {
    sharePapers(pages);
    std::map<std::tuple<Twips, Twips, int, bool>, std::vector<Page*>> groups;
    for (Page* page : pages) {
        const PageSetup& setup = page->sections.front().setup;
        groups[{setup.paper.width, setup.paper.height,
                needsOwnBottom(*page) ? setup.margins.bottom.value / 100 : -1,
                page->furniture.header.has_value()}]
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

void keepSheet(const PageSetup& sheet, Page& page) {
    constexpr Twips slack = 2_pt;
    const PageSetup own = page.sections.front().setup;
    const Size more{sheet.paper.width - own.paper.width, sheet.paper.height - own.paper.height};
    const Twips spare = own.margins.bottom + more.height - sheet.margins.bottom;
    const auto fitsAcross = [&](const Section& section) {
        const Sides<Twips>& margins = section.setup.margins;
        return margins.left + slack >= sheet.margins.left &&
               margins.right + more.width + slack >= sheet.margins.right;
    };
    if (!std::ranges::all_of(page.sections, fitsAcross) ||
        own.margins.top + slack < sheet.margins.top || spare < -slack * 5 ||
        (!page.sections.back().balanced && spare > slack)) {
        return;
    }
    for (Section& section : page.sections) {
        Sides<Twips>& margins = section.setup.margins;
        const auto snapped = [&](Twips margin, Twips least) {
            return margin < least + slack ? least : margin;
        };
        margins = {snapped(margins.left, sheet.margins.left),
                   snapped(margins.right + more.width, sheet.margins.right), margins.top,
                   sheet.margins.bottom};
        section.setup.paper = sheet.paper;
    }
    page.sheetMargins = sheet.margins;
    lowerBy(own.margins.top - sheet.margins.top, page);
}

} // namespace cuneiform::layout
