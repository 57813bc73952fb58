#include "model/document.hpp"

#include "model/text.hpp"

namespace cuneiform::model {

bool isBackdrop(const Frame& frame, const Page& page) {
    const auto* paragraph =
        frame.blocks.size() == 1 ? frame.blocks.front().as<Paragraph>() : nullptr;
    const std::optional<int> picture =
        paragraph != nullptr ? solePicture(*paragraph) : std::nullopt;
    return picture && page.pictures.at(*picture).isBackdrop;
}

} // namespace cuneiform::model
