#pragma once

#include "model/text.hpp"

#include <cppunit/TestAssert.h>

#include <filesystem>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

/// Defines a CppUnit test case. Its suite is its file: "ed/text" for tests/ed/text_test.cpp.
#define TEST(name)                                                                                 \
    void name();                                                                                   \
    const bool name##Registered = cuneiform::test::add(__FILE__, #name, name);                     \
    void name()

#define CHECK(...) CPPUNIT_ASSERT((__VA_ARGS__))
#define CHECK_EQUAL(actual, ...)                                                                   \
    cuneiform::test::checkEqual((actual), __VA_ARGS__, CPPUNIT_SOURCELINE(), #actual)
#define CHECK_NEAR(actual, expected, tolerance)                                                    \
    CPPUNIT_ASSERT_DOUBLES_EQUAL_MESSAGE(#actual, expected, actual, tolerance)
#define CHECK_CONTAINS(text, part) cuneiform::test::checkContains(text, part, CPPUNIT_SOURCELINE())

namespace cuneiform::test {

using Strings = std::vector<std::string>;

bool add(const char* file, const char* name, void (*body)());

/// Marks the suite as skipped. The test should return.
void skip(const std::string& reason);

/// Runs once all tests have, while everything else still exists.
void afterAll(std::function<void()> action);
void finishAll();

/// Runs the tests whose "suite/name" begins with `prefix`, and gives the exit status.
int run(const std::string& prefix);

inline std::filesystem::path dataFile(const std::string& name) {
    return SOURCE_DIR "/tests/data/" + name + ".ed";
}

inline std::filesystem::path sampleFile(const std::string& name) {
    return SOURCE_DIR "/samples/" + name + ".ed";
}

template <class T>
std::string show(const T& value) {
    if constexpr (std::is_convertible_v<T, std::string>) {
        return '"' + std::string(value) + '"';
    } else if constexpr (std::is_same_v<T, std::u16string>) {
        return show(model::toUtf8(value));
    } else if constexpr (std::is_same_v<T, model::Twips>) {
        return std::to_string(value.value) + " twips";
    } else if constexpr (std::is_enum_v<T>) {
        return std::to_string(static_cast<int>(value));
    } else if constexpr (std::is_arithmetic_v<T>) {
        return std::to_string(value);
    } else {
        std::string list = "[";
        for (const auto& item : value) {
            list += show(item) + " ";
        }
        return list + "]";
    }
}

template <class T>
void checkEqual(const T& actual, const std::type_identity_t<T>& expected,
                const CppUnit::SourceLine& line, const char* what) {
    if (actual != expected) {
        CppUnit::Asserter::failNotEqual(show(expected), show(actual), line, what);
    }
}

inline void checkContains(const std::string& text, const std::string& part,
                          const CppUnit::SourceLine& line) {
    CppUnit::Asserter::failIf(text.find(part) == std::string::npos,
                              show(text) + " lacks " + show(part), line);
}

} // namespace cuneiform::test
