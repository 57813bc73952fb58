#include "layout/evidence/specks.hpp"

#include "layout/evidence/wording.hpp"
#include "layout/geometry/rect_index.hpp"
#include "model/letters.hpp"

namespace cuneiform::layout {
namespace {

/// Lengths are in ems of the body text.
constexpr double smallestType = 0.4;
constexpr double neighbourhood = 3;
/// Out of 255. The engine is surer of nearly all print, and of little else.
constexpr double fairConfidence = 130;
constexpr double highConfidence = 200;

/// A file with no confidences has 0 throughout.
double confidenceOf(const TextLine& line) {
    return meanConfidenceOf(line, highConfidence);
}

/// Leaders, dashes for empty cells, a bullet or a row of stars: signs of about the size of print.
bool looksPrinted(const TextLine& line, double em) {
    constexpr double smallestSign = 0.25;
    const double extent = std::max(line.box.x.length(), line.box.y.length());
    if (line.weight == 0) {
        return extent > smallestSign * em && line.box.y.length() < 2 * em &&
               confidenceOf(line) > fairConfidence;
    }
    return line.size > smallestType * em &&
           (line.weight > 1 || confidenceOf(line) > fairConfidence);
}

class Judge {
public:
    Judge(const Evidence& evidence, const std::vector<Rect>& pictures)
        : lines_(evidence.lines), em_(evidence.bodySize), index_(boxesOf(lines_, &TextLine::box)),
          pictures_(pictures), typeset_(evidence.typeSource == model::TypeSource::fonts) {
        for (const TextLine& line : lines_) {
            credible_.push_back(isCredible(line, em_));
            textArea_.include(credible_.back() ? line.box : Rect{});
        }
    }

    bool isSpeck(std::size_t at) const {
        constexpr std::size_t cloud = 3;
        const TextLine& line = lines_[at];
        if (credible_[at] || textArea_.empty() || holdsPicture(line)) {
            return false;
        }
        if (isCell(at)) {
            return false;
        }
        const bool pictured = std::ranges::any_of(
            pictures_, [&](const Rect& picture) { return picture.holdsCentreOf(line.box); });
        if (pictured || typeset_) {
            return pictured;
        }
        if (!looksPrinted(line, em_)) {
            return true;
        }
        std::size_t dubious = 0;
        std::size_t text = 0;
        for (const std::size_t each : index_.meeting(line.box.widened(neighbourhood * em_))) {
            text += credible_[each] ? 1 : 0;
            dubious += each != at && !credible_[each] && !isAlignedWith(line, lines_[each]) ? 1 : 0;
        }
        if (dubious >= cloud && dubious > text) {
            return true;
        }
        // A lone sign is print only among the text, and a lone letter only near it.
        const double reach = line.weight == 0 ? 1 : neighbourhood;
        return line.weight < 2 && !textArea_.widened(reach * em_).holdsCentreOf(line.box) &&
               !labelsALine(line);
    }

private:
    static bool holdsPicture(const TextLine& line) {
        return std::ranges::any_of(line.words, [](const Word& word) {
            return std::ranges::any_of(
                word.letters, [](const Letter& letter) { return letter.picture.has_value(); });
        });
    }

    /// Cells of a table are in rows and columns, and dirt is not.
    bool isAlignedWith(const TextLine& line, const TextLine& other) const {
        constexpr double within = 0.1;
        return looksPrinted(other, em_) &&
               (std::abs(line.baseline - other.baseline) < within * em_ ||
                std::abs(line.box.x.to - other.box.x.to) < within * em_);
    }

    /// Figures are often read with little confidence and in a wrong size, but stand in a row and a
    /// column of their like, or of good text.
    bool isCell(std::size_t at) const {
        constexpr double columnReach = 5;
        constexpr double within = 0.25;
        constexpr double sameSize = 1.3;
        constexpr Span heightsAmongText{0.7,
                                        2.5}; // a box may take in a rule or its neighbour's foot
        const TextLine& line = lines_[at];
        const auto isText = [&](std::size_t each) {
            return credible_[each] && line.weight > 1 &&
                   heightsAmongText.holds(line.box.y.length() / lines_[each].box.y.length());
        };
        const auto isLike = [&](std::size_t each) {
            return lines_[each].weight > 0 && line.size > smallestType * em_ &&
                   ratioOf(line.size, lines_[each].size) < sameSize;
        };
        const auto near = [&](double one, double other, std::size_t each) {
            return std::abs(one - other) < within * lines_[each].size;
        };
        const auto inRow = [&](std::size_t each) {
            const TextLine& other = lines_[each];
            return each != at && ((isLike(each) && near(line.baseline, other.baseline, each)) ||
                                  (isText(each) && line.box.y.holds(other.box.y.middle())));
        };
        const auto inColumn = [&](std::size_t each) {
            const Span x = lines_[each].box.x;
            return each != at && (isLike(each) || isText(each)) &&
                   (near(line.box.x.to, x.to, each) || near(line.box.x.from, x.from, each));
        };
        // The engine may have missed the middle of the row. Dirt is seldom read as three figures.
        const int fewestInRow = line.weight >= 3 && textArea_.holdsCentreOf(line.box) ? 1 : 2;
        return line.weight > 0 &&
               std::ranges::count_if(index_.meeting({textArea_.x, line.box.y}), inRow) >=
                   fewestInRow &&
               std::ranges::count_if(
                   index_.meeting({line.box.x, line.box.y.widened(columnReach * em_)}), inColumn) >=
                   2;
    }

    bool labelsALine(const TextLine& line) const {
        const Rect beside{{line.box.x.to, line.box.x.to + 2 * neighbourhood * em_}, line.box.y};
        return labelOf(line.words.front(), em_) &&
               std::ranges::any_of(index_.meeting(beside),
                                   [&](std::size_t each) { return credible_[each]; });
    }

    const TextLines& lines_;
    double em_;
    RectIndex index_;
    const std::vector<Rect>& pictures_;
    bool typeset_; ///< a PDF's own text, which no engine has read from dirt
    std::vector<bool> credible_;
    Rect textArea_;
};

} // namespace

bool isCredible(const TextLine& line, double em) {
    constexpr std::size_t shortestText = 3;
    constexpr std::size_t longText = 10;
    constexpr double sameSize = 1.3;
    std::size_t inWords = 0;
    std::size_t glyphs = 0;
    for (const Word& word : line.words) {
        const std::size_t weight = word.weight();
        // One letter of Chinese is a word.
        inWords += weight > 1 || model::isUnspaced(word.letters.front().printed()) ? weight : 0;
        glyphs += std::ranges::count_if(
            word.letters, [](const Letter& letter) { return letter.glyph.character != u'.'; });
    }
    if (line.size < smallestType * em || line.weight == 0) {
        return inWords >= longText ||
               (inWords > shortestText && confidenceOf(line) >= highConfidence);
    }
    if (inWords >= shortestText && inWords * 2 >= glyphs) {
        return inWords >= longText || confidenceOf(line) > fairConfidence;
    }
    // A page number, or a cell.
    return (isNumeric(line) || inWords > 0) && line.weight * 3 >= glyphs &&
           ratioOf(line.size, em) < sameSize && confidenceOf(line) >= highConfidence;
}

bool isGarbled(const TextLine& line, const Evidence& evidence) {
    constexpr Span hopeless{0.1, 90};
    return evidence.clean && hopeless.holds(meanConfidenceOf(line));
}

void setAside(Evidence& evidence, const std::function<bool(std::size_t line)>& isSpeck) {
    std::vector<bool> verdicts(evidence.lines.size());
    for (std::size_t at = 0; at < verdicts.size(); ++at) {
        verdicts[at] = isSpeck(at);
    }
    auto verdict = verdicts.begin();
    for (TextLine& line : std::exchange(evidence.lines, {})) {
        (*verdict++ ? evidence.specks : evidence.lines).push_back(std::move(line));
    }
}

void removeGiants(Evidence& evidence) {
    constexpr double largestText = 2.5;
    const auto isRated = [](const TextLine& line) { return meanConfidenceOf(line) > 0; };
    const bool mostAreRated =
        std::ranges::count_if(evidence.lines, isRated) * 2 > std::ssize(evidence.lines);
    setAside(evidence, [&](std::size_t at) {
        const TextLine& line = evidence.lines[at];
        return line.size > largestText * evidence.bodySize && line.zone == nullptr &&
               (confidenceOf(line) < fairConfidence || (mostAreRated && !isRated(line)));
    });
}

void removeSpecks(Evidence& evidence, const std::vector<Rect>& pictures) {
    const Judge judge(evidence, pictures);
    setAside(evidence, std::bind_front(&Judge::isSpeck, &judge));
}

} // namespace cuneiform::layout
