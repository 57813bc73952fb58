#include "layout/scan/copyfitting.hpp"

#include "layout/line_breaking.hpp"
#include "layout/scan/type_fitting.hpp"
#include "model/walk.hpp"

#include <map>

namespace cuneiform::layout {
namespace {

using namespace model;

struct Trial {
    double scale = 1;
    double letterSpacing = 0;
    double narrowing = 0; ///< of each line
};

struct Outcome {
    std::size_t lines = 0;
    double strayWords = 0; ///< each counted by how many lines it is from its own
};

class Galley {
public:
    Galley(const Piece& piece, const Page& page, const FontMetrics& metrics)
        : words_(wordsOf(paragraphOf(piece), page, metrics)) {
        const ParagraphFormat& format = piece.paragraph.format;
        for (const ScanLine& line : piece.lines) {
            widths_.push_back(line.room.length() - (format.leftIndent + format.rightIndent).real());
        }
        if (!piece.paragraph.listItem) {
            widths_.front() -= format.firstLineIndent.real();
        }
        if (piece.paragraph.dropCap) {
            // The letter is among the words, but stands outside the line's room.
            const Run& cap = piece.lines.front().line.runs.front();
            widths_.front() += advanceOf(0, cap.glyphs.front().character, cap.format, metrics);
        }
    }

    Outcome set(const Trial& trial) const {
        Outcome outcome;
        for (std::span<const Word> rest = words_; !rest.empty(); ++outcome.lines) {
            const double width =
                widths_[std::min(outcome.lines, widths_.size() - 1)] - trial.narrowing;
            const std::size_t count = wordsThatFit(rest, width / trial.scale, trial.letterSpacing);
            outcome.lines += rest.front().width + rest.front().characters * trial.letterSpacing >
                                     width / trial.scale
                                 ? 1
                                 : 0; // Writer cuts such a word
            for (const Word& word : rest.first(count)) {
                outcome.strayWords += std::abs(word.scanLine - static_cast<int>(outcome.lines));
            }
            rest = rest.subspan(count);
        }
        return outcome;
    }

    /// A line too many or too few moves all that follows, so it weighs more than any stray word.
    double cost(const Trial& trial) const {
        constexpr double wordsPerLostLine = 60;
        const Outcome outcome = set(trial);
        const auto lost =
            std::abs(static_cast<double>(outcome.lines) - static_cast<double>(widths_.size()));
        return outcome.strayWords + wordsPerLostLine * lost;
    }

    double wordCount() const { return static_cast<double>(words_.size()); }

private:
    std::vector<Word> words_;
    std::vector<double> widths_;
};

void fitSize(const std::vector<Piece*>& group, const Page& page, const FontMetrics& metrics) {
    constexpr double mostChange = 0.055;
    std::vector<Galley> galleys;
    double words = 0;
    for (const Piece* piece : group) {
        // Loose ragged text can be helped by its indent alone.
        if (piece->lines.size() > 1 && piece->paragraph.format.alignment == Alignment::justified) {
            words += galleys.emplace_back(*piece, page, metrics).wordCount();
        }
    }
    const Twips measured = group.front()->type.size;
    const auto costOf = [&](Twips size) {
        double cost = size == measured ? 0 : 0.1 * words + 1;
        for (const Galley& galley : galleys) {
            cost += galley.cost({.scale = size.real() / measured.real()});
        }
        return cost;
    };
    if (10 / measured.real() > mostChange) {
        return;
    }
    const Twips best = std::min({measured, measured - 10_tw, measured + 10_tw},
                                [&](Twips a, Twips b) { return costOf(a) < costOf(b); });
    for (Piece* piece : group) {
        piece->type.size = best;
        applyType(*piece);
    }
}

/// How much narrower the paragraph could be set without cutting into its longest line.
double spareWidthOf(const Piece& piece) {
    const ParagraphFormat& format = piece.paragraph.format;
    double spare = format.alignment == Alignment::justified ? 0 : piece.lines.front().room.length();
    for (const ScanLine& line : piece.lines) {
        const double left =
            format.alignment == Alignment::left ? 0 : line.leftOffset() - format.leftIndent.real();
        spare = std::min(spare, left + line.rightOffset() - format.rightIndent.real());
    }
    return spare;
}

void narrow(ParagraphFormat& format, Twips amount) {
    const Twips left = format.alignment == Alignment::centre ? amount / 2 : amount;
    format.leftIndent += format.alignment == Alignment::left ? 0_tw : left;
    format.rightIndent += format.alignment == Alignment::left ? amount : amount - left;
}

void fitParagraph(Piece& piece, const Page& page, const FontMetrics& metrics) {
    constexpr double widestUnnoticedPitch = 270;
    const Galley galley(piece, page, metrics);
    // A word on the next line is hardly out of place, unless the lines are far apart.
    const double tolerated = galley.wordCount() * (piece.pitch > widestUnnoticedPitch ? 0.04 : 0.2);
    double least = galley.cost({});
    if (least <= std::min(tolerated, 30.0) || !piece.paragraph.format.tabStops.empty()) {
        return;
    }
    const double spare = std::floor(spareWidthOf(piece) / 20) * 20;
    const int mostSpacing =
        std::max(piece.type.size.value / (piece.lines.size() == 1 ? 20 : 45), 2);
    Trial best;
    std::vector<double> narrowings{0, spare - 100, spare - 40, spare};
    std::erase_if(narrowings, [](double narrowing) { return narrowing < 0; });
    if (piece.lines.size() == 1 && piece.paragraph.format.alignment == Alignment::left) {
        // A lone line had better reach into the margin than break.
        narrowings.push_back(-piece.type.size.real());
    }
    for (const double narrowing : narrowings) {
        for (int spacing = -mostSpacing; spacing <= mostSpacing; ++spacing) {
            const Trial trial{1, static_cast<double>(spacing), narrowing};
            const double untidiness =
                std::abs(spacing) * (0.5 + 0.01 * galley.wordCount()) + (narrowing != 0 ? 0.4 : 0);
            if (const double cost = galley.cost(trial) + untidiness; cost < least) {
                least = cost;
                best = trial;
            }
        }
    }
    narrow(piece.paragraph.format, Twips::nearest(best.narrowing));
    piece.type.letterSpacing = Twips::nearest(best.letterSpacing);
    applyType(piece);
}

} // namespace

void copyfit(const std::vector<Piece*>& paragraphs, const Page& page, const FontMetrics& metrics) {
    std::map<std::pair<Twips, Font>, std::vector<Piece*>> groups;
    for (Piece* piece : paragraphs) {
        groups[{piece->type.size, piece->type.font}].push_back(piece);
    }
    for (const auto& [type, group] : groups) {
        fitSize(group, page, metrics);
    }
    for (Piece* piece : paragraphs) {
        fitParagraph(*piece, page, metrics);
    }
}

Paragraph paragraphOf(const Piece& piece) {
    Paragraph paragraph = piece.paragraph;
    for (const ScanLine& line : piece.lines) {
        paragraph.lines.push_back(line.line);
    }
    paragraph.lines.back().hardEnd = false;
    paragraph.format.lineSpacing = LineSpacing::exactly(Twips::nearest(piece.pitch));
    forEachRun(paragraph, [&](const Run& run) {
        if (run.picture) {
            paragraph.format.lineSpacing.rule = LineSpacing::Rule::atLeast;
        }
    });
    return paragraph;
}

std::size_t lineCountOf(const Piece& piece, const Page& page, const FontMetrics& metrics) {
    if (!piece.paragraph.format.tabStops.empty()) {
        return piece.lines.size();
    }
    return std::max<std::size_t>(Galley(piece, page, metrics).set({}).lines, 1);
}

} // namespace cuneiform::layout
