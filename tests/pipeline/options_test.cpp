#include "pipeline/options.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

TEST(theLaterOfTwoValuesCounts) {
    const pipeline::Options options =
        pipeline::parseOptions("layout=exact,threshold=7,layout=plain");
    CHECK_EQUAL(options.layout, layout::Mode::plain);
    CHECK_EQUAL(options.threshold, 7);
}

TEST(aWrongThresholdIsRefused) {
    for (const char* options : {"threshold=256", "threshold=-1", "threshold=9x", "threshold="}) {
        CPPUNIT_ASSERT_THROW(pipeline::parseOptions(options), pipeline::OptionError);
    }
}

} // namespace
} // namespace cuneiform::test
