#pragma once

#include <chrono>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

namespace cuneiform::cli {

struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct OutputFormat {
    std::string suffix;
    std::string filter;
    std::string filterOptions;
    bool needsView = true; ///< its export asks where things lie on the page
    bool isOurs =
        false; ///< its export is the extension's, which reads frames and tells what it did
};

struct Arguments {
    enum class Task : std::uint8_t { convert, bind, dump, help, version };

    Task task = Task::convert;
    std::vector<std::string> paths; ///< "-" stands for a list on standard input
    OutputFormat format;
    std::filesystem::path outDir = ".";
    std::filesystem::path book;
    std::filesystem::path report;
    std::string options;
    int jobs = 1;
    std::chrono::seconds timeout{120};
    bool skipExisting = false;
    bool writeRegions = false;
    bool all = false; ///< a folder's PDFs, DjVu files and images are inputs too
};

/// @throws UsageError
Arguments parseArguments(int count, const char* const* words);

std::string helpText();

} // namespace cuneiform::cli
