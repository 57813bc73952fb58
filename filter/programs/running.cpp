#include "programs/running.hpp"

#include "files/ascii.hpp"
#include "files/large_buffers.hpp"

#include <osl/file.hxx>
#include <osl/process.h>

#include <future>
#include <mutex>
#include <utility>

namespace cuneiform::programs {
namespace {

constexpr std::size_t mostOutput = std::size_t{1} << 30;

rtl::OUString officeStringOf(std::string_view text) {
    return {text.data(), static_cast<sal_Int32>(text.size()), RTL_TEXTENCODING_UTF8};
}

/// Empty if it is in no folder of the PATH.
rtl::OUString locationOf(const Program& program) {
    rtl::OUString url;
    osl::FileBase::searchFileURL(officeStringOf(program.name), {}, url);
    return url;
}

/// Until the program closes it, or `most` is passed.
/// @param keepsEnd goes on past `most`, and forgets the start
std::vector<std::uint8_t> drain(oslFileHandle pipe, std::size_t most, bool keepsEnd,
                                std::size_t expected) {
    std::vector<std::uint8_t> bytes = files::bufferFor(expected);
    std::vector<std::uint8_t> chunk(std::size_t{1} << 16);
    sal_uInt64 count = 0;
    while (bytes.size() <= most &&
           osl_readFile(pipe, chunk.data(), chunk.size(), &count) == osl_File_E_None && count > 0) {
        bytes.insert(bytes.end(), chunk.data(), chunk.data() + count);
        if (keepsEnd && bytes.size() > most) {
            bytes.erase(bytes.begin(), bytes.end() - static_cast<std::ptrdiff_t>(most));
        }
    }
    return bytes;
}

} // namespace

class Child {
public:
    /// @param listens otherwise its input is empty
    Child(const Program& program, const std::vector<std::string>& arguments, bool listens = false) {
        const rtl::OUString location = locationOf(program);
        if (location.isEmpty()) {
            throw Missing(std::string("the program ") + program.name +
                          " is not installed; it is in the package " + program.package);
        }
        std::vector<rtl::OUString> strings;
        std::vector<rtl_uString*> pointers;
        pointers.reserve(arguments.size());
        for (const std::string& argument : arguments) {
            pointers.push_back(strings.emplace_back(officeStringOf(argument)).pData);
        }
        // We read a page on each core, and Tesseract's own threads only wait for each other.
        rtl::OUString setting = officeStringOf("OMP_THREAD_LIMIT=1");
        // A child that starts meanwhile would inherit the pipes, and hold them open.
        static std::mutex starting;
        const std::lock_guard lock(starting);

        if (osl_executeProcess_WithRedirectedIO(location.pData, pointers.data(), pointers.size(),
                                                osl_Process_HIDDEN, nullptr, nullptr,
                                                &setting.pData, 1, &process_, &input_, &output_,
                                                &complaints_) != osl_Process_E_None) {
            throw Failure(std::string("the program ") + program.name + " could not be started");
        }
        if (!listens) {
            osl_closeFile(std::exchange(input_, nullptr));
        }
    }

    ~Child() {
        if (input_ != nullptr) {
            osl_closeFile(input_);
        }
        osl_closeFile(output_);
        osl_closeFile(complaints_);
        osl_freeProcessHandle(process_);
    }

    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    oslFileHandle input() const { return input_; }
    oslFileHandle output() const { return output_; }
    oslFileHandle complaints() const { return complaints_; }

    bool endsWithin(std::chrono::milliseconds time) const {
        const TimeValue wait{0, static_cast<sal_uInt32>(std::chrono::nanoseconds(time).count())};
        return osl_joinProcessWithTimeout(process_, &wait) != osl_Process_E_TimedOut;
    }

    void end() const {
        // Its number may be another process's by now.
        if (endsWithin({})) {
            return;
        }
        osl_terminateProcess(process_);
        osl_joinProcess(process_);
    }

    bool succeeded() const {
        oslProcessInfo info{.Size = sizeof(oslProcessInfo)};
        return osl_getProcessInfo(process_, osl_Process_EXITCODE, &info) == osl_Process_E_None &&
               info.Code == 0;
    }

private:
    oslProcess process_ = nullptr;
    oslFileHandle input_ = nullptr;
    oslFileHandle output_ = nullptr;
    oslFileHandle complaints_ = nullptr;
};

namespace {

constexpr std::size_t mostComplaints = 4096;

/// Ends the child if it is stopped, outlasts its time or writes without end.
/// @param isDone waits for up to the time that it is given
void await(const Program& program, const Child& child, const Patience& patience,
           const std::atomic<bool>& overflowed,
           const std::function<bool(std::chrono::milliseconds)>& isDone) {
    constexpr std::chrono::milliseconds step(50);
    // Counted in steps, so that time spent suspended is not.
    for (std::chrono::milliseconds waited(0); !isDone(step); waited += step) {
        if (patience.stop.stop_requested() || waited > patience.limit || overflowed) {
            child.end();
            throw Failure(program.name +
                          (overflowed ? " wrote more than the limit of 1 GB"
                           : waited > patience.limit
                               ? " did not finish within the limit of " +
                                     std::to_string(patience.limit.count()) + " seconds"
                               : " was stopped"));
        }
    }
}

[[noreturn]] void failWith(const Program& program, const std::string& complaints) {
    const std::vector<std::string_view> lines = files::tokensOf(complaints, "\r\n");
    std::string last(lines.empty() ? "it gave no cause" : lines.back());
    // It may quote the file, in any encoding.
    std::ranges::replace_if(
        last, [](unsigned char byte) { return byte < ' ' || byte > '~'; }, '?');
    throw Failure(program.name + (" failed: " + last));
}

} // namespace

struct Conversation::Running {
    Child child;
    std::future<std::vector<std::uint8_t>> complaints =
        std::async(std::launch::async, drain, child.complaints(), mostComplaints, true, 0);
};

Conversation::Conversation(const Program& program, const std::vector<std::string>& arguments)
    : program_(program), running_(new Running{{program, arguments, true}}) {}

Conversation::~Conversation() {
    running_->child.end();
}

std::string Conversation::ask(const std::string& line, std::string_view ending,
                              const Patience& patience) {
    const Child& child = running_->child;
    sal_uInt64 count = 0;
    if (!child.endsWithin({})) {
        osl_writeFile(child.input(), (line + '\n').data(), line.size() + 1, &count);
    }
    std::atomic<bool> overflowed = false;
    auto reading = std::async(std::launch::async, [&] {
        std::string text;
        std::string chunk(std::size_t{1} << 16, '\0');
        while (!text.ends_with(ending) && !overflowed &&
               osl_readFile(child.output(), chunk.data(), chunk.size(), &count) ==
                   osl_File_E_None &&
               count > 0) {
            overflowed = text.append(chunk, 0, count).size() > mostOutput;
        }
        return text;
    });
    await(program_, child, patience, overflowed, [&](std::chrono::milliseconds time) {
        return reading.wait_for(time) == std::future_status::ready;
    });
    std::string answer = reading.get();
    if (!answer.ends_with(ending)) {
        child.end();
        const std::vector<std::uint8_t> said = running_->complaints.get();
        failWith(program_, {said.begin(), said.end()});
    }
    return answer;
}

bool isInstalled(const Program& program) {
    return !locationOf(program).isEmpty();
}

Output run(const Program& program, const std::vector<std::string>& arguments,
           const Patience& patience) {
    const Child child(program, arguments);
    std::atomic<bool> overflowed = false;
    auto complaints =
        std::async(std::launch::async, drain, child.complaints(), mostComplaints, true, 0);
    auto output = std::async(std::launch::async, [&] {
        std::vector<std::uint8_t> bytes =
            drain(child.output(), mostOutput, false, patience.expectedBytes);
        overflowed = bytes.size() > mostOutput;
        return bytes;
    });
    await(program, child, patience, overflowed,
          [&](std::chrono::milliseconds time) { return child.endsWithin(time); });
    const std::vector<std::uint8_t> said = complaints.get();
    return {output.get(), {said.begin(), said.end()}, child.succeeded()};
}

Output require(const Program& program, const std::vector<std::string>& arguments,
               const Patience& patience) {
    Output output = run(program, arguments, patience);
    if (!output.succeeded) {
        failWith(program, output.complaints);
    }
    return output;
}

std::string pathOf(const std::string& url) {
    rtl::OUString path;
    if (!url.starts_with("file:///") || osl::FileBase::getSystemPathFromFileURL(
                                            officeStringOf(url), path) != osl::FileBase::E_None) {
        throw Failure("a file of this format must be saved on this computer before it is opened");
    }
    return rtl::OUStringToOString(path, RTL_TEXTENCODING_UTF8).getStr();
}

} // namespace cuneiform::programs
