#include "cli/edconvert/inputs.hpp"

#include "files/formats.hpp"
#include "files/natural_order.hpp"
#include "model/text.hpp"
#include "pipeline/formats.hpp"
#include "readers/foreign.hpp"
#include "scan/finding.hpp"

#include <unistd.h>

#include <fstream>
#include <map>
#include <set>

namespace cuneiform::cli {
namespace {

namespace fs = std::filesystem;

using Id = files::Format::Id;

/// A damaged file is still reported if its name or its start says what it was. Many other files
/// end in ".cf".
std::optional<Id> kindOf(const fs::path& path) {
    if (const files::Format* format = formatOf(path)) {
        return format->id;
    }
    if (const files::Format* format = files::formatByName(path)) {
        return format->id;
    }
    const std::u16string name =
        model::foldedName(path.extension() == ".gz" ? path.stem() : path.filename());
    const auto start = pipeline::unpacked([&](std::size_t most) { return startOf(path, most); });
    const bool mayBeMarkup =
        name.ends_with(u".xml") || name.ends_with(u".html") || name.ends_with(u".xhtml");
    return mayBeMarkup && readers::foreignFormOf(start(readers::foreignLook)).mayBeAPage
               ? std::optional(Id::abbyy)
               : std::nullopt;
}

using Candidates = std::vector<std::pair<Input, Id>>;

/// Of a page that a folder holds in several forms, the best is taken, and its scan is no input.
void addBestForms(Candidates candidates, std::vector<Input>& inputs) {
    const auto isScan = [](Id id) { return files::formatWith(id).isScan(); };
    const bool anyScan = std::ranges::any_of(candidates, isScan, &Candidates::value_type::second);
    std::map<std::string, Id> best;
    std::set<std::u16string> named;
    for (const auto& [input, id] : candidates) {
        Id& least = best.try_emplace(files::withoutOwnSuffix(input.path), id).first->second;
        least = std::min(least, id);
        for (const std::string& name :
             anyScan && !isScan(id) ? scanNamesIn(input.path) : std::set<std::string>()) {
            named.insert(model::foldedName(fs::path(name).stem()));
        }
    }
    for (auto& [input, id] : candidates) {
        // A packed copy beside its original is the same page again.
        std::error_code ignored;
        const bool copy = input.path.extension() == ".gz" &&
                          exists(fs::path(input.path).replace_extension(), ignored);
        const Id first = best[files::withoutOwnSuffix(input.path)];
        if (!copy &&
            (isScan(id) ? isScan(first) && !named.contains(model::foldedName(input.path.stem()))
                        : id == first || id == Id::medley)) {
            inputs.push_back(std::move(input));
        }
    }
}

void addFolder(const fs::path& folder, const fs::path& mirror, bool all,
               std::vector<Input>& inputs) {
    Candidates own;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        std::error_code ignored;
        const fs::path& path = entry->path();
        if (entry->is_directory(ignored)) {
            if (!entry->is_symlink(ignored)) {
                addFolder(path, mirror / path.filename(), all, inputs);
            }
        } else if (const std::optional<Id> id =
                       entry->is_regular_file(ignored) ? kindOf(path) : std::nullopt;
                   id && (all || !files::formatWith(*id).isScan())) {
            own.emplace_back(Input{path, mirror / path.filename(), faultOf(path)}, *id);
        }
    }
    addBestForms(std::move(own), inputs);
    if (error) {
        inputs.push_back({folder, mirror, error.message()});
    }
}

/// Listed paths keep their folders, so that runs over parts of one list cannot collide.
void add(const fs::path& path, bool listed, bool all, std::vector<Input>& inputs) {
    // Under GNU parallel, other runs write to the same folder unseen, so every path is kept.
    const bool shared = std::getenv("PARALLEL_SEQ") != nullptr;
    fs::path plain = path.lexically_normal();
    const bool below = !plain.empty() && plain.is_relative() && *plain.begin() != "..";
    const bool mirrored = shared || (listed && below);
    plain = below ? plain : (fs::current_path() / plain).lexically_normal().relative_path();
    if (std::error_code ignored; fs::is_directory(path, ignored)) {
        addFolder(path, mirrored ? plain : "", all, inputs);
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
        if (isWritersOwn(input.path)) {
            input.output.replace_extension();
        }
        input.output =
            files::withoutOwnSuffix((arguments.outDir / input.output).lexically_normal()) + suffix;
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
            add(path, false, arguments.all, inputs);
            continue;
        }
        for (std::string line; std::getline(list, line);) {
            line.erase(line.find_last_not_of('\r') + 1);
            if (!line.empty()) {
                add(line, true, arguments.all, inputs);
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

bool isWritersOwn(const fs::path& path) {
    const std::u16string suffix = model::foldedName(path.extension());
    return suffix == u".odt" || suffix == u".fodt";
}

std::string faultOf(const fs::path& path) {
    if (access(path.c_str(), R_OK) != 0) {
        return std::generic_category().message(errno);
    }
    std::error_code ignored;
    return fs::is_regular_file(path, ignored) ? "" : "this is not a plain file";
}

const files::Format* formatOf(const fs::path& path) {
    return pipeline::formatOf([&](std::size_t most) { return startOf(path, most); });
}

std::set<std::string> scanNamesIn(const fs::path& file) {
    std::set<std::string> names;
    try {
        for (const model::Page& page : pipeline::read(contentsOf(file), "", {}).pages) {
            names.insert(model::lastPartOf(scan::withPageFromName(page.scan).name));
        }
    } catch (const model::ReadError&) {
        // The filter will say why.
    }
    return names;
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
