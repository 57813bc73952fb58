#include "benchmark/measuring.hpp"

#include <iostream>

int main(int argc, char** argv) try {
    using namespace cuneiform::test;
    const std::string part = argc > 1 ? argv[1] : "";
    bool passed = true;
    if (part == "stages") {
        benchmarkStages();
    } else if (part == "pages" && argc == 3) {
        passed = benchmarkPages(argv[2]);
    } else if (part == "memory") {
        benchmarkMemory();
    } else if (part == "batch") {
        benchmarkBatch();
    } else if (part == "mutants") {
        passed = sendMutants(argc > 2 ? std::stoi(argv[2]) : 5000);
    } else {
        std::cerr << "usage: benchmark stages | pages FOLDER | memory | batch | mutants [COUNT]\n";
        return 2;
    }
    finishAll();
    return passed ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
} catch (...) {
    std::cerr << "the office failed\n";
    return 1;
}
