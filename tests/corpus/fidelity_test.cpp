#include "support/fidelity.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

const char* const samples = SOURCE_DIR "/samples";

// The floors lie just under the figures in docs/layout.md. Raise both together.
TEST(editableFollowsTheScan) {
    const Fidelity fidelity = measureFidelity(samples, "editable");
    CHECK(fidelity.onLine >= 98.5);
    CHECK(fidelity.inPlace >= 84);
    CHECK(fidelity.trueWidth >= 98);
    CHECK_NEAR(fidelity.onePage, 100, 0.01);
}

TEST(exactPutsEachWordInItsPlace) {
    const Fidelity fidelity = measureFidelity(samples, "exact");
    CHECK(fidelity.inPlace >= 99);
    CHECK_NEAR(fidelity.onePage, 100, 0.01);
}

TEST(theMeasureSeesThatStatedValuesAreOff) {
    CHECK(measureFidelity(samples, "stated").onLine < 50);
}

} // namespace
} // namespace cuneiform::test
