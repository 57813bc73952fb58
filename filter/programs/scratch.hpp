#pragma once

#include "files/fields.hpp"

#include <filesystem>
#include <vector>

namespace cuneiform::programs {

/// A private temporary folder, which is removed with all in it.
class Scratch {
public:
    /// @throws Failure
    Scratch();
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    std::string pathOf(const char* name) const { return (folder_ / name).string(); }

    /// @return its path
    /// @throws Failure
    std::string write(const char* name, files::Bytes bytes) const;

    /// Empty if there is no such file.
    std::vector<std::uint8_t> read(const char* name) const;

private:
    std::filesystem::path folder_;
};

} // namespace cuneiform::programs
