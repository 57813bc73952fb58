#pragma once

#include "cli/edconvert/arguments.hpp"
#include "cli/edconvert/disk_watch.hpp"
#include "cli/office.hpp"
#include "pipeline/outcome.hpp"

#include <functional>

namespace cuneiform::cli {

struct Job {
    std::vector<std::filesystem::path> files; ///< several make a book
    std::filesystem::path output;
    std::vector<std::filesystem::path> next; ///< files that the same office is to get after these
    std::function<void(double)> onProgress;
    std::function<void(int)> onPagesCounted;
};

/// An outcome for each file. The output appears whole or not at all.
/// @param folder a private one, for the unfinished result
/// @throws std::runtime_error or uno::Exception if the office fails
std::vector<pipeline::Outcome> convert(const Job& job, const Arguments& arguments,
                                       const Office& office, const std::filesystem::path& folder,
                                       DiskWatch& disk);

} // namespace cuneiform::cli
