#include "benchmark/measuring.hpp"
#include "support/command.hpp"

#include <cstdio>
#include <random>
#include <set>

namespace cuneiform::test {
namespace {

namespace fs = std::filesystem;
using File = std::vector<std::uint8_t>;

std::vector<File> seeds() {
    std::set<fs::path> paths{fs::path(SOURCE_DIR) / "samples/NEWSLETTER", sampleFile("letter"),
                             sampleFile("drop-cap"), sampleFile("mixed-sections"),
                             sampleFile("wrapped-picture")};
    for (const auto& entry : fs::recursive_directory_iterator(SOURCE_DIR "/tests/data")) {
        if (entry.path().extension() == ".ed") {
            paths.insert(entry.path());
        }
    }
    std::vector<File> files;
    std::ranges::transform(paths, std::back_inserter(files), bytesOf);
    return files;
}

/// Most changes fall near the start, where the geometry is.
File mutant(File file, std::minstd_rand& random) {
    constexpr std::array<std::uint8_t, 6> extremes{0, 1, 0x40, 0x7F, 0x80, 0xFF};
    for (auto changes = 1 + random() % 12; changes > 0; --changes) {
        const std::size_t at =
            random() % (random() % 4 == 0 ? file.size() : std::min<std::size_t>(file.size(), 1800));
        file[at] = random() % 2 == 0 ? extremes.at(random() % extremes.size()) : random();
    }
    return file;
}

} // namespace

bool sendMutants(int count) {
    const std::array layouts{"editable", "exact", "stated", "plain"};
    const std::vector<File> originals = seeds();
    const Desk desk("mutants");
    std::minstd_rand random(1);
    for (int i = 0; i < count; ++i) {
        const File& original = originals[i / layouts.size() % originals.size()];
        desk.put(layouts.at(i % layouts.size()) + ("/" + std::to_string(i) + ".ed"),
                 mutant(original, random));
    }
    bool passed = true;
    for (const std::string layout : layouts) {
        const std::string faults = desk.run(
            "layout=" + layout +
            "; edconvert --timeout 5 --to pdf --out-dir out --options layout=$layout $layout >log "
            "2>errors; tail -n 1 log; grep -a -e ': failed: ' -e 'LibreOffice died' errors | grep "
            "-av ': failed: byte ' || true");
        std::printf("%s: %s", layout.c_str(), faults.c_str());
        if (faults.find("edconvert: ") != std::string::npos ||
            faults.find("converted") == std::string::npos) {
            passed = false;
            fs::copy(desk.folder / layout, fs::path(BUILD_DIR) / ("mutants-" + layout),
                     fs::copy_options::overwrite_existing | fs::copy_options::recursive);
        }
    }
    return passed;
}

} // namespace cuneiform::test
