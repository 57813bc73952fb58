#pragma once

#include "model/document.hpp"
#include "writer/target.hpp"

#include <vector>

namespace cuneiform::writer {

/// One page style for each different sheet. The first is the document's default.
class PageStyles {
public:
    explicit PageStyles(Target& target) : target_(target) {}

    OUString nameFor(const model::PageSetup& setup);

    void addNumbers(const OUString& name, const model::PageNumbers& numbers) const;

private:
    Target& target_;
    std::vector<model::PageSetup> setups_;
};

} // namespace cuneiform::writer
