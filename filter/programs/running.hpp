#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

/// Outside programs run as child processes, so that a bad file cannot take the office down.
namespace cuneiform::programs {

struct Program {
    const char* name;
    const char* package; ///< Debian's
};

struct Failure : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A program or its data is not installed. The message names the package.
struct Missing : Failure {
    using Failure::Failure;
};

struct Output {
    std::vector<std::uint8_t> bytes;
    std::string complaints; ///< the end of its standard error
    bool succeeded = false;

    std::string_view text() const {
        return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
    }
};

bool isInstalled(const Program& program);

struct Patience {
    std::stop_token stop;
    std::chrono::seconds limit{120};
    std::size_t expectedBytes = 0; ///< of output, if it is large
};

/// No shell stands between. An argument must not come from a file's content.
/// @throws Missing, or Failure if it was stopped, outlasted its time or wrote without end
Output run(const Program& program, const std::vector<std::string>& arguments,
           const Patience& patience = {});

/// The same for one that must succeed.
/// @throws Failure with its last complaint
Output require(const Program& program, const std::vector<std::string>& arguments,
               const Patience& patience = {});

class Child;

/// A program that stays, and answers one line after another. It is ended with this.
class Conversation {
public:
    /// @throws Missing, or Failure
    Conversation(const Program& program, const std::vector<std::string>& arguments);
    ~Conversation();
    Conversation(const Conversation&) = delete;
    Conversation& operator=(const Conversation&) = delete;

    /// All that it writes up to and with `ending`.
    /// @throws Failure as `require` does, after which it is of no more use
    std::string ask(const std::string& line, std::string_view ending, const Patience& patience);

private:
    Program program_;
    std::unique_ptr<Child> child_;
};

/// An absolute one, which no program can take for a flag.
/// @throws Failure unless the file is on this computer
std::string pathOf(const std::string& url);

} // namespace cuneiform::programs
