// One libFuzzer target for each value of FUZZ_TARGET.

#include "exports/pdf/old_text.hpp"
#include "images/fax_tiff.hpp"
#include "images/image_type.hpp"
#include "images/netpbm.hpp"
#include "images/png.hpp"
#include "images/tiff.hpp"
#include "pipeline/dump.hpp"
#include "pipeline/formats.hpp"
#include "pipeline/prepare.hpp"
#include "programs/pdf_mending.hpp"
#include "proof/readings.hpp"
#include "readers/ed/sheet_header.hpp"
#include "readers/markup/reader.hpp"
#include "readers/medley/reader.hpp"
#include "readers/scans/pdf_type.hpp"
#include "record/encoding.hpp"

#include <array>
#include <numeric>

namespace {

using namespace cuneiform;

/// The file's last bytes stand for a user's regions.
void giveRegions(files::Bytes file, model::Page& page) {
    constexpr std::size_t bytesEach = 5;
    for (files::Bytes rest = file.last(std::min(file.size(), 6 * bytesEach));
         rest.size() >= bytesEach; rest = rest.subspan(bytesEach)) {
        const auto pixels = [&](std::size_t at) {
            return static_cast<std::uint16_t>(rest[at] * 9 + 1);
        };
        page.givenRegions.push_back(
            {static_cast<model::ScanRegion::Kind>(rest[0] % model::regionKindNames.size()),
             {pixels(1), pixels(2), pixels(3), pixels(4)},
             rest[0] > 200});
    }
}

void readAndLayOut(files::Bytes file) {
    using layout::Mode;
    constexpr std::array modes{Mode::editable, Mode::exact, Mode::stated, Mode::plain};
    const std::size_t sum = std::accumulate(file.begin(), file.end(), std::size_t{0});
    model::Document document = pipeline::read(file, {}, {});
    if (sum % 3 == 0 && document.pages.size() == 1) {
        giveRegions(file, document.pages.front());
    }
    if (file.size() < 2000) {
        pipeline::dump(document);
    }
    for (const record::PageRecord& record :
         pipeline::prepare(document, {modes.at(sum % modes.size())}).records) {
        if (!record.doubts.empty()) {
            proof::otherReadingsOf(record.doubts.front(), 9);
        }
        if (!record::decode(record::encode(record))) {
            std::abort();
        }
    }
}

void decodeAsScan(files::Bytes file) {
    const int page = static_cast<int>(file.size() % 3);
    if (images::imageTypeOf(file) == images::ImageType::netpbm) {
        images::decodeNetpbm(file);
    }
    std::vector copy(file.begin(), file.end());
    images::isolateTiffPage(copy, page);
    images::decodeBilevelPng(file);
    images::decodeFaxTiff(file, page);
}

void run(std::string_view target, files::Bytes file) {
    using Id = files::Format::Id;
    static const std::map<std::string_view, Id> markups{
        {"hocr", Id::hocr}, {"alto", Id::alto}, {"page", Id::page}, {"abbyy", Id::abbyy}};
    if (target == "medley") {
        medley::read(file);
    } else if (const auto markup = markups.find(target); markup != markups.end()) {
        if (markup::formatOf(file).value_or(Id::hocr) == markup->second) {
            markup::read(file);
        }
    } else if (target == "pdf") {
        // Poppler and qpdf parse the file. These are the parts that we read ourselves.
        std::vector copy(file.begin(), file.end());
        programs::mendCutPdf(copy);
        const std::string_view text(reinterpret_cast<const char*>(file.data()), file.size());
        exports::withoutHiddenText(text);
        const readers::PdfType type(text);
    } else if (target == "scan") {
        decodeAsScan(file);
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
