#pragma once

#include "review/service/store.hpp"
#include "support/window.hpp"

namespace cuneiform::test {

/// Without it, the sample opens with a warning.
inline void writeWornScan() {
    writeFile("worn-copy.png", bytesOf(sampleFile("worn-copy").replace_extension("png")));
}

/// The sample as a document whose marks are final, so that they are the engine's own.
inline std::filesystem::path wornCopy() {
    // Made once, before any panel is open to weigh them.
    static const std::vector<std::uint8_t> saved = [] {
        const Loaded page(Window::withWindows(sampleFile("worn-copy")));
        const writer::Target target(office().context(), page.document(), true);
        record::PageRecord record = review::loadRecords(target).at(0);
        record.provisional = false;
        review::replaceRecord(target, 1, record);
        return bytesOf(page.saveAs("odt"));
    }();
    return writeFile("final-marks.odt", saved);
}

} // namespace cuneiform::test
