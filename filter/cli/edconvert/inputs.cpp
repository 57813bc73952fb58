#include "cli/edconvert/inputs.hpp"

#include "files/natural_order.hpp"
#include "model/text.hpp"
#include "pipeline/formats.hpp"

#include <unistd.h>

#include <fstream>
#include <map>
#include <set>

namespace cuneiform::cli {
namespace {

namespace fs = std::filesystem;

/// A damaged file is still reported if its name says what it was. Many others end in ".cf".
bool belongs(const fs::path& path) {
    const std::u16string suffix = model::foldedName(path.extension().string());
    return suffix == u".ed" || suffix == u".fed" || suffix == u".hocr" ||
           model::foldedName(path.string()).ends_with(u"#54dd3e") || !filterOf(path).empty();
}

/// Of a page that one folder holds in several formats, ED is taken, then hOCR, then ALTO.
void dropOtherFormats(std::vector<Input>& inputs) {
    std::map<std::string, int> best;
    std::map<fs::path, int> ranks;
    for (const Input& input : inputs) {
        const std::string filter = filterOf(input.path);
        const bool hocr = filter == pipeline::hocrFilter ||
                          (filter.empty() && model::foldedName(input.path.extension()) == u".hocr");
        const int rank = ranks[input.path] =
            filter == pipeline::altoFilter ? 2 : static_cast<int>(hocr);
        int& least = best.try_emplace(model::withoutOwnSuffix(input.path), rank).first->second;
        least = std::min(least, rank);
    }
    std::erase_if(inputs, [&](const Input& input) {
        return ranks[input.path] > best[model::withoutOwnSuffix(input.path)];
    });
}

void addFolder(const fs::path& folder, const fs::path& mirror, std::vector<Input>& inputs) {
    std::vector<Input> own;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        std::error_code ignored;
        const fs::path& path = entry->path();
        if (entry->is_directory(ignored)) {
            if (!entry->is_symlink(ignored)) {
                addFolder(path, mirror / path.filename(), inputs);
            }
        } else if (entry->is_regular_file(ignored) && belongs(path)) {
            own.push_back({path, mirror / path.filename(), faultOf(path)});
        }
    }
    dropOtherFormats(own);
    std::ranges::move(own, std::back_inserter(inputs));
    if (error) {
        inputs.push_back({folder, mirror, error.message()});
    }
}

/// Listed paths keep their folders, so that runs over parts of one list cannot collide.
void add(const fs::path& path, bool listed, std::vector<Input>& inputs) {
    // Under GNU parallel, other runs write to the same folder unseen, so every path is kept.
    const bool shared = std::getenv("PARALLEL_SEQ") != nullptr;
    fs::path plain = path.lexically_normal();
    const bool below = !plain.empty() && plain.is_relative() && *plain.begin() != "..";
    const bool mirrored = shared || (listed && below);
    plain = below ? plain : (fs::current_path() / plain).lexically_normal().relative_path();
    if (std::error_code ignored; fs::is_directory(path, ignored)) {
        addFolder(path, mirrored ? plain : "", inputs);
    } else {
        inputs.push_back({path, mirrored ? plain : path.filename(), faultOf(path)});
    }
}

/// Letter case does not count, since some file systems ignore it.
std::u16string identityOf(const fs::path& path) {
    return model::foldedName(fs::absolute(path).lexically_normal().string());
}

void nameOutputs(std::vector<Input>& inputs, const Arguments& arguments) {
    const std::string suffix = "." + arguments.format.suffix;
    std::set<std::u16string> taken;
    for (const Input& input : inputs) {
        taken.insert(identityOf(input.path));
    }
    std::vector<Input*> clashing;
    for (Input& input : inputs) {
        input.output =
            model::withoutOwnSuffix((arguments.outDir / input.output).lexically_normal()) + suffix;
        if (!taken.insert(identityOf(input.output)).second) {
            clashing.push_back(&input);
        }
    }
    std::map<fs::path, int> copies;
    for (Input* input : clashing) {
        const fs::path stem = fs::path(input->output).replace_extension();
        do {
            input->output = stem.string() + "-" + std::to_string(++copies[stem] + 1) + suffix;
        } while (!taken.insert(identityOf(input->output)).second);
    }
}

} // namespace

std::vector<Input> findInputs(const Arguments& arguments, std::istream& list) {
    std::vector<Input> inputs;
    for (const std::string& path : arguments.paths) {
        if (path != "-") {
            add(path, false, inputs);
            continue;
        }
        for (std::string line; std::getline(list, line);) {
            line.erase(line.find_last_not_of('\r') + 1);
            if (!line.empty()) {
                add(line, true, inputs);
            }
        }
    }
    std::ranges::stable_sort(inputs, files::naturallyBefore,
                             [](const Input& input) { return input.path.string(); });
    std::set<fs::path> seen;
    std::erase_if(inputs, [&](const Input& input) {
        return !seen.insert(fs::absolute(input.path).lexically_normal()).second;
    });
    nameOutputs(inputs, arguments);
    return inputs;
}

std::string faultOf(const fs::path& path) {
    if (access(path.c_str(), R_OK) != 0) {
        return std::generic_category().message(errno);
    }
    std::error_code ignored;
    return fs::is_regular_file(path, ignored) ? "" : "this is not a plain file";
}

std::string filterOf(const fs::path& path) {
    return pipeline::filterFor([&](std::size_t most) { return startOf(path, most); }).value_or("");
}

std::vector<std::uint8_t> startOf(const fs::path& path, std::size_t most) {
    std::error_code error;
    const std::size_t size = fs::file_size(path, error);
    std::vector<std::uint8_t> bytes(error ? 0 : std::min(size, most));
    std::ifstream file(path, std::ios::binary);
    bytes.resize(file.read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes)).gcount());
    return bytes;
}

} // namespace cuneiform::cli
