#include "programs/running.hpp"

#include "files/ascii.hpp"
#include "programs/child.hpp"

#include <osl/file.hxx>

namespace cuneiform::programs {
namespace {

[[noreturn]] void failWith(const Program& program, const std::string& complaints) {
    const std::vector<std::string_view> lines = files::tokensOf(complaints, "\r\n");
    std::string last(lines.empty() ? "it gave no cause" : lines.back());
    // It may quote the file, in any encoding.
    std::ranges::replace_if(
        last, [](unsigned char byte) { return byte < ' ' || byte > '~'; }, '?');
    throw Failure(program.name + (" failed: " + last));
}

} // namespace

Conversation::Conversation(const Program& program, const std::vector<std::string>& arguments)
    : program_(program), child_(std::make_unique<Child>(program, arguments)) {}

Conversation::~Conversation() = default;

std::string Conversation::ask(const std::string& line, std::string_view ending,
                              const Patience& patience) {
    child_->tell(line + '\n');
    const Output answer = child_->listen(patience, ending);
    if (!answer.text().ends_with(ending)) {
        failWith(program_, answer.complaints);
    }
    return std::string(answer.text());
}

bool isInstalled(const Program& program) {
    return !locationOf(program).empty();
}

Output run(const Program& program, const std::vector<std::string>& arguments,
           const Patience& patience) {
    Child child(program, arguments);
    child.closeInput();
    return child.listen(patience);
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
    if (!url.starts_with("file:///") ||
        osl::FileBase::getSystemPathFromFileURL(rtl::OUString::fromUtf8(url.c_str()), path) !=
            osl::FileBase::E_None) {
        throw Failure("a file of this format must be saved on this computer before it is opened");
    }
    return rtl::OUStringToOString(path, RTL_TEXTENCODING_UTF8).getStr();
}

} // namespace cuneiform::programs
