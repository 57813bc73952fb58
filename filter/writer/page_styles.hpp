#pragma once

#include "model/document.hpp"
#include "writer/running_lines.hpp"
#include "writer/target.hpp"

#include <vector>

namespace cuneiform::writer {

/// Adds a style to a document in use, and returns its name.
OUString addPageStyle(const Target& target, const model::PageSetup& setup,
                      const StyleFurniture& furniture);

/// Of a style that the document has, with its header and footer counted as margins.
model::PageSetup setupOfPageStyle(const Object& style);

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
