#include "record/record.hpp"

namespace cuneiform::record {

Occurrence occurrenceIn(std::u16string_view paragraph, std::size_t start, std::size_t length,
                        std::size_t paragraphOffset) {
    const std::size_t lead = std::min(start, contextLength);
    return {std::u16string(paragraph.substr(start, length)),
            std::u16string(paragraph.substr(start - lead, lead)),
            std::u16string(paragraph.substr(start + length, contextLength)),
            paragraphOffset + start};
}

bool holdsCentreOf(const model::PixelBox& outer, const model::PixelBox& box) {
    const int x = box.x + box.width / 2 - outer.x;
    const int y = box.y + box.height / 2 - outer.y;
    return !box.empty() && x >= 0 && x < outer.width && y >= 0 && y < outer.height;
}

} // namespace cuneiform::record
