#include "cli/edconvert/reachable.hpp"

#include "cli/edconvert/inputs.hpp"
#include "record/regions_file.hpp"

#include "files/formats.hpp"
#include "model/text.hpp"
#include "pipeline/formats.hpp"
#include "scan/finding.hpp"

namespace cuneiform::cli {
namespace {

namespace fs = std::filesystem;

bool isUtf8(const std::string& text) {
    return model::toUtf8(model::fromUtf8(text)) == text;
}

/// The filter follows no link to a file, so this makes a second name or else a copy.
void bring(const fs::path& file, const fs::path& to) {
    std::error_code error;
    if (is_regular_file(symlink_status(file, error))) {
        create_hard_link(file, to, error);
        if (error) {
            copy_file(file, to, error);
        }
    }
}

/// A folder's entries that have the names in any letter case. The inputs come folder by folder, so
/// each is listed once.
std::vector<fs::directory_entry> entriesLike(const fs::path& folder,
                                             const std::vector<std::string>& names) {
    thread_local fs::path listed;
    thread_local std::multimap<std::u16string, fs::directory_entry> entries;
    if (std::error_code ignored; std::exchange(listed, folder) != folder) {
        entries.clear();
        for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
            entries.emplace(model::foldedName(entry.path().filename()), entry);
        }
    }
    std::vector<fs::directory_entry> found;
    for (const std::string& name : names) {
        for (auto [at, end] = entries.equal_range(model::foldedName(name)); at != end; ++at) {
            found.push_back(at->second);
        }
    }
    return found;
}

/// Gathers what can belong to the file: what has its stem, and the scan that it names.
void gather(const fs::path& file, const std::string& stem, const fs::path& place) {
    const std::u16string ownStem = model::foldedName(file.stem());
    const std::set<std::string> stated = scanNamesIn(file);
    std::vector<std::string> names =
        scan::namesFor(stated.empty() ? "" : *stated.begin(), file.filename());
    names.insert(names.end(), {file.stem(), record::regionsFileNameOf(file.filename())});
    std::error_code ignored;
    for (const fs::directory_entry& entry : entriesLike(file.parent_path(), names)) {
        const fs::path& path = entry.path();
        if (is_directory(entry.symlink_status(ignored))) {
            if (model::foldedName(path.filename()) == ownStem) {
                create_directory(place / stem);
                for (const fs::path& picture : fs::directory_iterator(path, ignored)) {
                    bring(picture, place / stem / picture.filename());
                }
            }
        } else if (path.filename() == record::regionsFileNameOf(file.filename())) {
            bring(path, place / (stem + ".regions.json"));
        } else {
            const std::u16string own = model::foldedName(path.stem());
            const bool sameStem =
                own == ownStem ||
                own == model::foldedName(files::withoutOwnSuffix(file.filename()));
            bring(path,
                  place / (sameStem ? stem + path.extension().string() : path.filename().string()));
        }
    }
}

} // namespace

bool isReachable(const fs::path& file) {
    return isUtf8(absolute(file));
}

fs::path reachablePathOf(const fs::path& file, const fs::path& place) {
    fs::path path = absolute(file);
    if (isReachable(path)) {
        return path;
    }
    remove_all(place);
    create_directories(place.parent_path());
    if (isUtf8(path.filename())) {
        create_directory_symlink(path.parent_path(), place);
        return place / path.filename();
    }
    std::string stem = path.filename().stem();
    std::ranges::replace_if(
        stem, [](unsigned char byte) { return byte > 0x7F; }, '_');
    create_directory(place);
    create_symlink(path, place / (stem + ".ed"));
    gather(path, stem, place);
    return place / (stem + ".ed");
}

} // namespace cuneiform::cli
