#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/geometry/rect_index.hpp"

#include <vector>

namespace cuneiform::layout {

/// Words of one line that no column's edge is likely to part.
struct Field {
    std::vector<const Word*> words; ///< never empty
    const TextLine* source = nullptr;
    Span x;
    std::size_t firstColumn = 0;
    std::size_t lastColumn = 0;

    std::size_t weight() const;
    bool numeric() const;
    /// A number that is more likely a value than a year or a date in a heading.
    bool isValue() const;
    bool startsInLowerCase() const;
    char16_t lastCharacter() const { return words.back()->letters.back().printed(); }
    TextLine line() const;
    void append(const Field& next);
    /// Keeps the words before that one, and returns the rest.
    Field cutAt(std::size_t word);
};

/// What stands on one baseline.
struct TextRow {
    std::vector<const TextLine*> lines;
    std::vector<Field> fields; ///< from the left
    Span x;
    double baseline = 0;
    double size = 0;
    bool prose = false; ///< it is a line of a column of prose

    /// How many fields have letters or digits.
    std::size_t filled() const;
    double middle() const { return baseline - size / 3; }
};

using TextRows = std::vector<TextRow>;

/// In ems. Rules that are closer than this have no row between them.
inline constexpr double lowestRow = 0.7;

/// The page's rules, by place.
class Ruling {
public:
    /// The edges of tints part rows and columns as rules do.
    explicit Ruling(const Evidence& evidence);

    const std::vector<Rule>& rules() const { return rules_; }

    std::vector<Rule> levelIn(const Rect& window) const { return in(window, true); }
    std::vector<Rule> plumbIn(const Rect& window) const { return in(window, false); }
    /// The share of the window's width that level rules cover.
    double levelShareOf(const Rect& window) const;
    double plumbShareOf(const Rect& window) const;
    /// Level rules of one length under each other, from the top.
    std::vector<std::vector<Rect>> stacks(double em) const;

private:
    std::vector<Rule> in(const Rect& window, bool level) const;

    std::vector<Rule> rules_;
    RectIndex index_;
};

TextRow rowOf(std::vector<const TextLine*> lines, const Ruling& ruling);

Rect boxOf(const TextRows& rows);

} // namespace cuneiform::layout
