#include "readers/markup/hocr_confidence.hpp"

#include <algorithm>

namespace cuneiform::markup {

ConfidenceScale::ConfidenceScale(const Node& root, std::string_view property) {
    survey(root, property);
}

void ConfidenceScale::survey(const Node& node, std::string_view property) {
    const std::string_view title = node["title"];
    if (const std::size_t at = title.find(property); at != std::string_view::npos) {
        for (const double value : numbersIn(title.substr(at, title.find(';', at) - at))) {
            lowest_ = std::min(lowest_, value);
            highest_ = std::max(highest_, value);
        }
    }
    for (auto child = node.children.begin(); child != node.children.end() && highest_ <= 1;
         ++child) {
        survey(*child, property);
    }
}

double ConfidenceScale::shareOf(double value) const {
    if (highest_ == 0 && lowest_ < 0) {
        // The certainty of early Tesseract, which later versions turn into a percentage so.
        return (100 + 5 * value) / 100;
    }
    return highest_ <= 1 ? value : value / 100;
}

} // namespace cuneiform::markup
