#include "layout/finishing/notice.hpp"

#include "model/fonts.hpp"
#include "model/text.hpp"

namespace cuneiform::layout {

using namespace model;

void noteDamage(Document& document) {
    if (document.damage) {
        document.pages.back().notice =
            (document.damage->readingWentOn
                 ? "A part of this file could not be read, and its text is missing. The damage is "
                   "at "
                 : "The rest of this file could not be read, and any text after this point is "
                   "missing. Reading stopped at ") +
            document.damage->message() + ".";
    }
}

void addNotice(Page& page) {
    if (page.notice.empty()) {
        return;
    }
    Paragraph notice = paragraphOf(
        fromUtf8(page.notice),
        {.font = standardFont(Typeface::sans), .size = 10_pt, .colour = Colour{0xA00000}});
    const Border line{BorderStyle::single, 20_tw};
    notice.role = Role::notice;
    notice.format = {.spaceBefore = 12_pt,
                     .borders = {line, line, line, line},
                     .padding = {40_tw, 40_tw, 20_tw, 20_tw}};
    std::vector<Section>& sections = page.sections;
    sections.back().balanced = true;
    if (PageSetup setup = sections.back().setup;
        sections.back().columns.size() > 1 || setup.textWidth() < setup.paper.width / 3) {
        setup.margins.right = std::min(setup.margins.right, setup.margins.left);
        sections.push_back(
            {.setup = setup, .columns = {{setup.textWidth(), {}}}, .flows = {Blocks{}}});
    }
    sections.back().flows.back().push_back({std::move(notice)});
}

} // namespace cuneiform::layout
