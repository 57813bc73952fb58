#pragma once

#include "programs/running.hpp"

#include <sys/types.h>

#include <optional>

namespace cuneiform::programs {

/// Empty if it is in no folder of the PATH.
std::string locationOf(const Program& program);

/// An open file's number, which is closed with this.
class FileNumber {
public:
    explicit FileNumber(int number = -1) : number_(number) {}
    ~FileNumber() { reset(); }
    FileNumber(const FileNumber&) = delete;
    FileNumber& operator=(const FileNumber&) = delete;

    int get() const { return number_; }
    bool isOpen() const { return number_ >= 0; }
    void reset(int number = -1);

private:
    int number_;
};

/// A running program. It is ended with this.
///
/// The office's own call for that forks, and copying an office's memory map takes longer than
/// Poppler needs for most questions.
class Child {
public:
    /// @throws Missing, or Failure
    Child(const Program& program, const std::vector<std::string>& arguments);
    ~Child();
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    void tell(std::string_view text) const;
    void closeInput() { input_.reset(); }

    /// Gathers what it writes, until it has ended.
    /// @param ending if not empty, it also returns once the program has written that
    /// @throws Failure if it is stopped, outlasts its time or writes without end. It is then ended.
    Output listen(const Patience& patience, std::string_view ending = {});

private:
    /// Waits a moment for something to read.
    void receive(Output& output, std::vector<char>& buffer);
    bool hasEnded();
    void end();

    Program program_;
    pid_t process_ = 0;
    std::optional<bool> succeeded_; ///< once it has ended
    FileNumber input_;
    FileNumber output_;
    FileNumber complaints_;
};

} // namespace cuneiform::programs
