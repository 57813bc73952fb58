#include "cli/edconvert/disk_watch.hpp"

#include <algorithm>
#include <condition_variable>
#include <fstream>
#include <sys/statvfs.h>

namespace cuneiform::cli {
namespace {

/// A file system refuses writes a little before its last block is gone.
constexpr std::uintmax_t leastRoom = std::uintmax_t{256} << 10;

/// A quota does not show in the free room, so this tries to write.
bool takesAFile(const std::filesystem::path& folder) {
    const std::filesystem::path path = folder / "probe";
    std::ofstream file(path);
    file << std::string(leastRoom / 16, ' ');
    file.close();
    std::error_code ignored;
    remove(path, ignored);
    return file.good();
}

} // namespace

DiskWatch::DiskWatch(std::filesystem::path folder)
    : folder_(std::move(folder)), watcher_([this](const std::stop_token& stop) {
          constexpr std::uintmax_t fastestWriting = std::uintmax_t{4} << 20; // bytes a millisecond
          std::mutex mutex;
          std::unique_lock lock(mutex);
          for (std::condition_variable_any idle; !stop.stop_requested();) {
              const std::chrono::milliseconds safe(
                  std::clamp<std::uintmax_t>(look() / fastestWriting, 1, 1000));
              idle.wait_for(lock, stop, safe, [] { return false; });
          }
      }) {}

std::uintmax_t DiskWatch::look() {
    struct statvfs disk {};
    if (statvfs(folder_.c_str(), &disk) != 0 || disk.f_blocks == 0) {
        return UINTMAX_MAX;
    }
    const std::uintmax_t room =
        disk.f_files > 0 && disk.f_favail == 0 ? 0 : disk.f_bavail * disk.f_frsize;
    if (room < leastRoom) {
        ranOut_ = true;
    }
    return room;
}

bool DiskWatch::ranOut(std::uintmax_t largestFile) {
    if (look() < leastRoom + largestFile || !takesAFile(folder_)) {
        ranOut_ = true;
    }
    return ranOut_;
}

std::string DiskWatch::message() const {
    return "disk full: there is no room for temporary files in " +
           folder_.parent_path().parent_path().string() +
           "; make some, or set TMPDIR to another folder";
}

} // namespace cuneiform::cli
