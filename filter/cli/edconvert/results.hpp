#pragma once

#include "cli/edconvert/report.hpp"

#include <map>
#include <mutex>

namespace cuneiform::cli {

/// Tells the user how the run goes, and keeps what the report needs. Safe from any thread.
class Results {
public:
    /// @param earlierReport what it says of a file that is skipped still holds
    Results(const std::vector<Input>& inputs, const std::filesystem::path& earlierReport);

    void skip(std::size_t index);
    void add(std::size_t index, pipeline::Outcome outcome);

    /// For a book, whose files all finish at once.
    void reach(double done);

    /// Ends the progress bar with a summary, and says whether every file is there whole.
    bool finish();

    /// @throws std::runtime_error
    void writeReport(const std::filesystem::path& path) const;

private:
    void tellFault(std::size_t index, const pipeline::Outcome& outcome) const;
    void drawBar(double done) const;
    void clearBar() const;

    const std::vector<Input>& inputs_;
    std::vector<Status> statuses_;
    std::vector<pipeline::Outcome> outcomes_;
    std::map<std::string, pipeline::Outcome> earlier_;
    std::size_t finished_ = 0;
    std::size_t skipped_ = 0;
    bool terminal_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::mutex mutex_;
};

} // namespace cuneiform::cli
