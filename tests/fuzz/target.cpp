// One libFuzzer target for each value of FUZZ_TARGET.

#include "doubts/encoding.hpp"
#include "doubts/readings.hpp"
#include "ed/sheet_header.hpp"
#include "medley/reader.hpp"
#include "pipeline/dump.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/prepare.hpp"

#include <array>
#include <numeric>

namespace {

using namespace cuneiform;

void readAndLayOut(files::Bytes file) {
    using layout::Mode;
    constexpr std::array modes{Mode::editable, Mode::exact, Mode::stated, Mode::plain};
    const std::size_t sum = std::accumulate(file.begin(), file.end(), std::size_t{0});
    const model::Document document = pipeline::read(file, {}, {});
    if (file.size() < 2000) {
        pipeline::dump(document);
    }
    for (const doubts::PageRecord& record :
         pipeline::prepare(document, {modes.at(sum % modes.size())}).records) {
        if (!record.doubts.empty()) {
            doubts::otherReadingsOf(record.doubts.front(), 9);
        }
        if (!doubts::decode(doubts::encode(record))) {
            std::abort();
        }
    }
}

void run(std::string_view target, files::Bytes file) {
    if (target == "medley") {
        medley::read(file);
    } else if (target == "layout") {
        readAndLayOut(file);
    } else if (ed::readSheetHeader(file, 0).version2000 == (target == "ed2000")) {
        // Any picture file is the input itself.
        ed::read(file, {.pictureFile = [&](const std::string& name) {
                     const files::Bytes rest = file.last(file.size() / (name.size() + 1));
                     return std::vector(rest.begin(), rest.end());
                 }});
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        run(FUZZ_TARGET, {data, size});
    } catch (const model::ReadError&) {
        // A refusal is a right answer. Any other exception is a finding.
    }
    return 0;
}
