#pragma once

#include "scan/opening.hpp"

namespace cuneiform::pipeline {

/// What reading a file needs of the program that asks for it. Any may be empty. All are called on
/// that program's own thread.
struct Services {
    scan::Decoder decode;

    /// Called several times a second while an engine works. It may throw, which stops the engine.
    std::function<void(std::size_t done, std::size_t pages)> onRecognising;

    /// Nothing if the user gives none.
    std::function<std::optional<std::string>(const std::string& url, bool again)> askPassword;
};

} // namespace cuneiform::pipeline
