#include "support/test.hpp"

#include <cppunit/TestCase.h>
#include <cppunit/ui/text/TestRunner.h>

#include <iostream>

namespace cuneiform::test {
namespace {

struct Entry {
    std::string name;
    void (*body)();
};

class FunctionTest : public CppUnit::TestCase {
public:
    explicit FunctionTest(const Entry& entry) : TestCase(entry.name), body_(entry.body) {}
    void runTest() override { body_(); }

private:
    void (*body_)();
};

struct Registry {
    std::vector<Entry> entries;
    std::vector<std::function<void()>> finishers;
    bool skipped = false;
};

Registry& registry() {
    static Registry instance;
    return instance;
}

} // namespace

bool add(const char* file, const char* name, void (*body)()) {
    const std::filesystem::path path(file);
    const std::string stem = path.stem().string();
    const std::string suite = path.parent_path().filename() / stem.substr(0, stem.rfind("_test"));
    registry().entries.push_back({suite + "/" + name, body});
    return true;
}

void skip(const std::string& reason) {
    std::cout << "skipped: " << reason << '\n';
    registry().skipped = true;
}

int run(const std::string& prefix) {
    constexpr int skippedStatus = 77;
    CppUnit::TextUi::TestRunner runner;
    bool any = false;
    for (const Entry& entry : registry().entries) {
        if (entry.name.starts_with(prefix)) {
            runner.addTest(new FunctionTest(entry));
            any = true;
        }
    }
    const bool passed = any && runner.run();
    finishAll();
    if (!passed) {
        return 1;
    }
    return registry().skipped ? skippedStatus : 0;
}

void finishAll() {
    for (const auto& finish : registry().finishers) {
        finish();
    }
}

void afterAll(std::function<void()> action) {
    registry().finishers.push_back(std::move(action));
}

} // namespace cuneiform::test
