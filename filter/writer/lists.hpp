#pragma once

#include "model/paragraph.hpp"
#include "writer/target.hpp"

#include <map>

namespace cuneiform::writer {

/// The lists of one page. Each gets a list style of its own, so that it counts on its own.
class Lists {
public:
    explicit Lists(Target& target) : target_(target) {}

    /// What makes the paragraph an item of its list; nothing if it is in none.
    Properties propertiesOf(const model::Paragraph& paragraph);

private:
    Target& target_;
    std::map<int, OUString> styles_;
};

} // namespace cuneiform::writer
