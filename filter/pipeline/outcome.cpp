#include "pipeline/outcome.hpp"

#include <nlohmann/json.hpp>

namespace cuneiform::pipeline {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Outcome, url, error, warnings, language, pages, words,
                                   doubtfulWords, layoutConfidence, tables, correctedWords)

std::string encode(const std::vector<Outcome>& outcomes) {
    return nlohmann::json(outcomes).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::vector<Outcome> decodeOutcomes(const std::string& text) {
    return nlohmann::json::parse(text);
}

} // namespace cuneiform::pipeline
