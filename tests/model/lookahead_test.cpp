#include "model/lookahead.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

TEST(laterTasksOvertakeASlowOneAndResultsKeepTheirOrder) {
    std::promise<void> lastHasRun;
    model::Lookahead<std::size_t> tasks(4, 2, [&](std::size_t at) {
        return [&, at] {
            if (at == 3) {
                lastHasRun.set_value();
            }
            // The limit only keeps a fault from hanging the suite.
            const bool stuck =
                at == 0 && lastHasRun.get_future().wait_for(std::chrono::seconds(30)) ==
                               std::future_status::timeout;
            return stuck ? 99 : at;
        };
    });
    for (std::size_t at = 0; at < 4; ++at) {
        CHECK_EQUAL(tasks.next([] {}), at);
    }
}

} // namespace
} // namespace cuneiform::test
