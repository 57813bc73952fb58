#include "component/options.hpp"

#include "ed/code_pages.hpp"

#include <boost/algorithm/string.hpp>

#include <string>
#include <utility>
#include <vector>

namespace cuneiform::component {
namespace {

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

template <class Value>
Value choose(const Choices<Value>& choices, const std::string& given, const std::string& what) {
    std::vector<std::string> names;
    for (const auto& [name, value] : choices) {
        if (name == given) {
            return value;
        }
        names.push_back(name);
    }
    throw OptionError("the filter options: \"" + given + "\" is not " + what + "; use one of " +
                      boost::join(names, ", "));
}

void setLayout(Options& options, const std::string& value) {
    using layout::Mode;
    options.layout = choose<Mode>({{"editable", Mode::editable},
                                   {"exact", Mode::exact},
                                   {"stated", Mode::stated},
                                   {"plain", Mode::plain}},
                                  value, "a value of layout");
}

void setCodePage(Options& options, const std::string& value) {
    Choices<std::optional<int>> choices{{"auto", std::nullopt}};
    for (const int number : ed::CodePage::numbers()) {
        choices.emplace_back(std::to_string(number), number);
    }
    options.reading.codePage = choose(choices, value, "a value of codepage");
}

} // namespace

Options parseOptions(std::string_view text) {
    using Setter = void (*)(Options&, const std::string&);
    const Choices<Setter> keys{{"layout", setLayout}, {"codepage", setCodePage}};
    Options options;
    while (!text.empty()) {
        const std::string pair(text.substr(0, text.find(',')));
        text.remove_prefix(std::min(pair.size() + 1, text.size()));
        if (boost::trim_copy(pair).empty()) {
            continue;
        }
        const std::size_t equals = pair.find('=');
        const std::string key = boost::trim_copy(pair.substr(0, equals));
        const std::string value = equals == std::string::npos ? "" : pair.substr(equals + 1);
        choose(keys, key, "an option")(options, boost::trim_copy(value));
    }
    return options;
}

} // namespace cuneiform::component
