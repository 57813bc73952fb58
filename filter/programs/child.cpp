#include "programs/child.hpp"

#include "files/large_buffers.hpp"

#include <osl/file.hxx>
#include <osl/thread.h>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <utility>

namespace cuneiform::programs {
namespace {

using namespace std::chrono_literals;

constexpr auto longestWait = 50ms;
constexpr int pipeBytes = 1 << 20;

rtl::OUString officeTextOf(std::string_view text) {
    return {text.data(), static_cast<sal_Int32>(text.size()), RTL_TEXTENCODING_UTF8};
}

std::string inSystemEncoding(const rtl::OUString& text) {
    return rtl::OUStringToOString(text, osl_getThreadTextEncoding()).getStr();
}

/// Our end of a new channel and the child's.
/// @param forInput makes a socket, which can be written without a signal if the child has gone
bool connect(FileNumber& ours, FileNumber& childs, bool forInput) {
    std::array ends{-1, -1};
    const int fault = forInput ? socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data())
                               : pipe2(ends.data(), O_CLOEXEC);
    ours.reset(ends[0]);
    childs.reset(ends[1]);
    return fault == 0;
}

/// Ours, with two settings for speed.
std::vector<std::string> childsEnvironment() {
    // We read a page on each core, and Tesseract's own threads only wait for each other.
    const std::string threads = "OMP_THREAD_LIMIT=";
    // Poppler would get the memory for its page in thousands of small pieces.
    const std::string tunables = "GLIBC_TUNABLES=";
    std::vector<std::string> settings{threads + "1", tunables + "glibc.malloc.hugetlb=1"};
    for (char* const* each = environ; *each != nullptr; ++each) {
        if (const std::string_view setting = *each; setting.starts_with(tunables)) {
            settings[1].append(":").append(setting.substr(tunables.size()));
        } else if (!setting.starts_with(threads)) {
            settings.emplace_back(setting);
        }
    }
    return settings;
}

/// With a null at the end.
std::vector<char*> pointersTo(std::vector<std::string>& texts) {
    std::vector<char*> pointers(texts.size() + 1);
    std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
    return pointers;
}

/// @param streams its input, output and errors. It gets no other file of the office's.
/// @return 0 if it could not be started
pid_t spawn(std::vector<std::string> words, const std::array<FileNumber, 3>& streams) {
    std::vector<std::string> settings = childsEnvironment();
    const std::vector<char*> arguments = pointersTo(words);
    const std::vector<char*> environment = pointersTo(settings);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < std::ssize(streams); ++stream) {
        posix_spawn_file_actions_adddup2(&actions, streams.at(stream).get(), stream);
    }
    posix_spawn_file_actions_addclosefrom_np(&actions, static_cast<int>(streams.size()));
    pid_t process = 0;
    const int fault = posix_spawn(&process, arguments.front(), &actions, nullptr, arguments.data(),
                                  environment.data());
    posix_spawn_file_actions_destroy(&actions);
    return fault == 0 ? process : 0;
}

/// Closes the pipe at its end.
std::string_view takeFrom(FileNumber& pipe, std::vector<char>& buffer) {
    const ssize_t count = read(pipe.get(), buffer.data(), buffer.size());
    if (count == 0 || (count < 0 && errno != EINTR)) {
        pipe.reset();
    }
    return {buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
}

} // namespace

std::string locationOf(const Program& program) {
    rtl::OUString url;
    rtl::OUString path;
    if (osl::FileBase::searchFileURL(officeTextOf(program.name), {}, url) ==
        osl::FileBase::E_None) {
        osl::FileBase::getSystemPathFromFileURL(url, path);
    }
    return inSystemEncoding(path);
}

void FileNumber::reset(int number) {
    if (isOpen()) {
        close(number_);
    }
    number_ = number;
}

Child::Child(const Program& program, const std::vector<std::string>& arguments)
    : program_(program) {
    std::vector<std::string> words{locationOf(program)};
    if (words.front().empty()) {
        throw Missing(std::string("the program ") + program.name +
                      " is not installed; it is in the package " + program.package);
    }
    for (const std::string& argument : arguments) {
        words.push_back(inSystemEncoding(officeTextOf(argument)));
    }
    std::array<FileNumber, 3> streams{FileNumber(), FileNumber(), FileNumber()};
    if (connect(input_, streams[0], true) && connect(output_, streams[1], false) &&
        connect(complaints_, streams[2], false)) {
        // A drawn page has 25 MB, and would fill a pipe of the usual size 400 times.
        fcntl(output_.get(), F_SETPIPE_SZ, pipeBytes);
        process_ = spawn(std::move(words), streams);
    }
    if (process_ == 0) {
        throw Failure(std::string("the program ") + program.name + " could not be started");
    }
}

Child::~Child() {
    end();
}

void Child::tell(std::string_view text) const {
    send(input_.get(), text.data(), text.size(), MSG_NOSIGNAL);
}

Output Child::listen(const Patience& patience, std::string_view ending) {
    constexpr std::size_t mostOutput = std::size_t{1} << 30;
    Output output{files::bufferFor(patience.expectedBytes)};
    std::vector<char> buffer(pipeBytes / 4);
    std::chrono::nanoseconds waited{};
    while ((ending.empty() || !output.text().ends_with(ending)) &&
           (output_.isOpen() || complaints_.isOpen() || !hasEnded())) {
        const auto start = std::chrono::steady_clock::now();
        receive(output, buffer);
        // So that time spent suspended does not count.
        waited += std::min<std::chrono::nanoseconds>(std::chrono::steady_clock::now() - start,
                                                     longestWait);
        const bool overflowed = output.bytes.size() > mostOutput;
        if (patience.stop.stop_requested() || waited > patience.limit || overflowed) {
            end();
            throw Failure(program_.name +
                          (overflowed ? " wrote more than the limit of 1 GB"
                           : waited > patience.limit
                               ? " did not finish within the limit of " +
                                     std::to_string(patience.limit.count()) + " seconds"
                               : " was stopped"));
        }
    }
    output.succeeded = succeeded_.value_or(true);
    return output;
}

void Child::receive(Output& output, std::vector<char>& buffer) {
    constexpr std::size_t mostComplaints = 4096;
    std::array<pollfd, 2> pipes{{{output_.get(), POLLIN, 0}, {complaints_.get(), POLLIN, 0}}};
    // With both closed, it is about to end.
    const auto wait = output_.isOpen() || complaints_.isOpen() ? longestWait : 1ms;
    poll(pipes.data(), pipes.size(), static_cast<int>(wait.count()));
    if (pipes[0].revents != 0) {
        const std::string_view part = takeFrom(output_, buffer);
        const auto* first = reinterpret_cast<const std::uint8_t*>(part.data());
        output.bytes.insert(output.bytes.end(), first, first + part.size());
    }
    if (pipes[1].revents != 0) {
        std::string& said = output.complaints.append(takeFrom(complaints_, buffer));
        said.erase(0, said.size() - std::min(said.size(), mostComplaints));
    }
}

bool Child::hasEnded() {
    int status = 0;
    if (const pid_t ended = succeeded_ ? 0 : waitpid(process_, &status, WNOHANG); ended != 0) {
        succeeded_ = ended == process_ && status == 0;
    }
    return succeeded_.has_value();
}

void Child::end() {
    // Its number may be another process's once it has been waited for.
    if (!hasEnded()) {
        kill(process_, SIGKILL);
        while (waitpid(process_, nullptr, 0) < 0 && errno == EINTR) {
        }
        succeeded_ = false;
    }
}

} // namespace cuneiform::programs
