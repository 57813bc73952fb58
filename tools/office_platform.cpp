// Prints the name that the office's Extension Manager has for this platform.

#include <rtl/bootstrap.hxx>

#include <cstdio>

int main() {
    rtl::OUString name = "${_OS}_${_ARCH}";
    rtl::Bootstrap::expandMacros(name);
    std::fputs(rtl::OUStringToOString(name.toAsciiLowerCase(), RTL_TEXTENCODING_UTF8).getStr(),
               stdout);
    return name.getLength() > 1 ? 0 : 1;
}
