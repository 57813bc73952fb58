#pragma once

#include "model/document.hpp"
#include "writer/running_lines.hpp"
#include "writer/target.hpp"

#include <vector>

namespace cuneiform::writer {

/// One page style for each different sheet. The first is the document's default.
class PageStyles {
public:
    explicit PageStyles(Target& target) : target_(target) {}

    OUString nameFor(const model::PageSetup& setup, const StyleFurniture& furniture);

    /// Writes the headers and footers, once it is known which sides each style has.
    void finish() const;

    void addNumbers(const OUString& name, const model::PageNumbers& numbers) const;

private:
    struct Style {
        OUString name;
        model::PageSetup setup;
        StyleFurniture furniture;
    };

    Target& target_;
    std::vector<Style> styles_;
};

} // namespace cuneiform::writer
