#include "layout/finishing/stand_ins.hpp"

#include "model/fonts.hpp"
#include "model/scripts.hpp"
#include "model/walk.hpp"
#include <set>

namespace cuneiform::layout {

using namespace model;

void nameStandIns(Document& document, const std::function<bool(const std::string&)>& hasFont) {
    const auto name = [&](CharFormat& format) {
        const Font standard = standardFont(typefaceOf(format.font));
        std::string& own = format.font.name;
        if (own.empty() || own == standard.name ||
            own == knownTypefaces.at(static_cast<std::size_t>(typefaceOf(standard))).twin) {
            format.font = standard;
        } else if (hasFont && hasFont(own)) {
            format.widthPercent = 100;
        } else {
            // The office lets the system replace the first name of a list, with any font at all.
            own = standard.name + ';' + own;
        }
    };
    for (Page& page : document.pages) {
        if (page.recognition.typeSource == TypeSource::fonts) {
            forEachParagraph(page, [&](Paragraph& paragraph) {
                forEachRun(paragraph, [&](Run& run) { name(run.format); });
            });
        }
    }
}

void nameMissingFonts(Document& document, const std::function<bool(const std::string&)>& hasFont) {
    std::set<std::string> fonts;
    for (const Page& page : document.pages) {
        if (const OtherScript* script = otherScriptOf(page.language)) {
            forEachParagraph(page, [&](const Paragraph& paragraph) {
                forEachRun(paragraph, [&](const Run& run) {
                    fonts.emplace(run.format.font.family == FontFamily::sans ? script->sansFont
                                                                             : script->serifFont);
                });
            });
        }
    }
    for (const std::string& font : fonts) {
        if (hasFont && !hasFont(font)) {
            document.remarks.push_back(
                "the font " + font +
                " is not installed, so letters may be missing or lines too long; it is in the "
                "package " +
                (font.find("CJK") == std::string::npos ? "fonts-noto-core" : "fonts-noto-cjk"));
        }
    }
}

} // namespace cuneiform::layout
