#pragma once

#include "support/loaded.hpp"

namespace cuneiform::test {

/// A folder of its own for running edconvert in.
struct Desk {
    explicit Desk(const std::string& name) : folder(scratch() / name) {
        create_directories(folder);
    }

    void put(const std::string& path, const std::vector<std::uint8_t>& bytes) const {
        create_directories((folder / path).parent_path());
        writeFile(folder.filename() / path, bytes);
    }
    void put(const std::string& path, const EdFile& file) const { put(path, file.bytes()); }

    /// All that a shell command prints, then "exit" and its status.
    std::string run(const std::string& command) const {
        return outputOf("(cd '" + folder.string() +
                        "'; export PATH='" BUILD_DIR "':$PATH TMPDIR=$PWD/tmp; mkdir -p tmp; " +
                        command + "; echo exit $?)");
    }

    std::string read(const std::string& path) const {
        const std::vector<std::uint8_t> bytes = bytesOf(folder / path);
        return {bytes.begin(), bytes.end()};
    }

    /// The files under a folder, in order, with a space after each.
    std::string list(const std::string& path) const {
        return outputOf("(cd '" + (folder / path).string() +
                        "' && find . -type f -printf '%P\\n' | LC_ALL=C sort | tr '\\n' ' ')");
    }

    std::filesystem::path folder;
};

} // namespace cuneiform::test
