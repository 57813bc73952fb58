#pragma once

#include "cli/edconvert/conversion.hpp"

#include <mutex>
#include <optional>

namespace cuneiform::cli {

/// A private folder for the workers' profiles and unfinished results. It goes with this object.
class Workshop {
public:
    Workshop();
    ~Workshop();
    Workshop(const Workshop&) = delete;
    Workshop& operator=(const Workshop&) = delete;

    const std::filesystem::path& folder() const { return folder_; }

private:
    std::filesystem::path folder_;
};

/// Converts job after job in one office, and starts another when that dies.
class Worker {
public:
    Worker(const Arguments& arguments, std::filesystem::path folder)
        : arguments_(arguments), folder_(std::move(folder)) {}

    /// An outcome for each file.
    /// @throws std::runtime_error if no office can be started
    std::vector<pipeline::Outcome> run(Job job);

    /// Ends the office. Call it from the thread that ran the jobs.
    void rest();

    /// From another thread: kills the office if its job has taken too long, or at once.
    /// @param passed since the last call
    void watch(std::chrono::milliseconds passed, bool abandon);

private:
    void start();
    void launch();

    /// Gives the job that is at work `--timeout` so many times more.
    void allow(std::size_t times);

    const Arguments& arguments_;
    std::filesystem::path folder_;
    std::unique_ptr<Office> office_;
    bool installed_ = false;
    std::mutex mutex_;
    std::optional<std::chrono::milliseconds>
        timeLeft_; ///< set only while there is an office at work
    std::chrono::seconds allowed_{};
    bool killed_ = false;
};

} // namespace cuneiform::cli
