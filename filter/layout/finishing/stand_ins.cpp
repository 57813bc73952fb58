#include "layout/finishing/stand_ins.hpp"

#include "model/fonts.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {

using namespace model;

void nameStandIns(Document& document, const std::function<bool(const std::string&)>& hasFont) {
    const auto name = [&](CharFormat& format) {
        const Font standard = standardFont(typefaceOf(format.font));
        std::string& own = format.font.name;
        if (own.empty() || own == standard.name) {
            format.font = standard;
        } else if (hasFont && hasFont(own)) {
            format.widthPercent = 100;
        } else {
            // The office lets the system replace the first name of a list, with any font at all.
            own = standard.name + ';' + own;
        }
    };
    for (Page& page : document.pages) {
        if (page.typeSource == Page::TypeSource::fonts) {
            forEachParagraph(page, [&](Paragraph& paragraph) {
                forEachRun(paragraph, [&](Run& run) { name(run.format); });
            });
        }
    }
}

} // namespace cuneiform::layout
