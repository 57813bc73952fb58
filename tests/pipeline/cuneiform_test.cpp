#include "programs/running.hpp"
#include "support/ed_file.hpp"
#include "support/pdf_file.hpp"
#include "support/texts.hpp"

namespace cuneiform::test {
namespace {

TEST(cuneiformReadsAScanToo) {
    if (!programs::isInstalled({"cuneiform", "cuneiform"})) {
        skip("CuneiForm, of Debian's non-free part, is not installed");
        return;
    }
    const model::Document document =
        preparedFrom(SOURCE_DIR "/samples/two-columns.png", "engine=cuneiform").document;
    CHECK_CONTAINS(joined(paragraphTextsOf(document), " "), "A reader who turns");
    CHECK_CONTAINS(document.remarks.at(0), "CuneiForm read 1 page");
}

} // namespace
} // namespace cuneiform::test
