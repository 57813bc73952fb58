#include "component/output_format.hpp"

#include "writer/uno.hpp"

#include <algorithm>
#include <osl/process.h>

namespace cuneiform::component {
namespace {

/// The office tells an import filter nothing of the conversion that it is part of.
std::string suffixOnCommandLine() {
    bool next = false;
    for (sal_uInt32 i = 0; i < osl_getCommandArgCount(); ++i) {
        rtl::OUString argument;
        osl_getCommandArg(i, &argument.pData);
        if (std::exchange(next, argument == "--convert-to" || argument == "-convert-to")) {
            return writer::fromOffice(argument.getToken(0, ':').toAsciiLowerCase());
        }
    }
    return {};
}

} // namespace

OutputFormat outputFormatOf(std::string suffix) {
    suffix = suffix.empty() ? suffixOnCommandLine() : suffix;
    const auto isAmong = [&](std::initializer_list<const char*> some) {
        return std::ranges::count(some, suffix) > 0;
    };
    return {!isAmong({"txt", "epub", "html", "md"}), suffix != "txt",
            !isAmong({"txt", "epub", "html", "pdf"}), isAmong({"docx", "doc", "rtf"})};
}

} // namespace cuneiform::component
