#pragma once

#include "writer/flow.hpp"

namespace cuneiform::writer {

/// Writes footnotes and named places.
class Notes {
public:
    explicit Notes(Target& target) : target_(target) {}

    void insert(const model::Anchor& anchor, const Reference<css::text::XText>& text,
                const Reference<css::text::XTextRange>& at, const Context& context);

private:
    /// Whether Writer's own count gives this label next. If so, that is counted.
    bool counts(const std::u16string& label);

    Target& target_;
    std::optional<int> next_;
    bool prepared_ = false;
};

} // namespace cuneiform::writer
