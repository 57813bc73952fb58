#include "support/fidelity.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

TEST(pagesBeyondTheSamplesFareAsWell) {
    const std::filesystem::path pages = SOURCE_DIR "/../shared/corpus/pages";
    if (!std::filesystem::exists(pages)) {
        skip("there is no larger corpus beside this checkout");
        return;
    }
    const Fidelity editable = measureFidelity(pages, "editable");
    CHECK(editable.onLine >= 95);
    CHECK_NEAR(editable.onePage, 100, 0.01);
    CHECK(measureFidelity(pages, "exact").inPlace >= 97);
}

} // namespace
} // namespace cuneiform::test
