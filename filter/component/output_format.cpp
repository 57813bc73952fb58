#include "component/output_format.hpp"

#include "writer/uno.hpp"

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
    return {suffix != "txt" && suffix != "epub" && suffix != "html", suffix != "txt",
            suffix != "txt" && suffix != "epub" && suffix != "html" && suffix != "pdf"};
}

} // namespace cuneiform::component
