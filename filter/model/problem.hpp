#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>

namespace cuneiform::model {

/// Something wrong at one place in a file.
struct Problem {
    std::size_t offset = 0;
    std::string cause;

    /// Begins with the position, because Writer's dialog puts it after the word "at".
    std::string message() const { return "byte " + std::to_string(offset) + ": " + cause; }
};

class ReadError : public std::runtime_error {
public:
    ReadError(std::size_t offset, const std::string& cause)
        : std::runtime_error(Problem{offset, cause}.message()), problem_{offset, cause} {}

    const Problem& problem() const { return problem_; }

private:
    Problem problem_;
};

} // namespace cuneiform::model
