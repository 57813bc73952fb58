#include "layout/finishing/stand_ins.hpp"

#include "model/fonts.hpp"
#include "model/walk.hpp"

namespace cuneiform::layout {

using namespace model;

void nameStandIns(Document& document, const std::function<bool(const std::string&)>& hasFont) {
    // Writer takes the first name of a list that is installed, before it looks for any twin.
    constexpr std::array twins{"Liberation Serif", "Liberation Sans", "Liberation Mono"};
    const auto name = [&](CharFormat& format) {
        const Typeface typeface = typefaceOf(format.font);
        const Font standard = standardFont(typeface);
        std::string& own = format.font.name;
        if (own.empty() || own == standard.name) {
            format.font = standard;
        } else if (hasFont && hasFont(own)) {
            format.widthPercent = 100;
        } else {
            own += ';' + standard.name + ';' + twins.at(static_cast<std::size_t>(typeface));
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
