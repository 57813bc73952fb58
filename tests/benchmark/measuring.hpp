#pragma once

#include "support/loaded.hpp"

#include <chrono>
#include <fstream>

namespace cuneiform::test {

inline double millisecondsOf(const std::function<void()>& action) {
    const auto start = std::chrono::steady_clock::now();
    action();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
        .count();
}

inline double fastestOf(int runs, const std::function<double()>& measure) {
    double least = measure();
    while (--runs > 0) {
        least = std::min(least, measure());
    }
    return least;
}

/// @param field "VmRSS" for now, or "VmHWM" for the most so far
inline double megabytesOf(int process, const std::string& field) {
    std::ifstream status("/proc/" + std::to_string(process) + "/status");
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with(field)) {
            return std::stod(line.substr(field.size() + 1)) / 1024;
        }
    }
    return 0;
}

/// Opens each ED file of a folder beside its RTF. False if there is no such pair.
bool benchmarkPages(const std::filesystem::path& folder);

void benchmarkStages();
void benchmarkMemory();
void benchmarkBatch();

/// @return whether every file passed
bool sendMutants(int count);

} // namespace cuneiform::test
