// Writes the office's types and filters from the table of formats: write-registry FOLDER

#include "files/formats.hpp"

#include <fstream>
#include <span>

namespace {

using cuneiform::files::Format;
using cuneiform::files::formats;

constexpr std::string_view service = "org.cuneiformed.Filter";

/// No value in the table needs escaping.
class Configuration {
public:
    Configuration(const std::string& folder, const std::string& name, const char* set)
        : file_(folder + '/' + name + ".xcu") {
        file_ << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n'
              << R"(<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" )"
              << R"(oor:package="org.openoffice.TypeDetection" oor:name=")" << name << "\">\n"
              << R"(<node oor:name=")" << set << "\">\n";
    }

    void add(std::string_view name, std::string_view label,
             std::initializer_list<std::pair<const char*, std::string_view>> properties) {
        file_ << R"(<node oor:name=")" << name << R"(" oor:op="replace">)" << '\n'
              << R"(<prop oor:name="UIName"><value xml:lang="en-US">)" << label
              << "</value></prop>\n";
        for (const auto& [key, value] : properties) {
            file_ << R"(<prop oor:name=")" << key << R"("><value>)" << value << "</value></prop>\n";
        }
        file_ << "</node>\n";
    }

    bool finish() {
        file_ << "</node>\n</oor:component-data>\n";
        file_.close();
        return file_.good();
    }

private:
    std::ofstream file_;
};

} // namespace

int main(int count, char** values) {
    const std::span arguments(values, count);
    Configuration types(arguments.back(), "Types", "Types");
    Configuration filters(arguments.back(), "Filter", "Filters");
    for (const Format& format : formats) {
        types.add(format.type, format.filter,
                  {{"DetectService", service},
                   {"URLPattern", ""},
                   {"Extensions", format.extensions},
                   {"MediaType", format.mediaType},
                   {"Preferred", "false"},
                   {"PreferredFilter", format.filter},
                   {"ClipboardFormat", ""}});
        filters.add(format.filter, format.filter,
                    {{"Type", format.type},
                     {"DocumentService", "com.sun.star.text.TextDocument"},
                     {"FilterService", service},
                     {"Flags", format.isDetected() ? "IMPORT ALIEN 3RDPARTYFILTER PREFERRED"
                                                   : "IMPORT ALIEN 3RDPARTYFILTER"},
                     {"UIComponent", ""},
                     {"FileFormatVersion", "0"},
                     {"UserData", ""},
                     {"TemplateName", ""}});
    }
    for (const cuneiform::files::Export& format : cuneiform::files::exportFormats) {
        // This service never claims a file for them, so none is opened as one.
        types.add(format.type, format.filter,
                  {{"DetectService", service},
                   {"URLPattern", ""},
                   {"Extensions", format.extension},
                   {"MediaType", ""},
                   {"Preferred", "false"},
                   {"PreferredFilter", format.filter},
                   {"ClipboardFormat", ""}});
        filters.add(format.filter, format.filter,
                    {{"Type", format.type},
                     {"DocumentService", "com.sun.star.text.TextDocument"},
                     {"FilterService", "org.cuneiformed.ExportFilter"},
                     {"Flags", "EXPORT ALIEN 3RDPARTYFILTER"},
                     {"UIComponent", ""},
                     {"FileFormatVersion", "0"},
                     {"UserData", ""},
                     {"TemplateName", ""}});
    }
    return types.finish() && filters.finish() ? 0 : 1;
}
