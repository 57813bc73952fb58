#include "model/letters.hpp"
#include "support/test.hpp"

namespace cuneiform::test {
namespace {

using namespace model;

TEST(theShortCutsAgreeWithUnicode) {
    for (char16_t character = 0; character < 0x500; ++character) {
        CHECK_EQUAL(static_cast<int>(classOf(character)), static_cast<int>(lookUpClass(character)));
    }
}

TEST(lettersOfOtherAlphabetsHaveTheirClasses) {
    CHECK(isUpperCase(u'Ё') && isUpperCase(u'É'));
    CHECK(isLowerCase(u'ß') && !isUpperCase(u'ß'));
    CHECK(isLetter(u'א') && !isLowerCase(u'א') && !isUpperCase(u'א'));
    CHECK(isDigit(u'٣') && !isLetter(u'٣'));
    CHECK(!isLetterOrDigit(u'½') && !isLetterOrDigit(u'—'));
}

} // namespace
} // namespace cuneiform::test
