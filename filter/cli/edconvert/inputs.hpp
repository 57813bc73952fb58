#pragma once

#include "cli/edconvert/arguments.hpp"
#include "files/formats.hpp"

#include <istream>
#include <set>

namespace cuneiform::cli {

struct Input {
    std::filesystem::path path;
    std::filesystem::path output; ///< under the output folder; no two are the same
    std::string fault;            ///< if it cannot be opened
};

/// The files that the arguments name, each once, in natural order.
std::vector<Input> findInputs(const Arguments& arguments, std::istream& list);

/// By its name.
bool isWritersOwn(const std::filesystem::path& path);

/// Why a file cannot be opened; empty if it can.
std::string faultOf(const std::filesystem::path& path);

std::vector<std::uint8_t> startOf(const std::filesystem::path& path, std::size_t most);

/// The filter for a file by its content; empty if it is none of ours.
const files::Format* formatOf(const std::filesystem::path& path);

/// The names of the scans that a file's pages give, without their folders.
std::set<std::string> scanNamesIn(const std::filesystem::path& file);

/// As much of a file as a reader could take.
std::vector<std::uint8_t> contentsOf(const std::filesystem::path& path);

} // namespace cuneiform::cli
