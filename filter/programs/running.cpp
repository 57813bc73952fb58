#include "programs/running.hpp"

#include "files/ascii.hpp"

#include <osl/file.hxx>
#include <osl/process.h>

#include <future>
#include <mutex>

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
std::vector<std::uint8_t> drain(oslFileHandle pipe, std::size_t most, bool keepsEnd) {
    std::vector<std::uint8_t> bytes;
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

class Child {
public:
    Child(const Program& program, const std::vector<std::string>& arguments) {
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
        oslFileHandle input = nullptr;
        if (osl_executeProcess_WithRedirectedIO(location.pData, pointers.data(), pointers.size(),
                                                osl_Process_HIDDEN, nullptr, nullptr,
                                                &setting.pData, 1, &process_, &input, &output_,
                                                &complaints_) != osl_Process_E_None) {
            throw Failure(std::string("the program ") + program.name + " could not be started");
        }
        osl_closeFile(input);
    }

    ~Child() {
        osl_closeFile(output_);
        osl_closeFile(complaints_);
        osl_freeProcessHandle(process_);
    }

    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    oslFileHandle output() const { return output_; }
    oslFileHandle complaints() const { return complaints_; }

    bool endsWithin(std::chrono::milliseconds time) const {
        const TimeValue wait{0, static_cast<sal_uInt32>(std::chrono::nanoseconds(time).count())};
        return osl_joinProcessWithTimeout(process_, &wait) != osl_Process_E_TimedOut;
    }

    void end() const {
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
    oslFileHandle output_ = nullptr;
    oslFileHandle complaints_ = nullptr;
};

} // namespace

bool isInstalled(const Program& program) {
    return !locationOf(program).isEmpty();
}

Output run(const Program& program, const std::vector<std::string>& arguments,
           const Patience& patience) {
    constexpr std::size_t mostComplaints = 4096;
    constexpr std::chrono::milliseconds step(50);
    const Child child(program, arguments);
    std::atomic<bool> overflowed = false;
    auto complaints =
        std::async(std::launch::async, drain, child.complaints(), mostComplaints, true);
    auto output = std::async(std::launch::async, [&] {
        std::vector<std::uint8_t> bytes = drain(child.output(), mostOutput, false);
        overflowed = bytes.size() > mostOutput;
        return bytes;
    });
    // Counted in steps, so that time spent suspended is not.
    for (std::chrono::milliseconds waited(0); !child.endsWithin(step); waited += step) {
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
    const std::vector<std::uint8_t> said = complaints.get();
    return {output.get(), {said.begin(), said.end()}, child.succeeded()};
}

Output require(const Program& program, const std::vector<std::string>& arguments,
               const Patience& patience) {
    Output output = run(program, arguments, patience);
    if (!output.succeeded) {
        const std::vector<std::string_view> lines = files::tokensOf(output.complaints, "\r\n");
        std::string last(lines.empty() ? "it gave no cause" : lines.back());
        // It may quote the file, in any encoding.
        std::ranges::replace_if(
            last, [](unsigned char byte) { return byte < ' ' || byte > '~'; }, '?');
        throw Failure(program.name + (" failed: " + last));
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
