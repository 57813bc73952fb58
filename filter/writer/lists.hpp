#pragma once

#include "model/paragraph.hpp"
#include "writer/target.hpp"

#include <map>
#include <vector>

namespace cuneiform::writer {

/// The document's list styles. Lists that look alike share one.
class Lists {
public:
    explicit Lists(Target& target) : target_(target) {}

    /// Nothing for a paragraph that is in no list.
    Properties propertiesOf(const model::Paragraph& paragraph);

    /// An item's level, and where its list starts. Writer takes these only once it is in the list.
    Properties restartOf(const model::Paragraph& paragraph);

    /// List numbers mean something only within a page.
    void beginPage() { current_.reset(); }

private:
    struct Level {
        model::ListItem item;
        model::ParagraphFormat format;

        bool suits(const model::Paragraph& paragraph) const;
    };
    struct Style {
        OUString name;
        std::map<int, Level> levels;
    };

    std::size_t styleFor(const model::Paragraph& paragraph);

    Target& target_;
    std::vector<Style> styles_;
    std::optional<int> current_;
    std::size_t currentStyle_ = 0;
};

} // namespace cuneiform::writer
