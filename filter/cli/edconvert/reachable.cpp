#include "cli/edconvert/reachable.hpp"

#include "cli/edconvert/inputs.hpp"
#include "doubts/regions_file.hpp"
#include "doubts/scan_file.hpp"
#include "ed/limits.hpp"
#include "model/text.hpp"
#include "pipeline/formats.hpp"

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

std::string scanNameIn(const fs::path& file) {
    try {
        const model::Document document =
            pipeline::read(startOf(file, ed::limits::fileBytes + 1), "", {});
        return model::lastPartOf(document.pages.front().scan.name);
    } catch (const model::ReadError&) {
        return {}; // the filter will say why
    }
}

/// Gathers what can belong to the file: what has its stem, and the scan that it names.
void gather(const fs::path& file, const std::string& stem, const fs::path& place) {
    const std::u16string ownStem = model::foldedName(file.stem());
    const std::string storedName = scanNameIn(file);
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(file.parent_path(), ignored)) {
        const fs::path& path = entry.path();
        if (is_directory(entry.symlink_status(ignored))) {
            if (model::foldedName(path.filename()) == ownStem) {
                create_directory(place / stem);
                for (const fs::path& picture : fs::directory_iterator(path, ignored)) {
                    bring(picture, place / stem / picture.filename());
                }
            }
        } else if (path.filename() == doubts::regionsFileNameOf(file.filename())) {
            bring(path, place / (stem + ".regions.json"));
        } else if (!doubts::scanCandidates({path.filename()}, storedName, file.filename())
                        .empty()) {
            const bool sameStem = model::foldedName(path.stem()) == ownStem;
            bring(path,
                  place / (sameStem ? stem + path.extension().string() : path.filename().string()));
        }
    }
}

} // namespace

fs::path reachablePathOf(const fs::path& file, const fs::path& place) {
    fs::path path = absolute(file);
    if (isUtf8(path)) {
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
