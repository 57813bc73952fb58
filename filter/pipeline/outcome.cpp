#include "pipeline/outcome.hpp"
#include "files/folder.hpp"

#include <nlohmann/json.hpp>

namespace cuneiform::pipeline {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Omission, page, text, box)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Outcome, url, error, warnings, language, pages, words,
                                   doubtfulWords, layoutConfidence, tables, correctedWords, leftOut,
                                   pictureBytes)

void shareOut(const std::vector<std::string>& warnings, std::vector<Outcome>& outcomes) {
    std::map<std::string, Outcome*> byLead;
    for (Outcome& outcome : outcomes) {
        byLead.emplace(files::fileNameOf(outcome.url) + ": ", &outcome);
        outcome.warnings.clear();
    }
    for (const std::string& warning : warnings) {
        auto owner = byLead.upper_bound(warning);
        const bool named = owner != byLead.begin() && warning.starts_with((--owner)->first);
        Outcome& outcome = named ? *owner->second : outcomes.front();
        // A file that gave no page has its error to say so.
        if (!named || outcome.pages > 0) {
            outcome.warnings.push_back(warning.substr(named ? owner->first.size() : 0));
        }
    }
}

std::string encode(const std::vector<Outcome>& outcomes) {
    return nlohmann::json(outcomes).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::vector<Outcome> decodeOutcomes(const std::string& text) {
    return nlohmann::json::parse(text);
}

} // namespace cuneiform::pipeline
