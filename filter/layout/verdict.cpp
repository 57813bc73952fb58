#include "layout/verdict.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/tables/grid.hpp"

#include <algorithm>
#include <cmath>

namespace cuneiform::layout {

namespace {

std::string countOf(std::size_t count, const std::string& thing) {
    return std::to_string(count) + " " + thing + (count == 1 ? "" : "s");
}

/// Misread words mislead every stage. A file with no confidences has 0 throughout.
double unsureShareOf(const TextLines& lines) {
    constexpr int sure = 100;
    const std::vector<model::Glyph> glyphs = glyphsOf(lines);
    const auto unsure = std::ranges::count_if(glyphs, [](const model::Glyph& glyph) {
        return glyph.confidence > 0 && glyph.confidence < sure;
    });
    return static_cast<double>(unsure) / std::max(static_cast<double>(glyphs.size()), 1.0);
}

/// How many of them are to be expected to be wrong.
double riskOf(const std::vector<Choice>& choices) {
    double sum = 0;
    for (const Choice& choice : choices) {
        sum += choice.risk();
    }
    return sum;
}

struct Weights {
    double all = 0;
    double tabbed = 0;
    double scraps = 0; ///< in paragraphs of a word or two
    int tables = 0;
    int tableCaptions = 0;
    double wrongRows = 0;

    void add(const ColumnContent& column) {
        constexpr std::size_t longestScrap = 12;
        for (const Element& element : column.elements) {
            if (const TextParagraph* text = element.text()) {
                const auto weight = static_cast<double>(text->weight());
                all += weight;
                tabbed += text->lines.front().tabs.empty() ? 0 : weight;
                scraps += text->weight() < longestScrap ? longestScrap : 0;
                tableCaptions +=
                    text->form.role == model::Role::caption && labelsATable(text->lines.front())
                        ? 1
                        : 0;
            } else if (const TextTable* table = element.table()) {
                ++tables;
                wrongRows += riskOf(table->grid->choices);
                for (const std::optional<TextParagraph>& cell : table->cells) {
                    all += cell ? static_cast<double>(cell->weight()) : 0;
                }
            }
        }
    }
};

} // namespace

Verdict::Verdict(const Evidence& evidence, const Structure& structure) {
    Weights flowing;
    double changes = 0; // of the columns, down the page
    for (const BandContent& band : structure.bands) {
        std::ranges::for_each(band.columns,
                              [&](const ColumnContent& column) { flowing.add(column); });
        changes += band.columns.size() > 1 ? 1 : 0;
    }
    Weights floating;
    std::ranges::for_each(structure.floats,
                          [&](const ColumnContent& column) { floating.add(column); });
    std::size_t specks = 0;
    for (const TextLine& line : evidence.specks) {
        specks += line.words.size();
    }

    if (evidence.darkCorners > 0) {
        remarks_.push_back(countOf(evidence.darkCorners, "picture") +
                           " of a dark corner of the scan " +
                           (evidence.darkCorners == 1 ? "was" : "were") + " left out");
    }
    if (evidence.unreadTables > 0) {
        remarks_.push_back("a table seems to be unrecognised in " +
                           countOf(evidence.unreadTables, "picture"));
    }
    if (evidence.unreadWords > 0) {
        remarks_.push_back("print that was not read is kept as " +
                           countOf(evidence.unreadWords, "small picture"));
    }
    if (evidence.uncutPictures > 0) {
        remarks_.push_back("there is no scan to cut " + countOf(evidence.uncutPictures, "picture") +
                           " from");
    }
    constexpr double lettersInAWord = 5;
    const double all = std::max(flowing.all + floating.all, 1.0);
    doubt(riskOf(structure.choices) / 2, 0.25);
    doubt((flowing.wrongRows + floating.wrongRows) / 4, 0.25);
    const bool lacksTable =
        flowing.tableCaptions + floating.tableCaptions > flowing.tables + floating.tables;
    doubt(evidence.unreadTables > 0 || lacksTable ? 1 : 0, 0.5);

    doubt(unsureShareOf(evidence.lines) * 3, 0.6);
    doubt(floating.all / all, 0.9);
    // Words that a picture took may have been the page's own.
    const auto pictured = static_cast<double>(std::ranges::count_if(
        evidence.drawnSigns, model::isLetterOrDigit, &model::Glyph::character));
    doubt(pictured / (all + pictured), 0.4);
    doubt((flowing.tabbed + floating.tabbed) / all, 0.4);
    doubt((flowing.scraps + floating.scraps) / all, 0.4);
    doubt(lettersInAWord * static_cast<double>(specks) / all, 0.4);
    doubt((changes - 1) / 10, 0.6);
}

void Verdict::add(const Tally& tally) {
    const double all = std::max(tally.letters, 1.0);
    doubt(tally.stray / all, 0.5);
    const auto note = [&](Fallback fallback, double weight, const char* what) {
        if (const auto found = tally.fallbacks.find(fallback); found != tally.fallbacks.end()) {
            doubt(found->second.letters / all, weight);
            remarks_.push_back(what + countOf(found->second.paragraphs, "paragraph") +
                               " that would not fit otherwise");
        }
    };
    note(Fallback::fittedLines, 0.15, "lines were set tighter or looser in ");
    note(Fallback::keptLineEnds, 0.3, "line ends were kept in ");
    note(Fallback::frame, 1, "frames were made for ");
}

double Verdict::confidence() const {
    return std::round(confidence_ * 100) / 100;
}

void Verdict::doubt(double share, double weight) {
    confidence_ *= 1 - weight * std::clamp(share, 0.0, 1.0);
}

} // namespace cuneiform::layout
