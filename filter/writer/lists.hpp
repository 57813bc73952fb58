#pragma once

#include "model/paragraph.hpp"
#include "writer/target.hpp"

#include <vector>

namespace cuneiform::writer {

/// The document's list styles. Lists that look alike share one.
class Lists {
public:
    explicit Lists(Target& target) : target_(target) {}

    /// Nothing for a paragraph that is in no list.
    Properties propertiesOf(const model::Paragraph& paragraph);

    /// For the first item of a numbered list. Writer takes these only once it is in the list.
    Properties restartOf(const model::Paragraph& paragraph);

    /// List numbers mean something only within a page.
    void beginPage() { current_.reset(); }

private:
    struct Style {
        model::ListItem item;
        model::ParagraphFormat format;
        OUString name;
    };

    Target& target_;
    std::vector<Style> styles_;
    std::optional<int> current_;
};

} // namespace cuneiform::writer
