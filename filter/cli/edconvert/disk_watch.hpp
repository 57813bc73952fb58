#pragma once

#include <atomic>
#include <filesystem>
#include <thread>

namespace cuneiform::cli {

/// When its temporary disk is full, the office cuts a result short or leaves pictures out, and
/// reports success. It also frees the room again at once. So the disk is watched while it works.
class DiskWatch {
public:
    explicit DiskWatch(std::filesystem::path folder);

    /// Whether a write may have failed since the watch began.
    /// @param largestFile that the office may have tried to write and then removed, in bytes
    bool ranOut(std::uintmax_t largestFile = 0);

    /// Says "disk full", where, and what to do.
    std::string message() const;

private:
    std::uintmax_t look();

    std::filesystem::path folder_;
    std::atomic<bool> ranOut_ = false;
    std::jthread watcher_;
};

} // namespace cuneiform::cli
