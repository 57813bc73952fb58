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
    bool readingWentOn = false; ///< so only a part in the middle is missing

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

/// @param what is counted, such as "pages"
/// @throws ReadError that names the limit, if `count` is above it
inline void checkLimit(std::size_t count, std::size_t limit, const char* what, std::size_t offset) {
    if (count > limit) {
        throw ReadError(offset,
                        "the file exceeds the limit of " + std::to_string(limit) + " " + what);
    }
}

/// The same for a file's own size.
inline void checkSize(std::size_t bytes, std::size_t limit, const char* what = "MB") {
    constexpr std::size_t megabyte = std::size_t{1} << 20U;
    checkLimit((bytes + megabyte - 1) / megabyte, limit / megabyte, what, limit);
}

} // namespace cuneiform::model
