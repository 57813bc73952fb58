#pragma once

#include "readers/markup/tree.hpp"

namespace cuneiform::markup {

/// hOCR leaves the range of a confidence to the engine, so the values themselves must tell.
class ConfidenceScale {
public:
    /// @param property the start of the names of those that share the scale
    ConfidenceScale(const Node& root, std::string_view property);

    /// From 0 to 1.
    double shareOf(double value) const;

private:
    void survey(const Node& node, std::string_view property);

    double lowest_ = 0;
    double highest_ = 0;
};

struct ConfidenceScales {
    explicit ConfidenceScales(const Node& root) : words(root, "x_wconf"), letters(root, "x_conf") {}

    ConfidenceScale words;
    ConfidenceScale letters;
};

} // namespace cuneiform::markup
