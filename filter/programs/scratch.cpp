#include "programs/scratch.hpp"

#include "programs/running.hpp"

#include <fstream>
#include <random>

namespace cuneiform::programs {

namespace fs = std::filesystem;

Scratch::Scratch() {
    std::error_code error;
    std::random_device random;
    folder_ = absolute(fs::temp_directory_path(error), error) /
              ("cuneiform-ed-" + std::to_string(random()) + std::to_string(random()));
    if (error || !create_directory(folder_, error)) {
        throw Failure("there is no folder for temporary files: " + error.message());
    }
    permissions(folder_, fs::perms::owner_all, error);
}

Scratch::~Scratch() {
    std::error_code ignored;
    remove_all(folder_, ignored);
}

std::string Scratch::write(const char* name, files::Bytes bytes) const {
    std::ofstream file(folder_ / name, std::ios::binary);
    file.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
    file.close();
    if (!file) {
        throw Failure("disk full: a temporary file cannot be written in " +
                      folder_.parent_path().string());
    }
    return pathOf(name);
}

std::vector<std::uint8_t> Scratch::read(const char* name) const {
    std::error_code missing;
    const std::uintmax_t size = file_size(folder_ / name, missing);
    std::vector<std::uint8_t> bytes(missing ? 0 : size);
    std::ifstream(folder_ / name, std::ios::binary)
        .read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes));
    return bytes;
}

} // namespace cuneiform::programs
