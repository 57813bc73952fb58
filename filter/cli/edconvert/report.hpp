#pragma once

#include "cli/edconvert/inputs.hpp"
#include "pipeline/outcome.hpp"

#include <map>

namespace cuneiform::cli {

enum class Status : std::uint8_t { pending, converted, partial, failed, skipped };

const char* nameOf(Status status);

/// JSON holds only UTF-8, so any other byte of a name is written as in \xE9.
std::string reportedNameOf(const std::filesystem::path& path);

/// Of the files that it says were read, by their reported names. Empty if it is no report of ours.
std::map<std::string, pipeline::Outcome> readReport(const std::filesystem::path& report);

/// @throws std::runtime_error
void writeReport(const std::filesystem::path& report, const std::vector<Input>& inputs,
                 const std::vector<Status>& statuses,
                 const std::vector<pipeline::Outcome>& outcomes);

} // namespace cuneiform::cli
