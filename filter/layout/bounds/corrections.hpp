#pragma once

#include "model/units.hpp"

#include <map>
#include <string>
#include <vector>

namespace cuneiform::layout {

/// Counts the stated values that had to be changed, to give one warning for each kind.
class Corrections {
public:
    void note(const std::string& what) { ++counts_[what]; }

    void clamp(model::Twips& value, model::Twips low, model::Twips high, const char* what) {
        const model::Twips bounded = std::max(low, std::min(value, high));
        if (bounded != value) {
            note(std::string(what) + " was out of range");
            value = bounded;
        }
    }

    void reportTo(std::vector<std::string>& warnings) const {
        for (const auto& [what, count] : counts_) {
            const std::string times = count == 1 ? "" : " in " + std::to_string(count) + " places";
            warnings.push_back(what);
            warnings.back().append(times).append(", and was corrected");
        }
    }

private:
    std::map<std::string, int> counts_;
};

} // namespace cuneiform::layout
