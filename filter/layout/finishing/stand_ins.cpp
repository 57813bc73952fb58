#include "layout/finishing/stand_ins.hpp"

#include "layout/geometry/geometry.hpp"

#include "model/fonts.hpp"
#include "model/scripts.hpp"
#include "model/walk.hpp"
#include <set>

namespace cuneiform::layout {

using namespace model;

namespace {

/// Keeps the step from line to line, for type whose lines are `real` high and not as was
/// `foreseen`.
void keepPitch(LineSpacing& spacing, double foreseen, double real) {
    using Rule = LineSpacing::Rule;
    if (ratioOf(foreseen, real) < 1.01 ||
        (spacing.rule != Rule::proportional && spacing.rule != Rule::atLeast)) {
        return;
    }
    constexpr int tightest = 50; // percent; Writer's limit
    const double pitch = spacing.rule == Rule::atLeast ? std::max(spacing.height.real(), foreseen)
                                                       : foreseen * spacing.percent / 100;
    spacing =
        pitch > real
            ? LineSpacing{Rule::atLeast, 100, Twips::nearest(pitch)}
            : LineSpacing{.percent = std::max(static_cast<int>(100 * pitch / real), tightest)};
}

/// @return whether the format keeps its own font
bool nameStandIn(CharFormat& format, const std::function<bool(const std::string&)>& hasFont) {
    const Font standard = standardFont(typefaceOf(format.font));
    std::string& own = format.font.name;
    if (own.empty() || own == standard.name ||
        own == knownTypefaces.at(static_cast<std::size_t>(typefaceOf(standard))).twin) {
        format.font = standard;
    } else if (hasFont && hasFont(own)) {
        format.widthPercent = 100;
        return true;
    } else {
        // The office lets the system replace the first name of a list, with any font at all.
        own = standard.name + ';' + own;
    }
    return false;
}

} // namespace

void nameStandIns(Document& document, const std::function<bool(const std::string&)>& hasFont,
                  const std::function<double(const std::string&)>& lineHeightOf,
                  const FontMetrics& metrics) {
    const auto nameIn = [&](Paragraph& paragraph) {
        double foreseen = 0;
        double real = 0;
        bool pictured = false; // tighter lines would cut a picture
        forEachRun(paragraph, [&](Run& run) {
            pictured = pictured || run.picture;
            const double standard = metrics.lineHeight(faceOf(run.format));
            const double own = nameStandIn(run.format, hasFont) && lineHeightOf
                                   ? lineHeightOf(run.format.font.name)
                                   : 0;
            foreseen = std::max(foreseen, standard * run.format.size.real());
            real = std::max(real, (own > 0 ? own : standard) * run.format.size.real());
        });
        if (!pictured) {
            keepPitch(paragraph.format.lineSpacing, foreseen, real);
        }
    };
    for (Page& page : document.pages) {
        if (page.recognition.typeSource == TypeSource::fonts) {
            forEachParagraph(page, nameIn);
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
