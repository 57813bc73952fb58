#pragma once

#include <optional>
#include <string>
#include <vector>

namespace cuneiform::exports {

struct Number {
    std::string value; ///< with a point and no grouping, as in "-1234.50"
    std::size_t decimals = 0;
    bool grouped = false;
};

/// Reads figures as numbers where that is certain. "1,234" is one only if other figures show what
/// a comma means, and all of them agree.
class FigureReader {
public:
    explicit FigureReader(const std::vector<std::u16string>& allCells);

    std::optional<Number> numberIn(const std::u16string& cell) const;

private:
    std::vector<char16_t> points_; ///< the decimal signs that are still possible
};

} // namespace cuneiform::exports
