#include "support/scratch.hpp"

#include <cstdio>
#include <fstream>
#include <memory>
#include <random>

namespace cuneiform::test {

namespace fs = std::filesystem;

const fs::path& scratch() {
    static const fs::path folder = [] {
        fs::path path = fs::temp_directory_path() /
                        ("cuneiform-ed-test-" + std::to_string(std::random_device()()));
        fs::create_directories(path);
        return path;
    }();
    // Later than `afterAll`, because the office writes to its profile as it ends.
    static const int registered = std::atexit([] { fs::remove_all(folder); });
    static_cast<void>(registered);
    return folder;
}

fs::path writeFile(const std::string& name, const std::vector<std::uint8_t>& bytes) {
    fs::path path = scratch() / name;
    std::ofstream(path, std::ios::binary)
        .write(reinterpret_cast<const char*>(bytes.data()),
               static_cast<std::streamsize>(bytes.size()));
    return path;
}

std::string outputOf(const std::string& command) {
    const std::unique_ptr<FILE, int (*)(FILE*)> pipe(popen((command + " 2>&1").c_str(), "r"),
                                                     pclose);
    std::string output;
    for (int byte = 0; (byte = std::fgetc(pipe.get())) != EOF;) {
        output.push_back(static_cast<char>(byte));
    }
    return output;
}

} // namespace cuneiform::test
