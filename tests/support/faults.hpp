#pragma once

#include "pipeline/formats.hpp"
#include "support/ed_file.hpp"

namespace cuneiform::test {

/// Each of these files stands for one way in which real engines and real archives differ.
inline std::filesystem::path faultFile(const std::string& name) {
    return SOURCE_DIR "/tests/data/faults/" + name;
}

inline model::Document readFault(const std::string& name) {
    return pipeline::read(bytesOf(faultFile(name)), "file:///" + name, {});
}

} // namespace cuneiform::test
