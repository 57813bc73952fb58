#pragma once

#include "support/test.hpp"

#include <rapidcheck.h>

#include <sstream>

namespace cuneiform::test {

/// Tries a RapidCheck property on the same hundred cases at every run.
template <class Property>
void checkProperty(Property property, int cases = 100) {
    rc::detail::TestParams parameters;
    parameters.seed = 2000;
    parameters.maxSuccess = cases;
    const rc::detail::TestResult result =
        rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    CPPUNIT_ASSERT_MESSAGE(message.str(), result.is<rc::detail::SuccessResult>());
}

} // namespace cuneiform::test
