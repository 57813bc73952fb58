#pragma once

#include "layout/typesetting/set_column.hpp"

#include <string>

namespace cuneiform::layout {

/// Says how the rebuilding of a page went.
class Verdict {
public:
    Verdict(const Evidence& evidence, const Structure& structure);
    void add(const Tally& tally);

    /// From 0 to 1. Each sign of trouble takes a share off it.
    double confidence() const;
    const std::vector<std::string>& remarks() const { return remarks_; }

private:
    /// @param share of the page's text that shows the sign
    /// @param weight how much of such text is likely to be wrong
    void doubt(double share, double weight);

    double confidence_ = 1;
    std::vector<std::string> remarks_;
};

} // namespace cuneiform::layout
