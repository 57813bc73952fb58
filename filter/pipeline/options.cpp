#include "pipeline/options.hpp"

#include "files/code_pages.hpp"

#include <boost/algorithm/string.hpp>

#include <charconv>
#include <string>
#include <utility>
#include <vector>

namespace cuneiform::pipeline {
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

void setDoubts(Options& options, const std::string& value) {
    options.doubts =
        choose<Doubts>({{"hide", Doubts::hide}, {"show", Doubts::show}, {"off", Doubts::off}},
                       value, "a value of doubts");
}

void setThreshold(Options& options, const std::string& value) {
    std::uint8_t number = 0;
    const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), number);
    if (error != std::errc() || end != value.data() + value.size()) {
        throw OptionError("the filter options: \"" + value +
                          "\" is not a value of threshold; use a whole number from 0 to 255");
    }
    options.threshold = number;
}

void setScan(Options& options, const std::string& value) {
    options.scanBehind =
        choose<bool>({{"none", false}, {"behind", true}}, value, "a value of scan");
}

void setScans(Options& options, const std::string& value) {
    options.scans = value;
}

void setPixels(Options& options, const std::string& value) {
    options.usePixels =
        choose<bool>({{"use", true}, {"ignore", false}}, value, "a value of pixels");
}

void setPages(Options& options, const std::string& value) {
    options.flow = choose<bool>({{"keep", false}, {"flow", true}}, value, "a value of pages");
}

void setCorrect(Options& options, const std::string& value) {
    options.correct = choose<bool>({{"none", false}, {"sure", true}}, value, "a value of correct");
}

void setRecognise(Options& options, const std::string& value) {
    options.recognise = choose<Recognise>({{"missing", Recognise::missing},
                                           {"gaps", Recognise::gaps},
                                           {"all", Recognise::all},
                                           {"none", Recognise::none}},
                                          value, "a value of recognise");
}

void setEngine(Options& options, const std::string& value) {
    using engines::Engine;
    options.engine = choose<Engine>({{"auto", Engine::automatic},
                                     {"tesseract", Engine::tesseract},
                                     {"cuneiform", Engine::cuneiform}},
                                    value, "a value of engine");
}

void setSecond(Options& options, const std::string& value) {
    using engines::Engine;
    options.second = choose<std::optional<Engine>>({{"none", std::nullopt},
                                                    {"tesseract", Engine::tesseract},
                                                    {"cuneiform", Engine::cuneiform}},
                                                   value, "a value of second");
}

void setLanguages(Options& options, const std::string& value) {
    const auto isInCode = boost::is_from_range('a', 'z') || boost::is_from_range('A', 'Z') ||
                          boost::is_any_of("0123456789_+/");
    if (value.empty() || value.starts_with('+') || !std::ranges::all_of(value, isInCode)) {
        throw OptionError(
            "the filter options: \"" + value +
            "\" is not a value of languages; use auto, or Tesseract's codes such as eng+rus");
    }
    options.languages = value == "auto" ? "" : value;
}

void setCodePage(Options& options, const std::string& value) {
    Choices<std::optional<int>> choices{{"auto", std::nullopt}, {"engine", std::nullopt}};
    for (const int number : files::CodePage::numbers()) {
        choices.emplace_back(std::to_string(number), number);
    }
    options.reading.codePage = choose(choices, value, "a value of codepage");
    options.reading.enginesAlphabet = value == "engine";
}

} // namespace

Options parseOptions(std::string_view text) {
    Options options;
    using Setter = void (*)(Options&, const std::string&);
    const Choices<Setter> keys{
        {"layout", setLayout},       {"doubts", setDoubts},     {"threshold", setThreshold},
        {"scan", setScan},           {"codepage", setCodePage}, {"pixels", setPixels},
        {"pages", setPages},         {"correct", setCorrect},   {"scans", setScans},
        {"recognise", setRecognise}, {"engine", setEngine},     {"languages", setLanguages},
        {"second", setSecond}};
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
        if (key != "scans") {
            options.text += (options.text.empty() ? "" : ",") + pair;
        }
    }
    return options;
}

} // namespace cuneiform::pipeline
