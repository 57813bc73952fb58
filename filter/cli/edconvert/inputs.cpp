#include "cli/edconvert/inputs.hpp"

#include "files/natural_order.hpp"
#include "model/text.hpp"
#include "pipeline/foreign.hpp"
#include "pipeline/formats.hpp"

#include <unistd.h>

#include <fstream>
#include <map>
#include <set>

namespace cuneiform::cli {
namespace {

namespace fs = std::filesystem;

/// Of a page that one folder holds in several forms, the first of these is taken.
enum class Standing : std::uint8_t { ed, hocr, alto, unreadable, other };

/// A damaged file is still reported if its name says what it was, and so is a page in a format that
/// is not read. Many other files end in ".cf".
Standing standingOf(const fs::path& path) {
    const std::string filter = filterOf(path);
    std::u16string name = model::foldedName(path.filename());
    name.resize(name.size() - (name.ends_with(u".gz") ? 3 : 0));
    if (filter == pipeline::hocrFilter || (filter.empty() && name.ends_with(u".hocr"))) {
        return Standing::hocr;
    }
    if (filter == pipeline::altoFilter) {
        return Standing::alto;
    }
    if (!filter.empty() || name.ends_with(u".ed") || name.ends_with(u".fed") ||
        name.ends_with(u"#54dd3e")) {
        return Standing::ed;
    }
    const auto start = pipeline::unpacked([&](std::size_t most) { return startOf(path, most); });
    const bool mayBeMarkup =
        name.ends_with(u".xml") || name.ends_with(u".html") || name.ends_with(u".xhtml");
    return name.ends_with(u".alto") ||
                   (mayBeMarkup && pipeline::foreignFormOf(start(pipeline::foreignLook)).mayBeAPage)
               ? Standing::unreadable
               : Standing::other;
}

using Candidates = std::vector<std::pair<Input, Standing>>;

void addBestForms(const Candidates& candidates, std::vector<Input>& inputs) {
    std::map<std::string, Standing> best;
    for (const auto& [input, standing] : candidates) {
        Standing& least =
            best.try_emplace(model::withoutOwnSuffix(input.path), standing).first->second;
        least = std::min(least, standing);
    }
    for (const auto& [input, standing] : candidates) {
        // A packed copy beside its original is the same page again.
        std::error_code ignored;
        const bool copy = input.path.extension() == ".gz" &&
                          exists(fs::path(input.path).replace_extension(), ignored);
        if (standing != Standing::other && standing == best[model::withoutOwnSuffix(input.path)] &&
            !copy) {
            inputs.push_back(input);
        }
    }
}

void addFolder(const fs::path& folder, const fs::path& mirror, std::vector<Input>& inputs) {
    Candidates own;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        std::error_code ignored;
        const fs::path& path = entry->path();
        if (entry->is_directory(ignored)) {
            if (!entry->is_symlink(ignored)) {
                addFolder(path, mirror / path.filename(), inputs);
            }
        } else if (entry->is_regular_file(ignored)) {
            own.emplace_back(Input{path, mirror / path.filename(), faultOf(path)},
                             standingOf(path));
        }
    }
    addBestForms(own, inputs);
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

std::vector<std::uint8_t> contentsOf(const fs::path& path) {
    return startOf(path,
                   pipeline::mostToRead([&](std::size_t most) { return startOf(path, most); }));
}

} // namespace cuneiform::cli
