#include "doubts/record.hpp"

namespace cuneiform::doubts {

Occurrence occurrenceIn(std::u16string_view paragraph, std::size_t start, std::size_t length,
                        std::size_t paragraphOffset) {
    const std::size_t lead = std::min(start, contextLength);
    return {std::u16string(paragraph.substr(start, length)),
            std::u16string(paragraph.substr(start - lead, lead)),
            std::u16string(paragraph.substr(start + length, contextLength)),
            paragraphOffset + start};
}

} // namespace cuneiform::doubts
